package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var expandOperations = pass.New(pass.Info{
	Name: "expand-operations", From: ltcl.Tagged, To: ltcl.Checked,
	Summary: "Replace each operator and built-in by its checks and Core's operations",
	Purpose: `
An operation takes the tags off its operands, works on what is inside, and tags its result:

    (operation + n.1 (construct value number 1))
    =>
    (let (n.2 int) (match n.1
      (case number ((number.1 int)) number.1)
      (else (type-error "+ needs two numbers" n.1 (construct value number 1)))))
    (construct value number (int+ n.2 1))

No operation of Core fails by itself, so a divisor, a size and an index are checked too, unless a
literal makes that needless.`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, func(p *core.Program) *core.Program { return form.Rewrite(p, expandOperation) })

func expandOperation(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.Operation:
		x := &expansion{Operation: n}
		result := x.result()
		return x.Finish(result)
	case *core.Block:
		return core.Flatten(n)
	}
	return n
}

// expansion collects the statements that an operation becomes.
type expansion struct {
	*ltcl.Operation
	core.Builder
}

func (x *expansion) result() core.Expr {
	switch x.Name {
	case form.Name(ltcl.Same):
		return tag(ltcl.BooleanCase, &ltcl.LibraryCall{Name: ltcl.SameValues, Args: x.Args})
	case ltcl.Negation:
		return tag(ltcl.NumberCase, core.Neg.On(core.Int).Of(x.number(0, "- needs a number")))
	case ltcl.Println:
		x.Do(printLine(x.Args))
		return null()
	case ltcl.CreateArray:
		size := x.number(0, "createArray needs a number")
		if !isAtLeast(size, 0) {
			x.Add(x.check(core.Ge.On(core.Int).Of(size, integer(0)), "createArray needs a size of 0 or more, but got {}", size))
		}
		return tag(ltcl.ArrayCase, x.Let("array", ltcl.ArrayType, core.MakeArray.Of(size, null())))
	case ltcl.ArrayInsert:
		x.Do(x.atIndex(core.ArraySet))
		return x.Args[0]
	case ltcl.ArrayLookup:
		return x.atIndex(core.ArrayGet)
	}
	return x.arithmetic(ltcl.Operator(x.Name))
}

var operatorKinds = map[ltcl.Operator]core.Kind{
	ltcl.Plus: core.Add, ltcl.Minus: core.Sub, ltcl.Times: core.Mul, ltcl.Divide: core.Div, ltcl.Modulo: core.Rem,
	ltcl.Less: core.Lt, ltcl.Greater: core.Gt,
}

func (x *expansion) arithmetic(op ltcl.Operator) core.Expr {
	kind, ok := operatorKinds[op]
	if !ok {
		panic("expand-operations has no rule for " + op)
	}
	needs := string(op) + " needs two numbers"
	left, right := x.number(0, needs), x.number(1, needs)
	result := kind.On(core.Int).Of(left, right)
	switch op {
	case ltcl.Less, ltcl.Greater:
		return tag(ltcl.BooleanCase, result)
	case ltcl.Divide, ltcl.Modulo:
		if !isAtLeast(right, 1) {
			x.Add(x.check(core.Ne.On(core.Int).Of(right, integer(0)), "division by zero: {} "+string(op)+" 0", left))
		}
	}
	return tag(ltcl.NumberCase, result)
}

// atIndex checks the array and the index, and applies access to them and any item. The access stays
// inside the match, where the array is on loan from the value and needs no count of its own.
func (x *expansion) atIndex(access *core.Op) core.Expr {
	needs := string(x.Name) + " needs an array and a number"
	array, index := core.NewVar("array", ltcl.ArrayType), x.number(1, needs)
	var arm core.Builder
	length := arm.Let("length", core.Int, core.ArrayLength.Of(array))
	inRange := core.Lt.On(core.Int).Of(index, length)
	if !isAtLeast(index, 0) {
		inRange = core.And.On(core.Bool).Of(core.Ge.On(core.Int).Of(index, integer(0)), inRange)
	}
	arm.Add(x.check(inRange, string(x.Name)+" got the index {}, but the array has length {}", index, length))
	body := arm.Finish(access.Of(append([]core.Expr{array, index}, x.Args[2:]...)...))
	return ifCase(x.Args[0], ltcl.ArrayCase, body, x.typeError(needs), array)
}

func printLine(args []core.Expr) core.Expr {
	if len(args) == 0 {
		return core.WriteText.Of(&core.Text{Bytes: "\n"})
	}
	if literal, ok := args[0].(*core.Construct); ok && literal.Case == ltcl.StringCase {
		if text, ok := literal.Args[1].(*core.Text); ok {
			return core.WriteText.Of(&core.Text{Bytes: text.Bytes + "\n"})
		}
	}
	return &ltcl.LibraryCall{Name: ltcl.PrintValue, Args: args}
}

// number checks that the operand at i is a number, and gives that.
func (x *expansion) number(i int, needs string) core.Expr {
	name := "number"
	switch operand := x.Args[i].(type) {
	case *core.Construct:
		if operand.Case == ltcl.NumberCase {
			return operand.Args[0]
		}
	case *core.Var:
		name = operand.Name
	}
	return x.Let(name, core.Int, form.At(x.Span(), untag(x.Args[i], ltcl.NumberCase, core.Int, x.typeError(needs))))
}

// typeError shows the operands but for an item to insert, which can have any type.
func (x *expansion) typeError(needs string) core.Expr {
	return &ltcl.TypeError{Place: x.Place, Needs: needs, Operands: x.Args[:min(2, len(x.Args))]}
}

func (x *expansion) check(cond core.Expr, message string, args ...core.Expr) core.Stmt {
	return &core.Check{Cond: cond, Otherwise: &core.Fail{Place: x.Place, Message: message, Args: args}}
}

// isAtLeast reports whether the int n is a literal, and no less than least.
func isAtLeast(n core.Expr, least int32) bool {
	literal, ok := n.(*core.Const)
	return ok && int32(literal.Bits) >= least
}
