package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// Infer checks types, and then acts on what it found out.
var Infer = pass.Sequence(pass.Info{
	Name: "infer", From: lcases.Untyped, To: lcases.Typed,
	Summary: "Check types, read each call, and find the types that polymorphic values are used at",
	Purpose: `
Each use of a polymorphic value gets its types, each field its number, and each call one reading:

    (operator + 1 2.5)     =>  (apply (global + Int Real Real) 1 2.5)
    (call (global mod) 7)  =>  (partial Int (global mod) 7 (_))

Types are found by unification. Whatever depends on a type that is still unknown waits, and guesses
(a literal is an Int; an argument is the whole input) are made last. A claim about a type variable
cannot be proven yet, so it joins the conditions of its definition, for monomorphise to prove.`,
	Example: pass.Lcases(`
shout : A => IO
  = x => print(x + "!")

main : IO
  = shout(1 + 2.5)`),
}, InferTypes, ChooseTheorems, StateConditions, NumberFields, CompleteCalls)
