package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// OrderValues evaluates where values at a fixed point of the code, wherever no one could tell.
var OrderValues = pass.Sequence(pass.Info{
	Name: "order-values", From: lcases.Trees, To: lcases.Trees,
	Summary: "Evaluate a where value in a plain let wherever its first use is certain",
	Purpose: `
The values of a where are sorted by what they use, and each sinks to the smallest expression that
holds all its uses. If evaluating that is certain to reach a use, the value gets a let just before:

    (where (define next.1 Int E) (primitive %int_mul next.1 next.1))
    =>
    (let next.1 E (primitive %int_mul next.1 next.1))

Only what is left stays lazy, and needs a cell to be remembered in.`,
	Example: pass.Lcases(`
square_of_next : Int => Int
  = n => next * next
  where
  next : Int
    = n + 1

main : IO
  = print(square_of_next(4))`),
}, SortValues, SinkValues)
