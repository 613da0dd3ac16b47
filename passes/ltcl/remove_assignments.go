package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/ltcl/internal/scoped"
	"albsc/passes/pass"
)

// RemoveAssignments gives static single assignment form.
var RemoveAssignments = pass.New(pass.Info{
	Name: "remove-assignments", From: ltcl.Boxed, To: ltcl.Pure,
	Summary: "Give each new value of a variable a name of its own",
	Purpose: `
A set becomes a let of a fresh variable, which later reads use instead. Where paths meet, the values
that differ are passed along: an if gives them as results, and a loop takes them as parameters.

    (let n.1 1)                       (let n.1
    (while (< n.1 100)                  (loop (n.2) (1)
      (set n.1 (* n.1 2)))      =>        (let test.1 (< n.2 100))
                                          (if test.1
                                            (block (let n.3 (* n.2 2)) (again n.3))
                                            n.2)))

This is static single assignment form, with parameters for phi functions. It is sound only because
no closure can see a variable that is assigned. A set may hide in any operand, and its let has to
come out to the enclosing block, so every operand gets a name, in order.`,
	Example: pass.Ltcl(`
var n = 1
while (n < 100) { n = n * 2 }
call println(n)`),
}, removeAssignments)

func removeAssignments(p *ltcl.Program) *ltcl.Program {
	r := &renamer{versions: scoped.NewMap[*ltcl.Var, ltcl.Expr]()}
	result := form.Copy(p)
	result.Functions = nil
	for _, f := range p.Functions {
		f = form.Copy(f)
		f.Body = r.function(f.Params, f.Body)
		result.Functions = append(result.Functions, f)
	}
	var b steps
	r.effect(&b, p.Body)
	return withBody(result, ltcl.Sequence(b, &ltcl.Null{}))
}

// A demand says what becomes of the value of an expression.
type demand uint8

const (
	dropped  demand = iota
	used            // by the code that follows
	returned        // by the function, so that no assignment matters afterwards
)

type renamer struct {
	versions *scoped.Map[*ltcl.Var, ltcl.Expr] // the atom that holds each variable's value by now
}

func (r *renamer) function(params []*ltcl.Var, body ltcl.Expr) ltcl.Expr {
	defer r.versions.Undo(r.versions.Mark())
	for _, param := range params {
		r.versions.Set(param, param)
	}
	var b steps
	result := r.step(&b, body, returned)
	return form.At(body.Span(), ltcl.Sequence(b, result))
}

// step adds to b all that e does before its last step, and returns that step.
func (r *renamer) step(b *steps, e ltcl.Expr, d demand) ltcl.Expr {
	switch e := e.(type) {
	case *ltcl.Var:
		return r.versions.Get(e)
	case *ltcl.Block:
		for _, step := range e.Steps {
			r.effect(b, step)
		}
		return r.step(b, e.Result, d)
	case *ltcl.Let:
		return r.assign(b, e.Vars[0], e.Value, e.Span())
	case *ltcl.Set:
		return r.assign(b, e.Var, e.Value, e.Span())
	case *ltcl.LetRec:
		for _, f := range e.Functions {
			r.versions.Set(f.Var, f.Var)
		}
		return form.MapChildren(e, func(f form.Node) form.Node {
			return form.MapChildren(f, func(lambda form.Node) form.Node { return r.step(b, lambda.(ltcl.Expr), used) })
		})
	case *ltcl.Lambda:
		return form.At(e.Span(), &ltcl.Lambda{Params: e.Params, Body: r.function(e.Params, e.Body)})
	case *ltcl.If:
		return r.choice(b, r.atom(b, e.Cond, "test", e.Span()), e.Then, e.Else, d, e.Span())
	case *ltcl.When:
		return r.choice(b, r.atom(b, e.Cond, "test", e.Span()), e.Then, nil, d, e.Span())
	case *ltcl.While:
		return r.loop(b, e, d)
	}
	return form.MapChildren(e, func(operand form.Node) form.Node {
		return r.atom(b, operand.(ltcl.Expr), nameFor(operand), operand.Span())
	})
}

func (r *renamer) effect(b *steps, e ltcl.Expr) {
	if last := r.step(b, e, dropped); !ltcl.IsAtom(last) {
		b.add(e.Span(), last)
	}
}

// atom adds e to b, and returns a variable or a constant that holds its value for good.
func (r *renamer) atom(b *steps, e ltcl.Expr, name string, span source.Span) ltcl.Expr {
	last := r.step(b, e, used)
	if ltcl.IsAtom(last) {
		return last
	}
	v := form.At(span, ltcl.NewVar(name))
	b.add(span, ltcl.Bind(v, last))
	return v
}

func (r *renamer) assign(b *steps, v *ltcl.Var, value ltcl.Expr, span source.Span) ltcl.Expr {
	version := r.atom(b, value, v.Name, span)
	r.versions.Set(v, version)
	return version
}

var resultNames = map[ltcl.Operator]string{
	ltcl.Plus: "sum", ltcl.Minus: "difference", ltcl.Times: "product", ltcl.Divide: "quotient", ltcl.Modulo: "remainder",
	ltcl.Less: "less", ltcl.Greater: "greater", ltcl.Same: "same",
}

// nameFor names an operand after what it is.
func nameFor(operand form.Node) string {
	switch e := operand.(type) {
	case *ltcl.Binary:
		return resultNames[e.Op]
	case *ltcl.GetGlobal:
		return string(e.Name)
	case *ltcl.Unbox:
		return e.Box.Name
	case *ltcl.Lambda:
		return "closure"
	case *ltcl.Call:
		return "result"
	}
	return "value"
}
