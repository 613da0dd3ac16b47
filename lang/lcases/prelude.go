package lcases

import (
	_ "embed"
	"slices"
	"sync"

	"albsc/lang/form"
	"albsc/lang/source"
)

// preludeDump is passes/lcases/prelude.lc, compiled as far as Spelled, with its abbreviations kept.
//
//go:embed prelude.il
var preludeDump string

// Prelude gives the predefined part of every program, which must not be changed. Passes and checkers
// look things up in it, but it is in no dump until monomorphise copies what the program uses.
func Prelude() *Program { return readPrelude() }

// PreludeTypes gives a copy of each tuple type and or-type of the prelude that p does not hide. A dump
// may hide one without a prime, by declaring its name or one of its cases.
func PreludeTypes(p *Program) (types []Part) {
	own := NewIndex(p)
	isOwnCase := func(c *Case) bool { return own.Cases[c.Name] != nil }
	for _, part := range Prelude().Parts {
		_, isTuple := part.(*TupleType)
		or, isOr := part.(*OrType)
		if !isTuple && !isOr || isOr && slices.ContainsFunc(or.Cases, isOwnCase) {
			continue
		}
		if _, isOwn := own.Arity(part.DefinedName()); !isOwn {
			types = append(types, form.MapChildren(form.Copy(part), form.Copy))
		}
	}
	return types
}

var readPrelude = sync.OnceValue(func() *Program {
	// The grammar stands by itself, because the invariants of Spelled ask for the prelude.
	grammar := form.NewLanguage("lcases-prelude", "", &Program{}).
		With(&TupleType{}, &Field{}, &OrType{}, &Case{}, &Nickname{}, &Proposition{}, &Renaming{}, &Theorem{}, &Definition{}).
		With(&TypeName{}, &Applied{}, &Product{}, &Arrow{}, &TypeFunction{}, &Gap{}, &Scheme{}, &Claim{}).
		With(&Integer{}, &Decimal{}, &Character{}, &Text{}, &Var{}, &Use{}, &Global{}, &Tuple{}, &Item{}, &Make{}, &MakeList{}).
		With(&Lambda{}, &Apply{}, &Let{}, &If{}, &Where{}, &Local{}, &Sequence{}, &Step{}).
		With(&Cases{}, &Row{}, &Wildcard{}, &Bind{}, &CasePattern{}, &TuplePattern{})
	p, faults := grammar.Read(preludeDump)
	if p == nil {
		panic("prelude.il:" + faults[0].Span.Start.String() + ": " + faults[0].Message)
	}
	// Without spans of its own, a copy of its code takes that of the program's call.
	for _, t := range Annotations(p) {
		form.Move(source.Span{}, t)
	}
	return form.Move(source.Span{}, p.(*Program))
})
