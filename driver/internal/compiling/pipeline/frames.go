package pipeline

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// withFramesSettled has the spans say which calls a trace shows, at the point where a front end has
// just ended. So it shows the same ones, whatever later passes do to them.
func (s Stage) withFramesSettled(input Stage) Stage {
	if s.fromDump || !s.InCore() || !s.PastFrontEnd() || input.PastFrontEnd() {
		return s
	}
	p := s.Program.(*core.Program)
	functions := make([]*core.Function, len(p.Functions))
	for i, f := range p.Functions {
		if s.isLibrary[f.Name] {
			functions[i] = unplaced(f)
		} else {
			functions[i] = withTailCallsMarked(f)
		}
	}
	s.Program = p.WithFunctions(functions)
	return s
}

// unplaced takes the span from library code. It is that of the first use, and wrong for the others.
func unplaced(f *core.Function) *core.Function {
	if f.Span().IsZero() {
		return f
	}
	return form.Move(source.Span{}, form.Rewrite(form.Clone(f), func(n form.Node) form.Node {
		if _, isFresh := n.(form.Var); isFresh {
			return n
		}
		return form.Copy(n)
	}))
}

func withTailCallsMarked(f *core.Function) *core.Function {
	isExit := map[form.Node]bool{}
	var mark func(form.Node) form.Node
	mark = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Function:
			core.EachExit(n.Body, func(exit core.Expr) { isExit[exit] = true })
		case *core.Lambda:
			core.EachExit(n.Body, func(exit core.Expr) { isExit[exit] = true })
		case *core.Call, *core.Apply:
			if isExit[n] {
				return form.CopyAt(n.Span().AsTailCall(), form.MapChildren(n, mark))
			}
		}
		return form.MapChildren(n, mark)
	}
	return mark(f).(*core.Function)
}
