package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// TrackDeclarations decides which variable each use means.
var TrackDeclarations = pass.NewChecking(pass.Info{
	Name: "track-declarations", From: ltcl.Scoped, To: ltcl.Declared,
	Summary: "Settle which candidate each use means, and keep a flag where only a run can tell",
	Purpose: `
Nearly always it is plain which declarations have run by the time of a use, and the lookup becomes a
variable. Where it is not, the variable gets a flag that its declarations set and such uses test:

    (when c (declare n.2 5))          (set n-declared.1 false)
    (lookup n n.2 n.1)          =>    (when c (block (set n.2 5) (set n-declared.1 true) n.2))
                                      (if n-declared.1 n.2 n.1)

The flag is an ordinary variable, so no later pass knows of the rule, and n.2 needs no extra value
for "not yet". A function's body counts as running only once its name has been read. So functions
can use what is declared below them, and each other, at no cost.`,
	Example: pass.Ltcl(`
var n = 1
def pick(own) {
  if (own) { var n = 5 }
  n
}
call println(call pick(0 < 1))`),
}, trackDeclarations)

func trackDeclarations(p *ltcl.Program, log *source.Log) *ltcl.Program {
	t := tracker{meanings: findMeanings(p), flags: map[*ltcl.Var]*ltcl.Var{}}
	form.Each(p, func(use *ltcl.Lookup) {
		m := t.meanings[use]
		for _, v := range m.possible {
			if t.flags[v] == nil {
				t.flags[v] = ltcl.NewVar(v.Name + "-declared")
			}
		}
		if len(use.Candidates) > 0 && len(m.possible) == 0 && m.certain == nil {
			log.Warnf(use.Span(), "%s is used before its declaration has run", use.Name).
				WithNote(use.Candidates[0].Span(), "it is declared here")
		}
	})
	return withBody(p, t.function(p.Body))
}

type tracker struct {
	meanings    map[*ltcl.Lookup]meaning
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
	case *ltcl.Lookup:
		return t.choose(n, func(v *ltcl.Var) ltcl.Expr { return v })
	case *ltcl.Update:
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
func (t *tracker) choose(use *ltcl.Lookup, action func(*ltcl.Var) ltcl.Expr) ltcl.Expr {
	m := t.meanings[use]
	var chosen ltcl.Expr = &ltcl.Undeclared{Place: use.Place, Name: use.Name}
	if m.certain != nil {
		chosen = action(m.certain)
	}
	for _, v := range slices.Backward(m.possible) {
		chosen = &ltcl.If{Cond: t.flags[v], Then: action(v), Else: chosen}
	}
	return chosen
}

func (t *tracker) update(target *ltcl.Lookup, value ltcl.Expr) ltcl.Expr {
	if m := t.meanings[target]; len(m.possible) == 0 && m.certain != nil {
		return &ltcl.Set{Var: m.certain, Value: value}
	}
	held := ltcl.NewVar("value")
	t.temporaries = append(t.temporaries, held)
	store := t.choose(target, func(v *ltcl.Var) ltcl.Expr { return &ltcl.Set{Var: v, Value: held} })
	return ltcl.Sequence([]ltcl.Expr{&ltcl.Set{Var: held, Value: value}}, store)
}
