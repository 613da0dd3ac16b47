package core

import (
	"slices"
	"strings"

	"albsc/lang/form"
)

// Op is a primitive operation. One whose comment says "needs" is undefined otherwise: the
// interpreter reports a fault of the compiler, and native code may do anything.
type Op struct {
	Name   string
	Params []Type // T among them is the element type of the first operand that has one
	Result Type
	Effect Effect
	// Takes says which counted operands the operation takes over; it borrows the others.
	Takes Takes
	// Lends says that the result is borrowed from the first operand, and not owned.
	Lends bool
	// Kind and Eval are set for operations on scalars. Eval is given 0 for a missing operand.
	Kind Kind
	Eval func(a, b Bits) Bits
	// OnBuffers is the operation that replaces this one when lists of bytes become buffers.
	OnBuffers *Op
}

// Effect says what an optimiser may do with an operation.
type Effect uint8

// From the most free to the least.
const (
	Pure    Effect = iota // depends on its operands alone
	Reads                 // may be dropped if unused, but not shared or moved
	Changes               // must run, in order
)

// Takes says which operands an operation takes over.
type Takes uint8

// The choices of operands to take over.
const (
	TakesNone Takes = iota
	TakesLast
	TakesAll
)

// Of applies op to operands.
func (op *Op) Of(args ...Expr) *Prim { return &Prim{Op: op, Args: args} }

// Keyword implements form.Keyworded.
func (p *Prim) Keyword() string { return p.Op.Name }

// Production implements form.Described.
func (p *Prim) Production() string {
	parts := []string{p.Op.Name}
	for _, param := range p.Op.Params {
		parts = append(parts, form.Brief(param))
	}
	return "(" + strings.Join(parts, " ") + ") : " + form.Brief(p.Op.Result)
}

// Signature returns op's types, with T found from typeOfArg.
func (op *Op) Signature(typeOfArg func(i int) Type) (params []Type, result Type) {
	i := slices.IndexFunc(op.Params, mentionsElem)
	if i < 0 {
		return op.Params, op.Result
	}
	elem := typeOfArg(i)
	if op.Params[i] != anyElem && ElemOf(elem) != nil {
		elem = ElemOf(elem)
	}
	for _, param := range op.Params {
		params = append(params, withElem(param, elem))
	}
	return params, withElem(op.Result, elem)
}

func mentionsElem(t Type) bool { return t == anyElem || ElemOf(t) == anyElem }

func withElem(t, elem Type) Type {
	if t == anyElem {
		return elem
	}
	return form.MapChildren(t, func(n form.Node) form.Node { return withElem(n.(Type), elem) })
}

// prims gives an example of each operation, for declaring a language.
func prims(ops []*Op) []form.Node {
	examples := make([]form.Node, len(ops))
	for i, op := range ops {
		examples[i] = op.Of()
	}
	return examples
}

func types(ts ...Type) []Type { return ts }
