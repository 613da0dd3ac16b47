package albs

import (
	"slices"
	"strconv"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

type variable struct {
	name      string
	typ       *typ
	unusable  bool // it hides outer names, but has no value yet
	used      bool
	recursive bool
	// first is set while the body of a recursive function is drawn: the function may then only be
	// called, with this smaller first argument, for as long as its parameter measure is visible.
	first   *expr
	measure *variable
}

// scope is a block that is being drawn.
type scope struct {
	outer      *scope
	variables  []*variable
	statements []*statement
	result     *typ // of the function that the block is in; nil outside any
}

// visible lists the variables that can be read, the innermost last.
func (s *scope) visible() []*variable {
	var found []*variable
	hidden := map[string]bool{}
	for ; s != nil; s = s.outer {
		for _, v := range slices.Backward(s.variables) {
			if !hidden[v.name] && !v.unusable {
				found = append(found, v)
			}
			hidden[v.name] = true
		}
	}
	slices.Reverse(found)
	return found
}

// fresh makes a variable whose name hides nothing.
func (g *generator) fresh(t *typ) *variable {
	stem := map[*typ]string{intType: "n", fltType: "r", chrType: "c", blnType: "b"}[t]
	switch {
	case t.isFunction():
		stem = "f"
	case t.isList():
		stem = "xs"
	}
	g.names++
	return &variable{name: stem + strconv.Itoa(g.names), typ: t}
}

// named makes a variable for the present scope, which now and then shadows one of an outer scope.
func (g *generator) named(t *typ) *variable {
	v := g.fresh(t)
	if outer := g.scope.outer.visible(); len(outer) > 0 && g.Percent(20) {
		name := draw.Recent(g.Dice, outer).name
		if !slices.ContainsFunc(g.scope.variables, func(taken *variable) bool { return taken.name == name }) {
			v.name = name
		}
	}
	return v
}

func (g *generator) declare(v *variable) *variable {
	g.scope.variables = append(g.scope.variables, v)
	return v
}

func (g *generator) emit(s *statement) { g.scope.statements = append(g.scope.statements, s) }

// nested draws a block inside the present one.
func (g *generator) nested(result *typ, fill func()) block {
	g.scope = &scope{outer: g.scope, result: result}
	g.depth++
	fill()
	inner := g.scope
	g.scope = inner.outer
	g.depth--
	return inner.statements
}
