package lcases

import (
	"fmt"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// SpreadTuples passes and stores tuples item by item.
var SpreadTuples = pass.NewChecking(pass.Info{
	Name: "spread-tuples", From: lcases.Strict, To: lcases.Spread,
	Summary: "Give each item of a tuple a parameter, an argument or a field of its own",
	Purpose: `
A function of lcases has one input, and a case one payload. Where that is a tuple, it is spread:

    (lambda (p.1) (x Int Char) (apply (global f) (item 2 p.1) (apply (global g) p.1)))
    =>
    (lambda (p-1.1 p-2.1) (x Int Char) (apply (global f) p-2.1 (apply (global g) p-1.1 p-2.1)))

Only the outermost tuple is spread. A variable that still holds a whole one is unpacked once, where
it is bound, if its items are wanted. A tuple whose type holds itself must be an object, so it goes
the other way: it is always passed whole.`,
	Example: pass.Lcases(`
initial : Char x Bool => Char
  = pair => pair.1st

main : IO
  = print_line([initial('a', true)])`),
}, spreadTuples)

func spreadTuples(p *lcases.Program, log *source.Log) *lcases.Program {
	typing := lcases.TypeCheck(p, log)
	if typing == nil {
		return nil
	}
	s := &spreader{
		types: typing.Shapes, replaced: map[*lcases.Var]lcases.Expr{},
		unpacked: map[*lcases.Var][]*lcases.Var{}, unnamed: map[*lcases.Var]bool{},
	}
	return form.MapChildren(p, s.node)
}

type spreader struct {
	types    map[form.Node]*lcases.Shape
	replaced map[*lcases.Var]lcases.Expr   // by another variable, or by a tuple of variables
	unpacked map[*lcases.Var][]*lcases.Var // the items of a variable that holds a whole tuple
	unnamed  map[*lcases.Var]bool          // items that the program has not given a name so far
}

func (s *spreader) expr(e lcases.Expr) lcases.Expr { return form.At(e.Span(), s.node(e)).(lcases.Expr) }

func (s *spreader) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Var:
		if other := s.replaced[n]; other != nil {
			return other
		}
		return n
	case *lcases.Item:
		if v, ok := n.Tuple.(*lcases.Var); ok {
			if spread, ok := s.replaced[v].(*lcases.Tuple); ok { // open would go through all its items for each
				return spread.Items[n.Number-1]
			}
		}
		return s.open(n.Tuple, "item", func(items []*lcases.Var) lcases.Expr { return items[n.Number-1] })
	case *lcases.Unpack:
		return s.unpack(n)
	case *lcases.Let:
		return s.let(n)
	case *lcases.Lambda:
		return s.lambda(n)
	case *lcases.Apply:
		return s.apply(n)
	case *lcases.Make:
		if n.Payload != nil {
			return s.operands(n.Payload, s.types[n.Payload], func(fields []lcases.Expr) lcases.Expr {
				return &lcases.Make{Type: n.Type, Case: n.Case, Payload: lcases.TupleOf(fields...)}
			})
		}
	case *lcases.CaseArm:
		arm := &lcases.FieldsArm{Case: n.Case}
		if n.Payload != nil {
			arm.Fields = s.spread(n.Payload)
		}
		arm.Body = s.unpackWanted(arm.Fields, s.expr(n.Body))
		return arm
	case *lcases.Point:
		return &lcases.Point{Label: n.Label, Params: n.Params, Body: s.unpackWanted(n.Params, s.expr(n.Body))}
	}
	return form.MapChildren(n, s.node)
}

func (s *spreader) let(e *lcases.Let) lcases.Expr {
	if s.types[e.Var].IsFlat() {
		return s.open(e.Value, e.Var.Name, func(items []*lcases.Var) lcases.Expr {
			s.replaced[e.Var] = &lcases.Tuple{Items: lcases.Operands(items)}
			return s.expr(e.Body)
		})
	}
	value := s.expr(e.Value)
	if other, ok := value.(*lcases.Var); ok {
		s.rename(e.Var, other)
		return s.expr(e.Body)
	}
	return &lcases.Let{Var: e.Var, Value: value, Body: s.expr(e.Body)}
}

func (s *spreader) unpack(e *lcases.Unpack) lcases.Expr {
	return s.open(e.Tuple, "item", func(items []*lcases.Var) lcases.Expr {
		for i, item := range items {
			s.rename(e.Vars[i], item)
		}
		return s.expr(e.Body)
	})
}

