package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// UnboxValues takes the tags off values whose type is always the same.
var UnboxValues = pass.New(pass.Info{
	Name: "unbox-values", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Keep without a tag what is always a number, always a boolean or always an array",
	Purpose: `
The pass follows values through the whole program, to find the places that only one case can reach:
variables, globals, cells, and the parameters and results of functions that are only called
directly. Such a place holds the case's field instead. A write takes the tag off and a read puts it
back, and wherever the two meet, they cancel, and the check goes too:

    (function next ((n.1 (data value))) (data value)
      (block
        (let (n.2 int) (match n.1 (case number ((number.1 int)) number.1) (else (fail ...))))
        (construct value number (int+ n.2 1))))
    =>
    (function next ((n.1 int)) int (int+ n.1 1))

It comes after remove-assignments, so a variable that is null at first and a number later is two
places. What comes out of an array or an unknown call can be anything, and keeps its tag.`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, unboxValues)

func unboxValues(p *core.Program) *core.Program {
	u := &unboxer{flows: inferCases(p), renamed: map[*core.Var]core.Expr{}}
	return form.MapChildren(p, u.definition)
}

type unboxer struct {
	*flows
	renamed map[*core.Var]core.Expr // a variable of the new type, or the atom that stands in for it
}

func (u *unboxer) definition(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Global:
		return &core.Global{Name: n.Name, Type: u.shapeOf(n).typeOr(n.Type), Mutable: n.Mutable}
	case *core.Function:
		shape := u.shapeOf(n)
		return &core.Function{Name: n.Name, Params: u.retype(n.Params), Result: shape.typeOr(n.Result), Body: u.into(n.Body, shape)}
	}
	return n
}

// retype gives new types to variables that are about to be bound.
func (u *unboxer) retype(vars []*core.Var) []*core.Var {
	retyped := make([]*core.Var, len(vars))
	for i, v := range vars {
		retyped[i] = u.variable(v)
	}
	return retyped
}

func (u *unboxer) variable(v *core.Var) *core.Var {
	if renamed, ok := u.renamed[v].(*core.Var); ok {
		return renamed
	}
	fresh := v.Fresh()
	switch shape, lambda := u.shapeOf(v), u.locals[v]; {
	case lambda != nil:
		fresh.Type = &core.FuncType{Params: core.TypesOf(u.retype(lambda.Params)), Result: u.shapeOf(lambda).typeOr(lambda.Result)}
	case shape == nil:
		return v
	case u.cells[v]:
		fresh.Type = &core.CellType{Elem: shape.field}
	default:
		fresh.Type = shape.field
	}
	u.renamed[v] = fresh
	return fresh
}

// into rewrites e to give its values in the given shapes.
func (u *unboxer) into(e core.Expr, shapes ...*shape) core.Expr {
	return untag(form.At(e.Span(), u.rewrite(e).(core.Expr)), shapes)
}

func (u *unboxer) arguments(args []core.Expr, params []*core.Var) []core.Expr {
	passed := make([]core.Expr, len(args))
	for i, arg := range args {
		passed[i] = u.into(arg, u.shapeOf(params[i]))
	}
	return passed
}

// rewrite returns n with its old type: what it reads from an unboxed place is tagged again.
func (u *unboxer) rewrite(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var:
		if atom := u.renamed[n]; atom != nil {
			return u.shapeOf(n).tag(atom)
		}
	case *core.Block:
		var b core.Builder
		for _, stmt := range n.Stmts {
			u.stmt(&b, stmt)
		}
		return b.Finish(u.into(n.Result))
	case *core.Match:
		return u.match(n)
	case *core.Point:
		return &core.Point{Label: n.Label, Params: u.retype(n.Params), Body: u.into(n.Body)}
	case *core.Jump:
		return &core.Jump{Label: n.Label, Args: u.arguments(n.Args, u.points[n.Label].Params)}
	case *core.LocalFunction:
		f, shape := n.Lambda, u.shapeOf(n.Lambda)
		return &core.LocalFunction{Var: u.variable(n.Var), Lambda: form.At(f.Span(), &core.Lambda{
			Params: u.retype(f.Params), Result: shape.typeOr(f.Result), Body: u.into(f.Body, shape),
		})}
	case *core.Call:
		f := u.Functions[n.Func]
		return u.shapeOf(f).tag(&core.Call{Func: n.Func, Args: u.arguments(n.Args, f.Params)})
	case *core.Apply:
		if f := u.locals[n.Func]; f != nil {
			return u.shapeOf(f).tag(&core.Apply{Func: u.variable(n.Func.(*core.Var)), Args: u.arguments(n.Args, f.Params)})
		}
	case *core.GetGlobal:
		return u.shapeOf(u.Globals[n.Name]).tag(n)
	case *core.SetGlobal:
		return &core.SetGlobal{Name: n.Name, Value: u.into(n.Value, u.shapeOf(u.Globals[n.Name]))}
	case *core.Prim:
		if cell := u.cellOf(n); cell != nil && n.Op == core.CellGet {
			return u.shapeOf(cell).tag(n.Op.Of(u.variable(cell)))
		} else if cell != nil {
			return n.Op.Of(u.variable(cell), u.into(n.Args[1], u.shapeOf(cell)))
		}
	}
	return form.MapChildren(n, u.rewrite)
}

func (u *unboxer) stmt(b *core.Builder, stmt core.Stmt) {
	let, ok := stmt.(*core.Let)
	if !ok {
		b.Add(form.MapChildren(stmt, u.rewrite))
		return
	}
	shapes := make([]*shape, len(let.Vars))
	for i, v := range let.Vars {
		shapes[i] = u.shapeOf(v)
	}
	var value core.Expr
	if len(let.Vars) == 1 && u.cells[let.Vars[0]] {
		value = core.MakeCell.Of(u.into(let.Value.(*core.Prim).Args[0], shapes...))
	} else {
		value = b.Open(u.into(let.Value, shapes...))
	}
	if len(let.Vars) == 1 && core.IsAtom(value) {
		u.renamed[let.Vars[0]] = value
	} else {
		b.Add(form.At(let.Span(), &core.Let{Vars: u.retype(let.Vars), Value: value}))
	}
}

// match takes the right arm at once if the case is known.
func (u *unboxer) match(m *core.Match) core.Expr {
	value := u.into(m.Value)
	if known, ok := value.(*core.Construct); ok && len(known.Args) == 1 && core.IsAtom(known.Args[0]) {
		if fields, body := armFor(m, known.Case); !alwaysDiverges(body) { // or an operand could lose its type
			for _, field := range fields {
				u.renamed[field] = known.Args[0]
			}
			return u.into(body)
		}
	}
	rest := form.MapChildren(&core.Match{Arms: m.Arms, Default: m.Default}, u.rewrite)
	rest.Value = value
	return rest
}

func armFor(m *core.Match, name form.Name) (fields []*core.Var, body core.Expr) {
	for _, arm := range m.Arms {
		if arm.Case == name {
			return arm.Fields, arm.Body
		}
	}
	return nil, m.Default[0].Body
}

func alwaysDiverges(e core.Expr) bool {
	return core.Diverges(e) || core.IsControl(e) && !slices.ContainsFunc(core.Tails(e), func(tail core.Expr) bool { return !alwaysDiverges(tail) })
}
