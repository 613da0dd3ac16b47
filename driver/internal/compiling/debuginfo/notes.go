package debuginfo

import (
	"slices"
	"strconv"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// note says that its operands are, from here on, the value of a variable. One with no name only
// says that the code has come to its place.
type note struct {
	name      string
	t         core.Type
	declared  source.Pos
	place     source.Span // of the statement that binds the variable; zero for a parameter or a field
	parameter int         // from 1, if it is one
	onEntry   bool        // it is a parameter, or captured
	global    form.Name   // if it is one
}

// notePrefix starts the name of a note's call. Its number follows, or nothing if it only keeps its
// operands from being freed.
const notePrefix = "albsc.note."

func isNote(line string) bool {
	return strings.HasPrefix(line, "\tcall void @"+notePrefix) || strings.HasPrefix(line, "declare void @"+notePrefix)
}

func noteCall(suffix string, operands ...core.Expr) core.Stmt {
	op := &core.Op{Name: notePrefix + suffix, Kind: core.RuntimeCall, Result: core.Unit, Effect: core.Changes}
	return &core.Let{Value: op.Of(operands...)}
}

// noter adds the notes to a function.
type noter struct {
	*Notebook
	// keeps is set to keep each object until its variable goes out of scope. Otherwise it is freed
	// after its last use, and the debugger may show what has taken its place.
	keeps bool
}

// mostKept bounds the work at each exit of a function with very many variables.
const mostKept = 64

// block is one that is being rewritten, with the variables that must outlive it.
type block struct {
	core.Builder
	kept []*core.Var
}

func (n noter) function(f *core.Function) *core.Function {
	return f.WithBody(n.body(f.Body, nil, func(b *block) {
		count := 0
		for _, param := range f.Params {
			if name := n.names.pattern(param); name != "" {
				count++
				n.add(b, param, note{name: name, parameter: count, onEntry: true})
			} else if n.keeps && core.IsReference(param.Type) {
				b.kept = append(b.kept, param) // to release a closure would branch, and LLVM 22 ends the prologue there
			}
		}
	}))
}

// body rewrites e, with what start adds in front of all but the statements that must come first.
func (n noter) body(e core.Expr, kept []*core.Var, start func(*block)) core.Expr {
	if blocks, ok := e.(*core.Blocks); ok {
		return form.MapChildren(blocks, func(child form.Node) form.Node {
			if point := child.(*core.Point); point == blocks.Points[0] {
				return &core.Point{Label: point.Label, Body: n.body(point.Body, nil, start)}
			}
			return n.branch(child, nil)
		})
	}
	var old core.Builder
	last, b := old.Open(e), &block{kept: slices.Clone(kept)}
	var captured []*core.Var
	if len(old.Stmts) > 0 {
		if opening, ok := old.Stmts[0].(*core.OpenClosure); ok {
			b.Add(opening)
			captured, old.Stmts = opening.Vars, old.Stmts[1:]
		}
	}
	start(b)
	n.bind(b, captured, n.names.pattern, note{onEntry: true})
	for _, stmt := range old.Stmts {
		n.stmt(b, stmt)
	}
	if core.IsControl(last) {
		last = n.control(last, b.kept)
	} else {
		n.setGlobal(b, last)
		n.keep(b, b.kept...)
	}
	return form.At(e.Span(), b.Finish(last))
}

func (n noter) stmt(b *block, stmt core.Stmt) {
	let, ok := stmt.(*core.Let)
	switch {
	case !ok:
		b.Add(stmt)
	case core.IsControl(let.Value):
		b.Add(let.With(let.Vars, n.body(let.Value, b.kept, func(*block) {})))
		if let.Span().InlinedAt == nil {
			n.bind(b, let.Vars, n.names.variable, note{})
		}
	case len(let.Vars) == 1 && let.Vars[0].Name == lineMarker:
		n.write(b, note{place: let.Span()})
	case len(let.Vars) > 1:
		b.Add(let)
		n.bind(b, let.Vars, n.names.pattern, note{place: let.Span()})
	default:
		n.setGlobal(b, let.Value)
		b.Add(let)
		n.bind(b, let.Vars, n.names.variable, note{place: let.Span()})
	}
}

func (n noter) control(e core.Expr, kept []*core.Var) core.Expr {
	_, isJoin := e.(*core.Join)
	isTest := !isJoin // the first child of a choice is what it tests
	return form.MapChildren(e, func(child form.Node) form.Node {
		if isTest {
			isTest = false
			return child
		}
		if arm, ok := child.(*core.Arm); ok && n.keeps {
			return n.arm(arm, e.Span(), kept)
		}
		return n.branch(child, kept)
	})
}

// arm moves the opening of a value to the line of its match, so that a breakpoint in the arm finds
// the fields bound.
func (n noter) arm(arm *core.Arm, match source.Span, kept []*core.Var) *core.Arm {
	var b core.Builder
	body := b.Open(n.branch(arm, kept).(*core.Arm).Body)
	return form.At(match, &core.Arm{Case: arm.Case, Fields: arm.Fields, Body: b.Finish(body)})
}

// branch rewrites an expression, or the body of an arm or a point.
func (n noter) branch(child form.Node, kept []*core.Var) form.Node {
	var bound []*core.Var
	form.EachBinder(child, func(binder form.Node) {
		if v, ok := binder.(*core.Var); ok && child.Span().InlinedAt == nil {
			bound = append(bound, v)
		}
	})
	rewrite := func(e form.Node) form.Node {
		return n.body(e.(core.Expr), kept, func(b *block) { n.bind(b, bound, n.names.pattern, note{}) })
	}
	if _, ok := child.(core.Expr); ok {
		return rewrite(child)
	}
	return form.MapChildren(child, rewrite)
}

// bind leaves out the variables of an inlined function, which would pass for those of its caller.
func (n noter) bind(b *block, vars []*core.Var, nameOf func(*core.Var) string, what note) {
	for _, v := range vars {
		if what.name = nameOf(v); what.name != "" && v.Span().InlinedAt == nil && what.place.InlinedAt == nil {
			n.add(b, v, what)
		}
	}
}

func (n noter) add(b *block, v *core.Var, what note) {
	what.t, what.declared = n.types.of(v), v.Span().Start
	if i := slices.IndexFunc(b.kept, func(old *core.Var) bool { return old.Name == v.Name }); i >= 0 && n.names.assigns() {
		n.keep(b, b.kept[i])
		b.kept = slices.Delete(b.kept, i, i+1)
	}
	n.write(b, what, v)
	if _, isScalar := v.Type.(core.Scalar); n.keeps && !isScalar {
		b.kept = append(b.kept[max(0, len(b.kept)-mostKept):], v)
	}
}

// setGlobal notes the new value of a global, if e gives it one.
func (n noter) setGlobal(b *block, e core.Expr) {
	if set, ok := e.(*core.SetGlobal); ok && n.names.global(set.Name) != "" {
		g := n.types.globals[set.Name]
		n.write(b, note{name: n.names.global(g.Name), t: g.Type, declared: g.Span().Start, place: e.Span(), global: g.Name}, set.Value)
	}
}

func (n noter) write(b *block, what note, value ...core.Expr) {
	b.Add(noteCall(strconv.Itoa(len(n.notes)), value...))
	n.notes = append(n.notes, what)
}

func (n noter) keep(b *block, vars ...*core.Var) {
	if len(vars) > 0 {
		b.Add(noteCall("", core.Uses(vars)...))
	}
}
