package lcases_test

import (
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

func asProgram(parts string) string { return "(program " + parts + ")" }

// asInt makes an expression the value of an Int, beside some declarations for it to use.
func asInt(body string) string {
	return asProgram(`
	  (tuple-type Point () (field x Int) (field y Int))
	  (define origin Point (tuple 0 0))
	  (define it Int ` + body + ")")
}

func TestParsedIsWellFormed(t *testing.T) {
	wantFaults(t, lcases.Parsed, asInt, map[string]string{
		"(call f (tuple 1 2))": "",
		"(tuple 1)":            "two or more items",
		"(call f)":             "an argument",
		"(section (list (_)))": "",
		"(list (_))":           "an underscore cannot stand here",
		"(section 1)":          "a hole",
	})
}

func TestResolvedHasOneDeclarationForEachName(t *testing.T) {
	wantFaults(t, lcases.Resolved, asProgram, map[string]string{
		"(nickname String' () Int) (define x (x String String') 1)": "",
		"(nickname String () Int)":                                  "String is declared already",
		"(nickname Age () Int) (nickname Age () Int)":               "Age is declared already",
		"(define x Age 1)":                                          "Age is not declared",
		"(define x (for-all () ((claim []Is_Old A)) A) 1)":          "[]Is_Old is not declared",
	})
}

func TestKindedHasArgumentsAndVariables(t *testing.T) {
	for _, l := range []*form.Language{lcases.Kinded, lcases.Expanded} {
		wantFaults(t, l, asProgram, map[string]string{
			"(define x (for-all (A) () A) (where y (define y A x)))": "",
			"(define x (for-all (A) () A) (where y (define y B x)))": "lists the type variable B",
			"(or-type Box (A) (case full B))":                        "lists the type variable B",
			"(define x Z 1)":                                         "lists the type variable Z",
			"(define x (type Possibly[] Int Int) 1)":                 "wrong number of arguments",
			"(define x (type ListOf[]s (gap 0)) 1)":                  "has a parameter 0",
			"(or-type Box () (case box (gap 1)))":                    "has a parameter 1",

			"(define x (for-all (T) ((claim []Has_Use (type-function 1 (type Possibly[] (gap 1))))) T) 1)": "",
			"(define x (for-all (T) ((claim []Has_Use (type-function 1 (type Possibly[] (gap 2))))) T) 1)": "has a parameter 2",
		})
	}
}

func TestExpandedHasNoAbbreviationAndTypesProofs(t *testing.T) {
	wantFaults(t, lcases.Expanded, asProgram, map[string]string{
		"(define sum (type ListOf[]s Char) 1)":                                          "",
		"(define x Age 1)":                                                              "Age is not declared",
		"(define x String 1)":                                                           "String is an abbreviation",
		"(define x (for-all (A) ((claim []Has_Less A)) A) 1)":                           "[]Has_Less is an abbreviation",
		"(theorem () (claim []Has_Absolute_Value Char) (define abs () id))":             "has no type",
		"(theorem () (claim []Has_Absolute_Value Char) (define abs (=> Char Char) id))": "",
	})
}

func TestDeclaredHasOneValueForEachName(t *testing.T) {
	wantFaults(t, lcases.Declared, asProgram, map[string]string{
		"(define max' Int 1) (or-type Box () (case full Int)) (define full Int 1)": "",
		"(define max Int 1)": "max is defined already",
		"(or-type Box () (case full ())) (define full Int 1)": "full is defined already",
		"(or-type Box () (case the_value Int))":               "the_value is defined already",
	})
}

func TestScopedDefinesEachValueOnce(t *testing.T) {
	wantFaults(t, lcases.Scoped, asProgram, map[string]string{
		"(define sum Int 1)":                "",
		"(define x Int 1) (define x Int 2)": "x is defined already",
	})
}

func TestScopedKeepsVariablesInScope(t *testing.T) {
	wantFaults(t, lcases.Scoped, asInt, map[string]string{
		"(function (bind a) (local a))":           "",
		"(tuple (function (bind a) 1) (local a))": "not in scope",
	})
}

func TestFilledHasUnderscoresOnlyAsArguments(t *testing.T) {
	wantFaults(t, lcases.Filled, asInt, map[string]string{
		"(call (global max) (_) 1)": "",
		"(call (_) 1)":              "an underscore cannot stand here",
		"(operator + (_) 1)":        "an underscore cannot stand here",
	})
	wantFaults(t, lcases.Typed, asInt, map[string]string{"(apply (global id Int) (_))": "an underscore cannot stand here"})
}

func TestUntypedHasOnlyOverloadedOperators(t *testing.T) {
	wantFaults(t, lcases.Untyped, asInt, map[string]string{
		"(operator + 1 2)":            "",
		"(operator -> 1 (global id))": "no proposition defines the operator ->",
		"(operator & 1 2)":            "no proposition defines the operator &",
	})
}

func TestInferredListsClaimsAndChecksDecisions(t *testing.T) {
	wantFaults(t, lcases.Inferred, asInt, map[string]string{
		"(apply (needs (global abs Int) (claim []Has_Absolute_Value Int)) 1)":  "",
		"(apply (needs (global abs Int) (claim []Has_Absolute_Value Real)) 1)": "does not list the claim (Int)Has_Absolute_Value",
		"(apply (global abs Int) 1)":                                           "does not list the claim",
		"(needs 1)":                                                            "only a use of a value",

		"(get Point y (update Point 2 old (global origin) (set y (get Point x old))))": "",
		"(get Point z (global origin))":                                            "Point has no field z",
		"(get tuple 3rd (global origin))":                                          "has no item 3",
		"(get Point y (update Point 3 old (global origin) (set y 1)))":             "a tuple of 3 items",
		"(get Point y (update Point 2 old (global origin) (set y 1) (set 2nd 1)))": "changed twice",
		"(get Point y (update Point 2 old old (set y 1)))":                         "not in scope",

		"(apply (short-call (Int Int) (global mod) 7) 2)":            "",
		"(apply (short-call (Int Int) (global mod) 7 1) 2)":          "lacks no argument",
		"(apply (short-call (Int Real) (global mod) 7) 2)":           "but this is Real",
		"(spread-call (Int Int) 2 (global mod) (global origin))":     "and not all",
		"(spread-call (Int Int Int) 2 (global mod) (global origin))": "but this is Int x Int x Int",
	})
}

func TestJustifiedChecksReasons(t *testing.T) {
	absolute := func(reason string) string { return asInt("(apply (proven (global abs Int) " + reason + ") 1)") }
	wantFaults(t, lcases.Justified, absolute, map[string]string{
		`(by-theorem (claim []Has_Absolute_Value Int) "(Int)Has_Absolute_Value")`:   "",
		`(by-theorem (claim []Has_Absolute_Value Int) "(Real)Has_Absolute_Value")`:  "no theorem",
		`(by-theorem (claim []Has_Absolute_Value Int) "(A)Has_Absolute_Value" Int)`: "no theorem",
		`(by-structure (claim []Has_Absolute_Value Int))`:                           "neither a tuple nor an or-type",
		`(assumed (claim []Has_Absolute_Value Int))`:                                "only if, it has type variables",
	})
}

func TestTypedLanguagesCheckTypes(t *testing.T) {
	for _, l := range []*form.Language{lcases.Positional, lcases.Typed, lcases.Uncurried, lcases.Spelled} {
		wantFaults(t, l, asInt, map[string]string{
			"(apply (global + Int Int Int) (item 1 (global origin)) 2)":                             "",
			"(apply (global mod) (global origin))":                                                  "",
			"(where (define f (for-all (A) () (=> A A)) (lambda (a) A a)) (apply (local f Int) 1))": "",

			"1.5": "expected Int, but this is Real",
			"(apply (global + Int Int Int) 1 (char a))":                         "but this is Int x Char",
			"(apply (global + Int Int) 1 2)":                                    "3 type variables, but is given 2",
			"(apply 1 2)":                                                       "expected a function",
			"(global nowhere)":                                                  "no value is named nowhere",
			"(item 3 (global origin))":                                          "has no item 3",
			"(if 1 2 3)":                                                        "expected Bool",
			"(cases 1 (row (is true ()) 1))":                                    "Int has no case true",
			"(cases 1 (row 1 1) (row (any) (text \"\")))":                       "but this is String",
			"(let l (list-of Int 1.0) 1)":                                       "but this is Real",
			"(let m (make (type Possibly[] Int) the_value ()) 1)":               "has a payload",
			"(where (define f (for-all (A) () (=> A Int)) (lambda (a) A a)) 1)": "expected A => Int, but this is A => A",
			"(let s (sequence 1 (then 2 (type-function 1 (type []FromIO (gap 1))) Int Int)) 1)": "expected (Int)FromIO",
		})
	}
	wantFaults(t, lcases.Typed, asInt, map[string]string{
		"(apply (partial Int (global mod) 7 (_)) 2)":  "",
		"(apply (partial Real (global mod) 7 (_)) 2)": "but this is Real",
		"(cases 1 (row (elements) 1))":                "has no case non_empty_l",
	})
	wantFaults(t, lcases.Uncurried, asInt, map[string]string{"(apply (apply (global mod) 7) 2)": "expected Int x Int"})
}

func TestRecursiveTupleTypesAreComparedByTheirItems(t *testing.T) {
	wantFaults(t, lcases.Typed, func(item string) string {
		return asProgram(`
		  (tuple-type Chain () (field next (type Possibly[] Chain)) (field n Int))
		  (tuple-type Links () (field next (type Possibly[] Links)) (field n ` + item + `))
		  (define cast (=> Chain Links) (lambda (c) Chain c))`)
	}, map[string]string{"Int": "", "Real": "expected Chain => Links"})
}
