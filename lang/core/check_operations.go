package core

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// operation checks a form that is not control.
func (c *checker) operation(e Expr) Type {
	switch e := e.(type) {
	case *Var:
		c.require(c.scope.sees(c.bindings[e]), "%s is not in scope here", e.Name)
	case *Tuple:
		c.require(len(e.Items) != 1, "a tuple cannot have exactly one item")
		return &TupleType{Items: c.operands(e.Items)}
	case *List:
		c.agree("this list", slices.Repeat(types(e.Elem), len(e.Items)), c.operands(e.Items))
	case *Buffer:
		got := c.operands(e.Items)
		slot := slotTypes(types(e.Elem), got)
		c.agree("this buffer", slices.Repeat(slot, len(got)/max(1, len(slot))), got)
	case *Construct:
		c.agree(e.Case, c.findCase(e.Data, e.Case).Fields, c.operands(e.Args))
	case *Prim:
		return c.prim(e)
	case *GetGlobal:
		c.findGlobal(e.Name)
	case *SetGlobal:
		c.expect(e.Value, c.operand(e.Value), c.findGlobal(e.Name).Type)
	case *Lambda:
		c.bind(e.Params...)
		c.expect(e.Body, c.value(e.Body), e.Result)
	case *FuncRef:
		c.findFunction(e.Name)
	case *Call:
		callee := c.findFunction(e.Func)
		c.require(callee.Opening() == nil, "%s is the code of a closure: use call-closure", e.Func)
		c.agree(e.Func, TypesOf(callee.Params), c.operands(e.Args))
	case *Apply:
		return c.apply(e.Func, e.Args)
	case *CallClosure:
		return c.apply(e.Closure, e.Args)
	case *MakeClosure:
		c.makeClosure(e)
	case *Unspill:
		c.require(!isTuple(e.Type), "a slot holds one word, and no tuple")
	case *AddressOf:
		c.findGlobal(e.Name)
	case *Load:
		c.access(e.Region, e.Base, e.Type)
	case *Store:
		c.access(e.Region, e.Base, c.operand(e.Value))
	case *CallAddress:
		c.callAddress(e)
	case *Abort:
		c.abort(e)
	case *Jump:
		c.jump(e)
	case *Fail:
		c.failure(e)
	case Macro:
		c.macro(e)
	}
	return c.TypeOf(e)
}

func (c *checker) findCase(data, name form.Name) *Case {
	found, _ := c.Case(data, name)
	c.require(found != nil, "%s is not a data type with a case %s", data, name)
	return found
}

func (c *checker) findGlobal(name form.Name) *Global {
	c.require(c.Globals[name] != nil, "no global is named %s", name)
	return c.Globals[name]
}

func (c *checker) findFunction(name form.Name) *Function {
	c.require(c.Functions[name] != nil, "no function is named %s", name)
	return c.Functions[name]
}

func (c *checker) prim(e *Prim) Type {
	got := c.operands(e.Args)
	pushes, least := e.Op == BufferPushFront || e.Op == BufferPushBack, len(e.Op.Params)
	if pushes {
		least-- // a slot of type unit has no parts
	}
	c.require(len(got) >= least, "%s takes %d operands, but has %d", e.Op.Name, len(e.Op.Params), len(got))
	for i, param := range e.Op.Params[:least] {
		c.require(got[i] != Address || !mentionsElem(param), "%s needs the type of its items, which an address does not give", e.Op.Name)
	}
	want, result := e.Op.Signature(func(i int) Type { return got[i] })
	if pushes {
		want = slotTypes(want, got)
	}
	c.agree(form.Name(e.Op.Name), want, got)
	return result
}

// slotTypes lets a tuple go into a buffer whole, or as its parts once tuples are split.
func slotTypes(want, got []Type) []Type {
	if slices.ContainsFunc(got, isTuple) {
		return want
	}
	return Parts(want...)
}

func isTuple(t Type) bool {
	_, ok := t.(*TupleType)
	return ok
}

func (c *checker) apply(callee Expr, args []Expr) Type {
	t, ok := c.operand(callee).(*FuncType)
	c.require(ok, "only a function value can be called")
	c.agree("this function", t.Params, c.operands(args))
	return t.Result
}

func (c *checker) makeClosure(e *MakeClosure) {
	code := c.findFunction(e.Code)
	c.require(len(code.Params) > 0 && Equal(code.Params[0].Type, &FuncType{Params: TypesOf(code.Params[1:]), Result: code.Result}),
		"the first parameter of %s must be its closure: a function of the other parameters", e.Code)
	c.require(len(code.Borrowed()) == 0, "%s cannot borrow: call-closure hands over all its operands", e.Code)
	var captured []*Var
	if opening := code.Opening(); opening != nil {
		captured = opening.Vars
	}
	c.agree("the open-closure of "+e.Code, TypesOf(captured), c.operands(e.Captured))
}

func (c *checker) failure(e *Fail) {
	values, got := 0, c.operands(e.Args)
	for ; len(got) > 0; values++ {
		window := types(&BufferType{Elem: Byte}, Int, Int)
		if len(got) >= len(window) && slices.EqualFunc(got[:len(window)], window, Equal) {
			got = got[len(window):]
			continue
		}
		_, scalar := got[0].(Scalar)
		c.require(scalar && got[0] != Address || Equal(got[0], TextType), "a message cannot show %s", form.Brief(got[0]))
		got = got[1:]
	}
	c.require(values == strings.Count(e.Message, "{}"), "the message needs one {} for each of its %d values", values)
}

func checkConstants(p *Program, index *Index, log *source.Log) {
	earlier := map[form.Name]bool{}
	for _, constant := range p.Constants {
		c := newChecker(index, log)
		c.near = constant.Span()
		c.run(func() {
			c.require(IsAllocation(constant.Value), "a constant is a construct, a buffer or a closure")
			form.EachChild(constant.Value, func(operand form.Node) {
				global, isGlobal := operand.(*GetGlobal)
				c.require(IsAtom(operand) || isGlobal && earlier[global.Name], "a constant holds literals and earlier constants")
			})
			c.expect(constant.Value, c.operand(constant.Value), constant.Type)
		})
		earlier[constant.Name] = true
	}
	form.Each(p, func(set *SetGlobal) {
		if earlier[set.Name] {
			log.Errorf(set.Span(), "%s is a constant, and cannot be set", set.Name)
		}
	})
}

// IsAllocation reports whether all that e does is to put its operands in a new value.
func IsAllocation(e Expr) bool {
	switch e.(type) {
	case *Construct, *Buffer, *TextBuffer, *MakeClosure:
		return true
	}
	return false
}
