package driver_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
	"albsc/lang/core"
)

var edgeValues = map[core.Type]string{
	core.Bool: "false true",
	core.Byte: "0b 127b 255b",
	core.Int:  "0 1 -1 2 7 -7 641 65536 1073741825 2147483647 -2147483648",
	core.Long: "0L 1L -1L 2L 7L -7L 2147483648L 9000000001L 4611686018427387905L 9223372036854775807L -9223372036854775808L",
	core.Flt:  "0.0f -0.0f 1.5f -3e+38f +inff +nanf",
	core.Real: "0.0 -0.0 1.5 -1e+308 +inf +nan",
}

// showResults writes a value of each type. All NaNs are shown alike, since their bits mean nothing.
const showResults = `
(function show-int ((n int)) (unit) (blocks (point s () (block (do (albsc_write_int n)) (albsc_write_byte 32)))))
(function show-bool ((b bool)) (unit) (blocks (point s () (block (let (n int) (bool->int b)) (call show-int n)))))
(function show-byte ((b byte)) (unit) (blocks (point s () (block (let (n int) (byte->int b)) (call show-int n)))))
(function show-long ((n long)) (unit) (blocks (point s ()
  (block (let (high int) (high-half n)) (let (low int) (long->int n)) (do (call show-int high)) (call show-int low)))))
(function show-real ((x real)) (unit) (blocks
  (point s () (block (let (same bool) (real= x x)) (if same (jump number) (jump nan))))
  (point number () (block (let (n long) (real-bits x)) (call show-long n)))
  (point nan () (albsc_write_byte 63))))
(function show-flt ((x flt)) (unit) (blocks
  (point s () (block (let (same bool) (flt= x x)) (if same (jump number) (jump nan))))
  (point number () (block (let (n int) (flt-bits x)) (call show-int n)))
  (point nan () (albsc_write_byte 63))))
(function program-end () (unit) (blocks (point s () (unit))))`

// shown is what showResults writes.
func shown(t core.Type, value core.Bits) string {
	switch {
	case t.(core.Scalar).IsFloat() && math.IsNaN(value.Float()):
		return "?"
	case t == core.Flt:
		return fmt.Sprint(int32(math.Float32bits(float32(value.Float()))), " ")
	case t == core.Long || t == core.Real:
		return fmt.Sprint(int32(value>>32), int32(value), " ")
	}
	return fmt.Sprint(value.Int(), " ")
}

func operationsOnScalars() []*core.Op {
	ops := []*core.Op{
		core.Not.On(core.Bool), core.And.On(core.Bool), core.Or.On(core.Bool),
		core.AddFits.On(core.Long), core.SubFits.On(core.Long), core.MulFits.On(core.Long),
		core.Convert(core.Int, core.Byte), core.Convert(core.Int, core.Long), core.Convert(core.Long, core.Int),
		core.Convert(core.Int, core.Flt), core.Convert(core.Long, core.Real),
	}
	for _, t := range []core.Scalar{core.Byte, core.Int, core.Long, core.Flt, core.Real} {
		kinds := []core.Kind{core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge}
		if t != core.Byte {
			kinds = append(kinds, core.Add, core.Sub, core.Mul, core.Div, core.Rem, core.Neg)
		}
		for _, kind := range kinds {
			ops = append(ops, kind.On(t))
		}
	}
	return ops
}

// Selection treats literals apart, most of all as divisors, so each operand is tried as one and as a variable.
func TestX86ComputesEachOperationAtTheEdges(t *testing.T) {
	var functions, calls, want strings.Builder
	for n, op := range operationsOnScalars() {
		operand, result := op.Params[0].(core.Scalar), op.Result.(core.Scalar).Keyword()
		literals := strings.Fields(edgeValues[operand])
		if (op.Kind == core.Div || op.Kind == core.Rem) && !operand.IsFloat() {
			literals = literals[1:] // without 0
		}
		tries, values := [][]string{{"x", "y"}}, map[string]core.Bits{}
		for _, literal := range literals {
			parsed, _ := new(core.Const).ParseWord(literal)
			tries, values[literal] = append(tries, []string{"x", literal}, []string{literal, "y"}), parsed.(*core.Const).Bits
		}
		fmt.Fprintf(&functions, "(function try%d ((x %s) (y %[2]s)) (unit) (blocks (point s () (block\n", n, operand.Keyword())
		for k, operands := range tries {
			fmt.Fprintf(&functions, "(let (r%d %s) (%s %s)) (do (call show-%[2]s r%[1]d))\n", k, result, op.Name, strings.Join(operands[:len(op.Params)], " "))
		}
		functions.WriteString("(albsc_write_byte 10)))))\n")
		for k, x := range literals {
			y := literals[len(literals)-1-k]
			fmt.Fprintf(&calls, "(do (call try%d %s %s))\n", n, x, y)
			values["x"], values["y"] = values[x], values[y]
			for _, operands := range tries {
				want.WriteString(shown(op.Result, op.Eval(values[operands[0]], values[operands[1]])))
			}
			want.WriteString("\n")
		}
	}
	dir := clitest.NewDir(t).Write("edges.il", "; after link-fast-paths, language linked, source albs, format 1\n(program"+showResults+functions.String()+
		"(function program-start () int (blocks (point s () (block "+calls.String()+" 0)))))")
	dir.Run("run", "--backend=x86", "edges.il").WantOnly(want.String())
	dir.Run("run", "--backend=x86", "--registers=0", "edges.il").WantOnly(want.String())
}
