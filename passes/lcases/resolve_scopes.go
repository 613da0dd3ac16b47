package lcases

import (
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// ResolveScopes declares the top-level names, and then links each name of a value to what it means.
var ResolveScopes = pass.Sequence(pass.Info{
	Name: "resolve-scopes", From: lcases.Expanded, To: lcases.Scoped,
	Summary: "Link each name to a variable, a top-level value or a case",
	Purpose: `
An identifier becomes a local variable, a global, or in a pattern a case or a new variable:

    (function n (call double n))  =>  (function (bind n.1) (call (global double) (local n.1)))

A top-level name that hides a predefined one gets a prime. The where of a definition moves inside the
function that the definition starts with, whose parameters it sees. Within .change{...} a name may be a
field of the old tuple, but only its type can tell, so both meanings are kept for infer:
(old fuel (global fuel)).`,
	Example: pass.Lcases(`
area : Int => Int
  = side => side * other
  where
  other : Int
    = side + 1

main : IO
  = print(area(3))`),
}, DeclareGlobals, LinkNames)
