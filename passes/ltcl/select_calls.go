package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// SelectCalls calls directly what it can.
var SelectCalls = pass.New(pass.Info{
	Name: "select-calls", From: ltcl.Pure, To: ltcl.Calls,
	Summary: "Call known functions and built-ins directly, with exactly their arguments",
	Purpose: `
Where the callee is known, there is nothing to check when the call runs. Missing arguments are filled
in with null, and extra ones, which have been evaluated already, are dropped:

    (call (function-ref pair) 1)    =>  (call-known (function-ref pair) 1 null)
    (call (builtin println) 1 2)    =>  (call-builtin println 1)
    (call f.1 1)                    =>  (call-closure f.1 1)

An unknown callee might be a built-in, but only one that the program uses as a value. The call tests
for just those first. That keeps a built-in's errors at the place of the call, and costs most
programs nothing.`,
	Example: pass.Ltcl(`
def apply(f, x) { call f(x) }
call apply(println, 7, "dropped")`),
}, selectCalls)

func selectCalls(p *ltcl.Program) *ltcl.Program {
	s := selector{functions: map[form.Name]int{}, locals: map[ltcl.Expr]int{}}
	asValue := map[form.Name]int{} // how often each built-in is mentioned other than to call it
	form.Each(p, func(n form.Node) {
		switch n := n.(type) {
		case *ltcl.Function:
			s.functions[n.Name] = len(n.Params)
		case *ltcl.LocalFunction:
			s.locals[n.Var] = len(n.Lambda.Params)
		case *ltcl.Builtin:
			asValue[n.Name]++
		case *ltcl.Call:
			if builtin, ok := n.Callee.(*ltcl.Builtin); ok {
				asValue[builtin.Name]--
			}
		}
	})
	s.escaping = slices.DeleteFunc(slices.Clone(ltcl.Builtins), func(name form.Name) bool { return asValue[name] == 0 })
	return form.Rewrite(p, func(n form.Node) form.Node {
		if call, ok := n.(*ltcl.Call); ok {
			return s.call(call)
		}
		return n
	})
}

type selector struct {
	functions map[form.Name]int // how many parameters each has
	locals    map[ltcl.Expr]int
	escaping  []form.Name // the built-ins that an unknown callee may be
}

func (s selector) call(call *ltcl.Call) ltcl.Expr {
	switch callee := call.Callee.(type) {
	case *ltcl.Builtin:
		return callBuiltin(call, callee.Name)
	case *ltcl.FunctionRef:
		return &ltcl.CallKnown{Callee: callee, Args: fit(call.Args, s.functions[callee.Name])}
	}
	if arity, ok := s.locals[call.Callee]; ok {
		return &ltcl.CallKnown{Callee: call.Callee, Args: fit(call.Args, arity)}
	}
	var chosen ltcl.Expr = &ltcl.CallClosure{Place: call.Place, Callee: call.Callee, Args: call.Args}
	for _, name := range s.escaping {
		same := ltcl.NewVar("is-" + string(name))
		test := ltcl.Bind(same, &ltcl.Binary{Op: ltcl.Same, Left: call.Callee, Right: &ltcl.Builtin{Name: name}})
		chosen = ltcl.Sequence([]ltcl.Expr{test}, &ltcl.If{Cond: same, Then: callBuiltin(call, name), Else: chosen})
	}
	return chosen
}

func callBuiltin(call *ltcl.Call, name form.Name) ltcl.Expr {
	if name != ltcl.Println {
		return &ltcl.CallBuiltin{Place: call.Place, Name: name, Args: fit(call.Args, ltcl.Arity(name))}
	}
	// It cannot fail, and it tells no argument from null.
	return &ltcl.CallBuiltin{Name: name, Args: call.Args[:min(1, len(call.Args))]}
}

// fit makes exactly count arguments of atoms.
func fit(atoms []ltcl.Expr, count int) []ltcl.Expr {
	args := slices.Clone(atoms[:min(count, len(atoms))])
	for len(args) < count {
		args = append(args, &ltcl.Null{})
	}
	return args
}
