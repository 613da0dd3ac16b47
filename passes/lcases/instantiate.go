package lcases

import (
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/mono"
	"albsc/passes/pass"
)

// Instantiate makes an instance of each value for each list of types that it is used at.
var Instantiate = pass.NewChecking(pass.Info{
	Name: "instantiate", From: lcases.Spelled, To: lcases.Monomorphic,
	Summary: "Replace each use of a polymorphic value by a copy, or by the proof, for its types",
	Purpose: `
Start from the definitions without type variables. Each use in them asks for a copy of a value with
types in place of its variables, and the uses inside that copy ask for more, until none is new. For
the value of a proposition, such as +, what is copied is the proof of the best theorem for those types:

    (global twice Int)         =>  (global twice<Int>)
    (global + Int Int Int)     =>  (built-in %int_add @2:12)
    (global = Prize Prize)     =>  (global equal<Prize>), defined as (derive-equal ...)

No theorem says that Prize has =: it follows from the type's structure. Such a definition only lists
the = of each part, for derive-theorems to write the code. The predefined values that the program uses
are copied in like the rest, and one that can fail is copied for each use, to report its place.`,
	Example: pass.Lcases(`
last_of : A x B => B
  = (*, b) => b

main : IO
  = print_line(last_of(1, [last_of(true, 'a')]))`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	instances := mono.Program(p, lcases.Prelude(), failingValues(), log)
	if log.Errors() == 0 {
		// A declared type that grows without end can be seen only where it is used.
		lcases.TypeCheckWithPrelude(instances, log)
	}
	return instances
})
