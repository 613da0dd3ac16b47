package diff

import (
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"albsc/driver/internal/system/report"
)

func TestUnified(t *testing.T) {
	lines := func(text string) string { return strings.ReplaceAll(text, "|", "\n") }
	for _, c := range []struct{ name, before, after, want string }{
		{"one change", "a|b|c|d|e|f|g|h|i|", "a|b|c|d|E|f|g|h|i|", "@@ -2,7 +2,7 @@| b| c| d|-e|+E| f| g| h|"},
		{"two hunks", "a|1|2|3|4|5|6|7|b|", "1|2|3|4|5|6|7|b|c|", "@@ -1,4 +1,3 @@|-a| 1| 2| 3|@@ -7,3 +6,4 @@| 6| 7| b|+c|"},
		{"from nothing", "", "a|", "@@ -0,0 +1,1 @@|+a|"},
		{"open last line", "a|", "a", `@@ -1,1 +1,1 @@|-a|+a|\ No newline at end of file|`},
	} {
		if got, want := Unified("x", "y", lines(c.before), lines(c.after), report.Style{}), lines("--- x|+++ y|"+c.want); got != want {
			t.Errorf("%s: got\n%swant\n%s", c.name, got, want)
		}
	}
	if got := Unified("x", "y", "a\n", "a\n", report.Style{}); got != "" {
		t.Errorf("equal texts give %q", got)
	}
}

func TestColourMarksOnlyTheChangedWords(t *testing.T) {
	colour := report.Style{Colour: true}
	got := Unified("x", "y", "(apply f.1 4)\n", "(call-closure f.1 4)\n", colour)
	for _, want := range []string{colour.Paint(report.MarkedRed, "apply"), colour.Paint(report.MarkedGreen, "call-closure"), colour.Paint(report.Green, "f.1")} {
		if !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}

func TestEditsSpellBothTexts(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	text := func() string {
		var out strings.Builder
		for range random.Intn(30) {
			fmt.Fprintln(&out, random.Intn(6), "é")
		}
		return out.String()
	}
	for range 200 {
		before, after := text(), text()
		for _, edits := range [][]Edit{Lines(before, after), Words(before, after)} {
			without := map[Kind]string{}
			for _, e := range edits {
				for _, side := range []Kind{Added, Removed} {
					if e.Kind != side {
						without[side] += e.Text
					}
				}
			}
			if without[Added] != before || without[Removed] != after {
				t.Fatalf("%q and %q give %v", before, after, edits)
			}
		}
	}
}

func TestLegibleSpellsOutWhiteSpace(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{"a b\n", "a b \n", "-a·b\n+a·b·\n"},
		{"\ta\n", " a\n", "-→a\n+·a\n"},
		{"a b\n", "a\u00a0b\u200b\n", "-a·b\n+a\\u00a0b\\u200b\n"},
		{"a b\n", "a c  \n", "-a b\n+a c··\n"},
		{"x 1\na b\n", "x 2\na  b\n", "-x 1\n-a·b\n+x 2\n+a··b\n"},
		{"(a b)\n", "(do\n  (a b)\n", "-(a b)\n+(do\n+  (a b)\n"},
	} {
		if got := Legible("x", "y", "k k\n"+c.before, "k k\n"+c.after, report.Style{}); !strings.HasSuffix(got, "@@\n k k\n"+c.want) {
			t.Errorf("got\n%swant\n%s", got, c.want)
		}
		if got := Unified("x", "y", c.before, c.after, report.Style{}); strings.ContainsAny(got, `·→\`) {
			t.Errorf("patch cannot apply\n%s", got)
		}
	}
}
