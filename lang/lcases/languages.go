package lcases

import "albsc/lang/form"

// Source is the text of a program.
var Source = form.NewTextLanguage("lcases", "The source text of a Lambda Cases program.")

// Parsed is what the parser makes.
var Parsed = form.NewLanguage("lcases-parsed", "The source as a tree: its nesting shows what layout and precedence meant.", &Program{}).
	With(&TupleType{}, &Field{}, &OrType{}, &Case{}, &Nickname{}, &Proposition{}, &Renaming{}, &Theorem{}, &Definition{}).
	With(&TypeName{}, &Applied{}, &Product{}, &Arrow{}, &Gap{}, &Scheme{}, &Claim{}).
	With(&Integer{}, &Decimal{}, &Character{}, &Text{}, &Identifier{}, &Hole{}, &Section{}, &Tuple{}, &List{}).
	With(&Call{}, &Operator{}, &Sequence{}, &Step{}, &Prefix{}, &Postfix{}, &Change{}, &NewField{}).
	With(&Function{}, &CasesFunction{}, &Row{}, &WhereClause{}).
	With(&Wildcard{}, &CasePattern{}, &TuplePattern{}, &ListPattern{}, &TextPattern{}, &Subject{}).
	Keeping(wellFormed, holesAreArguments)

// Resolved has one meaning for each name of a type.
var Resolved = Parsed.Extend("lcases-resolved", "Each name of a type or a proposition has one declaration.").
	Keeping(typeNamesAreUnique, typesAreDeclared)

// Kinded tells type functions from types.
var Kinded = Resolved.Extend("lcases-kinded", "Type functions are marked, and every scheme lists its variables.").
	With(&TypeFunction{}).
	Keeping(typesAreWhole, gapsAreBound, variablesAreListed)

// Unabbreviated has no nicknames.
var Unabbreviated = Kinded.Extend("lcases-unabbreviated", "Types and claims mention no nickname and no renaming.").
	Without(&Nickname{}, &Renaming{}).
	Keeping(noAbbreviations)

// Expanded has no abbreviations among its types, and a type for every definition.
var Expanded = Parsed.Extend("lcases-expanded", "Types and claims mention no nickname, and every scheme lists its variables.").
	Without(&Nickname{}, &Renaming{}).
	With(&TypeFunction{}).
	Keeping(typesAreDeclared, typesAreWhole, gapsAreBound, noAbbreviations, proofsAreTyped, variablesAreListed)

// Declared has one meaning for each name of a top-level value.
var Declared = Expanded.Extend("lcases-declared", "Each top-level value and each case has a name of its own.").
	Keeping(hidingIsMarked)

// Scoped has no identifiers.
var Scoped = Expanded.Extend("lcases-scoped", "Every name is linked to what it means.").
	Without(&Identifier{}, &WhereClause{}).
	With(&Var{}, &Use{}, &Global{}, &OldField{}, &Bind{}, &Where{}, &Local{}).
	Keeping(globalsAreUnique, wellScoped)

// Plain has functions of plain variables.
var Plain = Scoped.Extend("lcases-plain", "A function has plain variables as parameters; matching is an expression.").
	Without(&Function{}, &CasesFunction{}, &Subject{}).
	With(&Abstraction{}, &Cases{})

// Filled has no sections.
var Filled = Plain.Extend("lcases-filled", "An underscore stands only for an argument of a call.").
	Without(&Section{})

// Untyped is what inference works on.
var Untyped = Filled.Extend("lcases-untyped", "Every operator that is left is the value of a proposition.").
	With(&Let{}, &If{}).
	Keeping(operatorsAreOverloaded)

// Inferred has all that inference decided.
var Inferred = Untyped.Extend("lcases-inferred", "Each use has its types and claims, each field its owner, and each call one reading.").
	Without(&List{}, &Call{}, &Operator{}, &Prefix{}, &Postfix{}, &Change{}, &OldField{}, &Abstraction{}).
	With(&Lambda{}, &Apply{}, &Make{}, &MakeList{}, &Needs{}, &Get{}, &Update{}, &ShortCall{}, &SpreadCall{}).
	Waiving(operatorsAreOverloaded).
	Keeping(typesAndClaimsAgree)

// Justified says which theorem proves each claim.
var Justified = Inferred.Extend("lcases-justified", "Each claim has a reason: a theorem, the structure of a type, or an assumption.").
	Without(&Needs{}).
	With(&Proven{}, &ByTheorem{}, &ByStructure{}, &Assumed{})

// Conditioned has claims only in signatures.
var Conditioned = Justified.Extend("lcases-conditioned", "A signature states every condition that its definition has.").
	Without(&Proven{}, &ByTheorem{}, &ByStructure{}, &Assumed{}).
	Waiving(typesAndClaimsAgree).
	Keeping(typesAgree)

// Positional has no names of fields.
var Positional = Conditioned.Extend("lcases-positional", "The items of a tuple go by number.").
	Without(&Get{}, &Update{}, &NewField{}).
	With(&Item{})

// Typed says which types everything is used at.
var Typed = Untyped.Extend("lcases-typed", "Each use of a polymorphic value has its types, and each call one reading.").
	Without(&List{}, &Call{}, &Operator{}, &Prefix{}, &Postfix{}, &Change{}, &NewField{}, &OldField{}, &Abstraction{}).
	With(&Lambda{}, &Apply{}, &Partial{}, &Make{}, &MakeList{}, &Item{}).
	Waiving(operatorsAreOverloaded).
	Keeping(typesAgree)

// Uncurried has no partial application.
var Uncurried = Typed.Extend("lcases-uncurried", "Every call gives a function its whole input.").
	Without(&Partial{}, &Hole{}).
	Waiving(holesAreArguments)

// Spelled has no patterns for lists or text.
var Spelled = Uncurried.Extend("lcases-spelled", "A pattern for a list is made of the two cases of lists.").
	Without(&ListPattern{}, &TextPattern{})

// Ground has no primitive as a value.
var Ground = Derived.Extend("lcases-ground", "Every value has one type and its own code, and a primitive is only ever called.").
	Without(&BuiltIn{}).
	With(&Prim{}, &Fail{}, &Thunk{}, &Run{})

// Patterns is what pattern compilation starts from.
var Patterns = Ground.Extend("lcases-patterns", "An action is a function without parameters.").
	Without(&Sequence{}, &Step{})

// Trees has its rows inside the decision trees.
var Trees = Decisions.Extend("lcases-trees", "A switch looks at one variable, one level deep.").
	Without(&Decide{})

// Strict has no value that waits for its first use.
var Strict = Trees.Extend("lcases-strict", "Every definition is a function, and laziness is spelled out.").
	With(&Cell{}, &Once{}).
	Keeping(onlyFunctions)
