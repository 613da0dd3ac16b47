package interp

import (
	"fmt"
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
)

const chain = "(data chain (case end) (case link (data chain)))\n"

func TestCost(t *testing.T) {
	for _, test := range []struct {
		name     string
		language *form.Language
		program  string // each run also has one call, of program-start
		want     Cost
	}{
		{"nested operations", core.Core, `(function program-start () int (if (bool-not (int< 1 2)) (int+ 1 1) 0))`, Cost{Operations: 4}},
		{"names are free", core.Core, `(function program-start () int (block
			(let (less bool) (int< 1 2)) (let (more bool) (bool-not less)) (if more (int+ 1 1) 0)))`, Cost{Operations: 4}},
		{"dead code", core.Core, `(function program-start () int (block (let (unused int) (int* 6 7)) 0))`, Cost{Operations: 2}},
		{"a text without counts", core.Core, `(function program-start () int (list-length (text "abc")))`,
			Cost{Operations: 3, Allocations: 1, Words: 4, PeakWords: 4}},
		{"garbage without counts", core.Core, `(function waste () int (list-length (list int 1 2)))
			(function program-start () int (block (let (n int) (call waste)) (let (xs (list int)) (list int 1 2 3)) 0))`,
			Cost{Operations: 5, Allocations: 2, Words: 7, PeakWords: 4}},
		{"a release that frees a chain", core.Counted, chain + `(function program-start () int (block
			(let (a (data chain)) (construct chain end)) (let (b (data chain)) (construct chain link a))
			(retain b) (let (c (data chain)) (construct chain link b)) (release b) (release c)
			(let (d (data chain)) (construct chain link a)) (release d) 0))`,
			Cost{Operations: 9, Allocations: 3, Words: 6, PeakWords: 4, Retains: 1, Releases: 4}},
		{"a constant", core.Fused, `(constant hi (buffer byte) (text-buffer "hi")) (function program-start () int 0)`, Cost{Operations: 1}},
	} {
		program, counted := read(t, test.language, test.program), core.CountsReferences(test.language)
		if got := Run(program, Options{Counted: counted, Measure: true}); got.Cost != test.want || got.Fault != "" {
			t.Errorf("%s: got %+v, want %+v", test.name, got, test.want)
		}
	}
}

func TestPeakWithoutCountsIsClose(t *testing.T) {
	const links = 10_000
	program := read(t, core.Core, chain+fmt.Sprintf(`
	  (function grow ((n int) (c (data chain))) int (if (int= n 0) 0 (call grow (int- n 1) (construct chain link c))))
	  (function program-start () int (int+ (call grow %d (construct chain end)) (call grow 100 (construct chain end))))`, links))
	if peak := Run(program, Options{Measure: true}).Cost.PeakWords; peak > 2*links || peak < 2*links*15/16 {
		t.Errorf("the peak is %d words, want nearly %d", peak, 2*links)
	}
}

func TestFaultsNameLinesOfTheDump(t *testing.T) {
	const start = `(function drop ((b (buffer int))) (unit) (block
		(release b) (unit)))
	(function program-start () int (block
		(let (b (buffer int)) (buffer int 1))
		`
	for rest, want := range map[string]string{
		"(do (call drop b))\n(release b) 0))": "in program-start (line 6): use after free: " +
			"the (buffer int) made in program-start (line 4) is released after it was freed in drop (line 2);",
		"(release b)\n\n(buffer-get b 0)))": "in program-start (line 7): use after free: " +
			"the (buffer int) made in program-start (line 4) is used after it was freed in program-start (line 5);",
		"0))": "leak: the (buffer int) made in program-start (line 4) is never freed",
	} {
		got := Run(read(t, core.Fused, start+rest), Options{Counted: true, Dump: "a.il"}).Fault
		if !strings.HasPrefix(got, want) || !strings.HasSuffix(got, "a.il") {
			t.Errorf("the fault is %q, want %q", got, want)
		}
	}
}
