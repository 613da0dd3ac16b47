package explore

import (
	"cmp"
	"slices"
	"strings"

	"albsc/driver/internal/system/diff"
)

// comparison sets two listings side by side.
type comparison struct {
	// Runs are pairs: so many lines of the one listing stand beside so many of the other.
	Runs []int `json:"runs,omitempty"`
	// Removed and Added are the tokens that only one side has, each as a step from the one before.
	Removed []int `json:"removed,omitempty"`
	Added   []int `json:"added,omitempty"`
	// Renames is set if variables got other names, and nothing else changed.
	Renames bool `json:"renames,omitempty"`
}

func compare(before, after *listing) comparison {
	a := align(before, after)
	if tokens := renamed(before, after); tokens != nil {
		return comparison{a.runs, steps(tokens), steps(tokens), true}
	}
	return comparison{a.runs, steps(before.bridged(a.removed)), steps(after.bridged(a.added)), false}
}

// renamed lists the tokens that differ, if two listings are the same but for the names of their variables.
func renamed(before, after *listing) []int {
	if len(before.tokens) != len(after.tokens) {
		return nil
	}
	var tokens []int
	became, was := map[int]int{}, map[int]int{}
	for i := range before.tokens {
		old, updated := before.tokens[i].variable, after.tokens[i].variable
		if old != 0 && updated != 0 {
			if cmp.Or(became[old], updated) != updated || cmp.Or(was[updated], old) != old {
				return nil
			}
			became[old], was[updated] = updated, old
		}
		if before.spelling(i) != after.spelling(i) {
			if updated == 0 {
				return nil
			}
			tokens = append(tokens, i)
		}
	}
	return tokens
}

// besideSource sets each line of the source beside the first form that starts on it.
func (t *tracer) besideSource(parsed *listing) comparison {
	var a alignment
	var from pair
	for i, token := range parsed.tokens {
		if token.origin == nowhere || i > 0 && parsed.tokens[i-1].line == token.line {
			continue
		}
		if to := (pair{t.source.tokens[t.origins[token.origin][0]].line, token.line}); to[0] > from[0] && to[1] > from[1] {
			a.run(from, to)
			from = to
		}
	}
	a.run(from, pair{t.source.lineCount(), parsed.lineCount()})
	return comparison{Runs: a.runs}
}

// bridged adds the punctuation between two changed words of a line, so that they show as one change.
func (l *listing) bridged(changed []int) []int {
	var all []int
	for n, i := range changed {
		all = append(all, i)
		if n+1 < len(changed) && l.tokens[changed[n+1]].line == l.tokens[i].line &&
			!slices.ContainsFunc(l.tokens[i+1:changed[n+1]], func(t token) bool { return t.class != punctuation }) {
			for between := i + 1; between < changed[n+1]; between++ {
				all = append(all, between)
			}
		}
	}
	return all
}

func steps(ascending []int) []int {
	result, last := make([]int, len(ascending)), 0
	for i, n := range ascending {
		result[i], last = n-last, n
	}
	return result
}

// pair is a line or a token of the listing before a pass, and one of the listing after.
type pair [2]int

type alignment struct {
	before, after  *listing
	runs           []int
	kept           []pair
	swapped        []pair // a word that was added, with the removed one in whose place it stands
	removed, added []int
}

// align matches functions by name, then their lines, and then the words of the lines that differ.
// Between two syntaxes it only lines up, since all is new.
func align(before, after *listing) *alignment {
	a := &alignment{before: before, after: after}
	var from pair
	for _, to := range append(anchors(before, after), pair{before.lineCount(), after.lineCount()}) {
		if before.syntax == after.syntax {
			a.lines(from, to)
		} else {
			a.run(from, to)
		}
		from = to
	}
	return a
}

