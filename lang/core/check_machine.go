package core

import (
	"regexp"
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

// interchangeable is Equal, but that below layout any reference is an address.
func interchangeable(a, b Type) bool {
	if a, ok := a.(*TupleType); ok {
		b, ok := b.(*TupleType)
		return ok && slices.EqualFunc(a.Items, b.Items, interchangeable)
	}
	return Equal(a, b) || a == Address && IsReference(b) || b == Address && IsReference(a)
}

// IsReference reports whether a value of t is an object or an immediate.
func IsReference(t Type) bool {
	_, isScalar := t.(Scalar)
	return !isScalar && !isTuple(t)
}

func (c *checker) access(region Region, base Expr, t Type) {
	c.require(slices.Contains(Regions, region), "there is no region %s: choose from %v", region, Regions)
	c.expect(base, c.operand(base), Address)
	c.require(!isTuple(t), "memory is read and written a word at a time")
	c.require(region != InCount || t == Int, "a count is an int")
}

func (c *checker) switchOn(e *Switch, branch func(Expr, ...*Var)) {
	c.expect(e.Value, c.operand(e.Value), Int)
	seen := map[int32]bool{}
	for _, when := range e.Cases {
		c.require(!seen[when.Value], "this switch has two cases for %d", when.Value)
		seen[when.Value] = true
		branch(when.Body)
	}
	branch(e.Default.Body)
}

func (c *checker) callAddress(e *CallAddress) {
	c.expect(e.Code, c.operand(e.Code), Address)
	args := c.operands(e.Args)
	c.require(!slices.ContainsFunc(args, isTuple) && !overflowsRegisters(args, e.Result), "this call does not fit in registers")
}

var (
	directive      = regexp.MustCompile(`(?s)%.?`)
	directiveTypes = map[string][]Type{
		"%%": {}, "%b": {Int}, "%c": {Int}, "%i": {Int}, "%l": {Long}, "%f": {Flt}, "%r": {Real}, "%t": {Address, Int, Int},
	}
)

func (c *checker) abort(e *Abort) {
	var want []Type
	for _, d := range directive.FindAllString(e.Format, -1) {
		c.require(directiveTypes[d] != nil, "a format has no directive %s", d)
		want = append(want, directiveTypes[d]...)
	}
	c.agree("this format", want, c.operands(e.Args))
}

var wellFormedStatics = form.NewInvariant(
	"A static object holds literals, text, and addresses of functions and earlier static objects. (function program-end () (unit) ...) exists.",
	func(p *LaidOut, log *source.Log) {
		index, earlier := NewIndex(p.Code()), map[form.Name]bool{}
		for _, s := range p.Statics {
			for _, item := range s.Items {
				if !isKnownStatically(item, index, earlier) {
					log.Errorf(item.Span(), "the static object %s cannot hold this", s.Name)
				}
			}
			earlier[s.Name] = true
		}
		if exit := index.Functions[Exit]; exit == nil || !Equal(exit.Type(), &FuncType{Result: Unit}) {
			log.Errorf(p.Span(), "the program needs a function %s with no parameters and no result", Exit)
		}
	})

var fastPathNamesFree = form.NewInvariant(
	"No function's name starts with "+FastPathPrefix,
	func(p *LaidOut, log *source.Log) {
		for _, f := range p.Functions {
			if IsFastPath(f.Name) {
				log.Errorf(f.Span(), "the name %s is kept for a fast path", f.Name)
			}
		}
	})

func isKnownStatically(item Expr, index *Index, earlier map[form.Name]bool) bool {
	switch item := item.(type) {
	case *Const, *Text:
		return true
	case *FuncRef:
		return index.Functions[item.Name] != nil
	case *AddressOf:
		return earlier[item.Name]
	}
	return false
}
