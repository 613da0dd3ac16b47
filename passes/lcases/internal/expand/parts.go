package expand

import (
	"maps"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// context says what the names in a type mean.
type context struct {
	*namespace
	// kinds has the type variables in scope, each with the number of arguments that it takes.
	kinds map[form.Name]int
	// fresh, unless nil, collects the variables that are met for the first time.
	fresh *[]form.Name
	// letters says that Z, R and C are variables too.
	letters bool
}

func (x *expander) contextOf(e *entry) context {
	c := context{namespace: e.home, kinds: map[form.Name]int{}}
	for i, kind := range x.kindsOf(e) {
		c.kinds[e.params[i]] = kind
	}
	return c
}

func (x *expander) part(part lcases.Part) lcases.Part {
	switch d := part.(type) {
	case *lcases.Definition:
		return x.definition(d, context{namespace: x.own})
	case *lcases.Theorem:
		return x.theorem(d)
	case *lcases.Nickname:
		x.meaningOf(x.own.types[d.Name])
	case *lcases.Renaming:
		x.meaningOf(x.own.propositions[d.Name])
	case *lcases.Proposition:
		if e := x.own.propositions[d.Name]; e.part == part {
			return &lcases.Proposition{Name: e.name, Params: d.Params, Value: d.Value, Type: x.meaningOf(e)}
		}
	default:
		if e := x.own.types[part.DefinedName()]; e.part == part {
			return x.dataType(e)
		}
	}
	return nil
}

func (x *expander) dataType(e *entry) lcases.Part {
	c := x.contextOf(e)
	part := form.MapChildren(form.Copy(e.part), func(member form.Node) form.Node {
		return form.MapAnnotations(member, func(t form.Node) form.Node { return x.whole(t.(lcases.Type), c) })
	})
	if d, ok := part.(*lcases.OrType); ok {
		if d.Name = e.name; len(d.Cases) > lcases.MaxCases {
			x.log.Errorf(d.Span(), "an or_type can have at most %d cases", lcases.MaxCases)
		}
		return d
	}
	d, seen := part.(*lcases.TupleType), map[form.Name]bool{}
	for _, f := range d.Fields {
		if seen[f.Name] {
			x.log.Errorf(f.Span(), "two fields are named %s", lcases.Spell(f.Name))
		}
		seen[f.Name] = true
	}
	d.Name = e.name
	return d
}

// meaningOf expands, once, a nickname, the claims of a renaming, or the type of a proposition's value.
func (x *expander) meaningOf(e *entry) lcases.Type {
	if e.expanding {
		x.log.Errorf(e.part.Span(), "%s is defined by itself", lcases.Spell(e.name)).
			WithHint("only a tuple_type or an or_type can be recursive")
		e.expanded, e.meaning = true, lcases.Named(lcases.Int)
	}
	if e.expanded {
		return e.meaning
	}
	e.expanding = true
	switch c := x.contextOf(e); d := e.part.(type) {
	case *lcases.Nickname:
		e.meaning = x.whole(d.Type, c)
	case *lcases.Renaming:
		e.claims = x.claims(d.Claims, c)
	case *lcases.Proposition:
		c.fresh, c.letters = new([]form.Name), slices.ContainsFunc(lcases.Variables(d.Type), isPlainVariable)
		e.meaning = x.whole(d.Type, c)
	}
	e.expanding, e.expanded = false, true
	return e.meaning
}

// letterTypes are the nicknames that are spelled like variables.
var letterTypes = map[form.Name]form.Name{"Z": lcases.Int, "R": lcases.Real, "C": lcases.Char}

func isPlainVariable(name form.Name) bool { return letterTypes[name] == "" }

// signature expands the type of a value, and returns the context of its body.
func (x *expander) signature(t lcases.Type, outer context) (lcases.Type, context) {
	scheme := lcases.SchemeOf(t)
	c := context{outer.namespace, map[form.Name]int{}, new([]form.Name), len(scheme.Conditions) > 0}
	maps.Copy(c.kinds, outer.kinds)
	c.letters = c.letters || slices.ContainsFunc(lcases.Variables(t), isPlainVariable)
	expanded := &lcases.Scheme{Type: x.whole(scheme.Type, c), Conditions: x.claims(scheme.Conditions, c)}
	if expanded.Vars = *c.fresh; len(expanded.Vars)+len(expanded.Conditions) == 0 {
		return expanded.Type, c
	}
	return lcases.Written(t.Span(), expanded), c
}

func (x *expander) definition(d *lcases.Definition, outer context) *lcases.Definition {
	t, inner := x.signature(d.Type, outer)
	return x.withType(d, t, inner)
}

// withType gives d an expanded type, and expands those of the definitions inside it.
func (x *expander) withType(d *lcases.Definition, t lcases.Type, c context) *lcases.Definition {
	var inside func(form.Node) form.Node
	inside = func(n form.Node) form.Node {
		if local, ok := n.(*lcases.Definition); ok {
			return x.definition(local, c)
		}
		return form.MapChildren(n, inside)
	}
	d = form.Copy(form.MapChildren(d, inside))
	d.Type = t
	return d
}

func (x *expander) theorem(d *lcases.Theorem) lcases.Part {
	errors := x.log.Errors()
	c := context{x.own, map[form.Name]int{}, new([]form.Name), true}
	proven, given := x.claims([]*lcases.Claim{d.Claim}, c), x.claims(d.Given, c)
	if x.log.Errors() > errors {
		return nil
	}
	if len(proven) != 1 {
		x.log.Errorf(d.Claim.Span(), "%s stands for %d propositions", d.Claim, len(proven)).WithHint("prove each in a theorem of its own")
		return nil
	}
	claim := lcases.Written(d.Claim.Span(), form.Copy(proven[0]))
	e := x.entryOf(claim)
	value := e.part.(*lcases.Proposition).Value
	if name := d.Proof.Name; name != value && (name != "wrapper" || value != "wrap") {
		x.log.Errorf(d.Proof.Span(), "a proof of %s defines %s, and not %s", claim, lcases.Spell(value), lcases.Spell(name))
		return nil
	}
	// The value's own variables come first, and are renamed where the theorem has taken their letters.
	scheme := (&lcases.Proposition{Params: e.params, Type: x.meaningOf(e)}).Scheme()
	args, own := slices.Clone(claim.Args), slices.Clone(scheme.Vars[len(e.params):])
	for i, name := range own {
		if _, taken := c.kinds[name]; taken {
			own[i] += "0"
		}
		args, c.kinds[own[i]] = append(args, lcases.Named(own[i])), kindIn(scheme.Type, name)
	}
	t := lcases.Substitute(scheme.Type, scheme.Vars, args)
	if vars := append(own, *c.fresh...); len(vars) > 0 {
		t = &lcases.Scheme{Vars: vars, Conditions: given, Type: t}
	}
	proof := x.withType(d.Proof, t, c)
	proof.Name = value
	return &lcases.Theorem{Given: given, Claim: claim, Proof: proof}
}

// entryOf finds the proposition of a claim that has been expanded.
func (x *expander) entryOf(claim *lcases.Claim) *entry {
	name := claim.Name
	if name[len(name)-1] == '\'' && x.own.propositions[name] == nil {
		return x.own.propositions[name[:len(name)-1]]
	}
	if e := x.own.findProposition(name); e.name == name {
		return e
	}
	return x.own.outer.findProposition(name)
}

func kindIn(t lcases.Type, variable form.Name) (kind int) {
	form.Each(t, func(applied *lcases.Applied) {
		if applied.Name == variable {
			kind = len(applied.Args)
		}
	})
	return kind
}

// kindsOf works out how many arguments each parameter of a declaration takes: as many as it is
// given, or as the declaration that it is passed to gives it.
func (x *expander) kindsOf(e *entry) []int {
	if e.kinds != nil || e.part == nil {
		return e.kinds
	}
	e.kinds = make([]int, len(e.params))
	for _, whole := range lcases.Annotations(e.part) {
		form.Each(whole, func(t lcases.Type) {
			name, args := lcases.NameOf(t)
			other := e.home.findType(name)
			if claim, ok := t.(*lcases.Claim); ok {
				args, other = claim.Args, e.home.findProposition(claim.Name)
			}
			if i := slices.Index(e.params, name); i >= 0 {
				e.kinds[i] = max(e.kinds[i], len(args))
			}
			for j, arg := range args {
				if passed, ok := arg.(*lcases.TypeName); ok && other != nil && j < len(other.params) {
					if i := slices.Index(e.params, passed.Name); i >= 0 {
						e.kinds[i] = max(e.kinds[i], x.kindsOf(other)[j])
					}
				}
			}
		})
	}
	return e.kinds
}
