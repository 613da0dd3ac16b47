package syntax

import (
	"fmt"

	"albsc/lang/form"
	"albsc/lang/ltcl"
)

// usualPrecedence is how tightly each operator binds in most other languages.
var usualPrecedence = map[ltcl.Operator]int{
	ltcl.Same: 1, ltcl.Less: 2, ltcl.Greater: 2, ltcl.Plus: 3, ltcl.Minus: 3, ltcl.Times: 4, ltcl.Divide: 4, ltcl.Modulo: 4,
}

// groupsAsUsual reports whether a first (b second c) has the value that other languages give to the
// same text without parentheses. A longer chain has if every two neighbours in it have.
func groupsAsUsual(first, second ltcl.Operator) bool {
	if usualPrecedence[first] == usualPrecedence[second] {
		return first == ltcl.Plus || first == ltcl.Times && second == ltcl.Times
	}
	return usualPrecedence[first] < usualPrecedence[second]
}

// warnOfGrouping points to the first place, if any, where a chain does not mean what it seems to.
// Each link is the right operand of the one before, with no parentheses around it.
func (p *parser) warnOfGrouping(chain []*ltcl.Binary) {
	for i := 1; i < len(chain); i++ {
		outer, inner := chain[i-1], chain[i]
		if groupsAsUsual(outer.Op, inner.Op) {
			continue
		}
		a, b, c := sketch(outer.Left), sketch(inner.Left), sketch(inner.Right)
		p.Log.Warnf(outer.Span(), "this means %s %s (%s %s %s): operators have no precedence, and group to the right", a, outer.Op, b, inner.Op, c).
			WithHint("write (%s %s %s) %s %s for the usual reading, or put in the parentheses that you mean", a, outer.Op, b, inner.Op, c)
		return
	}
}

// sketch spells an operand if it is a single word.
func sketch(e ltcl.Expr) string {
	switch e := e.(type) {
	case *ltcl.Name:
		return fmt.Sprintf("%.40s", e.Name)
	case form.Word:
		return e.Word()
	}
	return "..."
}
