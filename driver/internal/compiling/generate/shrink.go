package generate

import (
	"cmp"
	"math"
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
)

// Compiling a candidate costs far less than a try, but it is not free.
const compilesPerTry = 150

// Shrink returns the smallest program that it can find, by cutting source down, for which
// stillFails holds. The program may be anyone's, in any source language. stillFails is taken to
// hold for source, and is called at most budget times.
//
// If source compiles, so does every program that stillFails is given, though it may not end.
func Shrink(language, source string, budget int, stillFails func(source string) bool) string {
	return ShrinkUntil(func() bool { return false }, language, source, budget, stillFails)
}

// ShrinkUntil is Shrink, but settles for the smallest program so far once enough reports true.
func ShrinkUntil(enough func() bool, language, source string, budget int, stillFails func(source string) bool) string {
	s := shrinker{
		language: language, best: source, stillFails: stillFails, enough: enough,
		tries: budget, compiles: budget * compilesPerTry, seen: map[string]bool{},
	}
	s.flaws = flaws(language, source)
	for before := ""; before != s.best; {
		before, s.needed = s.best, map[string]bool{}
		for s.exhaust(lineEdits); s.exhaust(phraseEdits); {
			s.exhaust(lineEdits)
		}
		s.exhaust(inliningEdits)
		s.exhaust(tokenEdits)
	}
	return s.best
}

type shrinker struct {
	language, best  string
	stillFails      func(string) bool
	enough          func() bool
	flaws           int             // that a candidate may have
	tries, compiles int             // that are left
	seen            map[string]bool // programs
	// needed holds the edits that made the failure go away. They seldom do better after other
	// edits, so they wait until nothing else helps.
	needed map[string]bool
}

// exhaust applies edits of one kind for as long as any helps, and reports whether any did.
func (s *shrinker) exhaust(propose func(language, source string) []edit) bool {
	start := s.best
	for before := ""; before != s.best && !s.enough(); {
		before = s.best
		// An edit that does not compile may do so after others, which remove the uses of a name.
		premature := map[string]bool{}
		for s.improve(propose(s.language, s.best), premature) {
		}
	}
	return s.best != start
}

// improve makes the largest cut that keeps the failure.
func (s *shrinker) improve(edits []edit, premature map[string]bool) bool {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(b.gain, a.gain) })
	for _, e := range edits {
		if e.gain <= 0 || s.tries <= 0 || s.compiles <= 0 || s.enough() {
			break
		}
		key := e.key(s.best)
		if premature[key] || s.needed[key] {
			continue
		}
		candidate := e.apply(s.best)
		if s.seen[candidate] {
			continue
		}
		s.seen[candidate] = true
		if s.compiles--; flaws(s.language, candidate) > s.flaws {
			premature[key] = true
			continue
		}
		if s.tries--; s.stillFails(candidate) {
			s.best = candidate
			return true
		}
		s.needed[key] = true
	}
	return false
}

// flaws is greatest for a program that does not compile. In ltcl it also counts warnings, since a
// name that has lost its declaration gets no more than that.
func flaws(language, source string) int {
	warnings := 0
	_, compiles := compileUntil(language, source, func(s pipeline.Stage) bool {
		if language == "ltcl" {
			warnings += len(s.Warnings)
		}
		return s.InCore()
	})
	if !compiles {
		return math.MaxInt
	}
	return warnings
}

func compileUntil(language, source string, wanted func(pipeline.Stage) bool) (pipeline.Stage, bool) {
	c, err := pipeline.New(&textfile.File{Path: "program", Text: source}, language)
	if err != nil {
		return pipeline.Stage{}, false
	}
	stage, err := c.Until(wanted)
	return stage, err == nil
}
