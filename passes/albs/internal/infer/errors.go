package infer

import (
	"fmt"
	"slices"

	"albsc/lang/albs"
	"albsc/lang/source"
	"albsc/passes/albs/internal/words"
)

const (
	voidItem     = "a list cannot hold void"
	voidArgument = "an argument cannot be void"
)

// reason says why a type is wanted, in words that the type can follow: "a condition is".
type reason func() string

func because(format string, args ...any) reason {
	return func() string { return fmt.Sprintf(format, args...) }
}

func (c *inferrer) errorf(at source.Span, format string, args ...any) *source.Diagnostic {
	c.failed = true
	return c.log.Errorf(at, format, args...)
}

func describe(t albs.Type) string {
	if u, isList := unknownCallee(t); u != nil && isList {
		return "a list"
	}
	return albs.Spell(known(t))
}

func (c *inferrer) mismatch(value typed, want albs.Type, why reason) {
	d := c.errorf(value.original.Span(), "%s %s, but this is %s", why(), describe(want), describe(value.typ))
	got, want := known(value.typ), known(want)
	list, wantsList := want.(*albs.ListType)
	switch {
	case hintSpaces(d, value.original):
	case albs.CanConvert(got, want):
		d.WithHint("convert it with a cast: (%s)", albs.Spell(want))
	case wantsList && albs.Equal(list.Elem, got):
		d.WithHint("a list of one item is written [x]")
	case want == albs.Bln && got == albs.Int:
		d.WithHint("compare it with 0")
	case want == albs.Chr && albs.Equal(got, albs.Text):
		d.WithHint("a chr is written in single quotes")
	case !isFunction(want):
		hintCall(d, value.original, got)
	case isFunction(got) && len(got.(*albs.FuncType).Params) != len(want.(*albs.FuncType).Params):
		d.WithHint("functions with different numbers of parameters have different types")
	}
}

// hintSpaces explains an operator that the lack of spaces has pulled into an argument.
func hintSpaces(d *source.Diagnostic, e albs.Expr) bool {
	operation, ok := e.(*albs.Operation)
	if ok && operation.Tight {
		d.WithHint("without spaces, %s stays inside the argument; add spaces around it to apply it to the call's result", operation.Op)
	}
	return d.Hint != ""
}

// hintCall explains that e is a function, where its result was probably meant.
func hintCall(d *source.Diagnostic, e albs.Expr, t albs.Type) {
	f, ok := resolve(t).(*albs.FuncType)
	_, isCall := e.(*albs.Call)
	switch {
	case !ok:
	case len(f.Params) == 0:
		d.WithHint("to call it, write %s()", nameOf(e, "f"))
	case isCall:
		d.WithHint("this call lacks %s", words.Count(len(f.Params), "argument"))
	default:
		d.WithHint("a call that is an argument needs parentheses: g (%s x)", nameOf(e, "f"))
	}
}

func (c *inferrer) requireDroppable(e albs.Expr, t albs.Type) {
	if f, ok := t.(*albs.FuncType); ok {
		d := c.errorf(e.Span(), "this is a function, %s, that is never called", albs.Spell(t))
		if _, isCall := e.(*albs.Call); isCall || len(f.Params) == 0 {
			hintCall(d, e, t)
		} else {
			d.WithHint("give it %s", words.Count(len(f.Params), "argument"))
		}
	}
}

func (c *inferrer) badOperands(e *albs.Operation, operands []typed) {
	left, right := known(operands[0].typ), known(operands[len(operands)-1].typ)
	if e.Op == albs.Negate {
		c.errorf(e.Span(), "- negates a number, but this is %s", describe(left))
		return
	}
	verb := "compare"
	if slices.Contains(albs.Arithmetic, e.Op) {
		verb = "combine"
	}
	d := c.errorf(e.Span(), "%s cannot %s %s and %s", e.Op, verb, describe(left), describe(right))
	holds := func(list, item albs.Type) bool { return albs.Equal(list, albs.ListOfType(item)) }
	switch {
	case hintSpaces(d, e):
	case albs.CanConvert(left, right):
		d.WithHint("cast one side: (%s) or (%s)", albs.Spell(left), albs.Spell(right))
	case e.Op == albs.Add && (holds(left, right) || holds(right, left)):
		d.WithHint("+ joins two lists: put the item in square brackets")
	case verb == "compare" && albs.Equal(left, right) && left != albs.Void:
		d.WithHint("functions cannot be compared")
	case isFunction(left):
		hintCall(d, operands[0].original, left)
	default:
		hintCall(d, operands[1].original, right)
	}
}

func (c *inferrer) badArgument(op albs.Op, arg albs.Expr, t albs.Type) {
	switch {
	case op != albs.Print:
		c.errorf(arg.Span(), voidItem)
	case t == albs.Void:
		c.errorf(arg.Span(), "this is void, so there is nothing to print")
	default:
		d := c.errorf(arg.Span(), "print cannot show a function, but this is %s", albs.Spell(t))
		if _, isCall := arg.(*albs.Call); isCall || isFunction(t) && len(t.(*albs.FuncType).Params) == 0 {
			hintCall(d, arg, t)
		}
	}
}

func (c *inferrer) badFunctionValue(e *albs.Builtin, t albs.Type) {
	name, takes := nameOf(e, ""), words.Count(e.Op.Arity(), "argument")
	if isUnknown(resolve(t)) {
		c.errorf(e.Span(), "nothing here says what type %s has", name).
			WithHint("give it %s, or use it where a function of a known type is wanted", takes)
		return
	}
	d := c.errorf(e.Span(), "%s is wanted here, but %s is a function that takes %s", describe(t), name, takes)
	if !isFunction(t) {
		d.WithHint("a call that is an argument needs parentheses: g (%s x)", name)
	}
}

// badCall reports that a callee, having used so many arguments, is of the type t and cannot take
// the rest.
func (c *inferrer) badCall(callee typed, t albs.Type, used int, rest []albs.Expr) {
	if c.failed {
		return // most likely an argument that was misread
	}
	name, surplus := nameOf(callee.original, "this"), rest[0].Span().To(rest[len(rest)-1].Span())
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
