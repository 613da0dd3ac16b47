package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// Monomorphise removes type variables.
var Monomorphise = pass.Sequence(pass.Info{
	Name: "monomorphise", From: lcases.Spelled, To: lcases.Ground,
	Summary: "Copy each polymorphic value for the types it is used at, and pick its theorems",
	Purpose: `
Starting from the definitions that have no type variables, each use gets a copy for its types. The
value of a proposition becomes the proof of the best theorem, or code derived from the type:

    (global twice Int)            =>  (global twice<Int>)
    (apply (global + Int Int Int) a.1 b.1)  =>  (primitive %int_add @2:12 a.1 b.1)

So a running program never chooses code by type, and no value is boxed to suit a type variable. The price
is that a type may not grow through recursion.`,
	Example: pass.Lcases(`
twice : (T)Has_Addition ==> T => T
  = x => x + x

main : IO
  = print_line(twice("ha") + twice(2))`),
}, Instantiate, LinkTypes, DeriveTheorems, SelectPrimitives)
