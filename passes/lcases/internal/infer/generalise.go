package infer

import (
	"fmt"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// closeClaims deals with what is left when the constraints are solved. A claim about type variables
// is left to the callers, and so are those that share an unknown with it. Nothing can decide the
// unknowns of the others.
func (in *inferrer) closeClaims() {
	for progress := true; progress && !in.failed; {
		progress = false
		for _, c := range in.claims {
			if free := logic.Look(c.Args...); !c.closed && free.Rigid {
				in.generalise(c, free)
				progress = true
			}
		}
	}
	for _, c := range in.claims {
		if !c.closed && !in.failed && !in.isIndifferent(c.Goal, c.committed, 0) {
			in.refuse(c, in.Choose(c.Goal))
		}
	}
}

// generalise leaves c to the callers. Each unknown in it becomes a hidden type variable, which the
// claim will decide once the others are known: print(x + "!") needs (A)And(String)Add_To(H1).
func (in *inferrer) generalise(c *claim, free logic.Survey) {
	for _, unknown := range append(free.Unknowns, free.Numerals...) {
		if unknown.IsUnknown() {
			in.hidden++
			in.Unify(unknown, &logic.Term{Kind: logic.Rigid, Name: form.Name(fmt.Sprint("H", in.hidden))})
		} else {
			in.Unify(unknown, logic.Of(lcases.Int))
		}
	}
	if c.closed = true; !c.scope.inPolymorphicLocal {
		in.inferred = append(in.inferred, c.Claim())
	}
	isGiven := slices.ContainsFunc(c.scope.givens, func(g logic.Goal) bool { return in.GoalKey(g) == in.GoalKey(c.Goal) })
	// A claim that is just about variables may be left for the caller, whatever theorems there are.
	isBare := !slices.ContainsFunc(c.Args, func(t *logic.Term) bool { return t.Resolve().Kind != logic.Rigid })
	if in.at = c.at; !isGiven && !isBare && len(in.Choose(in.Goal(c.Claim(), logic.Env{}))) == 0 {
		in.errorf(c.at, "no theorem proves %s for any types, which %s needs here", c.Goal, lcases.Spell(c.user))
	}
}
