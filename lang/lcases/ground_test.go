package lcases_test

import (
	"fmt"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// inGround has places for more definitions, and for the body of main.
const inGround = `(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
  (or-type Prize () (case nothing ()) (case coins (x Int Int)))
  (tuple-type Stream () (field now Int) (field later (=> Int Stream)))
  %s
  (define main (type []FromIO Int) %s))`

// wantFaults reads each program, and wants an error with the text beside it, or none if that is empty.
func wantFaults(t *testing.T, l *form.Language, program func(part string) string, faults map[string]string) {
	t.Helper()
	for part, want := range faults {
		switch read, diagnostics := l.Read(program(part)); {
		case want == "" && read == nil:
			t.Errorf("%s refuses %s: %s", l.Name, part, diagnostics[0].Message)
		case want != "" && (read != nil || !strings.Contains(diagnostics[0].Message, want)):
			t.Errorf("%s: want an error with %q for %s, but got %v", l.Name, want, part, diagnostics)
		}
	}
}

func asMain(body string) string { return fmt.Sprintf(inGround, "", "(thunk "+body+")") }

func besideMain(definition string) string { return fmt.Sprintf(inGround, definition, "(thunk 0)") }

// beforeThunks is besideMain for a language that has no thunk.
func beforeThunks(definition string) string {
	return fmt.Sprintf(inGround, definition, "(apply (built-in %action Int) 0)")
}

func TestEveryGroundLanguageChecksTypesAndScope(t *testing.T) {
	for program, languages := range map[string][]*form.Language{
		beforeThunks("%s"): {lcases.Instances, lcases.Derived},
		besideMain("%s"):   {lcases.Ground, lcases.Patterns, lcases.Subjects, lcases.Decisions, lcases.Trees, lcases.Sorted, lcases.Strict, lcases.Spread, lcases.Branching},
	} {
		for _, l := range languages {
			wantFaults(t, l, func(body string) string {
				return strings.Replace(program, "%s", "(define f (=> Int Int) (lambda (n) Int "+body+"))", 1)
			}, map[string]string{
				"(apply (global f) n)":      "",
				"(apply (global f) 1.5)":    "expected Int, but this is Real",
				"(if n 1 2)":                "expected Bool",
				"(make Prize coins ())":     "has a payload",
				"(global g)":                "no value without type variables is named g",
				"(let a (let b 1 b) b)":     "not in scope",
				"(let a (tuple n) n)":       "two or more items",
				"(let a (list-of Nat) n)":   "not a declared type",
				"(let a (list-of Int n) a)": "but this is",
			})
		}
	}
}

func TestInstancesChecksWhatIsDerived(t *testing.T) {
	const (
		equal = "(define f (=> (x Prize Prize) Bool) (derive-equal (x Prize Prize) "
		less  = "(define f (=> (x Prize Prize) Bool) (derive-less (x Prize Prize) (variant nothing ()) "
		eq    = "(built-in %int_eq) "
	)
	wantFaults(t, lcases.Instances, beforeThunks, map[string]string{
		equal + "(variant nothing ()) (variant coins (" + eq + eq + "))))":               "",
		equal + "(variant nothing ())))":                                                 "has 2 variants",
		equal + "(variant coins (" + eq + eq + ")) (variant nothing ())))":               "variant 1 of Prize is nothing",
		equal + "(variant nothing ()) (variant coins ())))":                              "needs parts",
		equal + "(variant nothing ()) (variant coins (" + eq + "(built-in %real_eq)))))": "expected Int x Int => Bool",
		less + "(variant coins (" + eq + eq + ") " + eq + ")))":                          "",
		less + "(variant coins (" + eq + eq + "))))":                                     "1 functions for ties",

		"(define f (=> (x Int Int) Bool) (derive-equal (x Int Int)))":                                "nothing can be derived for Int",
		"(define f (=> (x Int Char) Char) (derive-item (x Int Char) 2))":                             "",
		"(define f (=> (x Int Char) Char) (derive-item (x Int Char) 3))":                             "has no item 3",
		"(define f (=> (x (x Int Char) Int) (x Int Char)) (derive-change (x (x Int Char) Int) 1 2))": "",
		"(define f (=> (x (x Int Char) Int) (x Int Char)) (derive-change (x (x Int Char) Int) 2 2))": "but this is",
		"(define f Int (apply (derive-item (x Int Int) 1) 1 2))":                                     "a definition of its own",
		"(define f Int (built-in %fail))":                                                            "no primitive %fail takes 0 types",
		"(define f Int (built-in %then Int Int))":                                                    "only stand in a sequence",

		"(or-type One () (case %tuple ())) (define f Int (derive-equal (x One One) (variant %tuple ())))": "only a tuple has",
	})
}

func TestNoPayloadIsAGap(t *testing.T) {
	wantFaults(t, lcases.Branching, besideMain, map[string]string{
		"(or-type Box () (case box Int))":     "",
		"(or-type Box () (case box (gap 1)))": "no type function around this gap",
	})
}

func TestMonomorphicKnowsThePreludesTypes(t *testing.T) {
	const none = "(define f (type Possibly[] Int) (make (type Possibly[] Int) no_value ()))"
	undeclared := func(part string) string {
		return "(program " + part + " (define main (type []FromIO Int) (apply (built-in %action Int) 0)))"
	}
	wantFaults(t, lcases.Monomorphic, undeclared, map[string]string{
		none:                                "",
		"(define f Bool 1)":                 "expected Bool, but this is Int",
		"(or-type Bool () (case b ()))":     "must declare (or-type Bool",
		"(or-type Fate () (case error ()))": "",
	})
	wantFaults(t, lcases.Instances, beforeThunks, map[string]string{none: "not a declared type"})
}

func TestSubjectsAreVariables(t *testing.T) {
	matching := func(rest string) string { return asMain("(let a 1 (let b 2 (cases " + rest + ")))") }
	wantFaults(t, lcases.Subjects, matching, map[string]string{
		"a (row (bind c) c)":           "",
		"(tuple a b) (row (any) 0)":    "",
		"1 (row (any) 0)":              "a variable of its own",
		"(tuple a 1) (row (any) 0)":    "a variable of its own",
		"(tuple a a) (row (any) 0)":    "a variable of its own",
		"(tuple a b) (row (bind c) 0)": "a variable of its own",
	})
	wantFaults(t, lcases.Subjects, asMain, map[string]string{
		"(let p (tuple 1 2) (cases p (row (any) 0)))":             "need not be built",
		"(let p (tuple 1 2) (cases p (row (any) (item 1 p))))":    "",
		"(let p (tuple 1 2) (cases p (row (bind q) (item 1 q))))": "",
	})
}

func TestOnlyItsTreeJumpsToARow(t *testing.T) {
	wantFaults(t, lcases.Decisions, asMain, map[string]string{
		"(let n 1 (decide (switch n (equal 0 (jump j n)) (jump k)) (point j (m) m) (point k () 2)))":     "",
		"(decide (jump j) (point j () 1) (point k () 2))":                                                "nothing jumps to k",
		"(let n 1 (decide (switch n (equal 0 (jump j)) (jump k)) (point j () (jump k)) (point k () 2)))": "cannot be jumped to",
	})
}

func TestSortedKeepsOnlyRecursiveGroups(t *testing.T) {
	wantFaults(t, lcases.Sorted, asMain, map[string]string{
		"(where (define a Int 1) a)":                  "",
		"(where (define a Int b) (define b Int a) a)": "",
		"(where (define a Int b) (define b Int 1) a)": "not one group",
		"(where (define a Int 1) (define b Int a) a)": "not one group",
		"(where 1)": "not one group",
	})
}

func TestStrictHasOnlyFunctions(t *testing.T) {
	const global, local = "(define f Int 1)", "(define f (=> Int Int) (lambda (n) Int (where (define v Int 1) v)))"
	wantFaults(t, lcases.Trees, besideMain, map[string]string{global: "", local: ""})
	wantFaults(t, lcases.Strict, besideMain, map[string]string{global: "neither a lambda", local: "neither a lambda"})
}

func TestSpreadPassesTuplesItemByItem(t *testing.T) {
	wantFaults(t, lcases.Spread, asMain, map[string]string{
		"(apply (lambda (a b) (x Int Int) a) 1 2)":                          "",
		"(apply (lambda (p) (x Int Int) 0) 1 2)":                            "this lambda must have Int x Int in 2 parts",
		"(apply (lambda (a b) (x Int Int) a) (tuple 1 2))":                  "this apply must have",
		"(let f (lambda (a b) Stream a) 0)":                                 "in 1 parts, but has it in 2",
		"(let p (tuple 1 2) (let m (make Prize coins p) 0))":                "this make must have",
		"(let m (make Prize nothing ()) (switch m (case coins (a b) a) 0))": "",
		"(let m (make Prize nothing ()) (switch m (case coins (p) 1) 0))":   "has 2 fields",
	})
}

func TestBranchingSwitchesOnlyOnData(t *testing.T) {
	const onBool, armless = "(let b (make Bool true ()) (switch b (case true () 1) 0))", "(let n 1 (switch n 0))"
	wantFaults(t, lcases.Spread, asMain, map[string]string{onBool: "", armless: ""})
	wantFaults(t, lcases.Branching, asMain, map[string]string{onBool: "neither true nor false", armless: "needs an arm"})
}

func TestMacrosAreChecked(t *testing.T) {
	const text, empty = "(data String (case empty_l) (case non_empty_l int (data String)))", "(data EmptyVal (case empty_val))"
	declaring := func(data string) string { return "(program " + data + " (function program-start () int 0))" }
	wantFaults(t, lcases.Macros, declaring, map[string]string{
		text + empty:                           "",
		text:                                   "must declare (data EmptyVal",
		"(data String (case empty_l))" + empty: "must declare (data String",
	})

	doing := func(stmts string) string {
		return "(program " + text + empty + " (function program-start () int (block " + stmts + " 0)))"
	}
	const memo, sum = "(let (m (cell (fn () long))) (memo long))", "(let (n long) (primitive %int_add 1L 2L))"
	wantFaults(t, lcases.Macros, doing, map[string]string{
		sum: "",
		"(let (n long) (primitive %int_add 1L 2))": "this primitive takes (long long)",
		"(let (n long) (primitive %add 1L 2L))":    "no such primitive",

		"(let (s (data String)) (list-of String int 97))":    "",
		"(let (s (data String)) (list-of String long 97L))":  "must declare (data String",
		"(let (s (data EmptyVal)) (list-of EmptyVal int 1))": "must declare (data EmptyVal",

		memo + "(let (n long) (once v long m 1L))":                                                        "",
		memo + "(let (n int) (once v int m 1))":                                                           "this once takes",
		memo + "(let (f (fn () long)) (cell-get m))":                                                      "only a once can use the memo",
		"(let (f (fn () long)) (cell-get (memo long)))":                                                   "the value of a let",
		"(let (c (cell (fn () long))) (make-cell (lambda () long 1L))) (let (n long) (once v long c 1L))": "is no memo",
	})
	wantFaults(t, lcases.Unlinked, doing, map[string]string{
		sum: "is arithmetic",
		"(let (s (data String)) (primitive %real_to_string (long->real 1L)))": "",
	})
}
