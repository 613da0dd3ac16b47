package core

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
)

// withEntry makes a program of some definitions and an entry that does nothing.
func withEntry(definitions string) string {
	return "(program " + definitions + " (function program-start () int 0))"
}

// inBlocks is withEntry for the languages of basic blocks.
func inBlocks(definitions string) string {
	return "(program " + definitions + " (function program-start () int (blocks (point s () 0))))"
}

// onBuffers makes a program whose function f has the given body.
func onBuffers(body string) string {
	return withEntry(`(data tree (case leaf) (case node (data tree) int)) (global g (buffer int)) (global m (buffer int) mutable)
(function f ((c bool) (rows (buffer (buffer int)))) int ` + body + ")")
}

// refusals has programs that follow the grammar of a language, and break one of its invariants.
var refusals = []struct {
	language      *form.Language
	program, want string
}{
	{Core, "(program)", "needs a function program-start"},
	{Core, withEntry("(global g int) (global g int)"), "declared twice"},
	{Core, withEntry("(function f () int true)"), "expected int, but this is bool"},
	{Normal, withEntry("(function f () int (int+ 1 (call f)))"), "must be a variable or a literal"},
	{Words, withEntry("(global g (tuple int int))"), "holds a tuple"},
	{Static, withEntry(`(function f () (buffer byte) (text-buffer "hi"))`), "the same every time"},
	{Static, onBuffers("(block (let (b (buffer int)) (buffer int 1 2)) 0)"), "the same every time"},

	{Loans, onBuffers("(block (let (row (buffer int)) (buffer-get rows 0)) 0)"), "row is on loan"},
	{Loans, onBuffers("(block (let (b (buffer int)) (global g)) 0)"), "b is on loan"},
	{Loans, onBuffers("(block (let (b (buffer int)) (global m)) (lends (global g) b) 0)"), "does not follow a read"},
	{Loans, onBuffers("(block (let (b (buffer int)) (buffer int)) (lends rows b) 0)"), "does not follow a read"},
	{Loans, onBuffers("(block (let (t (data tree)) (construct tree leaf)) (match t (case node ((l (data tree)) (n int)) n) (else 0)))"), "l is on loan"},

	{Lifetimes, onBuffers("0"), "rows is still live"},
	{Lifetimes, onBuffers("(block (dead rows) (buffer-end rows))"), "rows is used after its end"},
	{Lifetimes, onBuffers("(block (dead rows rows) 0)"), "rows is used after its end"},
	{Lifetimes, onBuffers("(block (last-use rows) 0)"), "just before an operation on rows"},
	{Lifetimes, onBuffers("(if c (block (dead rows) 0) 1)"), "on one path"},
	{Lifetimes, onBuffers("(join (jump k) (point k () (block (dead rows) (jump k))))"), "on one path"},

	{Counted, onBuffers("(block (let (b (buffer int)) (buffer int 1)) (retain b) (buffer-get b 0))"), "b is never released"},
	{Counted, onBuffers(`(block (let (b (cell int)) (make-cell 1)) (if c (fail "no") (cell-get b)))`), "b is never released"},

	{Flow, withEntry(""), "must be blocks"},
	{Flow, inBlocks("(function f ((c bool)) int (blocks (point s () (if c 1 2))))"), "must be a jump"},
	{Flow, inBlocks("(function f ((c bool)) int (blocks (point s () (block (let (n int) (if c 1 2)) n))))"), "can only end a point"},
	{Registers, inBlocks("(function f ((a int) (b int) (c int) (d int) (e int) (g int) (h int)) int (blocks (point s () 0)))"), "do not fit in registers"},
	{Registers, inBlocks("(function f () (tuple flt flt flt) (blocks (point s () (tuple 1.0f 2.0f 3.0f))))"), "do not fit in registers"},
	{Layouts, inBlocks("(data T (case none))"), "T needs a layout"},
	{Machine, inBlocks("(static s (address-of nothing)) (function program-end () (unit) (blocks (point s () (unit))))"), "s cannot hold this"},
	{Machine, inBlocks("(function albsc.allocate () int (blocks (point s () 0))) (function program-end () (unit) (blocks (point s () (unit))))"), "kept for a fast path"},
}

// brokenRule gives the rule of the invariant that refuses a program, and its message.
func brokenRule(l *form.Language, program string) (rule, message string) {
	for n := range len(l.Invariants) + 1 {
		lax := l.Extend(l.Name, "")
		lax.Invariants = lax.Invariants[:n]
		if _, problems := lax.Read(program); problems.HasErrors() {
			if n > 0 {
				rule = l.Invariants[n-1].Rule
			}
			return rule, problems[0].Message
		}
	}
	return "", ""
}

// The invariants are found in the source, so that a new one cannot go without a refusal.
func TestEveryInvariantRefusesSomething(t *testing.T) {
	var broken []string
	for _, c := range refusals {
		rule, message := brokenRule(c.language, c.program)
		if rule == "" || !strings.Contains(message, c.want) {
			t.Errorf("%s\nin %s: got %q, want an invariant to say %q", c.program, c.language.Name, message, c.want)
		}
		broken = append(broken, rule)
	}
	files, _ := filepath.Glob("*.go")
	declared := 0
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(`form\.NewInvariant\(\s*"?([^"\\\n]*)`).FindAllSubmatch(text, -1) {
			declared++
			if !slices.ContainsFunc(broken, func(rule string) bool { return strings.HasPrefix(rule, string(match[1])) }) {
				t.Errorf("nothing in refusals breaks this invariant of %s: %s", file, match[1])
			}
		}
	}
	if declared == 0 {
		t.Error("no invariant was found in the source")
	}
}

// What is right must pass, however unlike the compiler's own output it is.
func TestInvariantsAllow(t *testing.T) {
	for _, c := range []struct {
		language  *form.Language
		why, body string
	}{
		{Static, "an immediate is no object", "(block (let (t (data tree)) (construct tree leaf)) 0)"},
		{Borrowing, "later languages build what they like", "(block (let (b (buffer int)) (buffer int 1)) 0)"},
		{Loans, "a mutable global need not lend", "(block (let (b (buffer int)) (global m)) 0)"},
		{Lifetimes, "a failure ends nothing", `(if c (fail "no") (block (last-use rows) (buffer-end rows)))`},
		{Counted, "a parameter may be borrowed", "(buffer-end rows)"},
		{Counted, "an object may be released under another name", "(block (let (a (buffer int)) (buffer int)) (let (b (buffer int)) a) (release b) 0)"},
		{Counted, "nothing is released before a failure", `(block (let (n int) (block (let (b (buffer int)) (buffer int 1)) (buffer-end b))) (fail "no"))`},
		{Counted, "nor before an endless loop", "(block (let (b (buffer int)) (buffer int)) (join (jump k) (point k () (jump k))))"},
	} {
		if _, problems := c.language.Read(onBuffers(c.body)); problems != nil {
			t.Errorf("%s, but %s says %v", c.why, c.language.Name, problems)
		}
	}
}
