package albs

import (
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
)

// TestCheckersReject has a mistake that a pass might make for each rule of each language. Every
// invariant must be the first to catch one of them.
func TestCheckersReject(t *testing.T) {
	const one = "(function one () int (block (rtn 1)))"
	const add = "(function add ((a.1 int) (b.1 int)) int (block (rtn (+ int a.1 b.1))))"
	needed := map[string]bool{}
	for _, c := range []struct {
		language   *form.Language
		body, want string
	}{
		{Syntax, `(do (+ 1))`, "+ takes 2 operands"},
		{Syntax, `(do (call f))`, "a call needs an argument"},
		{Syntax, `(do (builtin listInsert))`, "neither a library function"},
		{Syntax, `(declare x (list void))`, "nothing can have the type <void>"},
		{Syntax, `(declare head int)`, "expected a Name"},
		{Desugared, `(do (string "a"))`, "has no form string"},
		{Declared, `(if true (block (define f () void (block))) (block))`, "f must be declared"},
		{Declared, `(if true (block (declare f (fn () void))) (block (define f () void (block))))`, "f must be declared"},
		{Resolved, `(do x)`, "x is not bound"},
		{Resolved, `(do (global x))`, "no global is named x"},
		{Resolved, `(let (x.1 int) x.1)`, "x is not in scope"},
		{Resolved, `(if true (block (let (x.1 int) 1)) (block (do x.1)))`, "x is not in scope"},
		{Resolved, `(let (x.1 void) void)`, "nothing can have the type void"},
		{Resolved, `(rtn 1)`, "only inside a function"},
		{Resolved, one + one, "declared twice"},
		{Resolved, one + `(set-global one 1)`, "no global variable is named one"},
		{Resolved, `(function main ((n.1 int)) void (block))`, "main cannot have the type"},
		{Resolved, `(function program-start () int (block))`, "kept for the compiler"},
		{Resolved, `(if true (block (declare-global x int)) (block))`, "only in the program itself"},
		{Resolved, `(declare (f.1 int)) (define f.1 (lambda () int (block)))`, "declared with this type"},
		{Assigned, `(declare (x.1 int)) (do x.1)`, "x has no value"},
		{Assigned, `(do (global x)) (declare-global x int) (set-global x 1)`, "x has no value"},
		{Assigned, `(let (x.1 int) 1) (set x.1 2)`, "already has a value"},
		{Assigned, `(function f () void (block))`, "does not end in rtn"},
		{Typed, `(do (list))`, "not (list ...)"},
		{Typed, `(do (+ int 1 'a'))`, "needs (int int), but has (int chr)"},
		{Typed, `(do (- bln true true))`, "cannot be used at the type bln"},
		{Typed, `(do (convert flt chr 1.0))`, "nothing converts flt to chr"},
		{Typed, `(do (list-of flt 1))`, "needs (flt), but has (int)"},
		{Typed, `(function f () flt (block (rtn 1)))`, "needs (flt), but has (int)"},
		{Typed, one + `(do (call (global one) 1))`, "given the literal void"},
		{Typed, add + `(do (call (global add) 1 2 3))`, "int cannot be given 1 arguments"},
		{Uncurried, add + `(do (call (global add) 1 2))`, "has no form call"},
		{Uncurried, add + `(do (apply (global add) 1))`, "needs (int int), but has (int)"},
		{Uncurried, one + `(do (apply (global one) void))`, "needs (), but has (void)"},
		{Uncurried, one + `(do (apply-each (global one)))`, "apply-each cannot call"},
		{Uncurried, `(do (begin (let (x.1 int) 1) x.1)) (do x.1)`, "x is not in scope"},
		{Guarded, `(do (apply (global f))) (declare-global x int) (set-global x 1) (function f () int (block (rtn (global x))))`, "before it is set"},
		{Guarded, `(fail "{}")`, "needs (int), but has ()"},
		{Grouped, `(do (make-cell 1))`, "make-cell cannot take (int)"},
		{ScalarOperators, `(do (+ (list int) (list-of int) (list-of int)))`, "still used on lists"},
		{Selected, `(do (choose true 1 1.0))`, "needs (bln int int)"},
		{Selected, `(do (list-length 1))`, "needs ((list int)), but has (int)"},
		{Exiting, one, "do not end in exit"},
		{Exiting, `(if true (block (exit 1)) (block)) (exit 0)`, "only at the end"},
		{Exiting, `(exit true)`, "needs (int), but has (bln)"},
	} {
		text := "(program " + c.body + ")"
		_, diagnostics := c.language.Read(text)
		if len(diagnostics) == 0 || !strings.Contains(diagnostics[0].Message, c.want) {
			t.Errorf("%s: %s\ngives %v, want %q", c.language.Name, c.body, diagnostics, c.want)
		}
		for i, invariant := range c.language.Invariants {
			// Those after it may rely on it, so they are left out too.
			without, with := c.language.Extend("without", ""), c.language.Extend("with", "")
			without.Invariants, with.Invariants = without.Invariants[:i], with.Invariants[:i+1]
			_, before := without.Read(text)
			_, after := with.Read(text)
			if !before.HasErrors() && after.HasErrors() {
				needed[invariant.Rule] = true
			}
		}
	}
	for _, invariant := range slices.Concat(Declared.Invariants, ScalarOperators.Invariants, Exiting.Invariants) {
		if !needed[invariant.Rule] {
			t.Errorf("no mistake here is caught by: %s", invariant.Rule)
		}
	}
}

func TestAnOperationWithoutASignatureIsRefusedAtOnce(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a language took it")
		}
	}()
	primitives("listReverse")
}

func TestEveryChrReadsBack(t *testing.T) {
	list := &ListOf{Elem: Chr}
	for code := range 256 {
		list.Items = append(list.Items, ChrLiteral(byte(code)))
	}
	read, diagnostics := Desugared.Read(form.Print(&Program{Body: []Stmt{&Do{Value: list}}}))
	if read == nil {
		t.Fatal(diagnostics)
	}
	for code, item := range read.(*Program).Body[0].(*Do).Value.(*ListOf).Items {
		if literal := item.(*Literal); literal.Type != Chr || int(literal.Int) != code {
			t.Errorf("code %d reads back as %s", code, literal.Word())
		}
	}
}
