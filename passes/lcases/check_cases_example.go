package lcases

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// counterexample spells a value that reaches a no-match. A tree tests the parts of a value below
// the value itself, so on the way back up from that leaf, the parts are spelled first.
type counterexample struct {
	*lcases.Index
	spelled map[*lcases.Var]string
	items   map[*lcases.Var][]*lcases.Var // of each tuple that the path unpacks
}

// spelling gives _ for a value that the path does not test.
func (c counterexample) spelling(v *lcases.Var) string {
	return fmt.Sprintf("%.200s", cmp.Or(c.spelled[v], "_"))
}

// find reports whether tree has a no-match, and spells the values on the path to the first.
func (c counterexample) find(tree lcases.Expr) bool {
	switch e := tree.(type) {
	case *lcases.Unpack:
		if !c.find(e.Body) {
			return false
		}
		items := make([]string, len(e.Vars))
		for i, item := range e.Vars {
			items[i] = c.spelling(item)
		}
		c.spelled[e.Tuple.(*lcases.Var)], c.items[e.Tuple.(*lcases.Var)] = "("+strings.Join(items, ", ")+")", e.Vars
		return true
	case *lcases.Switch:
		c.spelled[e.Value] = c.findInArms(e)
		return c.spelled[e.Value] != ""
	}
	_, isNoMatch := tree.(*lcases.NoMatch)
	return isNoMatch
}

// findInArms spells the value that leads e to a no-match, or gives "" if none does.
func (c counterexample) findInArms(e *lcases.Switch) string {
	var cases []*lcases.Case
	var literals []lcases.Literal
	for _, arm := range e.Arms {
		switch arm := arm.(type) {
		case *lcases.CaseArm:
			if cases = append(cases, c.Cases[arm.Case]); c.find(arm.Body) {
				return c.spellCase(c.Cases[arm.Case], arm.Payload)
			}
		case *lcases.LiteralArm:
			if literals = append(literals, arm.Literal); c.find(arm.Body) {
				return spellLiteral(arm.Literal)
			}
		}
	}
	if !c.find(e.Else) {
		return ""
	} else if literals != nil {
		return spellLiteral(anotherLiteral(literals))
	}
	all := c.Owners[cases[0].Name].Cases
	hasNoArm := func(other *lcases.Case) bool { return !slices.Contains(cases, other) }
	return c.spellCase(all[slices.IndexFunc(all, hasNoArm)], nil)
}

// spellCase writes a list in brackets, and lets it end where the path says no more of it.
func (c counterexample) spellCase(which *lcases.Case, payload *lcases.Var) string {
	switch items := c.items[payload]; {
	case which.Name == lcases.Nil:
		return "[]"
	case which.Name == lcases.Cons && items == nil:
		return "[_]"
	case which.Name == lcases.Cons && (c.spelling(items[1]) == "_" || c.spelling(items[1]) == "[]"):
		return "[" + c.spelling(items[0]) + "]"
	case which.Name == lcases.Cons:
		return "[" + c.spelling(items[0]) + ", " + c.spelling(items[1])[1:]
	case which.Payload != nil:
		return lcases.Spell(which.Name) + ":" + c.spelling(payload)
	}
	return lcases.Spell(which.Name)
}

func spellLiteral(l lcases.Literal) string {
	if char, ok := l.(*lcases.Character); ok {
		return strconv.QuoteRune(rune(char.Value))
	}
	return l.(form.Word).Word()
}

// anotherLiteral counts up from 0, or from 'a', to a literal that is not among the given ones.
func anotherLiteral(literals []lcases.Literal) lcases.Literal {
	taken := map[uint64]bool{}
	for _, l := range literals {
		taken[lcases.ValueOf(l)] = true
	}
	for i := 0; ; i++ {
		var candidate lcases.Literal = &lcases.Integer{Value: int64(i)}
		switch literals[0].(type) {
		case *lcases.Character:
			candidate = &lcases.Character{Value: lcases.Rune('a' + i)}
		case *lcases.Decimal:
			candidate = &lcases.Decimal{Value: float64(i)}
		}
		if !taken[lcases.ValueOf(candidate)] {
			return candidate
		}
	}
}
