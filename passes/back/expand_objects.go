package back

import (
	"albsc/lang/core"
	"albsc/passes/pass"
)

// ExpandObjects leaves only what a machine has.
var ExpandObjects = pass.New(pass.Info{
	Name: "expand-objects", From: core.RuntimeCalls, To: core.Machine,
	Summary: "Turn data and closures into allocation, loads, stores and tests of tags",
	Purpose: `
Building a value allocates so many words with a tag and a number of counted fields, and stores each
field where the layout says:

    (let (t.1 (data Tree)) (construct Tree node n.1 rest.1))
    =>
    (let (t.1 address) (allocate 3 1 1))
    (do (store field t.1 16 n.1))
    (do (store field t.1 8 rest.1))

A match tests the lowest bit of the word. It then switches on the low half of an immediate, or on the
tag in an object's header, and loads the fields. Each test whose answer the type gives is left out.
A closure is an object with the address of its code at byte 8, so a call loads that and calls it.

Nothing needs types after this, so every reference becomes an address.`,
	Example: pass.Lcases(`
or_type Stack
values empty | push:Int x Stack

drain: Stack => IO
  = cases =>
    empty => do_nothing
    push:(n, rest) => drain(rest)

main: IO
  = drain(push:(1, empty))`),
}, expandObjects)

func expandObjects(p *core.LaidOut) *core.MachineProgram {
	o := &objectExpander{laidOut: newLaidOut(p)}
	code := &core.Program{Globals: p.Globals}
	for _, f := range p.Functions {
		o.closure = o.closureRecord(f.Name)
		if f = o.function(f, rules{stmt: o.stmt, expr: o.expr}); o.hasMatched {
			f, o.hasMatched = f.WithBody(withoutUnreached(f.Body.(*core.Blocks))), false
		}
		code.Functions = append(code.Functions, f)
	}
	code = core.MapTypes(code, func(t core.Type) core.Type {
		if core.IsReference(t) {
			return core.Address
		}
		return t
	})
	return &core.MachineProgram{Form: p.Form, Globals: code.Globals, Statics: p.Statics, Functions: code.Functions}
}

var (
	allocateSmall = core.MachineOp("allocate")
	allocateLarge = core.MachineOp("albsc_allocate")
	packLong      = core.MachineOp("pack-long")
	unpackLong    = core.MachineOp("unpack-long")
	addressToLong = core.MachineOp("address->long")
	joinHalves    = core.MachineOp("join-halves")
	highHalf      = core.MachineOp("high-half")
	bitwiseAnd    = core.MachineOp("int-and")
)

type objectExpander struct {
	laidOut
	// Of the function being expanded:
	closure    *core.Record
	hasMatched bool
}

func (o *objectExpander) stmt(s core.Stmt) bool {
	opening, ok := s.(*core.OpenClosure)
	if ok {
		o.loadFields(core.InField, opening.Closure, 0, o.closure, opening.Vars)
	}
	return ok
}

func (o *objectExpander) expr(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.Construct:
		return o.construct(e)
	case *core.Match:
		o.hasMatched = true
		return o.match(e)
	case *core.MakeClosure:
		return o.allocate(e)
	case *core.CallClosure:
		code := o.name("code", &core.Load{Region: core.InField, Type: core.Address, Base: e.Closure, Offset: closureCodeOffset})
		return &core.CallAddress{Result: o.TypeOf(e), Code: code, Args: core.Operands(e)}
	}
	return e
}

func (o *objectExpander) allocate(e core.Expr) *core.Var {
	s, _ := o.built(e)
	op, object := allocateSmall, o.resultsOf(e)
	if wordsIn(s.Record) > smallWords {
		op = allocateLarge
	}
	o.bind(object, op.Of(o.header(s)...))
	o.fill(object[0], e)
	return object[0]
}

func (o *objectExpander) construct(e *core.Construct) core.Expr {
	l := o.caseLayout(e.Data, e.Case)
	if word, ok := immediateLiteral(l, e.Args); ok {
		return longToAddress.Of(word)
	}
	switch l.Representation {
	case core.AsArray, core.AsNested:
		return e.Args[0]
	case core.AsCompact:
		return packLong.Of(integer(l.Tag.Number), e.Args[0])
	case core.AsImmediate:
		return longToAddress.Of(o.name("word", joinHalves.Of(integer(key(l)), o.widen(e.Args[0]))))
	}
	return o.allocate(e)
}
