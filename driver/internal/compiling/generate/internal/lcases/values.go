package lcases

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// value is any lcases value. Its type says which fields count.
type value struct {
	number int64 // an Int, a Char, or the position of a case
	real   float64
	items  []value           // of a list or a tuple; or what a case holds
	call   func(value) value // a function; or an action, which ignores its argument
}

func truth(b bool) value {
	if b {
		return value{number: 1}
	}
	return value{}
}

func textValue(s string) value {
	return value{items: draw.Map([]rune(s), func(r rune) value { return value{number: int64(r)} })}
}

func (v value) text() string {
	return string(draw.Map(v.items, func(char value) rune { return rune(char.number) }))
}

// tuple is the value itself if there is only one.
func tuple(items ...value) value {
	if len(items) == 1 {
		return items[0]
	}
	return value{items: items}
}

// frame holds the variables of one function, case or definition.
type frame struct {
	*draw.Run
	outer  *frame
	values map[*variable]func() value
	types  substitution
}

func (f *frame) inner() *frame {
	f.Work(1)
	return &frame{f.Run, f, map[*variable]func() value{}, f.types}
}

func (f *frame) owner(v *variable) *frame {
	for f.Work(1); f.values[v] == nil; {
		f = f.outer
	}
	return f
}

func (f *frame) get(v *variable) value { return f.owner(v).values[v]() }

func (f *frame) concat(lists ...[]value) value {
	joined := slices.Concat(lists...)
	f.Work(len(joined) / 4)
	return value{items: joined}
}

// show gives the string form of a value that stands on its own.
func (f *frame) show(t *typ, v value) string {
	switch t = f.types.apply(t); {
	case t.is(stringType):
		return v.text()
	case t == charType:
		return string(rune(v.number))
	}
	return f.showInside(t, v)
}

func (f *frame) showInside(t *typ, v value) string {
	f.Work(1)
	switch {
	case t.head.theorems["to_string"] != nil:
		return f.get(t.head.theorems["to_string"]).call(v).text()
	case t == intType:
		return strconv.FormatInt(v.number, 10)
	case t == realType:
		return showReal(v.real)
	case t == charType:
		return strconv.QuoteRune(rune(v.number))
	case t.is(stringType):
		return strconv.Quote(v.text())
	}
	shown := make([]string, len(v.items))
	for i, item := range v.items {
		shown[i] = f.showInside(t.itemType(v, i), item)
	}
	switch {
	case t.head == list:
		return "[" + strings.Join(shown, ", ") + "]"
	case t.head.cases != nil:
		return strings.Join(append([]string{t.head.cases[v.number].name}, shown...), ":")
	}
	return "(" + strings.Join(shown, ", ") + ")"
}

func showReal(x float64) string {
	text := strconv.FormatFloat(x, 'g', 15, 64)
	if !strings.ContainsAny(text, ".e") {
		return text + ".0"
	}
	return text
}

func (t *typ) itemType(v value, i int) *typ {
	switch {
	case t.head == list:
		return t.args[0]
	case t.head.cases != nil:
		return t.typeOf(t.head.cases[v.number])
	}
	return t.parts()[i]
}

// compare orders two values. Where the program has proved its own equality, it only tells
// whether they are equal.
func (f *frame) compare(t *typ, a, b value) int {
	f.Work(1)
	if t = f.types.apply(t); t.head.theorems["="] != nil {
		return 1 - int(f.get(t.head.theorems["="]).call(tuple(a, b)).number)
	}
	order := cmp.Or(cmp.Compare(a.number, b.number), cmp.Compare(a.real, b.real))
	for i := 0; order == 0 && i < min(len(a.items), len(b.items)); i++ {
		order = f.compare(t.itemType(a, i), a.items[i], b.items[i])
	}
	return cmp.Or(order, cmp.Compare(len(a.items), len(b.items)))
}
