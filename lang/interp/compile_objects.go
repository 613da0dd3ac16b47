package interp

import (
	"fmt"

	"albsc/lang/core"
	"albsc/lang/form"
)

// origin describes the objects that the form being compiled makes.
func (c *compiler) origin(format string, args ...any) *origin {
	return &origin{what: fmt.Sprintf(format, args...), madeIn: c.site()}
}

// mayShare reports whether nobody could tell if one object stood for all that a form makes.
func (c *compiler) mayShare() bool { return !c.counted && !c.measured }

func (c *compiler) originOf(t core.Type) *origin {
	if !c.counted { // no fault will name it
		return &origin{}
	}
	return c.origin("the %s", form.Brief(t))
}

// allocation compiles a form that makes an object.
func (c *compiler) allocation(e core.Expr, to register) {
	switch e := e.(type) {
	case *core.Construct:
		c.construct(e, to)
	case *core.List:
		c.newObject(to, c.originOf(c.TypeOf(e)), list(nil, 0, len(e.Items)).bits, e.Items...)
	case *core.Buffer:
		c.newObject(to, c.originOf(c.TypeOf(e)), 0, e.Items...)
	case *core.Text:
		c.text(e.Bytes, to)
	case *core.TextBuffer:
		c.text(e.Bytes, to)
	case *core.MakeClosure:
		made := c.origin("the closure of %s", e.Code)
		made.code = c.functions[e.Code]
		c.newObject(to, made, 0, e.Captured...)
	case *core.Lambda:
		made, captured := c.lambda(e)
		c.newObject(to, made, 0, captured...)
	case *core.FuncRef:
		params, _ := core.FreshVars(c.Functions[e.Name].Params)
		c.allocation(&core.Lambda{Params: params, Body: &core.Call{Func: e.Name, Args: core.Uses(params)}}, to)
	default:
		panic(fmt.Sprintf("the interpreter does not know the form %s", form.Keyword(e)))
	}
}

func (c *compiler) newObject(to register, made *origin, bits core.Bits, items ...core.Expr) {
	if len(items) == 0 && c.mayShare() {
		c.literal(to, value{bits, &object{origin: made, count: 1}})
		return
	}
	words, _ := c.operands(items...)
	c.emit(instruction{op: opNew, a: to, k: bits, detail: &detail{origin: made, sources: words}})
}

func (c *compiler) construct(e *core.Construct, to register) {
	found, tag := c.Case(e.Data, e.Case)
	made := c.origin("the %s (a %s)", e.Case, e.Data)
	made.tag, made.immediate = int32(tag), core.StorageOf(found) == core.Immediate
	if len(found.Fields) == 1 && c.mayShare() { // a value has room for any scalar
		_, made.immediate = found.Fields[0].(core.Scalar)
	}
	if !made.immediate {
		c.newObject(to, made, 0, e.Args...)
		return
	}
	shared := &object{origin: made, count: 1}
	if len(e.Args) == 0 {
		c.literal(to, value{ref: shared})
	} else if literal, ok := e.Args[0].(*core.Const); ok {
		c.literal(to, value{literal.Bits, shared})
	} else {
		field, _ := c.operand(e.Args[0])
		c.emit(instruction{op: opImmediate, a: to, b: field, detail: &detail{literal: shared}})
	}
}

func (c *compiler) text(bytes string, to register) {
	made := c.origin("the text %.20q", bytes)
	if !c.mayShare() {
		c.delegate("text", func(m *machine, r []value) { r[to] = m.newText(made, bytes) })
		return
	}
	c.literal(to, fillText(&object{origin: made, items: make([]value, len(bytes)), high: int32(len(bytes)), count: 1}, bytes))
}

// lambda compiles e's body out of the way. Like the code of a closure, it is given its closure first.
func (c *compiler) lambda(e *core.Lambda) (made *origin, captured []core.Expr) {
	var after label
	c.goTo(&after, instruction{op: opGoto})
	made = c.origin("the lambda")
	made.code = &function{}
	outer := c.function(made.code, append([]*core.Var{core.NewVar("self", e.Type())}, e.Params...), e.Body)
	c.place(&after)
	return made, core.Uses(outer)
}

// letRec makes all the closures before it fills any, so that they can hold each other.
func (c *compiler) letRec(s *core.LetRec) {
	for _, f := range s.Functions {
		c.bind([]*core.Var{f.Var}, c.top)
	}
	top, closures := c.top, make([]*detail, len(s.Functions))
	for i, f := range s.Functions {
		made, captured := c.lambda(f.Lambda)
		words, _ := c.operands(captured...)
		closures[i] = &detail{origin: made, sources: words}
	}
	first := int(top) - len(closures)
	c.delegate("letrec", func(m *machine, r []value) {
		for i, closure := range closures {
			r[first+i] = value{ref: m.allocate(closure.origin, len(closure.sources))}
		}
		for i, closure := range closures {
			gather(r[first+i].ref.items, r, closure.sources)
		}
	})
	c.top = top
}

func gather(items, r []value, sources []register) {
	for i, source := range sources {
		items[i] = r[source]
	}
}
