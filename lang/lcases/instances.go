package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Monomorphic has no type variables outside the declarations of types.
var Monomorphic = Spelled.Extend("lcases-monomorphic", "Every value has one type, and the predefined values that it uses are part of the program.").
	Without(&Proposition{}, &Theorem{}, &Scheme{}, &Claim{}, &Use{}).
	With(&BuiltIn{}, &DeriveEqual{}, &DeriveLess{}, &DeriveWrite{}, &Variant{}, &DeriveItem{}, &DeriveChange{}).
	Waiving(typesAreDeclared).Waiving(typesAreWhole).Waiving(noAbbreviations). // TypeCheck covers all these
	Waiving(proofsAreTyped).Waiving(variablesAreListed).Waiving(globalsAreUnique).Waiving(typesAgree).
	Keeping(wellTypedWithPrelude, derivedAtTopLevel)

// Instances stands without the prelude.
var Instances = Monomorphic.Extend("lcases-instances", "The program declares every type that it mentions.").
	Waiving(wellTypedWithPrelude).
	Keeping(wellTyped)

// Derived has code for every function.
var Derived = Instances.Extend("lcases-derived", "Equality, order and the string form of a type are ordinary functions.").
	Without(&DeriveEqual{}, &DeriveLess{}, &DeriveWrite{}, &Variant{}, &DeriveItem{}, &DeriveChange{}).
	Waiving(derivedAtTopLevel)

// BuiltIn is a primitive as a function value, at the given types if it is polymorphic.
type BuiltIn struct {
	exprForm `form:"built-in"`
	Name     form.Name
	Place    source.Pos
	Types    []Type `form:"splice"`
}

// Type gives the type of the function: nil if there is no such primitive for so many types.
func (e *BuiltIn) Type() *Arrow {
	scheme := PrimitiveScheme(e.Name)
	switch {
	case scheme == nil || len(scheme.Vars) != len(e.Types):
		return nil
	case len(e.Types) == 0:
		return scheme.Type.(*Arrow)
	}
	return Substitute(scheme.Type, scheme.Vars, e.Types).(*Arrow)
}

// Functions that follow from the structure of a type. Each takes an Input, as a Lambda does.
type (
	// DeriveEqual is = on two values of one type.
	DeriveEqual struct {
		exprForm `form:"derive-equal"`
		Input    Type
		Variants []*Variant `form:"splice,body"`
	}
	// DeriveLess is < on two values of one type.
	DeriveLess struct {
		exprForm `form:"derive-less"`
		Input    Type
		Variants []*Variant `form:"splice,body"`
	}
	// DeriveWrite puts the string form of a value in front of a String. Append joins two Strings.
	DeriveWrite struct {
		exprForm `form:"derive-write"`
		Input    Type
		Append   *Global
		Variants []*Variant `form:"splice,body"`
	}
	// Variant is one case of an or-type, or the TupleCase of a tuple. Parts has the function that
	// does the same job for the whole payload, or one for each of its items. For <, Ties has the = of
	// each part but the last.
	Variant struct {
		form.Form `form:"variant"`
		Case      form.Name
		Parts     []Expr
		Ties      []Expr `form:"splice"`
	}
	// DeriveItem takes an item of a tuple, counted from 1.
	DeriveItem struct {
		exprForm `form:"derive-item"`
		Input    Type
		Number   int
	}
	// DeriveChange takes a tuple of Size items and a value, and puts the value in place of an item.
	DeriveChange struct {
		exprForm `form:"derive-change"`
		Input    Type
		Number   int
		Size     int
	}
)

// TupleCase stands for the case of a tuple, which has none.
const TupleCase form.Name = "%tuple"
