package ltcl

import (
	"fmt"
	"slices"
	"strconv"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// typ is what the generator means a variable to hold. It only makes errors rare: the evaluation
// has the last word, and drops most programs that fail.
type typ struct {
	text    string
	element *typ // of an array, which has at least arraySize slots
	params  []*typ
	result  *typ
}

const arraySize = 2

var (
	numberType  = &typ{text: "number"}
	stringType  = &typ{text: "string"}
	booleanType = &typ{text: "boolean"}
	anyType     = &typ{text: "any"}
)

func arrayOf(element *typ) *typ { return &typ{text: "[" + element.text + "]", element: element} }

func functionOf(params []*typ, result *typ) *typ {
	text := fmt.Sprintf("(%v %s)", draw.Map(params, func(t *typ) string { return t.text }), result.text)
	return &typ{text: text, params: params, result: result}
}

// fits reports whether a t will do where wanted is.
func (t *typ) fits(wanted *typ) bool { return wanted == anyType || t.text == wanted.text }

func (g *generator) someType(depth int) *typ {
	switch roll := g.IntN(100); {
	case depth > 0 && roll < 20 && len(g.variables) > 0:
		if t := draw.Recent(g.Dice, g.variables).typ; len(t.text) < 24*depth {
			return t
		}
	case depth > 0 && roll < 35:
		return arrayOf(g.someType(depth - 1))
	case depth > 0 && roll < 55:
		return g.functionType(depth - 1)
	}
	return draw.Pick(g.Dice, numberType, numberType, numberType, numberType, anyType, anyType, booleanType, stringType)
}

func (g *generator) functionType(depth int) *typ {
	params := make([]*typ, draw.Pick(g.Dice, 0, 0, 1, 1, 1, 1, 2, 2, 3))
	if depth > 0 && g.Percent(4) {
		params = make([]*typ, g.Between(4, 10)) // more than fit in registers
	}
	for i := range params {
		params[i] = g.someType(depth)
	}
	return functionOf(params, g.someType(depth))
}

type variable struct {
	name   string
	typ    *typ
	frozen bool  // a loop or a recursion counts on it, so it is not assigned or declared again
	first  *expr // the first argument of any call, in the body of a recursive function
}

func (g *generator) fresh(t *typ) *variable {
	stem := t.text[:1]
	switch {
	case t.element != nil:
		stem = "xs"
	case t.result != nil:
		stem = "f"
	}
	g.names++
	return &variable{name: stem + strconv.Itoa(g.names), typ: t}
}

// declare hides any variable of the same name.
func (g *generator) declare(v *variable) *variable {
	g.variables = append(slices.DeleteFunc(slices.Clone(g.variables), func(old *variable) bool { return old.name == v.name }), v)
	return v
}

// variableWhere gives nil if no variable fits.
func (g *generator) variableWhere(fits func(*variable) bool) *variable {
	found := slices.DeleteFunc(slices.Clone(g.variables), func(v *variable) bool { return !fits(v) })
	if len(found) == 0 {
		return nil
	}
	return draw.Recent(g.Dice, found)
}

func (g *generator) emit(e *expr) { g.block = append(g.block, e) }

// nested draws a block. What it declares is not used after it, since it may not have run.
func (g *generator) nested(fill func()) block {
	outer := g.place
	g.block, g.depth = block{}, g.depth+1
	fill()
	inner := g.block
	g.place = outer
	return inner
}
