package interp

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// compiler turns a program into instructions.
type compiler struct {
	*core.Index
	*frame
	executable
	counted   bool
	measured  bool
	fromDump  bool
	owner     form.Name
	span      source.Span
	functions map[form.Name]*function
	variables map[form.Name]*variable
	spills    map[uint32]*spillSlot
	points    map[*core.Label]*point
	uses      map[*core.Var]int
	tests     map[*core.Var]core.Expr // conditions that are left to the one branch that uses them
}

func compile(p *core.Program, options Options) *executable {
	c := &compiler{
		Index: core.NewIndex(p), counted: options.Counted, measured: options.measures(), fromDump: options.Dump != "",
		functions: map[form.Name]*function{}, variables: map[form.Name]*variable{},
		spills: map[uint32]*spillSlot{}, points: map[*core.Label]*point{},
		uses: map[*core.Var]int{}, tests: map[*core.Var]core.Expr{},
	}
	for _, g := range p.Globals {
		c.declareGlobal(g.Name, g.Type)
	}
	for _, constant := range p.Constants {
		c.declareGlobal(constant.Name, constant.Type)
	}
	for _, f := range p.Functions {
		c.functions[f.Name] = &function{}
	}
	c.startUp(p.Constants)
	for _, f := range p.Functions {
		c.owner = f.Name
		clear(c.uses)
		form.Each(f.Body, func(v *core.Var) { c.uses[v]++ })
		c.function(c.functions[f.Name], f.Params, f.Body)
	}
	return &c.executable
}

// startUp builds the constants, calls the entry and halts.
func (c *compiler) startUp(constants []*core.Constant) {
	c.frame = newFrame()
	for _, constant := range constants {
		c.owner = "the constant " + constant.Name
		var b core.Builder
		form.Each(constant.Value, func(held *core.GetGlobal) {
			if c.IsCounted(c.TypeOf(held)) {
				b.Add(&core.Retain{Value: held})
			}
		})
		outer := c.enter(constant)
		c.operand(b.Finish(&core.SetGlobal{Name: constant.Name, Value: constant.Value}))
		c.leave(outer)
	}
	if c.top = 0; c.measured {
		c.delegate("start", func(m *machine, _ []value) { m.startMeter() })
	}
	c.owner = "the clean-up at exit"
	status, _ := c.operand(&core.Call{Func: core.Entry})
	c.emit(instruction{op: opHalt, b: status})
}

// function compiles body in a frame of its own, and returns the outer variables that it uses.
func (c *compiler) function(f *function, params []*core.Var, body core.Expr) (captured []*core.Var) {
	outer := c.frame
	defer func() { c.frame = outer }()
	c.frame, f.entry = newFrame(), c.here()
	c.bind(params, 0)
	c.expr(body, returned)
	return c.captured
}

// expr compiles e to leave its value in the registers from to up, or to return it, and gives its
// type. The code may use any register from c.top up, and writes to only as its last act.
func (c *compiler) expr(e core.Expr, to register) core.Type {
	defer c.leave(c.enter(e))
	top := c.top
	var t core.Type
	switch e.(type) {
	case *core.Block, *core.If, *core.Match, *core.Join, *core.Blocks, *core.Jump, *core.Fail:
		c.tally(e)
		t = c.control(e, to)
	case *core.Call, *core.Apply, *core.CallClosure:
		c.tally(e)
		t = c.call(e, to)
	default:
		if to != returned {
			c.tally(e)
			t = c.operation(e, to)
			break
		}
		var result register
		result, t = c.operand(e)
		c.emit(instruction{op: opReturn, b: result, c: width(t)})
	}
	c.reserve(to + width(t))
	c.top = top
	return t
}

// operation compiles a form that neither calls nor chooses.
func (c *compiler) operation(e core.Expr, to register) core.Type {
	switch e := e.(type) {
	case *core.Const:
		c.literal(to, value{bits: e.Bits})
	case *core.Var:
		c.variable(e, to)
	case *core.Tuple:
		words, types := c.operands(e.Items...)
		c.copy(to, words)
		return &core.TupleType{Items: types}
	case *core.Prim:
		return c.prim(e, to)
	case *core.GetGlobal:
		c.getGlobal(e, to)
	case *core.SetGlobal:
		c.setGlobal(e)
	case *core.Unspill:
		c.unspill(e, to)
	default:
		c.allocation(e, to)
	}
	return c.TypeOf(e)
}

// enter starts the code of n, and gives the span to go back to.
func (c *compiler) enter(n form.Node) (outer source.Span) {
	outer = c.span
	if _, isVar := n.(*core.Var); !isVar && !n.Span().IsZero() { // a variable's span is its binding's
		c.span = n.Span()
	}
	return outer
}

func (c *compiler) leave(outer source.Span) { c.span = outer }

func (c *compiler) tally(n form.Node) {
	if c.measured && isWork(n) {
		c.emit(instruction{op: opTally})
	}
}

func (c *compiler) site() site {
	s := site{owner: c.owner, top: c.top, span: c.span}
	if c.fromDump {
		s.line = c.span.Start.Line
	}
	return s
}

func (c *compiler) here() address { return address(len(c.code)) }

func (c *compiler) emit(in instruction) address {
	c.code, c.sites = append(c.code, in), append(c.sites, c.site())
	return c.here() - 1
}

func (c *compiler) literal(to register, v value) {
	c.emit(instruction{op: opLiteral, a: to, k: v.bits, detail: &detail{literal: v.ref}})
}

// delegate leaves an operation to a Go function, which is given the frame.
func (c *compiler) delegate(name string, run func(m *machine, r []value)) {
	c.emit(instruction{op: opDelegate, detail: &detail{name: name, delegate: run}})
}
