package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// check requires that t has the given kind.
func (k kindChecker) check(t lcases.Type, kind int, s typeScope) lcases.Type {
	switch t.(type) {
	case *lcases.Product, *lcases.Arrow:
		if kind > 0 {
			return k.wrongKind(t, kind)
		}
		return form.MapChildren(t, func(part form.Node) form.Node { return k.check(part.(lcases.Type), 0, s) })
	case *lcases.Gap, *lcases.Scheme, *lcases.Claim:
		k.log.Errorf(t.Span(), "a type is needed here")
		return reportedType()
	}
	head, args, isDeclared := lcases.HeadOf(t)
	if isDeclared {
		return k.declared(t, kind, s)
	}
	_, inScope := s.kinds[head.Name]
	if meant := letterTypes[head.Name]; meant != "" && !inScope && !s.allVariables && len(args)+kind == 0 {
		return lcases.Named(meant)
	}
	return k.variable(t, kind, s)
}

func (k kindChecker) wrongKind(t lcases.Type, kind int) lcases.Type {
	if kind == 0 {
		k.log.Errorf(t.Span(), "a type is needed here, but %s is a type function", lcases.Notation(t)).
			WithHint("put a type in each pair of its parentheses")
	} else {
		k.log.Errorf(t.Span(), "a type function is needed here, and %s is not one with %d empty parentheses", lcases.Notation(t), kind).
			WithHint("one is written like Possibly()")
	}
	return reportedType()
}

func isGap(t lcases.Type) bool { _, ok := t.(*lcases.Gap); return ok }

func allGaps(args []lcases.Type) bool {
	return !slices.ContainsFunc(args, func(arg lcases.Type) bool { return !isGap(arg) })
}

func (k kindChecker) variable(t lcases.Type, kind int, s typeScope) lcases.Type {
	name, args := lcases.NameOf(t)
	if kind > 0 && !allGaps(args) {
		return k.wrongKind(t, kind)
	} else if kind > 0 {
		args = nil // T() is T
	}
	kind += len(args)
	switch known, inScope := s.kinds[name]; {
	case !inScope && s.fresh == nil:
		k.log.Errorf(t.Span(), "the type variable %s is not a parameter of this declaration", name)
	case !inScope:
		s.kinds[name], *s.fresh = kind, append(*s.fresh, name)
	case known != kind:
		k.log.Errorf(t.Span(), "the type variable %s takes %d arguments here, but %d elsewhere", name, kind, known)
	}
	checked := make([]lcases.Type, len(args))
	for i, arg := range args {
		checked[i] = k.check(arg, 0, s)
	}
	return lcases.Written(t.Span(), lcases.Named(name, checked...))
}

// declared numbers the gaps among the arguments of a declared type. Their count is its kind.
func (k kindChecker) declared(t lcases.Type, kind int, s typeScope) lcases.Type {
	head, args, _ := lcases.HeadOf(t)
	if len(args) > 0 && allGaps(args) {
		args = slices.Repeat(args[:1], max(1, len(k.kindsOf(k.heads[head]))))
	}
	kinds, ok := k.parameterKinds(t, head, len(args))
	if !ok {
		return reportedType()
	}
	checked, gaps := make([]lcases.Type, len(args)), 0
	for i, arg := range args {
		if isGap(arg) {
			gaps++
			checked[i] = &lcases.Gap{Number: gaps}
		} else {
			checked[i] = k.check(arg, kinds[i], s)
		}
	}
	if gaps != kind {
		return k.wrongKind(t, kind)
	}
	result := lcases.Written(t.Span(), lcases.Named(head.Name, checked...))
	if kind > 0 {
		return &lcases.TypeFunction{Arity: kind, Body: result}
	}
	return result
}

// claims leaves out those that have an error.
func (k kindChecker) claims(claims []*lcases.Claim, s typeScope) (checked []*lcases.Claim) {
	for _, claim := range claims {
		head, args, _ := lcases.HeadOf(claim)
		if kinds, ok := k.parameterKinds(claim, head, len(args)); ok {
			claim = form.Copy(claim)
			claim.Args = make([]lcases.Type, len(args))
			for i, arg := range args {
				claim.Args[i] = k.check(arg, kinds[i], s)
			}
			checked = append(checked, claim)
		}
	}
	return checked
}

// parameterKinds requires that a mention has an argument for each parameter. An undeclared name has been reported.
func (k kindChecker) parameterKinds(mention lcases.Type, head lcases.Head, args int) (kinds []int, ok bool) {
	if kinds = k.kindsOf(k.heads[head]); k.heads[head] != nil && len(kinds) != args {
		k.log.Errorf(mention.Span(), "%s takes %d types, but has %d here", lcases.Spell(head.Name), len(kinds), args)
	}
	return kinds, k.heads[head] != nil && len(kinds) == args
}
