package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// NumberFields replaces the names of fields by positions.
var NumberFields = pass.New(pass.Info{
	Name: "number-fields", From: lcases.Conditioned, To: lcases.Positional,
	Summary: "Replace each field by its position, and each change by a new tuple",
	Purpose: `
A field is an item of a tuple, and a change builds a tuple of new values and old items:

    (get Point y p.1)                     =>  (item 2 p.1)
    (update Point 2 old.1 P (set y NEW))  =>  (let old.1 P (tuple (item 1 old.1) NEW))

New values are evaluated as they were written. If the tuple has them in another order, lets name them first.`,
	Example: pass.Lcases(`
tuple_type Point
value
  (x, y) : Int^2

level : Point => Point
  = p => p.change{y = x}

main : IO
  = print(level(3, 4).y)`),
}, func(p *lcases.Program) *lcases.Program { return numberFields(p, lcases.Prelude()) })

func numberFields(p, prelude *lcases.Program) *lcases.Program {
	index := lcases.NewIndex(prelude, p)
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch e := n.(type) {
		case *lcases.Get:
			return &lcases.Item{Number: index.Position(e.Owner, e.Field), Tuple: e.Tuple}
		case *lcases.Update:
			return rebuild(e, index)
		}
		return n
	})
}

func rebuild(e *lcases.Update, index *lcases.Index) lcases.Expr {
	position := func(f *lcases.NewField) int { return index.Position(e.Owner, f.Name) }
	inOrder := slices.IsSortedFunc(e.Fields, func(a, b *lcases.NewField) int { return position(a) - position(b) })
	var before lcases.Bindings
	before.Bind(e.Old, e.Tuple)
	items := lcases.ItemsOf(e.Old, e.Width)
	for _, f := range e.Fields {
		value := f.Value
		if !inOrder {
			value = before.Name("new", value)
		}
		items[position(f)-1] = value
	}
	return before.Around(&lcases.Tuple{Items: items})
}
