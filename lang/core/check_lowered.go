package core

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var atomicOperands = form.NewInvariant(
	"Every operand, and what if and match look at, is a variable or a literal.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			form.Walk(f.Body, func(n form.Node) bool {
				for _, operand := range Operands(n) {
					if !IsAtom(operand) {
						log.Errorf(operand.Span(), "in %s: an operand of %s must be a variable or a literal", f.Name, form.Keyword(n)).
							WithHint("bind it with a let first")
					}
				}
				return true
			})
		}
	})

// Operands lists the expressions that n evaluates before it does anything itself.
func Operands(n form.Node) []Expr {
	switch n := n.(type) {
	case *Prim:
		return n.Args
	case *Call:
		return n.Args
	case *Jump:
		return n.Args
	case *Lends:
		return n.Vars
	case *If:
		return []Expr{n.Cond}
	case *Check:
		return []Expr{n.Cond}
	case *Match:
		return []Expr{n.Value}
	case *Switch:
		return []Expr{n.Value}
	case *Var, *Const, *Label, *SwitchCase, *Lambda, *Block, *Arm, *Default, *Join, *Point, *Blocks, *Let, *LetRec, *LocalFunction:
		return nil
	}
	var operands []Expr
	form.EachChild(n, func(child form.Node) { operands = append(operands, child.(Expr)) })
	return operands
}

var singleWords = form.NewInvariant(
	"A tuple is only ever a result or a buffer's slot, and holds no tuple. An operation takes a slot as its parts.",
	func(p *Program, log *source.Log) {
		requireWords := func(where form.Node, ts ...Type) {
			if slices.ContainsFunc(ts, isTuple) {
				log.Errorf(where.Span(), "this %s holds a tuple", form.Keyword(where)).WithHint("split the tuple into its parts")
			}
		}
		form.Walk(p, func(n form.Node) bool {
			form.EachBinder(n, func(binder form.Node) {
				if v, ok := binder.(*Var); ok {
					requireWords(v, v.Type)
				}
			})
			switch n := n.(type) {
			case *Case:
				requireWords(n, n.Fields...)
			case *Global:
				requireWords(n, n.Type)
			}
			return true
		})
		MapTypes(p, func(t Type) Type {
			switch t := t.(type) {
			case *TupleType:
				requireWords(t, t.Items...)
			case *FuncType:
				requireWords(t, t.Params...)
			}
			return t
		})
	})

var basicBlocks = form.NewInvariant(
	"A body is blocks. A point has plain statements, then an operation, a jump, or an if or match of bare jumps.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			blocks, ok := f.Body.(*Blocks)
			if !ok {
				log.Errorf(f.Span(), "the body of %s must be blocks", f.Name)
				continue
			}
			for _, point := range blocks.Points {
				checkBasicBlock(point.Body, log)
			}
		}
	})

func checkBasicBlock(body Expr, log *source.Log) {
	if block, ok := body.(*Block); ok {
		for _, stmt := range block.Stmts {
			if let, ok := stmt.(*Let); ok && (IsControl(let.Value) || Diverges(let.Value)) {
				log.Errorf(let.Span(), "a %s can only end a point", form.Keyword(let.Value))
			}
		}
		body = block.Result
	}
	for _, branch := range Tails(body) {
		if jump, ok := branch.(*Jump); !ok || len(jump.Args) > 0 || form.Keyword(body) == "block" {
			log.Errorf(branch.Span(), "a branch must be a jump without arguments").WithHint("give it a point of its own")
		}
	}
}

// Diverges reports whether e is a Jump, a Fail or an Abort, which give no value.
func Diverges(e Expr) bool {
	switch e.(type) {
	case *Jump, *Fail, *Abort:
		return true
	}
	return false
}

// EndsInFailure reports whether e is a Fail, or a block that leads straight to one.
func EndsInFailure(e Expr) bool {
	if block, ok := e.(*Block); ok {
		e = block.Result
	}
	_, fails := e.(*Fail)
	return fails
}

// Capacity is how many values of each kind travel in registers.
type Capacity struct{ Integers, Floats int }

// What a call and a return can pass in registers on every target. A closure counts as an argument.
var (
	ArgumentRegisters = Capacity{Integers: 6, Floats: 8}
	ResultRegisters   = Capacity{Integers: 3, Floats: 2}
)

// Fits says of each of ts whether there is a register left for it.
func (c Capacity) Fits(ts []Type) []bool {
	fits := make([]bool, len(ts))
	for i, t := range ts {
		left := &c.Integers
		if t == Flt || t == Real {
			left = &c.Floats
		}
		*left--
		fits[i] = *left >= 0
	}
	return fits
}

// OverflowsRegisters reports whether f has more parameters or results than there are registers for.
func (f *Function) OverflowsRegisters() bool { return overflowsRegisters(TypesOf(f.Params), f.Result) }

func overflowsRegisters(params []Type, result Type) bool {
	return slices.Contains(append(ArgumentRegisters.Fits(params), ResultRegisters.Fits(Parts(result))...), false)
}

var fitsRegisters = form.NewInvariant(
	"A function takes at most 6 integers or addresses and 8 floats, and gives at most 3 and 2.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			if f.OverflowsRegisters() {
				log.Errorf(f.Span(), "the parameters or results of %s do not fit in registers", f.Name)
			}
		}
	})
