package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// BoxCapturedVariables is assignment conversion.
var BoxCapturedVariables = pass.New(pass.Info{
	Name: "box-captured-variables", From: ltcl.Bound, To: ltcl.Boxed,
	Summary: "Put each variable that is both captured and assigned in a box",
	Purpose: `
A closure takes copies of the variables that it captures, so an assignment would change only one
copy. Such a variable moves into a box on the heap. All the copies are then of the same box:

    (let n.1 0)                           (let n.1 (box 0))
    (lambda ()                      =>    (lambda ()
      (set n.1 (+ n.1 1)))                  (set-box n.1 (+ (unbox n.1) 1)))

A parameter arrives as a plain value, so its function starts by boxing it under a new name:

    (lambda (n.1) ...)  =>  (lambda (n.2) (block (let n.1 (box n.2)) ...))

Both conditions matter. A variable that is only captured can be copied, and one that is only
assigned can stay in a register.`,
	Example: pass.Ltcl(`
def counter(n) { #() { n = n + 1 } }
var next = call counter(10)
call next()
call println(call next())`),
}, boxCapturedVariables)

func boxCapturedVariables(p *ltcl.Program) *ltcl.Program {
	boxed := boxes{}
	for v, usage := range ltcl.Survey(p) {
		boxed[v] = usage.Captured && len(usage.Sets) > 0
	}
	return form.MapChildren(p, boxed.convert)
}

// boxes says which variables need one.
type boxes map[*ltcl.Var]bool

func (boxed boxes) convert(n form.Node) form.Node {
	if set, ok := n.(*ltcl.Set); ok && boxed[set.Var] {
		return &ltcl.SetBox{Box: set.Var, Value: form.At(set.Value.Span(), boxed.convert(set.Value).(ltcl.Expr))}
	}
	n = mapUses(n, boxed.convert)
	switch n := n.(type) {
	case *ltcl.Var:
		if boxed[n] {
			return &ltcl.Unbox{Box: n}
		}
	case *ltcl.Let:
		if boxed[n.Vars[0]] {
			return ltcl.Bind(n.Vars[0], &ltcl.Box{Value: n.Value})
		}
	case *ltcl.Lambda:
		params, body := boxed.parameters(n.Params, n.Body)
		return &ltcl.Lambda{Params: params, Body: body}
	case *ltcl.Function:
		params, body := boxed.parameters(n.Params, n.Body)
		return &ltcl.Function{Name: n.Name, Params: params, Body: body}
	}
	return n
}

func (boxed boxes) parameters(params []*ltcl.Var, body ltcl.Expr) ([]*ltcl.Var, ltcl.Expr) {
	params = slices.Clone(params)
	var prologue []ltcl.Expr
	for i, v := range params {
		if boxed[v] {
			params[i] = form.Copy(v)
			prologue = append(prologue, ltcl.Bind(v, &ltcl.Box{Value: params[i]}))
		}
	}
	return params, prepend(prologue, body)
}
