package lcases_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"albsc/lang/form"
	"albsc/passes"
)

// programs gives the test programs, and the example of each pass.
func programs(t testing.TB) (all []string) {
	paths, err := filepath.Glob("../../driver/testdata/lcases/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test programs: %v", err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, regexp.MustCompile(`(?m)^-- .+ --$`).Split(string(text), -1)...)
	}
	for _, p := range passes.Lcases.Passes {
		all = append(all, p.Example.Source)
	}
	return all
}

// finish runs the front end from its pass of that index. Each pass must either find fault with the
// program, or give one of its output language. It returns the dump after each pass that did.
func finish(t testing.TB, from int, program form.Node) (dumps []string) {
	for _, p := range passes.Lcases.Passes[from:] {
		result, diagnostics := p.Run(program)
		if diagnostics.HasErrors() {
			break
		}
		if faults := p.To.Check(result); faults.HasErrors() {
			t.Fatalf("%s left its language: %s\n%s", p.Name, faults[0].Message, form.Print(program))
		}
		program, dumps = result, append(dumps, form.Print(result))
	}
	return dumps
}

// FuzzSource wants a diagnostic or a program from any text. Its inputs are long, so run it with
// -fuzzminimizetime 1x.
func FuzzSource(f *testing.F) {
	for _, program := range programs(f) {
		f.Add(program)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if utf8.ValidString(text) && !strings.Contains(text, "\r") {
			finish(t, 0, &form.Text{Body: text})
		}
	})
}

// FuzzDump edits a dump as a student might, by putting one of its parts in the place of another.
// The checker must refuse whatever the later passes cannot handle.
func FuzzDump(f *testing.F) {
	var dumps [][]string
	for _, program := range programs(f) {
		if stages := finish(f, 0, &form.Text{Body: program}); len(stages) == len(passes.Lcases.Passes) {
			dumps = append(dumps, stages[:len(stages)-1])
		}
	}
	for i := range uint(200) {
		f.Add(i, i/3, i*7919, i*104729, i%5 == 0)
	}
	f.Fuzz(func(t *testing.T, program, stage, target, source uint, deletes bool) {
		stages := dumps[program%uint(len(dumps))]
		stage %= uint(len(stages))
		text, parts := stages[stage], partsOf(stages[stage])
		old, copied := parts[target%uint(len(parts))], parts[source%uint(len(parts))]
		if deletes {
			copied[1] = copied[0]
		}
		edited, _ := passes.Lcases.Passes[stage].To.Read(text[:old[0]] + text[copied[0]:copied[1]] + text[old[1]:])
		if edited != nil {
			finish(t, int(stage)+1, edited)
		}
	})
}

var token = regexp.MustCompile(`"(\\.|[^"\\])*"|[()]|[^\s()"]+`)

// partsOf gives the range of bytes that each word, string and list of a dump takes.
func partsOf(dump string) (parts [][2]int) {
	var open []int
	for _, at := range token.FindAllStringIndex(dump, -1) {
		switch dump[at[0]] {
		case '(':
			open = append(open, at[0])
		case ')':
			parts, open = append(parts, [2]int{open[len(open)-1], at[1]}), open[:len(open)-1]
		default:
			parts = append(parts, [2]int{at[0], at[1]})
		}
	}
	return parts
}
