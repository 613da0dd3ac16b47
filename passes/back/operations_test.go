package back_test

import (
	"fmt"
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/back"
)

// A fast path that is missing or has other types than its operation, or an operation that LLVM is
// not told how to do, would otherwise show only in a program that happens to use it. Each is linked
// alone, so it must bring all that it calls.
func TestEveryOperationOfTheMachineIsLinkedAndEmitted(t *testing.T) {
	const program = "(program (function program-start () int (blocks (point s () 0))) (function program-end () (unit) (blocks (point s () (unit))))"
	operations := 0
	for _, production := range core.Machine.Grammar() {
		call, result, isOperation := strings.Cut(production.Shape, " : ")
		if !isOperation {
			continue
		}
		words := strings.Fields(strings.Trim(call, "()"))
		var params, args string
		for i, t := range words[1:] {
			params, args = params+fmt.Sprintf("(x%d %s)", i, t), args+fmt.Sprintf(" x%d", i)
		}
		operations++
		use := fmt.Sprintf("(function use (%s) %s (blocks (point s () (%s%s))))", params, result, words[0], args)
		machine, problems := core.Machine.Read(program + use + ")")
		if problems != nil {
			t.Fatal(words[0], problems)
		}
		linked, _ := back.LinkFastPaths.Run(machine)
		if problems := core.Linked.Check(linked); problems != nil {
			t.Fatal(words[0], problems)
		}
		if ir, _ := back.EmitLLVM.Run(linked); !strings.Contains(form.Print(ir), "@fn.use(") {
			t.Errorf("no function for %s", words[0])
		}
	}
	if operations == 0 {
		t.Error("the grammar has no operation")
	}
}
