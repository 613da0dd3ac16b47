package lcases

import (
	_ "embed"
	"sync"

	"albsc/lang/form"
)

// predefinedText is the prelude without its code: the declarations, with a hole for each body. No
// dump before monomorphise holds the prelude, so this is where the checkers look its names up.
//
//go:embed predefined.il
var predefinedText string

var predefined = sync.OnceValue(func() *Program {
	declarations := form.NewLanguage("lcases-predefined", "", &Program{}).
		With(&TupleType{}, &Field{}, &OrType{}, &Case{}, &Nickname{}, &Proposition{}, &Renaming{}, &Theorem{}, &Definition{}).
		With(&TypeName{}, &Applied{}, &Product{}, &Arrow{}, &TypeFunction{}, &Gap{}, &Scheme{}, &Claim{}, &Hole{})
	p, faults := declarations.Read(predefinedText)
	if p == nil {
		panic("predefined.il: " + faults[0].Message)
	}
	return p.(*Program)
})
