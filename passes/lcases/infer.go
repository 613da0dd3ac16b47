package lcases

import (
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/infer"
	"albsc/passes/pass"
)

// Infer checks types.
var Infer = pass.NewChecking(pass.Info{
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
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok && d.Name == lcases.Main {
			if name, _ := lcases.NameOf(d.Type); name != lcases.FromIO {
				log.Errorf(d.Span(), "main must be an action without type variables, but it is %s", lcases.Notation(d.Type)).
					WithHint("its type is usually IO")
			}
		}
	}
	return infer.Program(p, typedPrelude(), log)
})
