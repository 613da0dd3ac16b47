package lower

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// operation lowers a form that is not control.
func (l *lowerer) operation(b *core.Builder, e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.Binary:
		return l.binary(b, e)
	case *ltcl.Negate:
		n := l.number(b, e.Operand, demand{e.Place, "- needs a number", []ltcl.Expr{e.Operand}})
		return tag(numberCase, core.Neg.On(core.Int).Of(n))
	case *ltcl.GetGlobal:
		return &core.GetGlobal{Name: e.Name}
	case *ltcl.SetGlobal:
		b.Do(&core.SetGlobal{Name: e.Name, Value: l.atom(e.Value)})
		return l.atom(e.Value)
	case *ltcl.Unbox:
		return core.CellGet.Of(l.atom(e.Box))
	case *ltcl.SetBox:
		b.Do(core.CellSet.Of(l.atom(e.Box), l.atom(e.Value)))
		return l.atom(e.Value)
	case *ltcl.Undeclared:
		return &core.Fail{Place: e.Place, Message: "{} is not declared", Args: []core.Expr{&core.Text{Bytes: string(e.Name)}}}
	case *ltcl.Lambda:
		return l.closure(b, e)
	case *ltcl.CallKnown:
		return l.known(e.Callee).call(l.atoms(e.Args))
	case *ltcl.CallClosure:
		return l.callClosure(e)
	case *ltcl.CallBuiltin:
		return l.callBuiltin(b, e)
	}
	return l.atom(e)
}

var kinds = map[ltcl.Operator]core.Kind{
	ltcl.Plus: core.Add, ltcl.Minus: core.Sub, ltcl.Times: core.Mul, ltcl.Divide: core.Div, ltcl.Modulo: core.Rem,
	ltcl.Less: core.Lt, ltcl.Greater: core.Gt,
}

func (l *lowerer) binary(b *core.Builder, e *ltcl.Binary) core.Expr {
	if e.Op == ltcl.Same {
		return tag(booleanCase, l.same(e.Left, e.Right))
	}
	d := demand{e.Place, string(e.Op) + " needs two numbers", []ltcl.Expr{e.Left, e.Right}}
	left, right := l.number(b, e.Left, d), l.number(b, e.Right, d)
	result := kinds[e.Op].On(core.Int).Of(left, right)
	switch e.Op {
	case ltcl.Less, ltcl.Greater:
		return tag(booleanCase, result)
	case ltcl.Divide, ltcl.Modulo:
		if divisor, ok := right.(*core.Const); !ok || divisor.Bits == 0 {
			check(b, core.Ne.On(core.Int).Of(right, integer(0)), e.Place, "division by zero: {} "+string(e.Op)+" 0", left)
		}
	}
	return tag(numberCase, result)
}

func check(b *core.Builder, cond core.Expr, place source.Pos, message string, args ...core.Expr) {
	b.Add(&core.Check{Cond: cond, Otherwise: &core.Fail{Place: place, Message: message, Args: args}})
}

// same is the operator ?. It compares null, booleans and numbers without a call if it can.
func (l *lowerer) same(left, right ltcl.Expr) core.Expr {
	equals := func(name form.Name, a core.Expr, other ltcl.Expr) core.Expr {
		eq := core.Eq.On(fieldTypes[name].(core.Scalar))
		return ifCase(l.atom(other), name, func(b core.Expr) core.Expr { return eq.Of(a, b) }, core.Boolean(false))
	}
	for _, pair := range [][2]ltcl.Expr{{left, right}, {right, left}} {
		if known, ok := l.atom(pair[0]).(*core.Construct); ok {
			switch known.Case {
			case nullCase:
				return match(l.atom(pair[1]), core.Boolean(false), &core.Arm{Case: nullCase, Body: core.Boolean(true)})
			case booleanCase, numberCase, builtinCase:
				return equals(known.Case, known.Args[0], pair[1])
			}
		}
	}
	return ifCase(l.atom(left), numberCase,
		func(a core.Expr) core.Expr { return equals(numberCase, a, right) },
		callLibrary(sameValues, l.atom(left), l.atom(right)))
}

func (l *lowerer) callBuiltin(b *core.Builder, e *ltcl.CallBuiltin) core.Expr {
	switch e.Name {
	case ltcl.Println:
		l.println(b, e.Args)
		return null()
	case ltcl.CreateArray:
		size := l.number(b, e.Args[0], demand{e.Place, "createArray needs a number", e.Args})
		check(b, core.Ge.On(core.Int).Of(size, integer(0)), e.Place, "createArray needs a size of 0 or more, but got {}", size)
		return tag(arrayCase, b.Let("array", arrayType, core.MakeArray.Of(size, null())))
	case ltcl.ArrayInsert:
		b.Do(l.atSlot(b, e, func(array, index core.Expr) core.Expr { return core.ArraySet.Of(array, index, l.atom(e.Args[2])) }))
		return l.atom(e.Args[0])
	}
	return l.atSlot(b, e, func(array, index core.Expr) core.Expr { return core.ArrayGet.Of(array, index) })
}

// atSlot checks the array and the index of e, and gives what access makes of them. The access stays
// inside the match, where the array is on loan from the value and needs no count of its own.
func (l *lowerer) atSlot(b *core.Builder, e *ltcl.CallBuiltin, access func(array, index core.Expr) core.Expr) core.Expr {
	d := demand{e.Place, string(e.Name) + " needs an array and a number", e.Args[:2]}
	index := l.number(b, e.Args[1], d)
	return ifCase(l.atom(e.Args[0]), arrayCase, func(array core.Expr) core.Expr {
		var inner core.Builder
		length := inner.Let("length", core.Int, core.ArrayLength.Of(array))
		inRange := core.And.On(core.Bool).Of(core.Ge.On(core.Int).Of(index, integer(0)), core.Lt.On(core.Int).Of(index, length))
		check(&inner, inRange, e.Place, string(e.Name)+" got the index {}, but the array has length {}", index, length)
		return inner.Finish(access(array, index))
	}, l.refuse(d))
}

func (l *lowerer) println(b *core.Builder, args []ltcl.Expr) {
	if len(args) == 0 {
		b.Do(writeText("\n"))
	} else if literal, ok := args[0].(*ltcl.String); ok {
		b.Do(writeText(literal.Text + "\n"))
	} else {
		b.Do(callLibrary(printValue, l.atom(args[0])))
	}
}

func writeText(text string) core.Expr { return core.WriteText.Of(&core.Text{Bytes: text}) }
