package x86

import (
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// run gives p a program whose program-start has this text, and prints the output on one line.
func run(t *testing.T, p *pass.Pass, function string) string {
	end := "(block s (receive) (return))"
	if p.From == core.Linked {
		end = "() (unit) (blocks (point s () (unit)))"
	}
	input, problems := p.From.Read("(program (function program-start " + function + ") (function program-end " + end + "))")
	if problems != nil {
		t.Fatal(problems)
	}
	output, _ := p.Run(input)
	return strings.Join(strings.Fields(form.Print(output)), " ")
}

func TestALoadMovesPastNoStore(t *testing.T) {
	const store = "(do (store count p 0 5))"
	for between, want := range map[string]string{"": "(addl $1 (at 0 p.1))", store: "(movl (at 0 p.1) n.1) (movl $5 (at 0 p.1))"} {
		got := run(t, SelectX86, `() int (blocks (point s () (block (let (p address) (albsc_refill 2L))
			(let (n int) (load count int p 0)) `+between+` (let (more int) (int+ n 1)) (do (store count p 0 more)) 0)))`)
		if !strings.Contains(got, want) {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
}

func TestATagIsTestedInPlace(t *testing.T) {
	got := run(t, SelectX86, `() int (blocks (point s () (block (let (p address) (albsc_refill 2L)) (let (word long) (address->long p))
		(let (low int) (long->int word)) (let (tag int) (int-and low 1)) (let (odd bool) (int!= tag 0)) (if odd (jump yes) (jump no))))
		(point yes () 1) (point no () 0))`)
	if want := "(p.1)) (testl $1 p.1) (jump-if e no.1)"; !strings.Contains(got, want) {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

// Both variables are live across the cold call, and b across the other too.
func TestOnlyColdCallsSplitLiveRanges(t *testing.T) {
	const call = "(call (symbol external f 0) (%rdi) (%rax))"
	got := run(t, SplitLiveRanges, `(variables (a general) (b general) (c general))
		(block s (receive) (movq $1 b) (movq $0 %rdi) `+call+` (movq %rax a) (jump slow))
		(block slow cold (movq b %rdi) `+call+` (movq %rax c) (jump last))
		(block last (addq a c) (addq b c) (return))`)
	if want := "(movq a.1 (slot 0)) (movq b.1 %rdi) " + call + " (movq %rax c.1) (movq (slot 0) a.1) (jump"; !strings.Contains(got, want) || strings.Count(got, "slot") != 2 {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

// An address of two slots needs both scratch registers, so the value must be loaded after it.
func TestPatchingKeepsEachOperand(t *testing.T) {
	const address = "(at 8 (slot 1) (times (slot 2) 4))"
	const patchedAddress = "(movq (slot 1) %r11) (movq (slot 2) %r10) (leaq (at 8 %r11 (times %r10 4)) %r11) "
	for instruction, want := range map[string]string{
		"(movb (slot 0) " + address + ")":      patchedAddress + "(movq (slot 0) %r10) (movb %r10 (at 0 %r11))",
		"(movq $9000000000 " + address + ")":   patchedAddress + "(movq $9000000000 %r10) (movq %r10 (at 0 %r11))",
		"(addl " + address + " (slot 0))":      patchedAddress + "(movq (slot 0) %r10) (addl (at 0 %r11) %r10) (movq %r10 (slot 0))",
		"(imulq $9000000000 (slot 0))":         "(movq $9000000000 %r11) (movq (slot 0) %r10) (imulq %r11 %r10) (movq %r10 (slot 0))",
		"(movl $9000000000 %rax)":              "(movq $9000000000 %r11) (movl %r11 %rax)",
		"(addsd (slot 1) (slot 0))":            "(movq (slot 0) %xmm15) (addsd (slot 1) %xmm15) (movq %xmm15 (slot 0))",
		"(addq $1 (at 0 %rax (times %rcx 8)))": "(addq $1 (at 0 %rax (times %rcx 8)))",
	} {
		if got := run(t, PatchInstructions, "(block s (receive) "+instruction+" (return))"); !strings.Contains(got, "(receive) "+want+" (return)") {
			t.Errorf("%s gives %s\nwant %s", instruction, got, want)
		}
	}
}
