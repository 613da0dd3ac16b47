package albs

import (
	"albsc/lang/albs"
	"albsc/passes/pass"
)

// SelectOperators gives each operator its meaning at its type.
var SelectOperators = pass.Sequence(pass.Info{
	Name: "select-operators", From: albs.Grouped, To: albs.Selected,
	Summary: "Replace each operator by the operation of Core for its type",
	Purpose: `
One symbol has many meanings, and the type picks among them:

    (+ flt a b)                        =>  (flt+ a b)
    (+ (list int) xs (list-of int x))  =>  (list-push-back xs x)
    (== (list int) xs (list-of int))   =>  (int= (list-length xs) 0)
    (& bln a b)                        =>  (choose a b false)
    (/ int a b @1:3)                   =>  (begin (check (int!= b 0) (fail @1:3 ...)) (int/ a b))

Core's operations never fail, so the check that ALBS wants is written out here, where the optimiser
can see it. Other lists are compared by a helper function for their type.`,
	Example: pass.ALBS(`
{<int> int : <int>} share = xs n [
    if xs == [] | n < 0 [ rtn []; ]
    rtn xs + [100 / n];
]
print share [1] 4;`),
}, ExpandListOperators, SelectScalarOperators)
