package infer

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// selectors are the predefined functions that can also be written after their argument.
var selectors = []form.Name{"first", "second", "third", "fourth", "fifth"}

// record is a tuple whose type is known.
type record struct {
	items       []*logic.Term
	declaration *lcases.TupleType // nil for a plain product
}

// owner names the type whose fields r has.
func (r record) owner() form.Name {
	if r.declaration == nil {
		return lcases.PlainTuple
	}
	return r.declaration.Name
}

// position finds a field of r, counting from 1. It gives 0 if there is none of that name.
func (in *inferrer) position(r record, field form.Name) int {
	if n := in.Position(r.owner(), field); n <= len(r.items) {
		return n
	}
	return 0
}

// recordOf looks at t as a tuple that has the given field. A product, or a type that is still
// unknown, stands for the tuple type that has such a field. If several fit, and do not all have the
// field in one place, it lists them.
func (in *inferrer) recordOf(t *logic.Term, field form.Name) (r record, rivals []*lcases.TupleType) {
	if t = t.Resolve(); t.Kind == logic.Named {
		return record{in.Items(t), in.TupleTypes[t.Name]}, nil
	}
	var instance *logic.Term
	positions := map[int]bool{}
	for _, d := range in.Holders[field] {
		if candidate := logic.Of(d.Name, in.fresh(len(d.Params))...); in.fits(t, candidate) {
			instance, rivals, positions[in.Position(d.Name, field)] = candidate, append(rivals, d), true
		}
	}
	if len(rivals) == 1 {
		in.Unify(t, instance)
	}
	if r.items = in.Items(t); r.items == nil || len(positions) != 1 {
		return r, rivals
	}
	return record{r.items, rivals[0]}, nil
}

func (in *inferrer) reportField(at source.Span, t *logic.Term, name form.Name, r record, rivals []*lcases.TupleType) {
	field := lcases.Spell(name)
	switch {
	case len(rivals) > 1:
		in.errorf(at, "nothing decides whether this is the field %s of %s or of %s",
			field, lcases.Spell(rivals[0].Name), lcases.Spell(rivals[1].Name)).WithHint("give the tuple a name and a type, in a where")
	case t.IsUnknown() && lcases.Ordinal(name) > 0:
		in.errorf(at, "nothing decides the type of the tuple that has this %s field", field)
	case t.IsUnknown():
		in.errorf(at, "no tuple type has a field %s", field)
	default:
		d := in.errorf(at, "%s has no field %s", t, field)
		var names []string
		if r.declaration != nil {
			for _, f := range r.declaration.Fields {
				names = append(names, lcases.Spell(f.Name))
			}
		}
		if nearest, ok := source.Nearest(field, names); ok {
			d.WithHint("did you mean %s?", nearest)
		} else if t.Is(lcases.ListOf) && (name == "head" || name == "tail") {
			d.WithHint("a list may be empty; in the case non_empty_l:l, l has a head and a tail")
		}
	}
}

func (in *inferrer) postfix(e *lcases.Postfix, want *logic.Term, sc *scope) builder {
	t, tuple := in.infer(e.Tuple, sc)
	var build builder
	// Where there is no such field, a function may stand in: l.first, or .1st of a type variable.
	call := func(name form.Name) {
		function := in.check(form.At(e.Span(), &lcases.Global{Name: name, Place: e.Place}), logic.ArrowOf(t, want), sc)
		build = func() lcases.Expr { return &lcases.Apply{Func: function(), Args: []lcases.Expr{tuple()}} }
	}
	in.constrain(e.Span(), []*logic.Term{t}, func(level defaulting) bool {
		if in.mustWaitFor(t, level) {
			return false
		}
		r, rivals := in.recordOf(t, e.Field)
		mayBeVariable := len(sc.types) > 0 && (t.IsUnknown() || t.Resolve().Kind == logic.Rigid)
		switch n := in.position(r, e.Field); {
		case n > 0:
			in.agree(e.Span(), r.items[n-1], want)
			build = func() lcases.Expr { return &lcases.Get{Owner: r.owner(), Field: e.Field, Tuple: tuple()} }
		case slices.Contains(selectors, e.Field) && in.Methods[e.Field+"'"] != nil:
			call(e.Field + "'")
		case slices.Contains(selectors, e.Field):
			call(e.Field)
		case lcases.Ordinal(e.Field) > 0 && mayBeVariable:
			call(lcases.Reader + e.Field)
		default:
			in.reportField(e.Span(), t, e.Field, r, rivals)
		}
		return true
	})
	return func() lcases.Expr { return build() }
}
