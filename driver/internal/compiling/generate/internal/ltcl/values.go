package ltcl

import (
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// value is an ltcl value, or nil for null. Go's == on two of them is ltcl's ?.
type value interface{ show() string }

type (
	number   int32
	text     string
	boolean  bool
	array    struct{ slots []value }
	function struct {
		kind string
		call func(arguments []value) value
	}
)

func (n number) show() string    { return strconv.Itoa(int(n)) }
func (t text) show() string      { return string(t) }
func (b boolean) show() string   { return strings.ToUpper(strconv.FormatBool(bool(b))) }
func (*array) show() string      { return "ARRAY" }
func (f *function) show() string { return f.kind }

func passes(v value) bool { return v == boolean(true) }

// frame holds the variables that one call has declared so far. Names are looked up as the program
// runs, which is the language's own rule and none of the compiler's analysis.
type frame struct {
	*draw.Run
	outer  *frame
	values map[string]value
}

func (f *frame) owner(name string) *frame {
	f.Work(1)
	for ; ; f = f.outer {
		if _, ok := f.values[name]; ok {
			return f
		}
		f.Require(f.outer != nil)
	}
}

func as[V value](r *draw.Run, v value) V {
	known, ok := v.(V)
	r.Require(ok)
	return known
}

func argument(arguments []value, i int) value {
	if i < len(arguments) {
		return arguments[i]
	}
	return nil
}

func builtins(r *draw.Run) map[string]value {
	slot := func(arguments []value) *value {
		slots, index := as[*array](r, argument(arguments, 0)).slots, as[number](r, argument(arguments, 1))
		r.Require(0 <= index && int(index) < len(slots))
		return &slots[index]
	}
	return map[string]value{
		"println": &function{"BUILTIN", func(arguments []value) value {
			switch {
			case len(arguments) == 0:
				r.Print("\n")
			case arguments[0] == nil:
				r.Print("NULL\n")
			default:
				r.Print(arguments[0].show() + "\n")
			}
			return nil
		}},
		"createArray": &function{"BUILTIN", func(arguments []value) value {
			size := as[number](r, argument(arguments, 0))
			r.Require(size >= 0)
			r.Work(int(size) / 16)
			return &array{make([]value, size)}
		}},
		"arrayInsert": &function{"BUILTIN", func(arguments []value) value {
			*slot(arguments) = argument(arguments, 2)
			return arguments[0]
		}},
		"arrayLookup": &function{"BUILTIN", func(arguments []value) value { return *slot(arguments) }},
	}
}

func operate(r *draw.Run, operator string, left, right value) value {
	if operator == "?" {
		return boolean(left == right)
	}
	a, b := as[number](r, left), as[number](r, right)
	r.Require(b != 0 || operator != "/" && operator != "%")
	switch operator {
	case "<":
		return boolean(a < b)
	case ">":
		return boolean(a > b)
	case "%":
		return a % b
	}
	return number(draw.Arithmetic(operator, int32(a), int32(b)))
}
