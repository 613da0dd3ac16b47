package explore

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/passes/pass"
)

// note is what the page says about one pass.
type note struct {
	From       string      `json:"from"`
	To         string      `json:"to"`
	Text       string      `json:"text,omitempty"` // what the pass writes, if that is no dump
	Optimises  bool        `json:"optimises,omitempty"`
	Paragraphs []paragraph `json:"paragraphs"`
	Added      [][2]string `json:"added,omitempty"` // the sort and the shape of each form
	Removed    [][2]string `json:"removed,omitempty"`
	Invariants []string    `json:"invariants,omitempty"` // that hold from here on
	Tallies    []tally     `json:"tallies,omitempty"`
}

type paragraph struct {
	IsCode bool   `json:"isCode,omitempty"`
	Text   string `json:"text"`
}

// tally says how often this program has a form, before and after a pass.
type tally struct {
	Keyword string `json:"keyword"`
	Before  int    `json:"before"`
	After   int    `json:"after"`
}

func noteOn(p *pass.Pass) note {
	n := note{From: p.From.Name, To: p.To.Name, Optimises: p.Optimises, Paragraphs: paragraphs(p.Purpose)}
	if p.To.IsText() {
		n.Text = p.To.Summary
	}
	added, removed := form.Difference(p.From, p.To)
	n.Added, n.Removed = spell(added), spell(removed)
	for _, invariant := range p.To.Invariants {
		if !slices.ContainsFunc(p.From.Invariants, func(old form.Invariant) bool { return old.Rule == invariant.Rule }) {
			n.Invariants = append(n.Invariants, invariant.Rule)
		}
	}
	return n
}

func spell(productions []form.Production) (spelt [][2]string) {
	for _, p := range productions {
		spelt = append(spelt, [2]string{p.Sort, p.Shape})
	}
	return spelt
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
