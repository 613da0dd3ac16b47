package explore

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// note is what the page says about one pass.
type note struct {
	*pass.Pass
	Outcome  string // "changed", "unchanged", "failed" or "unreached"
	Replaced bool
	Renames  bool       // and does no more
	StepOf   *pass.Pass // nil unless it is a step
	Opens    bool       // it is the first step of StepOf
	Messages string

	Paragraphs     []paragraph
	Added, Removed []form.Production
	Invariants     []string // that hold from here on
	Tallies        []tally
}

type paragraph struct {
	IsCode bool
	Text   string
}

// tally says how often this program has a form, before and after a pass.
type tally struct {
	Keyword       string
	Before, After int
}

func (e *Exploration) notes() []note {
	var notes []note
	for i, p := range e.compilation.Passes() {
		n := note{Pass: p, Outcome: "unreached", Paragraphs: paragraphs(p.Purpose)}
		n.StepOf = pipeline.SequenceOf(e.compilation.Start.FrontEnd, p)
		n.Opens = n.StepOf != nil && (i == 0 || notes[i-1].StepOf != n.StepOf)
		n.Added, n.Removed = form.Difference(p.From, p.To)
		for _, invariant := range p.To.Invariants {
			if !slices.ContainsFunc(p.From.Invariants, func(old form.Invariant) bool { return old.Rule == invariant.Rule }) {
				n.Invariants = append(n.Invariants, invariant.Rule)
			}
		}
		if i < len(e.Steps) {
			s := e.Steps[i]
			n.Replaced, n.Renames, n.Messages = s.replaced, s.renames, e.withoutFolder(s.messages)
			switch s.After {
			case none:
				n.Outcome = "failed"
			case s.Before:
				n.Outcome = "unchanged"
			default:
				n.Outcome, n.Tallies = "changed", tallies(e.Listings[s.Before], e.Listings[s.After])
			}
		}
		notes = append(notes, n)
	}
	return notes
}

// withoutFolder names the source file as the page's title does, since a page is made to be shared.
func (e *Exploration) withoutFolder(messages string) string {
	return strings.ReplaceAll(messages, e.compilation.Path, filepath.Base(e.compilation.Path))
}

// paragraphs splits a pass's purpose, in which indented lines are code.
func paragraphs(purpose string) []paragraph {
	var all []paragraph
	for text := range strings.SplitSeq(purpose, "\n\n") {
		code, isCode := strings.CutPrefix(text, "    ")
		if isCode {
			text = strings.ReplaceAll(code, "\n    ", "\n")
		}
		all = append(all, paragraph{isCode, text})
	}
	return all
}

// tallies lists the forms whose number changed: first those that came or went altogether.
func tallies(before, after *listing) []tally {
	if before.syntax != dumpSyntax || after.syntax != dumpSyntax {
		return nil
	}
	counts := map[string]pair{}
	for side, l := range []*listing{before, after} {
		for i, token := range l.tokens {
			if token.class == keyword {
				count := counts[l.spelling(i)]
				count[side]++
				counts[l.spelling(i)] = count
			}
		}
	}
	var changed []tally
	for _, keyword := range slices.Sorted(maps.Keys(counts)) {
		if count := counts[keyword]; count[0] != count[1] {
			changed = append(changed, tally{keyword, count[0], count[1]})
		}
	}
	slices.SortStableFunc(changed, func(a, b tally) int { return cmp.Compare(min(a.Before, a.After, 1), min(b.Before, b.After, 1)) })
	return changed
}
