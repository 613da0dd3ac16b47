package lcases

import (
	"albsc/lang/core"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// SelectLayouts ends the front end.
var SelectLayouts = pass.Sequence(pass.Info{
	Name: "select-layouts", From: lcases.Strict, To: core.Core,
	Summary: "Choose how each type is kept, and expand the primitives into Core",
	Purpose: `
Each or_type becomes a data type for each list of arguments, and a tuple is spread wherever it goes:
over the parameters of a function, over the fields of a case, or over variables.

    (make (type ListOf[]s Int) non_empty_l (tuple x.1 rest.1))
    =>
    (construct ListOf<Int>s non_empty_l x.1 rest.1)

So a list cell is one object, and a tuple is none, unless it is wide or holds itself. Arithmetic gets its
checks for overflow, and text is turned from UTF-8 into lists of code points and back.`,
	Example: pass.Lcases(`
swap : Int x Char => Char x Int
  = (n, c) => (c, n + 1)

main : IO
  = print_line([swap(1, 'a').1st])`),
}, GroupWideTuples, SpreadTuples, ExpandSwitches, RepresentTypes, ExpandMemos, ExpandLiterals, ExpandPrimitives, LinkLibrary)
