package lcases

import (
	"fmt"
	"math/big"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// scoring is the value of the program's own proposition.
const scoring = "score"

const scoreProposition = `type_proposition (T)Has_Score
value
  score : T => Int

type_theorem (A)Has_Score => (ListOf(A)s)Has_Score
proof
  score =
    cases
      [] => 0
      non_empty_l:(x, rest) => score(x) - score(rest)`

// prover defines the function that a theorem hands its work to.
func (g *generator) prover(input, result *typ) *variable {
	g.hoisted(arrow.of(input, result))
	return g.latest()
}

func (g *generator) scoreTheorem(t *typ) string {
	v := g.prover(t, intType)
	g.scores[t.text] = v
	return fmt.Sprintf("type_theorem (%s)Has_Score\nproof\n  score = %s", t.text, v.name)
}

func (g *generator) hasScore(t *typ) bool {
	return g.scores[t.text] != nil || t.head.theorems[scoring] != nil || t.head == list && g.hasScore(t.args[0])
}

// score prefers a theorem about t itself to the implication about lists.
func (g *generator) score(f *frame, t *typ, v value) value {
	if prover := g.scores[t.text]; prover != nil {
		return f.get(prover).call(v)
	}
	if len(v.items) == 0 {
		return value{}
	}
	return exact((*big.Int).Sub)(f, []value{g.score(f, t.args[0], v.items[0]), g.score(f, t, value{items: v.items[1:]})})
}

// predefinedTheorem gives a defined type its own +, = or string form.
func (g *generator) predefinedTheorem(t *typ) string {
	pair := product.of(t, t)
	switch operation := draw.Pick(g.Dice, "+", "=", "to_string"); {
	case operation == "+" || !t.isData():
		t.head.theorems["+"] = g.prover(pair, t)
		return fmt.Sprintf("type_theorem (%s)And(%[1]s)Add_To(%[1]s)\nproof\n  a + b = %s(a, b)", t.text, t.head.theorems["+"].name)
	case operation == "=":
		t.head.theorems["="] = g.prover(pair, boolType)
		return fmt.Sprintf("type_theorem (%s)And(%[1]s)Can_Be_Equal\nproof\n  a = b = %s(a, b)", t.text, t.head.theorems["="].name)
	}
	t.head.theorems["to_string"] = g.prover(t, stringType)
	return fmt.Sprintf("type_theorem (%s)Has_String_Repr\nproof\n  to_string = %s", t.text, t.head.theorems["to_string"].name)
}

func (g *generator) theoremWays(ways *draw.Ways[expr], t *typ, depth int) {
	if add := t.head.theorems["+"]; add != nil {
		ways.Add(20, func() *expr {
			sum := func(f *frame, a []value) value { return f.get(add).call(tuple(a...)) }
			return infix("+", addition, t, sum, g.expr(t, depth), g.expr(t, depth))
		})
	}
	if t == intType && g.scores != nil {
		ways.Add(20, func() *expr {
			scored := g.someType(2)
			if !g.hasScore(scored) {
				return nil
			}
			return library("score()", t, func(f *frame, a []value) value { return g.score(f, f.types.apply(scored), a[0]) }, g.expr(scored, depth))
		})
	}
}
