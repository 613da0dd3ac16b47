package ltcl_test

import (
	"fmt"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/ltcl"
)

// inCore writes the definitions of a program whose function f runs stmts with the value x.
func inCore(globals, stmts string) string {
	return fmt.Sprintf("%s %s (function f ((x (data value))) int (block %s 0)) (function program-start () int 0)",
		form.Print(ltcl.DeclareValue(0)), globals, stmts)
}

func checkOf(name, value string) string {
	return fmt.Sprintf(`(let (%[1]s int) (match %[2]s (case number ((%[1]s-field int)) %[1]s-field) (else (type-error "no" %[2]s))))`, name, value)
}

func TestCheckersReject(t *testing.T) {
	for _, c := range []struct {
		language   *form.Language
		body, want string
	}{
		{ltcl.Syntax, "(# (a a) 1)", "repeated"},
		{ltcl.Scoped, "(block (locals (x) x) 1)", "whole body"},
		{ltcl.Scoped, "(builtin print)", "no built-in"},
		{ltcl.Narrowed, "(lambda (x) (search x (x) ()))", "is a parameter"},
		{ltcl.TopLevel, "(global g)", "no global"},
		{ltcl.TopLevel, "(function-ref f)", "no function"},
		{ltcl.TopLevel, "(global g) (global g) 1", "declared twice"},
		{ltcl.TopLevel, "(locals (x) (block (set x 1) (lambda () x)))", "belongs to the top level"},
		{ltcl.Bound, "(block (block (let x 1) 2) x)", "not in scope"},
		{ltcl.Bound, "(block (let x x) 1)", "not in scope"},
		{ltcl.Bound, "(block 1 (let x 1))", "step of a block"},
		{ltcl.Bound, "(block (let x y 1) x)", "one value where 2"},
		{ltcl.Bound, "(block (letrec (define f (lambda () 1))) (set f 2))", "cannot be set"},
		{ltcl.Boxed, "(block (let x 1) (lambda () (set x 2)))", "a lambda captures it"},
		{ltcl.Boxed, "(lambda (x) (block (set x 2) (lambda () x)))", "a lambda captures it"},
		{ltcl.Boxed, "(block (let x (box 1)) x)", "is a box"},
		{ltcl.Boxed, "(block (let x (box 1)) (set x 2))", "is a box"},
		{ltcl.Boxed, "(lambda (x) (unbox x))", "not a box"},
		{ltcl.Boxed, "(block (let x 1) (set-box x 2))", "not a box"},
		{ltcl.Boxed, "(lambda (x) (set x (box x)))", "what a let binds"},
		{ltcl.Named, "(lambda (x) (+ 1 (set x 2)))", "variable or a constant"},
		{ltcl.Pure, "(+ 1 (+ 2 3))", "variable or a constant"},
		{ltcl.Pure, "(loop () () (lambda () (again)))", "tail position"},
		{ltcl.Pure, "(loop (x) (1) (again))", "one value for each"},
		{ltcl.Pure, "(loop (x) () x)", "one first value"},
		{ltcl.Pure, "(values 1 2)", "2 values where 1"},
		{ltcl.Calls, "(call-known 1)", "a known function is"},
		{ltcl.Calls, "(function f (x) x) (call-known (function-ref f))", "takes 1"},
		{ltcl.Calls, "(call-builtin arrayLookup 1)", "takes 2"},
		{ltcl.Grouped, "(block (letrec (define f (lambda () g)) (define g (lambda () 1))) 1)", "can be split"},
		{ltcl.Grouped, "(block (letrec (define f (lambda () 1)) (define g (lambda () f))) 1)", "can be split"},
		{ltcl.Closures, "(lambda () 1)", "a function as a value"},
		{ltcl.Closures, "(function f (x) x) (call-known (function-ref f) (function-ref f))", "a function as a value"},
		{ltcl.Closures, "(block (letrec (define f (lambda () f))) 1)", "a function as a value"},
		{ltcl.Closures, "(block (let f (closure 0 (lambda (x) x))) (call-closure f))", "has the arity 0"},
		{ltcl.Closures, "(closure 1 (lambda () 1))", "an identity is"},
		{ltcl.Closures, "(block (let i 0) (closure i (lambda () 1)))", "an identity is"},
		{ltcl.Closures, "(block (let i (new-identity)) i)", "is an identity"},
		{ltcl.Closures, "(new-identity)", "what a let binds"},
		{ltcl.Tagged, "(data value (case null)) (function program-start () int 0)", "must begin with"},
		{ltcl.Tagged, inCore("", "(do (library print-all x))"), "no such library"},
		{ltcl.Tagged, inCore("", "(do (library print-value 1))"), "takes ((data value))"},
		{ltcl.Tagged, inCore("", "(let (y (data value)) (operation + x))"), "takes ((data value) (data value))"},
		{ltcl.Tagged, inCore("", "(let (y (data value)) (operation print x))"), "no such operation"},
		{ltcl.Tagged, inCore("", "(let (y (data value)) (operation negate (operation negate x)))"), "a variable or a tagged literal"},
		{ltcl.Marked, inCore("(global g int)", "(do (set-global g 1))"), "must be mutable"},
		{ltcl.CheckedOnce, inCore("", checkOf("a", "x")+checkOf("b", "x")), "already known"},
		{ltcl.CheckedOnce, inCore("", "(let (y (data value)) (construct value number 1))"+checkOf("a", "y")), "already known"},
	} {
		if _, faults := c.language.Read("(program " + c.body + ")"); len(faults) == 0 || !strings.Contains(faults[0].Message, c.want) {
			t.Errorf("%s in %s: got %v, want %q", c.body, c.language.Name, faults, c.want)
		}
	}
}

func TestCheckersAccept(t *testing.T) {
	for _, c := range []struct {
		language *form.Language
		body     string
	}{
		{ltcl.TopLevel, "(locals (x) (block (set x 1) (lambda (y) (lambda () y))))"},
		{ltcl.Boxed, "(block (let x (box 1)) (lambda () (unbox x)))"},
		{ltcl.Grouped, "(block (letrec (define f (lambda () g)) (define g (lambda () f))) 1)"},
		{ltcl.CheckedOnce, inCore("", "(do (block "+checkOf("a", "x")+" (unit)))"+checkOf("b", "x"))},
	} {
		if _, faults := c.language.Read("(program " + c.body + ")"); len(faults) > 0 {
			t.Errorf("%s in %s: %v", c.body, c.language.Name, faults)
		}
	}
}
