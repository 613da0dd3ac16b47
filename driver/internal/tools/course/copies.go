package course

import (
	"crypto/sha256"
	"regexp"
	"slices"
	"strings"
)

// fingerprint stands for the text of one output.
type fingerprint struct{ exact, layoutAside [sha256.Size]byte }

var (
	commentLine = regexp.MustCompile(`(?m)^;.*$`)
	freshName   = regexp.MustCompile(`[a-z]\.\d+`)
)

func fingerprintOf(output string) fingerprint {
	text := strings.TrimSpace(commentLine.ReplaceAllString(output, ""))
	return fingerprint{sha256.Sum256([]byte(text)), sha256.Sum256([]byte(strings.Join(strings.Fields(text), "")))}
}

// inventsNames reports whether an output has more distinct variables than its input.
func inventsNames(input, output string) bool {
	distinct := func(text string) int {
		return len(slices.Compact(slices.Sorted(slices.Values(freshName.FindAllString(text, -1)))))
	}
	return distinct(output) > distinct(input)
}

// sameOutputs reports whether another pass wrote what this submission did, on every case that all
// students get. Layout is overlooked only where names had to be invented, since otherwise all right
// answers may differ in nothing else. Answers that get nothing right are alike by accident.
func (m *Marks) sameOutputs(other func(group, index int) fingerprint) bool {
	exact, layoutAside, invented, right := true, true, false, false
	for i, g := range m.Groups {
		for j, c := range g.Cases {
			if !g.generated && c.test.refusal == nil {
				mine, theirs := c.outcome.text, other(i, j)
				exact, layoutAside = exact && mine.exact == theirs.exact, layoutAside && mine.layoutAside == theirs.layoutAside
				invented, right = invented || c.test.inventsNames, right || c.Failure == nil
			}
		}
	}
	return right && (exact || layoutAside && invented)
}

// Flags are reasons for an instructor to read the code. They change no mark.
func (m *Marks) Flags() (flags []string) {
	if m.sameOutputs(func(i, j int) fingerprint { return m.Groups[i].Cases[j].test.referenceText }) {
		flags = append(flags, "every output is the reference's own text")
	}
	return flags
}

// allFlags adds those that name other students, which only an instructor may see.
func (m *Marks) allFlags() []string {
	if len(m.Twins) == 0 {
		return m.Flags()
	}
	return append(m.Flags(), "every output is the same as that of "+strings.Join(m.Twins, ", "))
}

// FindTwins fills in the Twins of a graded class, and gives a line for each flag of each student.
func FindTwins(class []*Student) (lines []string) {
	for _, s := range class {
		s.Marks.Twins = nil
		for _, other := range class {
			if other != s && s.Marks.sameOutputs(func(i, j int) fingerprint { return other.Marks.Groups[i].Cases[j].outcome.text }) {
				s.Marks.Twins = append(s.Marks.Twins, printable(other.Name))
			}
		}
		for _, flag := range s.Marks.allFlags() {
			lines = append(lines, printable(s.Name)+": "+flag)
		}
	}
	return lines
}
