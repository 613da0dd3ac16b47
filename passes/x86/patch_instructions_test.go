package x86

import (
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/x86"
)

// An address of two slots needs both scratch registers, so the value must be loaded after it.
func TestPatchingKeepsEachOperand(t *testing.T) {
	const address = "(at 8 (slot 1) (times (slot 2) 4))"
	const patchedAddress = "(movq (slot 1) %r11) (movq (slot 2) %r10) (leaq (at 8 %r11 (times %r10 4)) %r11) "
	for instruction, want := range map[string]string{
		"(movb (slot 0) " + address + ")":      patchedAddress + "(movq (slot 0) %r10) (movb %r10 (at 0 %r11))",
		"(movq $9000000000 " + address + ")":   patchedAddress + "(movq $9000000000 %r10) (movq %r10 (at 0 %r11))",
		"(addl " + address + " (slot 0))":      patchedAddress + "(movq (slot 0) %r10) (addl (at 0 %r11) %r10) (movq %r10 (slot 0))",
		"(imulq $9000000000 (slot 0))":         "(movq $9000000000 %r11) (movq (slot 0) %r10) (imulq %r11 %r10) (movq %r10 (slot 0))",
		"(addsd (slot 1) (slot 0))":            "(movq (slot 0) %xmm15) (addsd (slot 1) %xmm15) (movq %xmm15 (slot 0))",
		"(addq $1 (at 0 %rax (times %rcx 8)))": "(addq $1 (at 0 %rax (times %rcx 8)))",
	} {
		input, problems := x86.Homed.Read("(program (function program-start (block s " + instruction + " (return))) (function program-end (block s (return))))")
		if problems != nil {
			t.Fatal(problems)
		}
		output, _ := PatchInstructions.Run(input)
		if got := strings.Join(strings.Fields(form.Print(output)), " "); !strings.Contains(got, "s.1 "+want+" (return)") {
			t.Errorf("%s gives %s\nwant %s", instruction, got, want)
		}
	}
}
