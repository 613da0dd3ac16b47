package decision

import (
	"fmt"
	"strconv"
	"strings"

	"albsc/lang/lcases"
)

// Example writes, as a pattern, a value that keeps to a path.
func (b *Builder) Example(value *lcases.Var, path *Fact) string {
	w := exampleWriter{b.Index, map[*lcases.Var]*Fact{}}
	for ; path != nil; path = path.Earlier {
		w.facts[path.Value] = path
	}
	return w.write(value)
}

type exampleWriter struct {
	*lcases.Index
	facts map[*lcases.Var]*Fact
}

func (w exampleWriter) write(value *lcases.Var) string {
	fact := w.facts[value]
	if fact == nil {
		return "_"
	}
	if elements, ok := w.elements(value); ok {
		return "[" + strings.Join(elements, ", ") + "]"
	}
	var parts []string
	for _, part := range fact.Parts {
		parts = append(parts, w.write(part))
	}
	switch pattern := w.witness(fact).(type) {
	case *lcases.CasePattern:
		if pattern.Payload == nil {
			return lcases.Spell(pattern.Case)
		}
		return lcases.Spell(pattern.Case) + ":" + append(parts, "_")[0]
	case *lcases.Character:
		return strconv.QuoteRune(rune(pattern.Value))
	case *lcases.Integer:
		return pattern.Word()
	case *lcases.Decimal:
		return pattern.Word()
	}
	return fmt.Sprintf("(%s)", strings.Join(parts, ", "))
}

// elements writes those of a list whose length the path settles, or leaves free to end.
func (w exampleWriter) elements(value *lcases.Var) (elements []string, ok bool) {
	for w.facts[value] != nil {
		fact := w.facts[value]
		pattern, isCase := w.witness(fact).(*lcases.CasePattern)
		if !isCase || pattern.Case != lcases.Cons {
			return elements, isCase && pattern.Case == lcases.Nil
		}
		if len(fact.Parts) == 0 || w.facts[fact.Parts[0]] == nil || len(w.facts[fact.Parts[0]].Parts) != 2 {
			return append(elements, "_"), true
		}
		items := w.facts[fact.Parts[0]].Parts
		elements, value = append(elements, w.write(items[0])), items[1]
	}
	return elements, true
}

// witness gives the case or literal that a fact says a value is, or the first that it allows.
func (w exampleWriter) witness(fact *Fact) lcases.Pattern {
	if len(fact.Not) == 0 {
		return fact.Is
	}
	taken := map[key]bool{}
	for _, pattern := range fact.Not {
		k, _ := keyOf(pattern)
		taken[k] = true
	}
	for i := 0; ; i++ {
		var candidate lcases.Pattern = &lcases.Integer{Value: int64(i)}
		switch first := fact.Not[0].(type) {
		case *lcases.CasePattern:
			owner := w.Owners[first.Case]
			if owner == nil || i == len(owner.Cases) {
				return nil
			}
			pattern := &lcases.CasePattern{Case: owner.Cases[i].Name}
			if candidate = pattern; owner.Cases[i].Payload != nil {
				pattern.Payload = &lcases.Wildcard{}
			}
		case *lcases.Character:
			candidate = &lcases.Character{Value: lcases.Rune('a' + i)}
		case *lcases.Decimal:
			candidate = &lcases.Decimal{Value: float64(i)}
		}
		if k, _ := keyOf(candidate); !taken[k] {
			return candidate
		}
	}
}
