package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/pass"
)

// BuildForward is tail recursion modulo cons.
var BuildForward = pass.New(pass.Info{
	Name: "build-forward", From: core.Addressed, To: core.Addressed, Optimises: true,
	Summary: "Turn a recursion that only wraps its result in an object into a loop",
	Purpose: `
A function like map waits for its own call only to put the result in a field. It can make the object
first, with a hole in that field, and go round again with the address of the hole:

    (let (rest.1 ...) (call map xs.2))        (let (cell.1 ...) (construct List cons y.1 nothing.1))
    (construct List cons y.1 rest.1)     =>   (store field hole.1 0 cell.1)
                                              (jump again.1 xs.2 ... first.1 hole.2)

The last round fills the last hole, and gives the first object. The loop counts its rounds, so a
recursion without end still stops as one that is too deep.`,
	Example: pass.Lcases(`
down_from : Int => ListOf(Int)s
  = cases
    0 => empty_l
    n => non_empty_l:(n, down_from(n - 1))

main : IO
  = print(length(down_from(3)))`),
}, func(p *core.LaidOut) *core.LaidOut {
	x, result := newLaidOut(p), form.Copy(p)
	result.Functions = slices.Clone(p.Functions)
	for i, f := range p.Functions {
		if wrappings := x.wrappings(f); len(wrappings) > 0 {
			result.Functions[i] = (&forwardBuilder{laidOut: &x}).loop(f, wrappings)
		}
	}
	return result
})

// wrapping is the end of a point that calls its own function, and returns the result in an object.
type wrapping struct {
	before []core.Stmt
	call   *core.Call
	object *core.Construct
	field  int
}

// wrappings finds those of f. It gives none if f calls itself elsewhere too, and so needs its stack anyway.
func (x *laidOut) wrappings(f *core.Function) map[*core.Point]wrapping {
	if _, ok := f.Result.(*core.DataType); !ok || f.Opening() != nil {
		return nil
	}
	isRetain := func(s core.Stmt) bool { _, ok := s.(*core.Retain); return ok }
	found := map[*core.Point]wrapping{}
	for _, point := range f.Body.(*core.Blocks).Points {
		stmts, end := flat.Open(point)
		for i, stmt := range stmts {
			let, _ := stmt.(*core.Let)
			if let == nil {
				continue
			}
			call, _ := let.Value.(*core.Call)
			if call == nil || call.Func != f.Name {
				continue
			}
			object, _ := end.(*core.Construct)
			result, after := core.Expr(let.Vars[0]), stmts[i+1:]
			cannotMove := func(s core.Stmt) bool { return !isRetain(s) || s.(*core.Retain).Value == result }
			if object == nil || !slices.Contains(object.Args, result) || slices.ContainsFunc(after, cannotMove) ||
				x.caseLayout(object.Data, object.Case).Representation != core.AsObject {
				return nil
			}
			found[point] = wrapping{slices.Concat(stmts[:i], after), call, object, slices.Index(object.Args, result)}
		}
	}
	return found
}

type forwardBuilder struct {
	*laidOut
	again              *core.Label
	depth, first, hole *core.Var // the last two mean nothing at depth 0
}

func (b *forwardBuilder) loop(f *core.Function, wrappings map[*core.Point]wrapping) *core.Function {
	points := f.Body.(*core.Blocks).Points
	b.points, b.again, b.origin = nil, core.NewLabel("again"), f.Span()
	b.depth, b.first, b.hole = core.NewVar("depth", core.Int), core.NewVar("first", f.Result), core.NewVar("hole", core.Address)

	// The old parameters become those of the loop.
	params, _ := core.FreshVars(f.Params)
	b.begin(core.NewLabel("start"))
	nothing := b.nothing(f.Result)
	b.end(&core.Jump{Label: b.again, Args: append(core.Uses(params), integer(0), nothing, nothing)})
	for i, point := range points {
		stmts, end := flat.Open(point)
		w, wraps := wrappings[point]
		if wraps {
			stmts = w.before
		}
		if b.current, b.origin = point, end.Span(); i == 0 {
			b.current = form.At(point.Span(), &core.Point{Label: b.again, Params: append(slices.Clone(f.Params), b.depth, b.first, b.hole)})
		}
		b.stmts = append(b.stmts, stmts...)
		switch {
		case wraps:
			b.wrap(w)
		case core.IsControl(end) || core.Diverges(end):
			b.end(end)
		default:
			b.finish(end)
		}
	}
	result := f.WithBody(&core.Blocks{Points: b.points})
	result.Params = params
	return result
}

// nothing is an immediate, which stands in a hole until it is filled.
func (b *forwardBuilder) nothing(t core.Type) *core.Var {
	v := core.NewVar("nothing", t)
	b.bind([]*core.Var{v}, longToAddress.Of(long(int32(1))))
	return v
}

func (b *forwardBuilder) isOutermost() (yes, no *core.Label) {
	return b.branch(b.name("outermost", core.Eq.On(core.Int).Of(b.depth, integer(0))), "outermost", "inner")
}

func (b *forwardBuilder) wrap(w wrapping) {
	args := slices.Clone(w.object.Args)
	args[w.field] = b.nothing(b.first.Type)
	cell := b.name("cell", core.WithArguments(w.object, args))
	offset := b.caseLayout(w.object.Data, w.object.Case).Record[0].Fields[w.field].Offset
	hole, depth := b.name("hole", element.Of(cell, integer(1), long(offset))), b.name("depth", core.Add.On(core.Int).Of(b.depth, integer(1)))
	again := func(first core.Expr) {
		b.end(&core.Jump{Label: b.again, Args: append(slices.Clone(w.call.Args), depth, first, hole)})
	}
	outermost, inner := b.isOutermost()
	b.begin(outermost)
	again(cell)
	b.begin(inner)
	shallow := b.name("shallow", core.Lt.On(core.Int).Of(b.depth, integer(deepest)))
	b.stmts = append(b.stmts, form.At(w.call.Span(), &core.Check{Cond: shallow, Otherwise: &core.Fail{Message: core.StackOverflow}}))
	b.do(&core.Store{Region: core.InField, Base: b.hole, Value: cell})
	again(b.first)
}

// deepest is about as many frames as the native stack holds.
const deepest = 1 << 26

// finish leaves value in tail position at depth 0, since it may be a tail call.
func (b *forwardBuilder) finish(value core.Expr) {
	outermost, inner := b.isOutermost()
	b.begin(outermost)
	b.end(value)
	b.begin(inner)
	if !core.IsAtom(value) {
		last := core.NewVar("last", b.first.Type)
		b.bind([]*core.Var{last}, form.Copy(value))
		value = last
	}
	b.do(&core.Store{Region: core.InField, Base: b.hole, Value: value})
	b.end(b.first)
}
