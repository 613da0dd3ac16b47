package lcases

import (
	_ "embed"
	"fmt"
	"sync"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/infer"
	"albsc/passes/lcases/internal/parser"
)

//go:embed prelude.lc
var preludeText string

// prelude is the predefined part of every program. Passes look things up in it, but it is in no
// dump until monomorphise copies what the program uses.
type prelude struct {
	parsed *lcases.Program
	// fails has the values that can stop a program. Their uses need a place.
	fails map[form.Name]bool
}

// The prelude goes through the same passes as a program, once, and only as far as is asked for.
var (
	parsedPrelude = sync.OnceValue(func() *prelude {
		return trusted(func(log *source.Log) *prelude {
			parsed := parser.Parse(preludeText, parser.Options{Prelude: true, Placeless: true}, log)
			return &prelude{parsed, lcases.Failing(parsed)}
		})
	})
	typedPrelude = sync.OnceValue(func() *lcases.Program {
		return trusted(func(log *source.Log) *lcases.Program { return typeAlone(parsedPrelude().parsed, log) })
	})
)

func trusted[T any](compile func(*source.Log) T) T {
	var log source.Log
	result := compile(&log)
	if log.Errors() > 0 {
		panic(fmt.Sprint("the prelude has an error: ", log.Diagnostics()[0].Message))
	}
	return result
}

// typeAlone takes a program that has no prelude as far as monomorphise needs. It has nothing to
// hide, so its declarations need no primes.
func typeAlone(p *lcases.Program, log *source.Log) *lcases.Program {
	none := &lcases.Program{}
	p = typeProofs(expandNicknames(inferKinds(p, none, log), none, log), none, log)
	if p = linkNames(p, none, log); log.Errors() > 0 {
		return p
	}
	p = infer.Program(desugarApplications(desugarUnderscores(desugarFunctions(p))), none, log)
	if p = chooseTheorems(p, none, log); log.Errors() > 0 {
		return p
	}
	return spellLists(uncurryCalls(completeCalls(numberFields(stateConditions(p), none))))
}
