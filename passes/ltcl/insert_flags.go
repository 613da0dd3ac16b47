package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var insertFlags = pass.New(pass.Info{
	Name: "insert-flags", From: ltcl.Narrowed, To: ltcl.Declared,
	Summary: "Give each variable that is searched for a flag that says whether it has been declared",
	Purpose: `
The flag starts false, each declaration sets it, and a search tests it:

    (when c (declare n.2 5))          (set n-declared.1 false)
    (search n (n.2) n.1)        =>    (when c (block (set n.2 5) (set n-declared.1 true) n.2))
                                      (if n-declared.1 n.2 n.1)

The flag is an ordinary variable, so no later pass knows of the rule, and n.2 needs no extra value
for "not yet". Any other declaration is just a set.`,
	Example: pickExample,
}, flagProgram)

func flagProgram(p *ltcl.Program) *ltcl.Program {
	t := tracker{flags: map[*ltcl.Var]*ltcl.Var{}}
	form.Each(p, func(s *ltcl.Search) {
		for _, v := range s.Possible {
			if t.flags[v] == nil {
				t.flags[v] = ltcl.NewVar(v.Name + "-declared")
			}
		}
	})
	return withBody(p, t.function(p.Body))
}

type tracker struct {
	flags       map[*ltcl.Var]*ltcl.Var
	temporaries []*ltcl.Var // of the current function
}

func (t *tracker) function(body ltcl.Expr) ltcl.Expr {
	outer := t.temporaries
	defer func() { t.temporaries = outer }()
	t.temporaries = nil
	vars, body := splitLocals(body)
	var flags []*ltcl.Var
	var prologue []ltcl.Expr
	for _, v := range vars {
		if flag := t.flags[v]; flag != nil {
			flags, prologue = append(flags, flag), append(prologue, &ltcl.Set{Var: flag, Value: &ltcl.Boolean{}})
		}
	}
	body = form.At(body.Span(), prepend(prologue, t.track(body).(ltcl.Expr)))
	return withLocals(slices.Concat(vars, flags, t.temporaries), body)
}

func (t *tracker) track(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.Lambda:
		return &ltcl.Lambda{Params: n.Params, Body: t.function(n.Body)}
	case *ltcl.Search:
		return t.choose(n, func(v *ltcl.Var) ltcl.Expr { return v })
	case *ltcl.SearchAndSet:
		return t.update(n.Target, form.At(n.Value.Span(), t.track(n.Value).(ltcl.Expr)))
	}
	switch n := form.MapChildren(n, t.track).(type) {
	case *ltcl.Declare:
		set := &ltcl.Set{Var: n.Var, Value: n.Value}
		if flag := t.flags[n.Var]; flag != nil {
			return ltcl.Sequence([]ltcl.Expr{set, &ltcl.Set{Var: flag, Value: &ltcl.Boolean{Value: true}}}, n.Var)
		}
		return set
	case *ltcl.Call:
		// Test first and call afterwards, so that the callee is still a plain variable.
		if test, ok := n.Callee.(*ltcl.If); ok {
			if _, fails := test.Else.(*ltcl.Undeclared); fails {
				call := &ltcl.Call{Place: n.Place, Callee: test.Then, Args: n.Args}
				return &ltcl.If{Cond: test.Cond, Then: call, Else: test.Else}
			}
		}
		return n
	default:
		return n
	}
}

// choose applies action to the first candidate that has been declared.
func (t *tracker) choose(s *ltcl.Search, action func(*ltcl.Var) ltcl.Expr) ltcl.Expr {
	var chosen ltcl.Expr = &ltcl.Undeclared{Place: s.Place, Name: s.Name}
	if s.Certain != nil {
		chosen = action(s.Certain)
	}
	for _, v := range slices.Backward(s.Possible) {
		chosen = &ltcl.If{Cond: t.flags[v], Then: action(v), Else: chosen}
	}
	return chosen
}

func (t *tracker) update(target *ltcl.Search, value ltcl.Expr) ltcl.Expr {
	held := ltcl.NewVar("value")
	t.temporaries = append(t.temporaries, held)
	store := t.choose(target, func(v *ltcl.Var) ltcl.Expr { return &ltcl.Set{Var: v, Value: held} })
	return ltcl.Sequence([]ltcl.Expr{&ltcl.Set{Var: held, Value: value}}, store)
}
