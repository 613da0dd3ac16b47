package albs

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// value is any ALBS value. Its type says which field counts.
type value struct {
	number int32 // an int, a chr, or a bln as 0 or 1
	real   float32
	list   []value
	call   func([]value) value
}

func truth(b bool) value {
	if b {
		return value{number: 1}
	}
	return value{}
}

// frame holds the variables of one call.
type frame struct {
	*draw.Run
	outer  *frame
	values map[*variable]value
}

func (f *frame) get(v *variable) value {
	f.Work(1)
	for ; ; f = f.outer {
		if found, ok := f.values[v]; ok {
			return found
		}
	}
}

func (f *frame) concat(lists ...[]value) value {
	joined := slices.Concat(lists...)
	f.Work(len(joined) / 64)
	return value{list: joined}
}

func (f *frame) print(t *typ, v value) {
	text := f.show(t, v)
	f.Print(strings.TrimSuffix(text, "\n") + "\n")
}

func (f *frame) show(t *typ, v value) string {
	f.Work(1)
	switch t {
	case intType:
		return strconv.Itoa(int(v.number))
	case chrType:
		return string(v.number)
	case blnType:
		return strconv.FormatBool(v.number != 0)
	case fltType:
		return showFloat(v.real)
	}
	shown := draw.Map(v.list, func(element value) string { return f.show(t.element, element) })
	if t.is(stringType) {
		return strings.Join(shown, "")
	}
	return "[" + strings.Join(shown, ",") + "]"
}

func showFloat(x float32) string {
	text := strconv.FormatFloat(float64(x), 'f', -1, 32)
	switch {
	case math.IsNaN(float64(x)) || math.IsInf(float64(x), 0):
		return strings.ToLower(strings.TrimPrefix(text, "+"))
	case !strings.Contains(text, "."):
		return text + ".0"
	}
	return text
}

// equal needs no type, because the fields that a value does not use are zero.
func (f *frame) equal(a, b value) bool {
	f.Work(1)
	return a.number == b.number && a.real == b.real && slices.EqualFunc(a.list, b.list, f.equal)
}

func less(a, b value) bool { return a.number < b.number || a.real < b.real }

// operate applies any binary operator to operands of type t that are evaluated already.
func (f *frame) operate(operator string, t *typ, a, b value) value {
	switch operator {
	case "==", "!=":
		return truth(f.equal(a, b) == (operator == "=="))
	case "<", ">=":
		return truth(less(a, b) == (operator == "<"))
	case ">", "<=":
		return truth(less(b, a) == (operator == ">"))
	case "&":
		return value{number: a.number & b.number}
	case "|":
		return value{number: a.number | b.number}
	}
	switch {
	case t.isList():
		return f.concat(a.list, b.list)
	case t == fltType && operator == "%":
		return value{real: float32(math.Mod(float64(a.real), float64(b.real)))}
	case t == fltType:
		return value{real: draw.Arithmetic(operator, a.real, b.real)}
	}
	f.Require(b.number != 0 || operator != "/" && operator != "%")
	if operator == "%" {
		return value{number: a.number % b.number}
	}
	return value{number: draw.Arithmetic(operator, a.number, b.number)}
}

func (f *frame) convert(from, to *typ, v value) value {
	switch {
	case from.is(to) || from == chrType:
		return v
	case from.isList():
		return f.concat(draw.Map(v.list, func(element value) value { return f.convert(from.element, to.element, element) }))
	case to == fltType:
		return value{real: float32(v.number)}
	case to == chrType:
		f.Require(0 <= v.number && v.number <= 127)
		return v
	}
	f.Require(v.real >= math.MinInt32 && v.real < 1<<31)
	return value{number: int32(v.real)}
}
