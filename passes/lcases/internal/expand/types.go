package expand

import (
	"maps"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/foreign"
)

// maxClaims limits what one list of claims may stand for.
const maxClaims = 1000

// invalid stands for a type that has been reported.
func invalid() lcases.Type { return lcases.Named(lcases.Int) }

// whole expands a type that values can have.
func (x *expander) whole(t lcases.Type, c context) lcases.Type {
	expanded, size := x.expand(t, 0, c), 0
	form.Walk(expanded, func(form.Node) bool { size++; return size <= lcases.MaxTypeSize })
	if size > lcases.MaxTypeSize {
		x.log.Errorf(t.Span(), "written out, this type has more than %d parts", lcases.MaxTypeSize)
		return invalid()
	}
	return expanded
}

// expand expands a type that is to take the given number of arguments.
func (x *expander) expand(t lcases.Type, kind int, c context) lcases.Type {
	name, args := lcases.NameOf(t)
	switch t.(type) {
	case *lcases.Product, *lcases.Arrow:
		if kind == 0 {
			return form.MapChildren(t, func(part form.Node) form.Node { return x.expand(part.(lcases.Type), 0, c) })
		}
		return x.wrongKind(t, kind)
	case *lcases.Gap, *lcases.Scheme, *lcases.Claim:
		x.log.Errorf(t.Span(), "a type is needed here")
		return invalid()
	}
	if _, inScope := c.kinds[name]; lcases.IsVariable(name) && (inScope || isPlainVariable(name) || c.letters || len(args)+kind > 0) {
		return x.variable(t, kind, c)
	}
	if meant := letterTypes[name]; meant != "" {
		return lcases.Named(meant)
	}
	e := c.findType(name)
	if e == nil && kind > 0 && len(args) == 0 {
		e = c.lookalike(name) // a type function may be written without its empty parentheses
	}
	if e == nil {
		d := x.log.Errorf(t.Span(), "no type is named %s", lcases.Spell(name))
		if meant := c.lookalike(name); meant != nil {
			d.WithHint("did you mean %s?", lcases.Spell(meant.name))
		} else {
			foreign.Suggest(d, name, c.names(func(ns *namespace) map[form.Name]*entry { return ns.types }))
		}
		return invalid()
	}
	return x.declared(t, e, kind, c)
}

func (x *expander) wrongKind(t lcases.Type, kind int) lcases.Type {
	if kind == 0 {
		x.log.Errorf(t.Span(), "a type is needed here, but %s is a type function", lcases.Notation(t))
	} else {
		x.log.Errorf(t.Span(), "a type function is needed here, and %s is not one with %d empty parentheses", lcases.Notation(t), kind).
			WithHint("one is written like Possibly()")
	}
	return invalid()
}

func (x *expander) variable(t lcases.Type, kind int, c context) lcases.Type {
	name, args := lcases.NameOf(t)
	if kind > 0 && !slices.ContainsFunc(args, func(arg lcases.Type) bool { return !isGap(arg) }) {
		args = nil
	} else if kind > 0 {
		return x.wrongKind(t, kind)
	}
	kind += len(args)
	known, inScope := c.kinds[name]
	switch {
	case !inScope && c.fresh == nil:
		x.log.Errorf(t.Span(), "the type variable %s is not a parameter of this declaration", name)
	case !inScope:
		c.kinds[name], *c.fresh = kind, append(*c.fresh, name)
	case known != kind:
		x.log.Errorf(t.Span(), "the type variable %s takes %d arguments here, but %d elsewhere", name, kind, known)
	}
	expanded := make([]lcases.Type, len(args))
	for i, arg := range args {
		expanded[i] = x.expand(arg, 0, c)
	}
	return lcases.Named(name, expanded...)
}

func isGap(t lcases.Type) bool {
	_, ok := t.(*lcases.Gap)
	return ok
}

func (x *expander) declared(t lcases.Type, e *entry, kind int, c context) lcases.Type {
	_, args := lcases.NameOf(t)
	if kind > 0 && !slices.ContainsFunc(args, func(arg lcases.Type) bool { return !isGap(arg) }) {
		args = slices.Repeat([]lcases.Type{&lcases.Gap{}}, len(e.params))
	}
	if len(args) != len(e.params) {
		x.log.Errorf(t.Span(), "%s takes %d types, but has %d here", lcases.Spell(e.name), len(e.params), len(args))
		return invalid()
	}
	expanded, gaps := make([]lcases.Type, len(args)), 0
	for i, arg := range args {
		if isGap(arg) {
			gaps++
			expanded[i] = &lcases.Gap{Number: gaps}
		} else {
			expanded[i] = x.expand(arg, x.kindsOf(e)[i], c)
		}
	}
	if gaps != kind {
		return x.wrongKind(t, kind)
	}
	result := lcases.Named(e.name, expanded...)
	if _, ok := e.part.(*lcases.Nickname); ok {
		result = lcases.Substitute(x.meaningOf(e), e.params, expanded)
	}
	if kind > 0 {
		return &lcases.TypeFunction{Arity: kind, Body: result}
	}
	return result
}

func (x *expander) claims(claims []*lcases.Claim, c context) (expanded []*lcases.Claim) {
	for _, claim := range claims {
		e := c.findProposition(claim.Name)
		if e == nil {
			lcases.Suggest(x.log.Errorf(claim.Span(), "no proposition is named %s", lcases.Spell(claim.Name)),
				claim.Name, c.names(func(ns *namespace) map[form.Name]*entry { return ns.propositions }))
			continue
		}
		if len(claim.Args) != len(e.params) {
			x.log.Errorf(claim.Span(), "%s takes %d types, but has %d here", lcases.Spell(e.name), len(e.params), len(claim.Args))
			continue
		}
		args := make([]lcases.Type, len(claim.Args))
		for i, arg := range claim.Args {
			if kind := x.kindsOf(e)[i]; kind > 0 {
				args[i] = x.expand(arg, kind, c)
			} else {
				args[i] = x.whole(arg, c)
			}
		}
		if _, ok := e.part.(*lcases.Renaming); !ok {
			expanded = append(expanded, &lcases.Claim{Name: e.name, Args: args})
			continue
		}
		x.meaningOf(e)
		for _, each := range e.claims {
			expanded = append(expanded, lcases.Substitute(each, e.params, args).(*lcases.Claim))
		}
		if len(expanded) > maxClaims {
			x.log.Errorf(claim.Span(), "written out, this is more than %d claims", maxClaims)
			return nil
		}
	}
	return expanded
}

// names lists what a namespace and those around it declare, in a fixed order.
func (ns *namespace) names(table func(*namespace) map[form.Name]*entry) (names []form.Name) {
	for ; ns != nil; ns = ns.outer {
		names = append(names, slices.Sorted(maps.Keys(table(ns)))...)
	}
	return names
}

// lookalike finds a type whose name differs only in where its parentheses are, and a final s.
func (ns *namespace) lookalike(name form.Name) *entry {
	letters := func(name form.Name) string {
		return strings.TrimSuffix(strings.ReplaceAll(string(name), "[]", ""), "s")
	}
	for _, other := range ns.names(func(ns *namespace) map[form.Name]*entry { return ns.types }) {
		if letters(other) == letters(name) {
			return ns.findType(other)
		}
	}
	return nil
}