// rename makes v stand for other, which takes v's name if it has none of the program's.
func (s *spreader) rename(v, other *lcases.Var) {
	s.replaced[v] = other
	if s.unnamed[other] {
		other.Name, s.unnamed[other] = v.Name, false
	}
}

func (s *spreader) lambda(e *lcases.Lambda) lcases.Expr {
	params := e.Params
	if len(params) == 1 {
		params = s.spread(params[0])
	}
	body := s.unpackWanted(params, s.expr(e.Body))
	if len(params) > 1 && s.types[e].Parts[0].Recursive {
		whole := lcases.NewVar("tuple")
		params, body = []*lcases.Var{whole}, &lcases.Unpack{Vars: params, Tuple: whole, Body: body}
	}
	return &lcases.Lambda{Params: params, Input: e.Input, Body: body}
}

func (s *spreader) apply(e *lcases.Apply) lcases.Expr {
	call := &lcases.Apply{Func: s.expr(e.Func)}
	result := s.operands(lcases.TupleOf(e.Args...), s.types[e.Func].Parts[0], func(args []lcases.Expr) lcases.Expr {
		call.Args = args
		return call
	})
	switch call.Func.(type) {
	case *lcases.Var, *lcases.Global:
		return result
	}
	if result == lcases.Expr(call) {
		return call
	}
	// Unpacking evaluates the argument, and the function must be evaluated before it.
	var before lcases.Bindings
	call.Func = before.Name("function", call.Func)
	return before.Around(result)
}

// spread gives the variables to bind in place of v.
func (s *spreader) spread(v *lcases.Var) []*lcases.Var {
	if !s.types[v].IsFlat() {
		return []*lcases.Var{v}
	}
	items := s.newItems(v.Name, v)
	s.replaced[v] = &lcases.Tuple{Items: lcases.Operands(items)}
	return items
}

// operands calls use with the arguments or fields that e is passed as.
func (s *spreader) operands(e lcases.Expr, t *lcases.Shape, use func([]lcases.Expr) lcases.Expr) lcases.Expr {
	if !t.IsFlat() {
		return use([]lcases.Expr{s.expr(e)})
	}
	if tuple, written := e.(*lcases.Tuple); written {
		return use(form.MapChildren(tuple, s.node).Items)
	}
	return s.open(e, "item", func(items []*lcases.Var) lcases.Expr { return use(lcases.Operands(items)) })
}

// open evaluates a tuple, and goes on with what use makes of a variable for each item.
func (s *spreader) open(tuple lcases.Expr, name string, use func(items []*lcases.Var) lcases.Expr) lcases.Expr {
	value := s.expr(tuple)
	if v, ok := value.(*lcases.Var); ok && s.types[tuple].IsFlat() {
		if s.unpacked[v] == nil {
			s.unpacked[v] = s.newItems(v.Name, tuple)
		}
		return use(s.unpacked[v])
	}
	items := s.newItems(name, tuple)
	written, ok := value.(*lcases.Tuple)
	if !ok {
		return &lcases.Unpack{Vars: items, Tuple: value, Body: s.unpackWanted(items, use(items))}
	}
	var before lcases.Bindings
	var bound []*lcases.Var
	for i, item := range written.Items {
		if v, ok := item.(*lcases.Var); ok {
			items[i] = v
		} else {
			before.Bind(items[i], item)
			bound = append(bound, items[i])
		}
	}
	return before.Around(s.unpackWanted(bound, use(items)))
}

func (s *spreader) newItems(name string, tuple lcases.Expr) (items []*lcases.Var) {
	for i, part := range s.types[tuple].Parts {
		item := form.At(tuple.Span(), lcases.NewVar(fmt.Sprintf("%s-%d", name, i+1)))
		s.types[item], s.unnamed[item] = part, true
		items = append(items, item)
	}
	return items
}

// unpackWanted unpacks those of vars whose items body has asked for. Call it where they are bound,
// once body has been spread.
func (s *spreader) unpackWanted(vars []*lcases.Var, body lcases.Expr) lcases.Expr {
	for _, v := range slices.Backward(vars) {
		if items := s.unpacked[v]; items != nil {
			body = &lcases.Unpack{Vars: items, Tuple: v, Body: s.unpackWanted(items, body)}
		}
	}
	return body
}
