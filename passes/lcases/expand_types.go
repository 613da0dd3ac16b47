package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// ExpandTypes checks every type against its declaration, and writes it out in full.
var ExpandTypes = pass.Sequence(pass.Info{
	Name: "expand-types", From: lcases.Parsed, To: lcases.Expanded,
	Summary: "Write out nicknames and renaming propositions, and list each signature's variables",
	Purpose: `
Every type and claim is checked against its declaration, and abbreviations are written out:

    String                      =>  (type ListOf[]s Char)
    (T)Has_Equality ==> T => T  =>  (for-all (T) ((claim []And[]Can_Be_Equal T T)) (=> T T))

A proof gets the type that its proposition asks of it. A declaration that hides a predefined one
gets a prime on its name, so from here on one name means one thing, in the program and the prelude.`,
	Example: pass.Lcases(`
type_nickname Pair(A) = A x A

same : (T)Has_Equality ==> Pair(T) => Bool
  = (a, b) => a = b

main : IO
  = print(same(1, 2))`),
}, ResolveTypes, InferKinds, ExpandNicknames, TypeProofs)

// reportedType takes the place of a type that has an error, so that the search for others can go on.
func reportedType() lcases.Type { return lcases.Named(lcases.Int) }
