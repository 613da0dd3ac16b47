package infer

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

func (c *inferrer) operation(e *albs.Operation) (albs.Expr, albs.Type) {
	p := &albs.Primitive{Op: e.Op, Type: albs.Bln, Place: e.Place}
	if e.Op == albs.And || e.Op == albs.Or || e.Op == albs.Not {
		for _, arg := range e.Args {
			p.Args = append(p.Args, c.check(arg, albs.Bln, because("%s takes", e.Op)))
		}
		return p, albs.Bln
	}
	operands := make([]typed, len(e.Args))
	for i, arg := range e.Args {
		operands[i] = c.expr(arg, nil)
		p.Args = append(p.Args, operands[i].expr)
	}
	types := []albs.Type{operands[0].typ, operands[len(operands)-1].typ}
	isArithmetic := e.Op == albs.Negate || slices.Contains(albs.Arithmetic, e.Op)
	for i, operand := range operands {
		if isArithmetic && resolve(operand.typ) == albs.Chr { // it counts as its code
			code := &albs.Convert{From: albs.Chr, To: albs.Int, Value: operand.expr}
			p.Args[i], types[i] = form.At(operand.original.Span(), code), albs.Int
		}
	}
	t, before := types[0], c.log.Errors()
	if len(operands) == 2 && !unify(t, types[1]) {
		c.badOperands(e, operands)
	} else {
		c.onceKnown(t, func(t albs.Type) {
			p.Type = t
			if !e.Op.Accepts(t) {
				c.badOperands(e, operands)
			}
			if t != albs.Int {
				p.Place = source.Pos{} // only integer division can fail
			}
			c.warnIfUnordered(e, t)
		})
	}
	if c.log.Errors() > before || contains(types[1], isBroken) {
		t = broken
	}
	return p, e.Op.Signature(t).Result
}

func (c *inferrer) warnIfUnordered(e *albs.Operation, t albs.Type) {
	isUnordered := t == albs.Bln || isListType(t) && albs.IsData(t)
	if isUnordered && slices.Contains(albs.Orderings, e.Op) {
		c.log.Warnf(e.Span(), "%s on %s is always %t", e.Op, albs.Spell(t), e.Op == albs.LessEqual || e.Op == albs.GreaterEqual).
			WithHint("only int, flt and chr have an order")
	}
}

func (c *inferrer) cast(e *albs.Cast) (albs.Expr, albs.Type) {
	value := c.expr(e.Value, nil)
	if contains(value.typ, isUnknown) {
		unify(value.typ, e.To) // the cast is the only context that (<bln>) [] has
	}
	if albs.Equal(known(value.typ), e.To) {
		return value.expr, e.To
	}
	convert := &albs.Convert{To: e.To, Value: value.expr, Place: e.Place}
	c.onceKnown(value.typ, func(from albs.Type) {
		convert.From = from
		if !albs.CanConvert(from, e.To) {
			c.errorf(e.Span(), "there is no cast from %s to %s", albs.Spell(from), albs.Spell(e.To)).
				WithHint("casts go between int and flt, between int and chr, and between lists of those")
		}
		if from == albs.Chr || albs.Equal(from, albs.Text) {
			convert.Place = source.Pos{} // every code fits an int
		}
	})
	return convert, e.To
}
