package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// operation translates a form that is not control.
func (t *tagger) operation(b *core.Builder, e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.Binary:
		return t.binary(b, e)
	case *ltcl.Negate:
		n := t.number(b, e.Operand, t.typeError(e.Place, "- needs a number", e.Operand))
		return tag(ltcl.NumberCase, core.Neg.On(core.Int).Of(n))
	case *ltcl.GetGlobal:
		return &core.GetGlobal{Name: e.Name}
	case *ltcl.SetGlobal:
		b.Do(&core.SetGlobal{Name: e.Name, Value: t.atom(e.Value)})
		return t.atom(e.Value)
	case *ltcl.Unbox:
		return core.CellGet.Of(t.vars[e.Box])
	case *ltcl.SetBox:
		b.Do(core.CellSet.Of(t.vars[e.Box], t.atom(e.Value)))
		return t.atom(e.Value)
	case *ltcl.Undeclared:
		return &core.Fail{Place: e.Place, Message: "{} is not declared", Args: []core.Expr{&core.Text{Bytes: string(e.Name)}}}
	case *ltcl.Closure:
		t.arity = len(e.Code.Params)
		if fixed, ok := e.Identity.(*ltcl.Number); ok {
			return tag(ltcl.ClosureCase, core.Integer(core.Long, int64(fixed.Value)), t.lambda(e.Code))
		}
		return tag(ltcl.ClosureCase, t.atom(e.Identity), t.lambda(e.Code))
	case *ltcl.CallKnown:
		if f, ok := e.Callee.(*ltcl.FunctionRef); ok {
			return &core.Call{Func: t.functions[f.Name], Args: t.atoms(e.Args)}
		}
		return &core.Apply{Func: t.atom(e.Callee), Args: t.atoms(e.Args)}
	case *ltcl.CallClosure:
		t.arity = len(e.Args)
		identity, code := core.NewVar("identity", core.Long), core.NewVar("code", ltcl.CodeType(t.arity))
		call := &core.Apply{Func: code, Args: t.atoms(e.Args)}
		return ifCase(t.atom(e.Callee), ltcl.ClosureCase, call, t.typeError(e.Place, "call needs a function", e.Callee), identity, code)
	case *ltcl.CallBuiltin:
		return t.builtin(b, e)
	}
	return t.atom(e)
}

var operatorKinds = map[ltcl.Operator]core.Kind{
	ltcl.Plus: core.Add, ltcl.Minus: core.Sub, ltcl.Times: core.Mul, ltcl.Divide: core.Div, ltcl.Modulo: core.Rem,
	ltcl.Less: core.Lt, ltcl.Greater: core.Gt,
}

func (t *tagger) binary(b *core.Builder, e *ltcl.Binary) core.Expr {
	if e.Op == ltcl.Same {
		return tag(ltcl.BooleanCase, &ltcl.LibraryCall{Name: ltcl.SameValues, Args: []core.Expr{t.atom(e.Left), t.atom(e.Right)}})
	}
	kind, ok := operatorKinds[e.Op]
	if !ok {
		panic("tag-values has no rule for " + e.Op)
	}
	needs := string(e.Op) + " needs two numbers"
	left := t.number(b, e.Left, t.typeError(e.Place, needs, e.Left, e.Right))
	right := t.number(b, e.Right, t.typeError(e.Place, needs, e.Left, e.Right))
	result := kind.On(core.Int).Of(left, right)
	switch e.Op {
	case ltcl.Less, ltcl.Greater:
		return tag(ltcl.BooleanCase, result)
	case ltcl.Divide, ltcl.Modulo:
		if divisor, ok := right.(*core.Const); !ok || divisor.Bits == 0 {
			check(b, core.Ne.On(core.Int).Of(right, integer(0)), e.Place, "division by zero: {} "+string(e.Op)+" 0", left)
		}
	}
	return tag(ltcl.NumberCase, result)
}

func (t *tagger) builtin(b *core.Builder, e *ltcl.CallBuiltin) core.Expr {
	switch e.Name {
	case ltcl.Println:
		b.Do(t.println(e.Args))
		return null()
	case ltcl.CreateArray:
		size := t.number(b, e.Args[0], t.typeError(e.Place, "createArray needs a number", e.Args[0]))
		if !isNatural(e.Args[0]) {
			check(b, core.Ge.On(core.Int).Of(size, integer(0)), e.Place, "createArray needs a size of 0 or more, but got {}", size)
		}
		return tag(ltcl.ArrayCase, b.Let("array", ltcl.ArrayType, core.MakeArray.Of(size, null())))
	case ltcl.ArrayInsert:
		b.Do(t.atIndex(b, e, core.ArraySet, t.atom(e.Args[2])))
		return t.atom(e.Args[0])
	case ltcl.ArrayLookup:
		return t.atIndex(b, e, core.ArrayGet)
	}
	panic("tag-values has no rule for " + e.Name)
}

// atIndex checks the array and the index of e, and applies access to them. The access stays inside
// the match, where the array is on loan from the value and needs no count of its own.
func (t *tagger) atIndex(b *core.Builder, e *ltcl.CallBuiltin, access *core.Op, item ...core.Expr) core.Expr {
	needs := string(e.Name) + " needs an array and a number"
	index := t.number(b, e.Args[1], t.typeError(e.Place, needs, e.Args[:2]...))
	var arm core.Builder
	array := core.NewVar("array", ltcl.ArrayType)
	length := arm.Let("length", core.Int, core.ArrayLength.Of(array))
	inRange := core.Lt.On(core.Int).Of(index, length)
	if !isNatural(e.Args[1]) {
		inRange = core.And.On(core.Bool).Of(core.Ge.On(core.Int).Of(index, integer(0)), inRange)
	}
	check(&arm, inRange, e.Place, string(e.Name)+" got the index {}, but the array has length {}", index, length)
	body := arm.Finish(access.Of(append([]core.Expr{array, index}, item...)...))
	return ifCase(t.atom(e.Args[0]), ltcl.ArrayCase, body, t.typeError(e.Place, needs, e.Args[:2]...), array)
}

func isNatural(e ltcl.Expr) bool {
	literal, ok := e.(*ltcl.Number)
	return ok && literal.Value >= 0
}

func (t *tagger) println(args []ltcl.Expr) core.Expr {
	if len(args) == 0 {
		return core.WriteText.Of(&core.Text{Bytes: "\n"})
	}
	if literal, ok := args[0].(*ltcl.String); ok {
		return core.WriteText.Of(&core.Text{Bytes: literal.Text + "\n"})
	}
	return &ltcl.LibraryCall{Name: ltcl.PrintValue, Args: t.atoms(args)}
}

// number checks that operand is a number, and gives that.
func (t *tagger) number(b *core.Builder, operand ltcl.Expr, otherwise core.Expr) core.Expr {
	name := "number"
	switch operand := operand.(type) {
	case *ltcl.Number:
		return integer(int(operand.Value))
	case *ltcl.Var:
		name = operand.Name
	}
	return b.Let(name, core.Int, untag(t.atom(operand), ltcl.NumberCase, core.Int, otherwise))
}

func (t *tagger) typeError(place source.Pos, needs string, operands ...ltcl.Expr) core.Expr {
	return &ltcl.TypeError{Place: place, Needs: needs, Operands: t.atoms(operands)}
}

func check(b *core.Builder, cond core.Expr, place source.Pos, message string, args ...core.Expr) {
	b.Add(&core.Check{Cond: cond, Otherwise: &core.Fail{Place: place, Message: message, Args: args}})
}
