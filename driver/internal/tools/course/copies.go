package course

import (
	"crypto/sha256"
	"regexp"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
)

// fingerprint stands for the text of one output.
type fingerprint struct{ exact, layoutAside [sha256.Size]byte }

var (
	commentLine = regexp.MustCompile(`(?m)^[ \t]*;.*$`)
	freshName   = regexp.MustCompile(`[\w-]+\.\d+`)
)

func fingerprintOf(output string) fingerprint {
	text := strings.TrimSpace(commentLine.ReplaceAllString(output, ""))
	return fingerprint{sha256.Sum256([]byte(text)), sha256.Sum256([]byte(strings.Join(strings.Fields(text), "")))}
}

// referenceTexts gives what the compiler's own pass writes: in the grader, and when albsc is run on
// the dump, without and with the optimisations that come before the pass.
func (a *Assignment) referenceTexts(k *testCase, text string) []func() fingerprint {
	fromDump := func(optimise bool) func() fingerprint {
		return sync.OnceValue(func() fingerprint {
			stage, err := pipeline.ReadDump(&textfile.File{Path: "-", Text: k.dump})
			if err == nil {
				c := &pipeline.Compilation{Path: "-", Start: stage, Optimise: optimise}
				stage, err = c.Until(func(s pipeline.Stage) bool { return s.IsAfter(a.Pass()) })
			}
			if err != nil {
				return fingerprint{} // which no output has
			}
			return fingerprintOf(stage.Text())
		})
	}
	return []func() fingerprint{sync.OnceValue(func() fingerprint { return fingerprintOf(text) }), fromDump(false), fromDump(true)}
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
func (m *Marks) sameOutputs(others func(group, index int) []func() fingerprint) bool {
	exact, invented, right := true, false, false
	for i, g := range m.Groups {
		for j, c := range g.Cases {
			if g.generated || c.test.refusal != nil {
				continue
			}
			mine, theirs := c.outcome.text, others(i, j)
			alike := slices.IndexFunc(theirs, func(text func() fingerprint) bool { return text().layoutAside == mine.layoutAside })
			if alike < 0 {
				return false
			}
			exact = exact && theirs[alike]().exact == mine.exact
			invented, right = invented || c.test.inventsNames, right || c.Failure == nil
		}
	}
	return right && (exact || invented)
}

// Flags are reasons for an instructor to read the code. They change no mark.
func (m *Marks) Flags() (flags []string) {
	if m.sameOutputs(func(i, j int) []func() fingerprint { return m.Groups[i].Cases[j].test.referenceTexts }) {
		flags = append(flags, "every output is the reference's own text")
	}
	return append(flags, m.stageFlags((*Marks).Flags)...)
}

func (m *Marks) stageFlags(of func(*Marks) []string) (flags []string) {
	for _, stage := range m.stages {
		for _, flag := range of(stage) {
			flags = append(flags, "in "+stage.Assignment+", "+flag)
		}
	}
	return flags
}

// allFlags adds those that name other students, which only an instructor may see.
func (m *Marks) allFlags() []string {
	if m.stages != nil {
		return m.stageFlags((*Marks).allFlags)
	} else if len(m.Twins) == 0 {
		return m.Flags()
	}
	return append(m.Flags(), "every output is the same as that of "+strings.Join(m.Twins, ", "))
}

// FindTwins fills in the Twins of a graded class, and gives a line for each flag of each student.
func FindTwins(class []*Student) (lines []string) {
	findTwinsInStages(class)
	for _, s := range class {
		s.Marks.Twins = nil
		for _, other := range class {
			texts := func(i, j int) []func() fingerprint {
				return []func() fingerprint{func() fingerprint { return other.Marks.Groups[i].Cases[j].outcome.text }}
			}
			if other != s && len(other.Marks.Groups) == len(s.Marks.Groups) && s.Marks.sameOutputs(texts) {
				s.Marks.Twins = append(s.Marks.Twins, printable(other.Name))
			}
		}
		for _, flag := range s.Marks.allFlags() {
			lines = append(lines, printable(s.Name)+": "+flag)
		}
	}
	return lines
}
