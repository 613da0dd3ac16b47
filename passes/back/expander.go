package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/flat"
)

// expander rewrites basic blocks for the steps that turn one form into several. A rule adds
// statements to the current point, and may end that point and begin others.
type expander struct {
	*core.Index
	points  []*core.Point // that have ended
	current *core.Point   // whose body is being written
	stmts   []core.Stmt   // of that body, so far
	origin  source.Span   // of the form being expanded
	results []*core.Var   // that the expression being expanded is bound to; none in tail position
}

// rules are what a step does. Either may be nil.
type rules struct {
	// stmt reports whether it has added what stands for s. It is not shown a let.
	stmt func(s core.Stmt) bool
	// expr gives what stands for e after the statements that it has added: e itself, if it has nothing to say.
	expr func(e core.Expr) core.Expr
}

func (x *expander) expand(functions []*core.Function, r rules) []*core.Function {
	expanded := make([]*core.Function, len(functions))
	for i, f := range functions {
		expanded[i] = x.function(f, r)
	}
	return expanded
}

func (x *expander) function(f *core.Function, r rules) *core.Function {
	points := f.Body.(*core.Blocks).Points
	x.points = x.points[:0]
	for _, point := range points {
		x.point(point, r)
	}
	if slices.Equal(x.points, points) {
		return f
	}
	return f.WithBody(&core.Blocks{Points: slices.Clone(x.points)})
}

func (x *expander) point(point *core.Point, r rules) {
	stmts, last := flat.Open(point)
	x.current, x.origin = point, point.Span()
	for _, s := range stmts {
		x.origin = s.Span()
		if let, isLet := s.(*core.Let); isLet {
			x.let(let, r)
		} else if r.stmt == nil || !r.stmt(s) {
			x.stmts = append(x.stmts, s)
		}
	}
	if end := x.rewrite(last, nil, r); end != last || x.current != point || !slices.Equal(x.stmts, stmts) {
		x.end(end)
	} else { // most points stay as they are
		x.points, x.stmts = append(x.points, point), x.stmts[:0]
	}
}

func (x *expander) let(let *core.Let, r rules) {
	switch value := x.rewrite(let.Value, let.Vars, r); {
	case value == let.Value:
		x.stmts = append(x.stmts, let)
	case !slices.Equal(core.Items(value), core.Uses(let.Vars)): // else the rule has bound them itself
		x.bind(let.Vars, value)
	}
}

func (x *expander) rewrite(e core.Expr, results []*core.Var, r rules) core.Expr {
	if r.expr == nil || core.IsAtom(e) {
		return e
	}
	if x.results = results; !e.Span().IsZero() {
		x.origin = e.Span()
	}
	return r.expr(e)
}

// begin starts a point, after the last one has ended.
func (x *expander) begin(label *core.Label) { x.current = form.At(x.origin, &core.Point{Label: label}) }

func (x *expander) end(last core.Expr) {
	point := *x.current
	point.Body = form.At(point.Span(), core.Prepend(slices.Clone(x.stmts), form.At(x.origin, last)))
	x.points, x.stmts = append(x.points, &point), x.stmts[:0]
}

// branch ends the current point with a choice between two new ones, which the caller then begins.
func (x *expander) branch(cond core.Expr, then, otherwise string) (*core.Label, *core.Label) {
	yes, no := core.NewLabel(then), core.NewLabel(otherwise)
	x.end(&core.If{Cond: cond, Then: &core.Jump{Label: yes}, Else: &core.Jump{Label: no}})
	return yes, no
}

func (x *expander) bind(vars []*core.Var, value core.Expr) {
	x.stmts = append(x.stmts, form.At(x.origin, &core.Let{Vars: vars, Value: value}))
}

func (x *expander) do(effect core.Expr) { x.bind(nil, effect) }

// name binds value to a fresh variable.
func (x *expander) name(name string, value core.Expr) *core.Var {
	v := core.NewVar(name, x.TypeOf(value))
	x.bind([]*core.Var{v}, value)
	return v
}

// resultsOf gives the variables for the value of e, the expression being expanded, for a rule to
// bind where it has more to do afterwards. That spares a copy.
func (x *expander) resultsOf(e core.Expr) []*core.Var {
	if x.results != nil {
		return x.results
	}
	return core.NewVars("result", core.Parts(x.TypeOf(e)))
}

func integer[N int | int32](n N) *core.Const { return core.Integer(core.Int, int64(n)) }

func long[N int32 | int64](n N) *core.Const { return core.Integer(core.Long, int64(n)) }

// flag is a truth value as C takes it.
func flag(truth bool) *core.Const { return integer(int(core.FromBool(truth))) }

// widen makes an int of a bool or a byte.
func (x *expander) widen(atom core.Expr) core.Expr {
	t := x.TypeOf(atom)
	if t != core.Bool && t != core.Byte {
		return atom
	}
	if literal, ok := atom.(*core.Const); ok {
		return form.At(literal.Span(), integer(int(literal.Bits)))
	}
	return x.name("widened", core.Convert(t.(core.Scalar), core.Int).Of(atom))
}
