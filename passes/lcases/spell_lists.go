package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// SpellLists writes patterns for lists and text with the two cases of lists.
var SpellLists = pass.New(pass.Info{
	Name: "spell-lists", From: lcases.Uncurried, To: lcases.Spelled,
	Summary: "Write patterns for lists and text with the two cases of lists",
	Purpose: `
A list is an or_type like any other, and a String is a list of Char:

    (elements (bind x.1))  =>  (is non_empty_l (items (bind x.1) (is empty_l ())))
    (spelled "a")          =>  (is non_empty_l (items (char a) (is empty_l ())))

So the passes on patterns need know nothing about lists, and a choice among words tests each
character at most once.`,
	Example: pass.Lcases(`
answer : String => Bool
  = cases
    "y" => true
    ... => false

main : IO
  = print(answer("n"))`),
}, spellLists)

func spellLists(p *lcases.Program) *lcases.Program {
	return rewriteEach(p, func(pattern lcases.Pattern) form.Node {
		var items []lcases.Pattern
		switch pattern := pattern.(type) {
		case *lcases.ListPattern:
			items = pattern.Items
		case *lcases.TextPattern:
			for _, r := range pattern.Value {
				items = append(items, &lcases.Character{Value: lcases.Rune(r)})
			}
		default:
			return pattern
		}
		list := &lcases.CasePattern{Case: lcases.Nil}
		for _, item := range slices.Backward(items) {
			list = &lcases.CasePattern{Case: lcases.Cons, Payload: &lcases.TuplePattern{Items: []lcases.Pattern{item, list}}}
		}
		return list
	})
}
