package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
	"albsc/passes/pass"
)

// ChooseTheorems proves each claim that has no type variable.
var ChooseTheorems = pass.NewChecking(pass.Info{
	Name: "choose-theorems", From: lcases.Inferred, To: lcases.Justified,
	Summary: "Find the one best theorem for each claim, or say why there is none",
	Purpose: `
A theorem applies if its claim matches and its own conditions can be proven in turn. Of those that
apply, the most specific wins. It is shown with the types that its variables stand for:

    (claim []Has_Size (type Possibly[] Char))
    =>
    (by-theorem (claim []Has_Size (type Possibly[] Char)) "(A)Has_Size => (Possibly(A))Has_Size" Char)

Equality, order, a string form and the items of a tuple can also hold by-structure. A claim about a
type variable is assumed: the best theorem for it may differ with each type that a caller picks.`,
	Example: pass.Lcases(`
double : A => A
  = x => x + x

main : IO
  = print([double(2)] + 5)`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return chooseTheorems(p, lcases.Prelude(), log)
})

type prover struct {
	*logic.System
	log    *source.Log
	chosen map[string]lcases.ByTheorem // by the key of a goal; without a Theorem if it holds by structure
}

func chooseTheorems(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	pr := prover{logic.NewSystem(p, prelude), log, map[string]lcases.ByTheorem{}}
	return rewriteEach(p, func(e *lcases.Needs) form.Node {
		proven := &lcases.Proven{Value: e.Value}
		for _, claim := range e.Claims {
			at := claim.Span()
			if problem := logic.Catch(func() { proven.Reasons = append(proven.Reasons, pr.prove(claim, e.Value)) }); problem != "" {
				log.Errorf(at, "%s", problem)
			}
		}
		return proven
	})
}

func (pr prover) prove(claim *lcases.Claim, user lcases.Expr) lcases.Reason {
	variables := logic.Env{}
	goal := pr.Goal(claim, variables)
	if len(variables) > 0 {
		return &lcases.Assumed{Claim: claim}
	}
	key := pr.GoalKey(goal)
	reason, ok := pr.chosen[key]
	if !ok {
		rules := pr.Choose(goal)
		best := pr.Best(rules)
		if best == nil {
			pr.Refuse(pr.log, claim.Span(), pr.nameOf(user, claim), goal, rules)
			return &lcases.Assumed{Claim: claim}
		}
		reason = pr.describe(best, goal)
		pr.chosen[key] = reason
	}
	if reason.Claim = claim; reason.Theorem == "" {
		return &lcases.ByStructure{Claim: claim}
	}
	return &reason
}

func (pr prover) describe(rule *logic.Rule, goal logic.Goal) (reason lcases.ByTheorem) {
	if rule.Theorem != nil {
		meanings, _ := pr.Adopt(rule, goal)
		reason.Theorem = rule.Theorem.Statement()
		for _, name := range lcases.Variables(rule.Theorem.Claim) {
			reason.Types = append(reason.Types, logic.Written(meanings[name], lcases.EmptyVal))
		}
	}
	return reason
}

// nameOf gives the name of the value that needs a claim. In a sequence it is one of the operators.
func (pr prover) nameOf(user lcases.Expr, claim *lcases.Claim) form.Name {
	switch user := user.(type) {
	case *lcases.Global:
		return user.Name
	case *lcases.Use:
		return form.Name(user.Var.Name)
	case *lcases.Var:
		return form.Name(user.Name)
	}
	return pr.Propositions[claim.Name].Value
}