// anchors are the first lines of each function that both listings have. Between two syntaxes, where
// no lines are alike, those of its blocks are anchors too.
func anchors(before, after *listing) []pair {
	var pairs []pair
	for _, same := range common(len(before.parts), len(after.parts),
		func(i int) string { return before.parts[i].Name }, func(i int) string { return after.parts[i].Name }) {
		old, updated := before.parts[same[0]], after.parts[same[1]]
		pairs = append(pairs, pair{old.First, updated.First})
		if before.syntax == after.syntax {
			continue
		}
		for _, same := range common(len(old.Blocks), len(updated.Blocks),
			func(i int) string { return old.Blocks[i].Label }, func(i int) string { return updated.Blocks[i].Label }) {
			pairs = append(pairs, pair{old.Blocks[same[0]].First, updated.Blocks[same[1]].First})
		}
	}
	return pairs
}

func (a *alignment) run(from, to pair) {
	if from != to {
		a.runs = append(a.runs, to[0]-from[0], to[1]-from[1])
	}
}

func (a *alignment) lines(from, to pair) {
	start := from
	for _, same := range common(to[0]-from[0], to[1]-from[1],
		func(i int) string { return a.before.gist(start[0] + i) }, func(i int) string { return a.after.gist(start[1] + i) }) {
		line := pair{start[0] + same[0], start[1] + same[1]}
		next := pair{line[0] + 1, line[1] + 1}
		a.words(from, line)
		a.words(line, next)
		from = next
	}
	a.words(from, to)
}

// gist is what is left of a line without what a change elsewhere can alter: its indentation, its
// parentheses and the numbers of its variables.
func (l *listing) gist(line int) string {
	var gist strings.Builder
	for _, i := range l.words(line, line+1) {
		gist.WriteString(l.stem(i))
		gist.WriteByte(' ')
	}
	return gist.String()
}

func (l *listing) stem(token int) string {
	if l.tokens[token].class == number {
		return l.spelling(token)
	}
	return withoutNumber(l.spelling(token))
}

// words lists the tokens of a range of lines, but for punctuation.
func (l *listing) words(first, end int) []int {
	var words []int
	for i := l.firstOnLine(first); i < len(l.tokens) && l.tokens[i].line < end; i++ {
		if l.tokens[i].class != punctuation {
			words = append(words, i)
		}
	}
	return words
}

func (a *alignment) words(from, to pair) {
	a.run(from, to)
	old, updated := a.before.words(from[0], to[0]), a.after.words(from[1], to[1])
	var done pair
	for _, same := range common(len(old), len(updated),
		func(i int) string { return a.before.stem(old[i]) }, func(i int) string { return a.after.stem(updated[i]) }) {
		if !a.isSame(old[same[0]], updated[same[1]]) {
			continue
		}
		a.swap(old[done[0]:same[0]], updated[done[1]:same[1]])
		a.kept, done = append(a.kept, pair{old[same[0]], updated[same[1]]}), pair{same[0] + 1, same[1] + 1}
	}
	a.swap(old[done[0]:], updated[done[1]:])
}

func (a *alignment) swap(removed, added []int) {
	a.removed, a.added = append(a.removed, removed...), append(a.added, added...)
	for i := range min(len(removed), len(added)) {
		a.swapped = append(a.swapped, pair{removed[i], added[i]})
	}
}

// isSame takes two words of one stem. A variable that only got another number has not changed.
func (a *alignment) isSame(old, updated int) bool {
	return a.before.spelling(old) == a.after.spelling(updated) ||
		a.before.variables[a.before.tokens[old].variable].family == a.after.variables[a.after.tokens[updated].variable].family
}

// common finds a longest common subsequence of two sequences of one-line texts.
func common(m, n int, before, after func(int) string) []pair {
	join := func(count int, item func(int) string) string {
		var text strings.Builder
		for i := range count {
			text.WriteString(strings.ReplaceAll(item(i), "\n", " "))
			text.WriteByte('\n')
		}
		return text.String()
	}
	old, updated := join(m, before), join(n, after)
	var pairs []pair
	if old == updated || m == 0 || n == 0 {
		for i := range min(m, n) {
			pairs = append(pairs, pair{i, i})
		}
		return pairs
	}
	var at pair
	for _, edit := range diff.Lines(old, updated) {
		if edit.Kind == diff.Kept {
			pairs = append(pairs, at)
		}
		if edit.Kind != diff.Added {
			at[0]++
		}
		if edit.Kind != diff.Removed {
			at[1]++
		}
	}
	return pairs
}
