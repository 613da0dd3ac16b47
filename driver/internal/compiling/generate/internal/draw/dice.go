// Package draw holds what the generators of all languages share: seeded choices, scopes, and the
// record of what a program does when its generator evaluates it.
package draw

import (
	"math/rand/v2"
	"strings"
)

// Dice makes choices that depend on the seed alone.
type Dice struct{ *rand.Rand }

// NewDice starts a sequence of choices.
func NewDice(seed uint64) Dice { return Dice{rand.New(rand.NewPCG(seed, 0x616c627363))} }

// Percent is true about n times in a hundred.
func (d Dice) Percent(n int) bool { return d.IntN(100) < n }

// Between includes both ends.
func (d Dice) Between(low, high int) int { return low + d.IntN(high-low+1) }

// Pick takes any of the items.
func Pick[T any](d Dice, items ...T) T { return items[d.IntN(len(items))] }

// Recent favours the last items, so that a program uses what it has just defined.
func Recent[T any](d Dice, items []T) T {
	return items[max(d.IntN(len(items)), d.IntN(len(items)))]
}

// Way is one way to make a T. Make gives nil where the way does not apply.
type Way[T any] struct {
	Weight int
	Make   func() *T
}

// Ways collects the productions of one nonterminal.
type Ways[T any] []Way[T]

// Add offers a way, unless its weight is 0.
func (w *Ways[T]) Add(weight int, make func() *T) {
	if weight > 0 {
		*w = append(*w, Way[T]{weight, make})
	}
}

// Take tries the ways in a random order, the heavier the sooner, until one applies.
func (w Ways[T]) Take(d Dice) *T {
	total := 0
	for _, way := range w {
		total += way.Weight
	}
	for total > 0 {
		i, roll := 0, d.IntN(total)
		for ; roll >= w[i].Weight; i++ {
			roll -= w[i].Weight
		}
		if made := w[i].Make(); made != nil {
			return made
		}
		total -= w[i].Weight
		w[i].Weight = 0
	}
	return nil
}

// Map applies f to the items in order.
func Map[A, B any](items []A, f func(A) B) []B {
	mapped := make([]B, len(items))
	for i, item := range items {
		mapped[i] = f(item)
	}
	return mapped
}

// Indent puts margin before every line of text.
func Indent(margin, text string) string {
	return margin + strings.ReplaceAll(text, "\n", "\n"+margin)
}
