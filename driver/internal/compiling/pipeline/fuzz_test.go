package pipeline

import (
	"flag"
	"math/rand"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/passes"
	"albsc/passes/pass"
)

var edits = flag.Int("edits", 30, "how many edited copies of each dump TestEditedDumps tries")

// exampleDumps gives, for each pass, what it is given and what it makes of its example.
func exampleDumps(t testing.TB) []string {
	var dumps []string
	for _, p := range pass.Steps(slices.Concat(passes.ALBS.Passes, passes.Lcases.Passes, passes.Ltcl.Passes, passes.Shared)...) {
		dumps = append(dumps, dumpsAround(t, p)...)
	}
	return dumps
}

func dumpsAround(t testing.TB, p *pass.Pass) []string {
	c, err := Example(p)
	if err != nil {
		t.Fatal(err)
	}
	var dumps []string
	if _, err := c.Until(func(s Stage) bool {
		if !s.Language().IsText() {
			dumps = append(dumps, s.Dump())
		}
		return s.Pass == p
	}); err != nil {
		t.Fatal(err)
	}
	return dumps[max(0, len(dumps)-2):]
}

// faultIn wants any text to give a diagnostic or a program, and that program to get through the
// rest of the compiler. It is not run, since it could write to any file.
func faultIn(text string) string {
	file, err := textfile.Decode("edited.il", []byte(text))
	if err != nil {
		return ""
	}
	c, err := New(file, DumpLanguage)
	if err == nil {
		c.Check = true
		_, err = c.Run(nil)
	}
	if message, status := (report.Style{}).Error(err); status == report.StatusFault {
		return message
	}
	return ""
}

func FuzzDump(f *testing.F) {
	for _, dump := range exampleDumps(f) {
		f.Add(dump)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if fault := faultIn(text); fault != "" {
			t.Fatal(fault)
		}
	})
}

// TestEditedDumps edits whole forms, as a person or a faulty pass would. Random bytes seldom get
// past the reader to the checkers.
func TestEditedDumps(t *testing.T) {
	reported := map[string]bool{}
	for i, dump := range exampleDumps(t) {
		random := rand.New(rand.NewSource(int64(i)))
		header, body, _ := strings.Cut(dump, "\n")
		for range *edits {
			edited := header + "\n" + edit(body, random)
			fault := faultIn(edited)
			if kind, _, _ := strings.Cut(fault, "\n"); fault != "" && !reported[header+kind] {
				reported[header+kind] = true
				t.Errorf("%s%s", fault, edited)
			}
		}
	}
}

var token = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|[()]|[^\s()"]+`)

// edit deletes, doubles or replaces one word or list.
func edit(text string, random *rand.Rand) string {
	type extent struct{ start, end int }
	var forms []extent
	var open []int
	for _, at := range token.FindAllStringIndex(text, -1) {
		switch text[at[0]] {
		case '(':
			open = append(open, at[0])
		case ')':
			forms, open = append(forms, extent{open[len(open)-1], at[1]}), open[:len(open)-1]
		default:
			forms = append(forms, extent{at[0], at[1]})
		}
	}
	target, other := forms[random.Intn(len(forms))], forms[random.Intn(len(forms))]
	old, replacement := text[target.start:target.end], text[other.start:other.end]
	choices := []string{"", old + " " + old, old + " " + replacement, replacement, replacement, replacement, "0", "-1", "()"}
	return text[:target.start] + choices[random.Intn(len(choices))] + text[target.end:]
}
