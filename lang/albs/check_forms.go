package albs

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var wellFormed = form.NewInvariant(
	"An operator has its number of operands, a call has an argument, and only a result is void.",
	func(p *Program, log *source.Log) {
		form.Walk(p, func(n form.Node) bool {
			if varOf(n) == nil {
				checkForm(n, log)
				form.EachBinder(n, func(v form.Node) { checkForm(v, log) })
			}
			return true
		})
	})

func checkForm(n form.Node, log *source.Log) {
	operands := func(op Op, args []Expr) {
		if len(args) != op.Arity() {
			log.Errorf(n.Span(), "%s takes %d operands, but has %d", op, op.Arity(), len(args))
		}
	}
	mayBeVoid := false
	switch n := n.(type) {
	case *Operation:
		operands(n.Op, n.Args)
	case *Primitive:
		operands(n.Op, n.Args)
	case *Builtin:
		if !slices.Contains(Binary, n.Op) && !slices.Contains(Library, n.Op) {
			log.Errorf(n.Span(), "%s is neither a library function nor a binary operator", n.Op)
		}
	case *Call:
		if len(n.Args) == 0 {
			log.Errorf(n.Span(), "a call needs an argument").WithHint("a function without parameters is given void")
		}
	case *NamedDefine, *Function, *Lambda:
		mayBeVoid = true
	}
	form.MapAnnotations(n, func(t form.Node) form.Node {
		if !holdsValues(t.(Type)) && (t != Void || !mayBeVoid) {
			log.Errorf(n.Span(), "nothing can have the type %s", Spell(t.(Type)))
		}
		return t
	})
}

// holdsValues reports whether a variable can have the type t.
func holdsValues(t Type) bool {
	switch t := t.(type) {
	case *ListType:
		return holdsValues(t.Elem)
	case *CellType:
		_, ok := t.Elem.(*FuncType)
		return ok && holdsValues(t.Elem)
	case *FuncType:
		return (t.Result == Void || holdsValues(t.Result)) &&
			!slices.ContainsFunc(t.Params, func(param Type) bool { return !holdsValues(param) })
	}
	return t != Void
}

var declaredFirst = form.NewInvariant(
	"Each define in a block follows a declare of its own there, with the same name.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(block *Block) {
			declared := map[string]bool{}
			for _, stmt := range block.Body {
				switch s := stmt.(type) {
				case *NamedDeclare:
					declared[s.Name.Text] = true
				case *NamedDefine:
					if !declared[s.Name.Text] {
						log.Errorf(s.Span(), "%s must be declared earlier in the block", s.Name.Text)
					}
					delete(declared, s.Name.Text)
				}
			}
		})
	})

var scalarOperands = form.NewInvariant(
	"No operator is used at a list type.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e *Primitive) {
			if _, isList := e.Type.(*ListType); isList && slices.Contains(operators, e.Op) {
				log.Errorf(e.Span(), "%s is still used on lists", e.Op)
			}
		})
	})

var endsInExit = form.NewInvariant(
	"Functions apart, the last top-level statement is an exit, and there is no other.",
	func(p *Program, log *source.Log) {
		var last Stmt
		for _, stmt := range p.Body {
			if _, isFunction := stmt.(*Function); !isFunction {
				last = stmt
			}
		}
		if _, ok := last.(*Exit); !ok {
			log.Errorf(p.Span(), "the top-level statements do not end in exit")
		}
		form.Each(p, func(exit *Exit) {
			if exit != last {
				log.Errorf(exit.Span(), "exit stands only at the end of the program")
			}
		})
	})
