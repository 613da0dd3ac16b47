package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// CompileCases turns patterns into decision trees.
var CompileCases = pass.Sequence(pass.Info{
	Name: "compile-cases", From: lcases.Patterns, To: lcases.Trees,
	Summary: "Compile patterns to decision trees that test each part of a value at most once",
	Purpose: `
Take a test that the first row asks for, and sort all the rows by its outcome. A row that does not
look at that part goes into every branch. Repeat until the first row has nothing left to ask:

    (cases m.1 (row (is the_value 0) A) (row (any) B))
    =>
    (join
      (switch m.1
        (when the_value payload.1 (switch payload.1 (equal 0 A) (jump row.1)))
        (jump row.1))
      (point row.1 () B))

A row that ends several paths is not copied: it becomes a join point, with its variables as
parameters. Where no row is left the tree ends in no-match. In the rare match whose tree would grow
exponentially, the first half of the rows is tried, and then the second.`,
	Example: pass.Lcases(`
describe : Possibly(Int) => String
  = cases
    the_value:0 => "zero"
    ... => "something else"

main : IO
  = print_line(describe(no_value))`),
}, NameSubjects, BuildTrees, PlaceRows)
