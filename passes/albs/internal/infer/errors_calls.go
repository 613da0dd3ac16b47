package infer

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/source"
	"albsc/passes/albs/internal/words"
)

const nestedCallHint = "a call that is an argument needs parentheses: %s (%s ...)"

func (c *inferrer) badFunctionValue(e *albs.Builtin, t albs.Type) {
	name, takes := nameOf(e, ""), words.Count(e.Op.Arity(), "argument")
	if isUnknown(resolve(t)) {
		c.errorf(e.Span(), "nothing here says what type %s has", name).
			WithHint("give it %s, or use it where a function of a known type is wanted", takes)
		return
	}
	d := c.errorf(e.Span(), "%s is wanted here, but %s is a function that takes %s", describe(t), name, takes)
	if !isFunction(t) {
		d.WithHint(nestedCallHint, "g", name)
	}
}

// badCall reports that a callee, after the given arguments, is of the type t and cannot take the rest.
func (c *inferrer) badCall(callee typed, t albs.Type, given, rest []albs.Expr) {
	if c.failed {
		return // most likely an argument that was misread
	}
	name, surplus := nameOf(callee.original, "this"), rest[0].Span().To(rest[len(rest)-1].Span())
	used := len(given)
	var d *source.Diagnostic
	switch step, isList := albs.CallStepOf(known(t), len(rest)); {
	case isList:
		c.errorf(surplus, "a list of functions takes all its %d arguments at once, but is given %d", step.Takes, len(rest))
		return
	case used == 0:
		d = c.errorf(callee.original.Span().To(surplus), "%s is %s, not a function, so it takes no arguments", name, describe(t))
	default:
		d = c.errorf(surplus, "%s takes %s, but is given %d", name, words.Count(used, "argument"), used+len(rest))
	}
	switch amount, negative := negated(rest[0]); {
	case slices.ContainsFunc(given, lacksArguments):
		d.WithHint(nestedCallHint, name, nameOf(given[slices.IndexFunc(given, lacksArguments)], ""))
	case negative && used == 0:
		d.WithHint("a - that touches what follows starts an argument; to subtract, write %s - %s", nameOf(callee.original, "n"), amount)
	case negative:
		d.WithHint("a - that touches what follows starts an argument; to subtract, write ... - %s, as in n - 1", amount)
	case surplus.Start.Line > callee.original.Span().End.Line:
		d.WithHint("is a ; missing at the end of the line above?")
	case isListType(t) && isListLiteral(rest[0]):
		d.WithHint("to get an item, write listGet xs i")
	}
}

// lacksArguments reports whether e is the bare name of a library function that takes some.
func lacksArguments(e albs.Expr) bool {
	builtin, ok := e.(*albs.Builtin)
	return ok && builtin.Op.Arity() > 0 && slices.Contains(albs.Library, builtin.Op)
}

// negated spells what follows the minus sign that e starts with, if it starts with one.
func negated(e albs.Expr) (amount string, ok bool) {
	switch e := e.(type) {
	case *albs.Literal:
		return e.Word()[1:], e.Word()[0] == '-'
	case *albs.Operation:
		if e.Op == albs.Negate {
			return nameOf(e.Args[0], "x"), true
		}
		return negated(e.Args[0])
	}
	return "", false
}

func isListType(t albs.Type) bool {
	_, ok := resolve(t).(*albs.ListType)
	return ok
}

func isListLiteral(e albs.Expr) bool {
	_, ok := e.(*albs.List)
	return ok
}
