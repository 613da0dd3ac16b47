package logic

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// Written turns a term back into a type. An unknown is given the name unknown, or Int if a numeral.
func Written(t *Term, unknown form.Name) lcases.Type {
	Walk(func(*Term) {}, t) // refuses a type that is too large to write out
	return written(t, unknown)
}

func written(t *Term, unknown form.Name) lcases.Type {
	if t = t.Resolve(); t.shared != nil {
		return t.shared.written
	}
	args := make([]lcases.Type, len(t.Args))
	for i, arg := range t.Args {
		args[i] = written(arg, unknown)
	}
	switch t.Kind {
	case Unknown:
		if t.Numeral {
			return lcases.Named(lcases.Int)
		}
		return lcases.Named(unknown)
	case Product:
		return &lcases.Product{Items: args}
	case Arrow:
		return &lcases.Arrow{Input: args[0], Output: args[1]}
	case Applied:
		if head := t.Args[0].Resolve(); head.Kind == Rigid {
			return lcases.Named(head.Name, args[1:]...)
		}
		return args[0]
	case Function:
		return &lcases.TypeFunction{Arity: t.number, Body: args[0]}
	case Gap:
		return &lcases.Gap{Number: t.number}
	}
	return lcases.Named(t.Name, args...)
}

func (t *Term) String() string { return lcases.Notation(Written(t, "?")) }

// WithConditions adds to a signature those of the claims that it lacks.
func WithConditions(signature lcases.Type, claims []*lcases.Claim) lcases.Type {
	if len(claims) == 0 || len(lcases.SchemeOf(signature).Vars) == 0 {
		return signature
	}
	scheme, seen := *lcases.SchemeOf(signature), map[string]bool{}
	scheme.Conditions = slices.DeleteFunc(slices.Concat(scheme.Conditions, claims), func(claim *lcases.Claim) bool {
		key := form.Print(claim)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
	return &scheme
}
