package driver_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// climb makes a closure of two words in each of its ten rounds.
const climb = adder + `{int : int} climb = n [
    if n > 29 [ rtn n; ]
    rtn climb (adder 3 n);
]
print climb 0;
`

// numbersAfter gives the numbers on the line that starts with a name.
func numbersAfter(t *testing.T, name, text string) (numbers []int) {
	t.Helper()
	line := regexp.MustCompile(`(?m)^ *` + regexp.QuoteMeta(name) + `((?: +\d+)+)$`).FindStringSubmatch(text)
	if line == nil {
		t.Fatalf("no numbers for %s in\n%s", name, text)
	}
	for word := range strings.FieldsSeq(line[1]) {
		n, _ := strconv.Atoi(word)
		numbers = append(numbers, n)
	}
	return numbers
}

func TestRunStats(t *testing.T) {
	dir := withAdder(t).Write("climb.albs", climb).Write("fails.albs", "int zero = 0;\nprint 1 / zero;")
	for flags, want := range map[string]map[string]int{
		"-O0":                   {"allocations": 11, "words": 22, "peak-words": 2, "retains": 0, "releases": 11},
		"-O0 --after=normalize": {"allocations": 11, "words": 22, "releases": 0},
		"-O2":                   {"allocations": 1, "releases": 1},
	} {
		result := dir.Shell("albsc run --stats " + flags + " climb.albs").WantStatus(0)
		if result.Stdout != "7\n30\n" {
			t.Errorf("%s: the program's output is %q", flags, result.Stdout)
		}
		for name, count := range want {
			if got := numbersAfter(t, name, result.Stderr)[0]; got != count {
				t.Errorf("%s: %d %s, want %d", flags, got, name, count)
			}
		}
	}
	dir.Run("run", "--stats", "fails.albs").WantStatus(1).WantStderr("runtime error", "operations")
}

func TestVerifyStats(t *testing.T) {
	dir := withAdder(t).Write("waste.albs", climb+"{int : int} waste = n [ int unused = n * n; rtn n + 2 * 3; ]\nprint waste (climb 1);")
	table := dir.Run("verify", "--interpret", "--stats", "waste.albs").WantStatus(0).
		WantStdout("pass ", "operations", "steps", "allocations", "depth", "\nparse ", "\nselect-instructions ", "behaves the same").Stdout
	const operations, allocations = 0, 2
	for _, saving := range []struct {
		before, pass string
		column       int
	}{
		{"inline", "apply-lambdas", allocations}, {"specialise", "remove-dead-code", operations}, {"reuse-values", "fold-constants", operations},
	} {
		if numbersAfter(t, saving.pass, table)[saving.column] >= numbersAfter(t, saving.before, table)[saving.column] {
			t.Errorf("%s saves nothing in\n%s", saving.pass, table)
		}
	}
	if !slices.Equal(numbersAfter(t, "hoist-constants", table), numbersAfter(t, "find-last-uses", table)) {
		t.Errorf("notes on lifetimes cost something in\n%s", table)
	}
	alone := dir.Run("run", "--stats", "--after=insert-refcounts", "waste.albs").Stderr
	if numbersAfter(t, "operations", alone)[0] != numbersAfter(t, "insert-refcounts", table)[operations] {
		t.Errorf("run gives\n%s\nbut verify gives\n%s", alone, table)
	}
	dir.Shell("albsc --dump-after=normalize waste.albs >waste.il && albsc verify --interpret --stats waste.il").WantStdout("\n(input) ", "\ninline ")
	dir.Run("verify", "--interpret", "--stats", "--replace-pass=closure-convert=cat", "waste.albs").WantStatus(1).WantStdout("\ninline ", "FAIL closure-convert")
}

func TestTraceHeap(t *testing.T) {
	dir := withAdder(t).Write("shared.albs", adder+"{int : int} add = adder 1;\nprint add (add 1);")
	dump := dir.Run("-O0", "--dump-after=insert-refcounts", "shared.albs").WantStatus(0).Stdout
	trace := dir.Run("run", "-O0", "--after=insert-refcounts", "--trace-heap", "shared.albs").WantStatus(0).WantStdout("7\n3\n").Stderr
	forms := map[string]string{"allocate": "(make-closure ", "retain": "(retain ", "release": "(release ", "free": "(release "}
	var events []string
	for _, event := range regexp.MustCompile(`(?m)^line (\d+) +(\w+) +(#\d+)`).FindAllStringSubmatch(trace, -1) {
		number, _ := strconv.Atoi(event[1])
		if line := strings.Split(dump, "\n")[number-1]; !strings.Contains(line, forms[event[2]]) {
			t.Errorf("%s, but that line is %s", event[0], line)
		}
		events = append(events, event[2]+event[3])
	}
	if got, want := strings.Join(events, " "), "allocate#1 release#1 free#1 allocate#2 retain#2 release#2 release#2 free#2"; got != want {
		t.Errorf("the events are %s, want %s", got, want)
	}
	dir.Write("saved.il", dump).Write("moved.il", strings.Replace(dump, "\n", strings.Repeat("\n", 1001), 1))
	if again := dir.Run("run", "--trace-heap", "saved.il").Stderr; again != trace {
		t.Errorf("the saved dump gives\n%s\nbut its source gives\n%s", again, trace)
	}
	dir.Run("run", "--trace-heap", "moved.il").WantStderr("line 10")
	dir.Shell("albsc run -O0 --trace-heap shared.albs 2>&1").WantStdout("free     #1", "7\n", "allocate #2", "3\n")
}

func TestTraceHeapGivesCallsTheLinesOfTheDump(t *testing.T) {
	dir := withAdder(t).Write("fails.albs", "{int : int} share = n [ rtn 1 + 6 / n; ]\nprint share 0;")
	_, saved, _ := strings.Cut(dir.Shell("albsc -O0 --dump-after=insert-refcounts fails.albs >a.il && albsc run --trace-heap a.il").Stderr, "at share")
	const dump = "<dump after place-counts>" // the last step of insert-refcounts
	dir.Run("run", "-O0", "--trace-heap", "fails.albs").WantStatus(1).
		WantStderr("fails.albs:1:35: runtime error", "at share"+strings.ReplaceAll(saved, "a.il", dump)).WantStderr("at program-start (" + dump)
}

func TestMemoryFaultsNameLines(t *testing.T) {
	dir := withAdder(t).Write("twice.il", `; after insert-refcounts, language counted, source albs, format 1
(program (function program-start () int (block
  (let (c (cell int)) (make-cell 1))
  (release c)
  (release c)
  0)))`)
	dir.Run("run", "--interpret", "twice.il").WantStatus(1).WantStderr("(line 5): use after free", "made in program-start (line 3)", "freed in program-start (line 4)", "twice.il")
	dir.Run("run", "--interpret", "--replace-pass=insert-refcounts=cat twice.il", "adder.albs").WantStatus(1).WantStderr("(line 5)", "<output of insert-refcounts>")
}
