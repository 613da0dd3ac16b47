package data

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// SplitTuples replaces each tuple by its parts.
var SplitTuples = pass.New(pass.Info{
	Name: "split-tuples", From: core.Buffers, To: core.Words,
	Summary: "Replace each tuple by its parts, so that none is ever allocated",
	Purpose: `
A variable, parameter, field or global of a tuple type becomes one for each part. Building a tuple
and taking it apart then do nothing, and disappear:

    (function size ((xs.1 (tuple (buffer int) int int))) int
      (block (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) xs.1) length.1))
    =>
    (function size ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int)) int xs-length.1)

A function that gave a tuple now gives several values, in registers. A list and its tail end up with
the same buffer variable, which is why walking down a list touches no reference count.`,
	Example: pass.ALBS(`
{<int> : int} size = xs [ rtn listLength xs; ]
print size [1, 2, 3];`),
}, splitTuples)

func splitTuples(p *core.Program) *core.Program {
	s, result := splitter{globals: splitGlobals(p.Globals)}, *p
	result.Globals, result.Data = nil, nil
	for _, g := range p.Globals {
		result.Globals = append(result.Globals, s.globals[g.Name]...)
	}
	for _, d := range p.Data {
		result.Data = append(result.Data, form.MapChildren(d, func(n form.Node) form.Node {
			return &core.Case{Name: n.(*core.Case).Name, Fields: core.Parts(n.(*core.Case).Fields...)}
		}))
	}
	return core.MapTypes(form.MapChildren(&result, s.split), flattenType)
}

type splitter struct {
	parts   map[*core.Var][]core.Expr // what stands for each variable that is gone
	globals map[form.Name][]*core.Global
}

// binders replaces each tuple among vars by its parts.
func (s splitter) binders(vars []*core.Var) []*core.Var {
	var words []*core.Var
	for _, v := range vars {
		if !isTuple(v.Type) {
			words = append(words, v)
			continue
		}
		parts := partsOf(v.Name, v.Type)
		for _, part := range parts {
			words = append(words, form.At(v.Span(), part))
		}
		s.parts[v] = core.Uses(parts)
	}
	return words
}

func (s splitter) isGone(atom core.Expr) bool {
	v, _ := atom.(*core.Var)
	_, gone := s.parts[v]
	return gone
}

// operands replaces each variable that is gone by what stands for it.
func (s splitter) operands(atoms ...core.Expr) []core.Expr {
	words := make([]core.Expr, 0, len(atoms))
	for _, atom := range atoms {
		v, _ := atom.(*core.Var)
		if parts, gone := s.parts[v]; gone {
			words = append(words, parts...)
		} else {
			words = append(words, atom)
		}
	}
	return words
}

func (s splitter) expr(e core.Expr) core.Expr { return form.At(e.Span(), s.split(e).(core.Expr)) }

func (s splitter) split(n form.Node) form.Node {
	var b core.Builder
	switch n := n.(type) {
	case *core.Var:
		if parts, gone := s.parts[n]; gone {
			return core.TupleOfValues(parts...)
		}
		return n
	case *core.Tuple:
		return core.TupleOfValues(s.operands(n.Items...)...)
	case *core.Block:
		for _, stmt := range n.Stmts {
			s.stmt(&b, stmt)
		}
		return finish(&b, s.expr(n.Result))
	case *core.GetGlobal:
		return b.Finish(s.getGlobal(&b, n))
	case *core.SetGlobal:
		return b.Finish(s.setGlobal(&b, n))
	case *core.Function:
		s.parts = map[*core.Var][]core.Expr{}
		return &core.Function{Name: n.Name, Params: s.binders(n.Params), Result: n.Result, Body: s.expr(n.Body)}
	case *core.Arm:
		return &core.Arm{Case: n.Case, Fields: s.binders(n.Fields), Body: s.expr(n.Body)}
	case *core.Point:
		return &core.Point{Label: n.Label, Params: s.binders(n.Params), Body: s.expr(n.Body)}
	case *core.OpenClosure:
		return &core.OpenClosure{Closure: n.Closure, Vars: s.binders(n.Vars)}
	case core.Expr:
		if args := core.Arguments(n); slices.ContainsFunc(args, s.isGone) {
			return form.MapChildren(core.WithArguments(n, s.operands(args...)), s.split)
		}
	}
	return form.MapChildren(n, s.split)
}

// stmt drops a let that only builds a tuple, takes one apart or copies an atom. From there on, the
// words of its value stand for its variables.
func (s splitter) stmt(b *core.Builder, stmt core.Stmt) {
	let, ok := stmt.(*core.Let)
	if !ok {
		b.Add(form.At(stmt.Span(), s.split(stmt).(core.Stmt)))
		return
	}
	value := b.Open(s.expr(let.Value))
	if _, isTuple := value.(*core.Tuple); !isTuple && !core.IsAtom(value) {
		b.Add(let.With(s.binders(let.Vars), value))
		return
	}
	words := core.Items(value)
	for _, v := range let.Vars {
		width := len(core.Parts(v.Type))
		s.parts[v], words = words[:width], words[width:]
	}
}
