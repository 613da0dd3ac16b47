package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var representClosures = pass.New(pass.Info{
	Name: "represent-closures", From: ltcl.Grouped, To: ltcl.Closures,
	Summary: "Make each function value an identity, with code of the program's one arity",
	Purpose: `
Any closure can be called with any number of arguments, but in Core all closures need one type. So all
get as many parameters as can matter: the most that a closure names or the most that a call passes,
whichever is fewer. Calls are padded with null. For ? to compare, each closure also gets a number:

    (lambda (n.1) n.1)          =>  (let identity.1 (new-identity))
                                    (closure identity.1 (lambda (n.1 ignored.1) n.1))
    (call-closure f.1 7)        =>  (call-closure f.1 7 null)
    (function-ref add)          =>  (closure 0 (lambda (a.1 b.1) (call-known (function-ref add) a.1 b.1)))

A known function keeps its own arity. Each use of it as a value makes another closure with the same
identity, so a function that mentions itself makes no cycle.`,
	Example: pass.Ltcl(`
def add(a, b) { a + b }
def apply(f) { call f(3, 4) }
call println(call apply(add) + call apply(#(n) { n }))`),
}, representAllClosures)

func representAllClosures(p *ltcl.Program) *ltcl.Program {
	r := &representer{topLevel: map[form.Name]*knownFunction{}, locals: map[*ltcl.Var]*knownFunction{}}
	for i, f := range p.Functions {
		r.topLevel[f.Name] = &knownFunction{arity: len(f.Params), identity: &ltcl.Number{Value: int32(-i)}}
	}
	r.survey(p)
	return mapBodies(p, r.body)
}

// knownFunction is a function that can be called directly.
type knownFunction struct {
	arity    int
	identity ltcl.Expr // a local function has one only if it is used as a value
}

type representer struct {
	topLevel             map[form.Name]*knownFunction
	locals               map[*ltcl.Var]*knownFunction
	mostParams, mostArgs int // of any closure, and of any call of one
}

func (r *representer) arity() int { return min(r.mostParams, r.mostArgs) }

// known returns the function that n names, or nil.
func (r *representer) known(n form.Node) *knownFunction {
	switch n := n.(type) {
	case *ltcl.FunctionRef:
		return r.topLevel[n.Name]
	case *ltcl.Var:
		return r.locals[n]
	}
	return nil
}

// survey finds the arity, and the local functions that need an identity.
func (r *representer) survey(n form.Node) {
	switch n := n.(type) {
	case *ltcl.LetRec:
		for _, f := range n.Functions {
			r.locals[f.Var] = &knownFunction{arity: len(f.Lambda.Params)}
		}
	case *ltcl.LocalFunction:
		r.survey(n.Lambda.Body)
		return
	case *ltcl.CallKnown:
		for _, arg := range n.Args {
			r.survey(arg)
		}
		return
	case *ltcl.Lambda:
		r.mostParams = max(r.mostParams, len(n.Params))
	case *ltcl.CallClosure:
		r.mostArgs = max(r.mostArgs, len(n.Args))
	}
	if f := r.known(n); f != nil {
		r.mostParams = max(r.mostParams, f.arity)
		if f.identity == nil {
			f.identity = ltcl.NewVar("identity")
		}
	}
	form.EachChild(n, r.survey)
}

func (r *representer) body(e ltcl.Expr) ltcl.Expr { return inBlock(e, r.step) }

// step adds to b all that e does before its last step, and returns that step.
func (r *representer) step(b *steps, e ltcl.Expr) ltcl.Expr {
	operand := func(n form.Node) form.Node {
		if r.known(n) == nil {
			return n
		}
		return b.name(e.Span(), "closure", r.closureOf(n.(ltcl.Expr)))
	}
	switch e := e.(type) {
	case *ltcl.Block:
		return b.open(e, r.step)
	case *ltcl.Let:
		return &ltcl.Let{Vars: e.Vars, Value: form.At(e.Value.Span(), r.step(b, e.Value))}
	case *ltcl.LetRec:
		for _, f := range e.Functions {
			if identity, ok := r.locals[f.Var].identity.(*ltcl.Var); ok {
				b.add(f.Span(), ltcl.Bind(identity, &ltcl.NewIdentity{}))
			}
		}
		return mapLocalBodies(e, r.body)
	case *ltcl.Lambda:
		return &ltcl.Closure{Identity: b.name(e.Span(), "identity", &ltcl.NewIdentity{}), Code: r.code(e)}
	case *ltcl.If:
		return &ltcl.If{Cond: operand(e.Cond).(ltcl.Expr), Then: r.body(e.Then), Else: r.body(e.Else)}
	case *ltcl.Loop:
		loop := form.MapChildren(&ltcl.Loop{Params: e.Params, Initial: e.Initial}, operand)
		loop.Body = r.body(e.Body)
		return loop
	case *ltcl.CallKnown:
		call := form.MapChildren(&ltcl.CallKnown{Args: e.Args}, operand)
		call.Callee = e.Callee
		return call
	case *ltcl.CallClosure:
		return form.MapChildren(&ltcl.CallClosure{Place: e.Place, Callee: e.Callee, Args: fit(e.Args, r.arity())}, operand)
	}
	if r.known(e) != nil {
		return r.closureOf(e)
	}
	return form.MapChildren(e, operand)
}

// code gives lambda the arity of all closures. A parameter that no call passes is null.
func (r *representer) code(lambda *ltcl.Lambda) *ltcl.Lambda {
	passed := min(len(lambda.Params), r.arity())
	var prologue steps
	for _, param := range lambda.Params[passed:] {
		prologue.add(param.Span(), ltcl.Bind(param, &ltcl.Null{}))
	}
	params := slices.Concat(lambda.Params[:passed], newVars("ignored", r.arity()-passed))
	return &ltcl.Lambda{Params: params, Body: prepend(prologue, r.body(lambda.Body))}
}

// closureOf wraps a known function.
func (r *representer) closureOf(callee ltcl.Expr) ltcl.Expr {
	f, params := r.known(callee), newVars("argument", r.arity())
	call := &ltcl.CallKnown{Callee: callee, Args: fit(uses(params), f.arity)}
	return &ltcl.Closure{Identity: f.identity, Code: &ltcl.Lambda{Params: params, Body: call}}
}

func newVars(name string, count int) []*ltcl.Var {
	vars := make([]*ltcl.Var, count)
	for i := range vars {
		vars[i] = ltcl.NewVar(name)
	}
	return vars
}
