package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// LiftTopLevel keeps the top level out of closures.
var LiftTopLevel = pass.New(pass.Info{
	Name: "lift-top-level", From: ltcl.Declared, To: ltcl.TopLevel,
	Summary: "Turn top-level variables into functions and globals",
	Purpose: `
The top level runs once, so there is one of each of its variables, and no closure needs to carry
it. One that only ever holds one closure becomes a function. Any other that a function uses becomes
a global:

    (set count.1 0)                            (global count)
    (set tick.1                          =>    (function tick () (set-global count ...))
      (lambda () (set count.1 ...)))           (set-global count 0)
    (call tick.1)                              (call (function-ref tick))

The rest stay local to the program's body, where they can live in registers.`,
	Example: pass.Ltcl(`
var count = 0
def tick() { count = count + 1 }
call println(call tick())`),
}, liftTopLevel)

func liftTopLevel(p *ltcl.Program) *ltcl.Program {
	l := lifter{globals: map[*ltcl.Var]form.Name{}, functions: map[*ltcl.Var]*ltcl.Function{}}
	result, usage, names := form.Copy(p), ltcl.Survey(p), core.Names{}
	vars, body := splitLocals(p.Body)
	for _, v := range vars {
		if lambda := usage[v].OnlyClosure(); lambda != nil {
			l.functions[v] = form.At(lambda.Span(), &ltcl.Function{Name: names.Fresh(form.Name(v.Name)), Params: lambda.Params})
			result.Functions = append(result.Functions, l.functions[v])
		} else if usage[v].Captured {
			l.globals[v] = names.Fresh(form.Name(v.Name))
			result.Globals = append(result.Globals, form.At(v.Span(), &ltcl.Global{Name: l.globals[v]}))
		}
	}
	kept := slices.DeleteFunc(slices.Clone(vars), func(v *ltcl.Var) bool { return l.functions[v] != nil || usage[v].Captured })
	return withBody(result, withLocals(kept, l.lift(body).(ltcl.Expr)))
}

type lifter struct {
	globals   map[*ltcl.Var]form.Name
	functions map[*ltcl.Var]*ltcl.Function
}

func (l lifter) lift(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.Var:
		if name, ok := l.globals[n]; ok {
			return &ltcl.GetGlobal{Name: name}
		}
		if f := l.functions[n]; f != nil {
			return &ltcl.FunctionRef{Name: f.Name}
		}
	case *ltcl.Set:
		if name, ok := l.globals[n.Var]; ok {
			return mapUses(form.At(n.Span(), &ltcl.SetGlobal{Name: name, Value: n.Value}), l.lift)
		}
		if f := l.functions[n.Var]; f != nil {
			f.Body = form.MapChildren(n.Value.(*ltcl.Lambda), l.lift).Body
			return &ltcl.FunctionRef{Name: f.Name}
		}
	case *ltcl.Block:
		return withoutAtoms(mapUses(n, l.lift))
	}
	return mapUses(n, l.lift)
}
