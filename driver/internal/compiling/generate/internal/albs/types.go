package albs

import (
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// typ is an ALBS type. Two are the same if their texts are.
type typ struct {
	text    string
	element *typ   // of a list
	params  []*typ // of a function
	result  *typ   // of a function
}

var (
	intType    = &typ{text: "int"}
	fltType    = &typ{text: "flt"}
	chrType    = &typ{text: "chr"}
	blnType    = &typ{text: "bln"}
	voidType   = &typ{text: "void"}
	stringType = listOf(chrType)
)

func listOf(element *typ) *typ { return &typ{text: "<" + element.text + ">", element: element} }

func functionOf(params []*typ, result *typ) *typ {
	text := strings.Join(draw.Map(params, func(t *typ) string { return t.text }), " ")
	if len(params) == 0 {
		text = "void"
	}
	return &typ{text: "{" + text + " : " + result.text + "}", params: params, result: result}
}

func (t *typ) is(other *typ) bool { return t.text == other.text }
func (t *typ) isList() bool       { return t.element != nil }
func (t *typ) isFunction() bool   { return t.result != nil }

// isData reports whether values of t can be printed and compared.
func (t *typ) isData() bool { return t != voidType && !strings.Contains(t.text, "{") }

// anyType often repeats a type in scope, so that values meet functions that can take them.
func (g *generator) anyType(depth int) *typ {
	if visible := g.scope.visible(); depth > 0 && len(visible) > 0 && g.Percent(35) {
		t := draw.Recent(g.Dice, visible).typ
		if t.isFunction() && t.result != voidType && g.Percent(70) {
			t = t.result
		}
		if len(t.text) <= 16*depth {
			return t
		}
	}
	switch roll := g.IntN(100); {
	case depth > 0 && roll < 30:
		return listOf(g.anyType(depth - 1))
	case depth > 0 && roll < 36:
		return stringType
	case depth > 0 && roll < 52:
		return g.functionType(depth - 1)
	}
	return draw.Pick(g.Dice, intType, intType, intType, intType, intType, fltType, chrType, blnType)
}

func (g *generator) dataType() *typ {
	for {
		if t := g.anyType(2); t.isData() {
			return t
		}
	}
}

func (g *generator) functionType(depth int) *typ {
	count := draw.Pick(g.Dice, 0, 1, 1, 1, 1, 2, 2, 2, 3)
	if depth > 0 && g.Percent(3) {
		count = g.Between(5, 12) // more than fit in registers
	}
	params := make([]*typ, count)
	for i := range params {
		params[i] = g.anyType(depth)
	}
	if g.Percent(12) {
		return functionOf(params, voidType)
	}
	return functionOf(params, g.anyType(depth))
}
