package lcases

import (
	"sync"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// The predefined names are written in lcases, in prelude.lc. That goes through the same passes as a
// program, but ahead of time, and lcases.Prelude reads the result. After a change to it, run:
//
//go:generate go test -run TestThePreludeIsCompiled -update

// failingValues has the predefined values that can stop a program. Their uses need a place.
var failingValues = sync.OnceValue(func() map[form.Name]bool { return lcases.Failing(lcases.Prelude()) })
