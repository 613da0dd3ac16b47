package x86

import (
	"strings"
	"testing"

	"albsc/lang/form"
)

// program adds a program-end in the same language as the function.
func program(declarations, function string) string {
	end := "(return)"
	for _, head := range []string{"(receive", "(live"} {
		if strings.Contains(function, head) {
			end = head + ") " + end
		}
	}
	return "(program " + declarations + "\n(function program-start\n" + function + ")\n(function program-end (block s " + end + ")))"
}

// Each case edits a right program once. Lines 3 to 7 are those of the function.
func TestEachInvariantRefusesAProgram(t *testing.T) {
	const code = `(block start (live) (receive) (movq $1 a)
		(movq $2 b)
		(jump next))
		(block next (live a b) (addl b a) (movq a %rax)
		(call (symbol external albsc_read_byte 0) () (%rax)) (movq b %rax) (return %rax))`
	const call = "(call (symbol external albsc_read_byte 0) () (%rax))"
	const variables = "(variables (a general) (b general) (x float)) "
	const registers = "(registers %rax %rcx %rbx %xmm0)"
	selected := program("", "(variables (a general) (x float)) (block start (receive) (movq $1 a) (jump-if e last) (return a)) (block last (ud2))")
	lives := program(registers, variables+code)
	interfering := program(registers, variables+"(conflicts a b) (conflicts b a %rax %rcx %rdx %rsi %rdi %r8 %r9) "+code)
	allocated := program(registers, variables+"(home a %rcx) (home b (slot 0)) (home x %xmm0) "+code)
	patched := program("", "(block start (receive) (addl (slot 0) %rax) (movq $9000000000 %rcx) (movl (at 8 %rax) %rcx) (return))")
	homed := program("", "(block start (receive %rdi) (movq %rdi %rbx) (jump-if e last) "+call+" (jump last))\n(block last (addl %rbx %rax) (return %rax))")
	framed := program("", `(block start (pushq %rbp) (movq %rsp %rbp) (pushq %rbx) (subq $8 %rsp) (movq %rdi %rbx) (jump loop))
		(block loop (movq %rax (at -16 %rbp)) `+call+` (cmpl %rax %rbx) (jump-if e loop)
		(movq (at -8 %rbp) %rbx) (leave) (return))`)
	linear := program("", "(block start (jump-if e last)) (block middle (jump start)) (block last (return))")
	tested := map[string]bool{}
	for _, c := range []struct {
		language              *form.Language
		right, old, new, want string
	}{
		{Selected, selected, "(movq $1 a)", "(leaq (symbol data nothing 0) a)", "no data is named nothing"},
		{Selected, selected, "(x float)", "(x vector)", "general or float"},
		{Selected, selected, "(movq $1 a)", "(addl x a)", "cannot take x.1"},
		{Selected, selected, "(movq $1 a)", "(movq a $1)", "cannot take $1"},
		{Selected, selected, "(movq $1 a)", "(movq a)", "is written (movq"},
		{Selected, selected, "(movq $1 a)", "(movq (at 0 a (times a 3)) a)", "cannot take (at"},
		{Selected, selected, "(movq $1 a)", "(movq (at 0 a) (at 8 a))", "only one at"},
		{Selected, selected, "(movq $1 a)", "(addsd $1 x)", "cannot take $1"},
		{Selected, selected, "jump-if e", "jump-if zero", "unknown condition"},
		{Selected, selected, " (return a)", "", "must end with its only jump"},
		{Selected, selected, "(movq $1 a)", "(call (at 0 (at 0 a)) () ())", "cannot go to (at"},
		{Selected, selected, "(receive) (movq", "(movq", "must start with its only receive"},
		{Selected, selected, "(ud2)", "(receive) (ud2)", "must start with its only receive"},
		{Selected, selected, "jump-if e last", "jump-if e start", "nothing may jump to the first block"},
		{Selected, selected, "(return a)", "(tail-call a (%rsi %rdi))", "cannot pass a register yet"},
		{Selected, selected, "(return a)", "(return a a a a)", "more values than there are registers"},
		{Selected, selected, "(return a)", "(tail-call a (a a a a a a a))", "more values than there are registers"},
		{Lives, lives, "(return %rax))", "(return b))", "must pass its values in registers"},
		{Lives, lives, "(live a b)", "(live a)", "b.1 is live here too"},
		{Lives, lives, "start (live)", "start (live a)", "a.1 is not live here"},
		{Interfering, interfering, "(conflicts a b)", "(conflicts a)", "the conflicts of a.1 lack b.1"},
		{Interfering, interfering, " %r9)", ")", "the conflicts of b.1 lack %r9"},
		{Allocated, allocated, "(home a %rcx)", "(home a (slot 0))", "b.1 and a.1 are both in (slot 0) at line 4, so the addl at line 6 reads a wrong a.1"},
		{Allocated, allocated, "(home a %rcx) (home b (slot 0))", "(home a %rbx) (home b %rcx)", "b.1 is in %rcx, which this call overwrites at line 7"},
		{Allocated, allocated, "(home a %rcx)", "(home a %rdx)", "must be an allowed register"},
		{Allocated, allocated, "(home a %rcx)", "(home a %xmm0)", "must be an allowed register of its class"},
		{Allocated, allocated, "(home x %xmm0)", "(home x (slot 0))", "cannot share a slot"},
		{Allocated, allocated, "(home a %rcx)", "", "a.1 has no home"},
		{Allocated, allocated, "(home a %rcx)", "(home a %rcx) (home a %rax)", "two homes"},
		{Homed, homed, "(addl %rbx", "(addl %rdi", "this addl reads %rdi, which the call at line 3 may have changed"},
		{Homed, homed, "(addl %rbx", "(movq %r8 %rdx) (addl %rdx", "this addl reads %rdx, which the call at line 3"},
		{Homed, homed, "(addl %rbx %rax)", "(addl %rdi %rdi)", "this addl reads %rdi, which the call"},
		{Homed, homed, "(addl %rbx", "(movq $1 %r11) (addl %rbx", "cannot use %r11"},
		{Framed, framed, "(cmpl %rax %rbx)", "(cmpl %rax %rdi)", "this cmpl reads %rdi, which the call"},
		{Framed, framed, "(movq (at -8 %rbp) %rbx)", "", "%rbx is not as the caller left it"},
		{Framed, framed, "(at -16 %rbp)", "(at -8 %rbp)", "%rbx is not as the caller left it"},
		{Framed, framed, "(at -16 %rbp)", "(at -24 %rbp)", "below the stack pointer"},
		{Framed, framed, "(at -16 %rbp)", "(at 8 %rbp)", "overwrites the return address"},
		{Framed, framed, "(leave)", "(movq (at 0 %rbp) %rbp)", "%rsp is not as the caller left it"},
		{Framed, framed, "(subq $8 %rsp)", "(subq $16 %rsp)", "%rsp is not a multiple of 16"},
		{Patched, patched, "(slot 0) %rax", "(slot 0) (slot 1)", "cannot take (slot 0) in machine code"},
		{Patched, patched, "000 %rcx", "000 (slot 0)", "cannot take $9000000000"},
		{Patched, patched, "(at 8 %rax)", "(at 8 (slot 0))", "in machine code"},
		{Patched, patched, "(slot 0) %rax", "$4294967296 %rax", "cannot take $4294967296"},
		{Linear, linear, "(block start (jump-if e last)) (block middle (jump start)) (block last (return))", "", "has no block"},
		{Linear, linear, "(jump start)", "(jump last)", "is to the next block"},
		{Linear, linear, "(block last (return))", "(block last)", "runs on past its end"},
	} {
		if _, problems := c.language.Read(c.right); problems != nil {
			t.Fatalf("%s refuses a right program: %v", c.language.Name, problems)
		}
		spoilt := strings.Replace(c.right, c.old, c.new, 1)
		if _, got := c.language.Read(spoilt); len(got) == 0 || !strings.Contains(got[0].Message, c.want) {
			t.Errorf("%s for %s: got %v, want %s", c.new, c.old, got, c.want)
		}
		if c.want == "is written (movq" || c.want == "has no block" { // later invariants rely on these
			continue
		}
		for _, invariant := range c.language.Invariants {
			_, got := c.language.Extend("weaker", "").Waiving(invariant).Read(spoilt)
			tested[invariant.Rule] = tested[invariant.Rule] || got == nil
		}
	}
	for _, l := range []*form.Language{Interfering, Allocated, Patched, Framed, Linear} {
		for _, invariant := range l.Invariants {
			if !tested[invariant.Rule] {
				t.Errorf("no case needs the invariant: %s", invariant.Rule)
			}
		}
	}
}

