package ltcl

import (
	"math"
	"sort"

	"albsc/lang/ltcl"
)

// meaning is what a lookup can come to: the first of possible that has been declared, or else
// certain. If that is nil, the lookup may fail.
type meaning struct {
	possible []*ltcl.Var
	certain  *ltcl.Var
}

// use is a lookup, and where the timeline met it.
type use struct {
	lookup *ltcl.Lookup
	frame  *frame
	when   moment
	inLoop bool
}

// findMeanings works out, for each lookup in p, which of its candidates can have been declared.
func findMeanings(p *ltcl.Program) map[*ltcl.Lookup]meaning {
	t := timeline{frame: &frame{}, histories: map[*ltcl.Var]*history{}}
	t.visit(p.Body)
	meanings := map[*ltcl.Lookup]meaning{}
	for _, u := range t.uses {
		meanings[u.lookup] = t.meaning(u)
	}
	return meanings
}

// meaning asks each candidate's history. A use in a function inside the candidate's owner sees what
// was declared when that function was made, and what stays declared from when it can be called.
func (t *timeline) meaning(u use) (m meaning) {
	for _, v := range u.lookup.Candidates {
		h, inner := t.histories[v], u.frame
		for inner != h.owner && inner.parent != h.owner {
			inner = inner.parent
		}
		switch own := inner == h.owner; {
		case own && h.declaredAt(u.when), !own && (h.declaredAt(inner.made) || h.declaredFrom(inner.callable)):
			m.certain = v
			return m
		case len(h.periods) > 0 && (!own || u.inLoop || h.periods[0].from <= u.when):
			m.possible = append(m.possible, v)
		}
	}
	return m
}

// A moment is a place in the program, numbered in the order of evaluation.
type moment int

const never moment = math.MaxInt

// period is a stretch of moments throughout which a variable is sure to be declared.
type period struct{ from, until moment }

// history is what is known of one variable.
type history struct {
	owner   *frame
	periods []period // in order; one that a branch began ends with the branch
	read    bool     // something may have taken a closure out of it
	held    []*frame // the closures that it holds, while nothing has
}

// declared reports whether the variable is sure to be declared at the latest moment so far.
func (h *history) declared() bool { return h.declaredFrom(never) }

// declaredFrom reports whether the variable is sure to be declared at m and ever after.
func (h *history) declaredFrom(m moment) bool {
	last := len(h.periods) - 1
	return last >= 0 && h.periods[last].until == never && h.periods[last].from <= m
}

func (h *history) declaredAt(m moment) bool {
	i := sort.Search(len(h.periods), func(i int) bool { return h.periods[i].until > m })
	return i < len(h.periods) && h.periods[i].from <= m
}
