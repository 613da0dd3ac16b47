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

func (in *inferrer) changed(e *lcases.Change, want *logic.Term, sc *scope) builder {
	t, tuple := in.infer(e.Tuple, sc)
	in.agree(e.Span(), t, want)
	c, inner := &change{old: lcases.NewVar("old"), outer: sc.change}, *sc
	inner.change = c
	var values []builder
	in.constrain(e.Span(), []*logic.Term{t}, func(level defaulting) bool {
		if in.mustWaitFor(t, level) {
			return false
		}
		hasName := slices.ContainsFunc(e.Fields, func(f *lcases.NewField) bool { return lcases.Ordinal(f.Name) == 0 })
		if c.generic = t.Resolve().Kind == logic.Rigid && !hasName; c.generic {
			in.vars[c.old] = binding{term: t}
			values = []builder{in.check(replacements(c.old, e), t, &inner)}
		} else {
			values = in.newFields(e.Fields, t, &inner)
		}
		return true
	})
	return func() lcases.Expr {
		if c.generic {
			return &lcases.Let{Var: c.old, Value: tuple(), Body: values[0]()}
		}
		update := &lcases.Update{Owner: c.owner(), Width: len(c.items), Old: c.old, Tuple: tuple()}
		for i, f := range e.Fields {
			update.Fields = append(update.Fields, form.At(f.Span(), &lcases.NewField{Name: f.Name, Value: values[i]()}))
		}
		return update
	}
}

// newFields finds out which tuple type t is, and checks the new value of each field.
func (in *inferrer) newFields(fields []*lcases.NewField, t *logic.Term, sc *scope) []builder {
	var rivals []*lcases.TupleType
	c := sc.change
	c.items = in.Items(t)
	for _, f := range fields {
		if c.declaration == nil {
			c.record, rivals = in.recordOf(t, f.Name)
		}
	}
	values, changed := make([]builder, len(fields)), map[int]bool{}
	for i, f := range fields {
		switch n := in.position(c.record, f.Name); {
		case n == 0:
			in.reportField(f.Span(), t, f.Name, c.record, rivals)
		case changed[n]:
			in.errorf(f.Span(), "this field is changed twice")
		default:
			changed[n], values[i] = true, in.check(f.Value, c.items[n-1], sc)
		}
	}
	return values
}

// replacements writes a change of old as calls of the prelude's functions.
func replacements(old lcases.Expr, e *lcases.Change) lcases.Expr {
	for _, f := range e.Fields {
		old = &lcases.Call{Func: &lcases.Global{Name: lcases.Replacer + f.Name}, Args: []lcases.Expr{old, f.Value}}
	}
	return form.At(e.Span(), old)
}

// oldField looks for a name among the fields of the changes around it, from the innermost outwards.
func (in *inferrer) oldField(e *lcases.OldField, want *logic.Term, sc *scope) builder {
	c := sc.change
	if c != nil && c.generic && lcases.Ordinal(e.Name) > 0 {
		return in.check(form.At(e.Span(), &lcases.Postfix{Tuple: c.old, Field: e.Name}), want, sc)
	}
	if c != nil && in.position(c.record, e.Name) > 0 {
		in.agree(e.Span(), c.items[in.position(c.record, e.Name)-1], want)
		return func() lcases.Expr { return &lcases.Get{Owner: c.owner(), Field: e.Name, Tuple: c.old} }
	}
	if c == nil || e.Otherwise == nil {
		in.errorf(e.Span(), "%s is neither a field of the tuple being changed nor a value", lcases.Spell(e.Name))
		return nil
	}
	outer := *sc
	outer.change = c.outer
	return in.check(e.Otherwise, want, &outer)
}
