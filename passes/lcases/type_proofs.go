package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// TypeProofs gives each proof a signature.
var TypeProofs = pass.NewChecking(pass.Info{
	Name: "type-proofs", From: lcases.Unabbreviated, To: lcases.Expanded,
	Summary: "Give each proof the type that its proposition asks of it",
	Purpose: `
A proposition gives the type of its value in terms of its parameters. A theorem says what those are:

    (T)Has_Size  with  size : T => Int
    (A)Has_Size => (Possibly(A))Has_Size  gives its proof  (A)Has_Size ==> Possibly(A) => Int

From here on a proof is checked like any other definition.`,
	Example: pass.Lcases(`
type_proposition (T)Has_Size
value
  size : T => Int

type_theorem (Possibly(A))Has_Size
proof
  size = * => 1

main : IO
  = print(size(the_value:'a'))`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return typeProofs(p, lcases.Prelude(), log)
})

func typeProofs(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	propositions := lcases.NewIndex(prelude, p).Propositions
	return form.MapChildren(p, func(part form.Node) form.Node {
		theorem, ok := part.(*lcases.Theorem)
		if !ok {
			return part
		}
		proposition, proof := propositions[theorem.Claim.Name], form.Copy(theorem.Proof)
		isSynonym := proof.Name == "wrapper" && proposition.Value == "wrap"
		if proof.Name != proposition.Value && !isSynonym {
			log.Errorf(proof.Span(), "a proof of %s defines %s, and not %s", theorem.Claim, lcases.Spell(proposition.Value), lcases.Spell(proof.Name))
		}
		proof.Name, proof.Type = proposition.Value, proofType(theorem, proposition)
		return &lcases.Theorem{Given: theorem.Given, Claim: theorem.Claim, Proof: proof}
	})
}

// proofType is polymorphic in the variables that the value has of its own, and then in the theorem's.
func proofType(theorem *lcases.Theorem, proposition *lcases.Proposition) lcases.Type {
	general := proposition.Scheme()
	variables := lcases.Variables(&lcases.Scheme{Conditions: append([]*lcases.Claim{theorem.Claim}, theorem.Given...)})
	args, own := slices.Clone(theorem.Claim.Args), slices.Clone(general.Vars[len(proposition.Params):])
	for i := range own {
		if slices.Contains(variables, own[i]) {
			own[i] += "0" // the theorem has taken its letter
		}
		args = append(args, lcases.Named(own[i]))
	}
	t := lcases.Substitute(general.Type, general.Vars, args)
	if len(own)+len(variables) == 0 {
		return t
	}
	return &lcases.Scheme{Vars: append(own, variables...), Conditions: theorem.Given, Type: t}
}
