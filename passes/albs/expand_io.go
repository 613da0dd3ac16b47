package albs

import (
	"strings"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExpandIO spells out print and input.
var ExpandIO = pass.New(pass.Info{
	Name: "expand-io", From: albs.SingleCalls, To: albs.Streams,
	Summary: "Replace print and input by the runtime's operations, with a helper for each printed type",
	Purpose: `
The runtime writes only bytes and numbers, and a value does not carry its type. So the code that
prints a type is made here, from the code for its items:

    (print (list int) xs.1)  =>  (apply (global print/<int>) xs.1)
    (input chr)              =>  (read-text)

print ends the line unless its text already does. For a string literal that is decided now.`,
	Example: pass.ALBS(`
print "primes";
print [2, 3, 5];`),
}, expandIO)

func expandIO(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		e, ok := n.(*albs.Primitive)
		switch {
		case ok && e.Op == albs.Input:
			return op(core.ReadText)
		case ok && e.Op == albs.Print:
			return x.print(e.Type, e.Args[0])
		}
		return n
	})
}

// constantText returns the bytes of a list of chr literals.
func constantText(e albs.Expr) (text string, ok bool) {
	list, ok := e.(*albs.ListOf)
	if !ok || list.Elem != albs.Chr {
		return "", false
	}
	bytes := make([]byte, len(list.Items))
	for i, item := range list.Items {
		literal, ok := item.(*albs.Literal)
		if !ok {
			return "", false
		}
		bytes[i] = byte(literal.Int)
	}
	return string(bytes), true
}

func writeByte(b byte) albs.Expr { return op(core.WriteByte, albs.ChrLiteral(b)) }

func (x *expander) print(t albs.Type, value albs.Expr) albs.Expr {
	if text, ok := constantText(value); ok {
		return op(core.WriteText, textOf(strings.TrimSuffix(text, "\n")+"\n"))
	}
	v := albs.NewVar("value", t)
	return x.helper(instance("print", t), vars(v), albs.Void, func(caller) *albs.Block {
		body := block(do(x.write(t, v)))
		if ends := endsLine(v); ends != nil {
			body.Body = append(body.Body, when(ends, rtn(albs.VoidLiteral())))
		}
		return block(append(body.Body, rtn(writeByte('\n')))...)
	})(value)
}

// endsLine tests whether what is written for v ends in a newline. It is nil if that never does.
func endsLine(v *albs.Var) albs.Expr {
	isNewline := func(e albs.Expr) albs.Expr { return op(core.Eq.On(core.Byte), e, albs.ChrLiteral('\n')) }
	switch {
	case v.Type == albs.Chr:
		return isNewline(v)
	case albs.Equal(v.Type, albs.Text):
		last := item(v, onInts(core.Sub, length(v), number(1)))
		return choose(hasItems(v), isNewline(last), albs.BlnLiteral(false))
	}
	return nil
}

// write writes a value, whose evaluation writes nothing, without ending the line.
func (x *expander) write(t albs.Type, value albs.Expr) albs.Expr {
	switch {
	case t == albs.Int:
		return op(core.WriteInt, value)
	case t == albs.Flt:
		return op(core.WriteFlt, value)
	case t == albs.Chr:
		return op(core.WriteByte, value)
	case t == albs.Bln:
		return choose(value, op(core.WriteText, textOf("true")), op(core.WriteText, textOf("false")))
	case albs.Equal(t, albs.Text):
		return op(core.WriteText, value)
	}
	xs, i := albs.NewVar("xs", t), albs.NewVar("i", albs.Int)
	writeFrom := x.helper(instance("write-from", t), vars(xs, i), albs.Void, func(self caller) *albs.Block {
		return block(
			when(pastEnd(xs, i), rtn(writeByte(']'))),
			when(onInts(core.Gt, i, number(0)), do(writeByte(','))),
			do(x.write(t.(*albs.ListType).Elem, item(xs, i))),
			rtn(self(xs, next(i))))
	})
	return &albs.Begin{Steps: []albs.Step{do(writeByte('['))}, Result: writeFrom(value, number(0))}
}
