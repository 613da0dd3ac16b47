package infer

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// change is a .change whose new fields are being checked.
type change struct {
	record
	old   *lcases.Var
	outer *change
	// generic says that the type of the tuple is a variable, so that functions must reach its fields.
	generic bool
}

func (in *inferrer) changed(e *lcases.Change, want *logic.Term, sc *scope) built {
	t, tuple := in.infer(e.Tuple, sc)
	in.agree(e.Span(), t, want)
	c := &change{old: lcases.NewVar("old"), outer: sc.change}
	var generic built
	numbers, values := make([]int, len(e.Fields)), make([]built, len(e.Fields))
	in.await(e.Span(), []*logic.Term{t}, func(u urgency) bool {
		if t.IsUnknown() && (u < finally || in.failed) {
			return false
		}
		inner := *sc
		inner.change = c
		if t.Resolve().Kind == logic.Rigid && !slices.ContainsFunc(e.Fields, func(f *lcases.NewField) bool { return lcases.Ordinal(f.Name) == 0 }) {
			c.generic, in.vars[c.old] = true, binding{term: t}
			generic = in.check(replacements(c.old, e), t, &inner)
			return true
		}
		var rivals []*lcases.TupleType
		c.items = in.Items(t)
		for _, f := range e.Fields {
			if c.declaration == nil {
				c.record, rivals = in.recordOf(t, f.Name)
			}
		}
		for i, f := range e.Fields {
			switch n := c.number(f.Name); {
			case n == 0:
				in.reportField(f.Span(), t, f.Name, c.record, rivals)
			case slices.Contains(numbers, n):
				in.errorf(f.Span(), "this field is changed twice")
			default:
				numbers[i], values[i] = n, in.check(f.Value, c.items[n-1], &inner)
			}
		}
		return true
	})
	return func() lcases.Expr {
		var before lcases.Bindings
		before.Bind(c.old, tuple())
		if generic != nil {
			return before.Around(generic())
		}
		items := lcases.ItemsOf(c.old, len(c.items))
		for i, n := range numbers {
			items[n-1] = before.Name("new", values[i]())
		}
		return before.Around(&lcases.Tuple{Items: items})
	}
}

// replacements writes a change of old as calls of the prelude's functions.
func replacements(old lcases.Expr, e *lcases.Change) lcases.Expr {
	for _, f := range e.Fields {
		old = &lcases.Call{Func: &lcases.Global{Name: lcases.Replacer + f.Name}, Args: []lcases.Expr{old, f.Value}}
	}
	return form.At(e.Span(), old)
}

func (in *inferrer) oldField(e *lcases.OldField, want *logic.Term, sc *scope) built {
	c := sc.change
	if c != nil && c.generic && lcases.Ordinal(e.Name) > 0 {
		return in.check(form.At(e.Span(), &lcases.Postfix{Tuple: c.old, Field: e.Name}), want, sc)
	}
	if c != nil && c.number(e.Name) > 0 {
		n := c.number(e.Name)
		in.agree(e.Span(), c.items[n-1], want)
		return func() lcases.Expr { return &lcases.Item{Number: n, Tuple: c.old} }
	}
	if c == nil || e.Otherwise == nil {
		in.errorf(e.Span(), "%s is neither a field of the tuple being changed nor a value", lcases.Spell(e.Name))
		return nil
	}
	outer := *sc
	outer.change = c.outer
	return in.check(e.Otherwise, want, &outer)
}