// In each function a, b and c are all at home in %rbx, and d in %rcx.
func TestEqualValuesMayShareAHome(t *testing.T) {
	const head = "(variables (a general) (b general) (c general) (d general)) (home a %rbx) (home b %rbx) (home c %rbx) (home d %rcx) "
	const use = "(cmpq a b) (return))"
	for code, want := range map[string]string{
		"(block s (live) (receive) (movl $7 d) (movq d a) (movq d b) " + use:                               "",
		"(block s (live) (receive) (movq $7 a) (movq $7 b) " + use:                                         "",
		"(block s (live) (receive) (movq $7 a) (movq $8 b) " + use:                                         "b.1 and a.1 are both in %rbx",
		"(block s (live) (receive) (movl $7 a) (movq a b) (addl $1 b) " + use:                              "b.1 and a.1 are both in %rbx",
		"(block s (live) (receive) (movl $7 a) (movq a b) (movq $0 c) " + use:                              "c.1 and a.1 are both in %rbx",
		"(block s (live) (receive) (movl $7 a) (movq a d) (movq $0 c) (movq d b) " + use:                   "", // which brings a's value back
		"(block s (live) (receive) (movl $7 a) (movq a d) (jump t)) (block t (live a d) (movq d b) " + use: "",
		// The values are equal on each path, though not the same on both; and then on one path alone.
		"(block s (live) (receive) (movq $1 a) (movq $1 d) (jump-if e t) (movq $2 a) (movq $2 d) (jump t)) (block t (live a d) (movq d b) " + use: "",
		"(block s (live) (receive) (movq $1 a) (movq $1 d) (jump-if e t) (movq $2 d) (jump t)) (block t (live a d) (movq d b) " + use:             "b.1 and a.1 are both",
		// They are equal in every round of a loop; and then only in the first.
		"(block s (live) (receive) (movl $7 a) (movq a d) (jump t)) (block t (live a d) (movq d b) (cmpq a b) (addl $1 d) (movq d a) (jump t))": "",
		"(block s (live) (receive) (movl $7 a) (movq a d) (jump t)) (block t (live a d) (movq d b) (cmpq a b) (addl $1 d) (jump t))":            "b.1 and a.1 are both",
	} {
		_, got := Allocated.Read(program("(registers %rbx %rcx)", head+code))
		if (want == "") != (len(got) == 0) || len(got) > 0 && !strings.Contains(got[0].Message, want) {
			t.Errorf("%s\ngot %v, want %q", code, got, want)
		}
	}
}
