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
		d.WithHint("give it %s; a call that is itself an argument needs parentheses", words.Count(len(f.Params), "argument"))
	}
}

func (c *inferrer) requireDroppable(e albs.Expr, t albs.Type) {
	if f, ok := t.(*albs.FuncType); ok {
		hintCall(c.errorf(e.Span(), "this is a function, %s, that is never called", albs.Spell(f)), e, f)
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
	case e.Op == albs.Add && (isTextAndOther(left, right) || isTextAndOther(right, left)):
		d.WithHint("+ makes no text of a value: print it by itself, as in print n; or spell a digit d as [(chr) ('0' + d)]")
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

// isTextAndOther reports whether a is text, and b a number or a bln, which print could show.
func isTextAndOther(a, b albs.Type) bool {
	return albs.Equal(a, albs.Text) && (b == albs.Int || b == albs.Flt || b == albs.Bln)
}

func (c *inferrer) badArgument(op albs.Op, arg albs.Expr, t albs.Type) {
	switch {
	case op != albs.Print:
		c.errorf(arg.Span(), voidItem)
	case t == albs.Void:
		c.errorf(arg.Span(), "this is void, so there is nothing to print")
	default:
		hintCall(c.errorf(arg.Span(), "print cannot show a function, but this is %s", albs.Spell(t)), arg, t)
	}
}
