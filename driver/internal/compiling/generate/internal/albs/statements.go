package albs

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

const maxDepth = 5

// statement is text and what it does. It gives a value if it returns from its function.
type statement struct {
	text string
	run  func(*frame) *value
}

type block []*statement

func (b block) texts() []string { return draw.Map(b, func(s *statement) string { return s.text }) }

func (b block) text() string {
	if len(b) == 0 {
		return "[]"
	}
	return "[\n" + draw.Indent("    ", strings.Join(b.texts(), "\n")) + "\n]"
}

func (b block) run(f *frame) *value {
	for _, s := range b {
		if returned := s.run(f); returned != nil {
			return returned
		}
	}
	return nil
}

func effect(text string, run func(*frame)) *statement {
	return &statement{text, func(f *frame) *value { run(f); return nil }}
}

func printing(e *expr) *statement {
	return effect("print "+e.text+";", func(f *frame) { f.print(e.typ, e.eval(f)) })
}

func dropping(e *expr) *statement { return effect(e.text+";", func(f *frame) { e.eval(f) }) }

func assigning(v *variable, e *expr) *statement {
	return effect(v.name+" = "+e.text+";", func(f *frame) { f.values[v] = e.eval(f) })
}

func declaring(v *variable) *statement {
	return effect(v.typ.text+" "+v.name+";", func(*frame) {})
}

func returning(e *expr) *statement {
	return &statement{"rtn " + e.text + ";", func(f *frame) *value { v := e.eval(f); return &v }}
}

func branching(condition *expr, then, otherwise block) *statement {
	text := "if " + condition.text + " " + then.text()
	if len(otherwise) == 1 && strings.HasPrefix(otherwise[0].text, "if ") {
		text += " else " + otherwise[0].text
	} else if len(otherwise) > 0 {
		text += " else " + otherwise.text()
	}
	return &statement{text, func(f *frame) *value {
		if condition.eval(f).number != 0 {
			return then.run(f)
		}
		return otherwise.run(f)
	}}
}

// statements draws up to most of them.
func (g *generator) statements(most int) {
	for n := g.IntN(most + 1); n > 0 && g.fuel > 0; n-- {
		g.statement()
	}
}

// statement adds one to the present block, after any that it needs.
func (g *generator) statement() {
	g.fuel--
	var ways draw.Ways[statement]
	ways.Add(25, func() *statement { return g.binding(g.expected(g.anyType(2), 3)) })
	ways.Add(10, func() *statement { return printing(g.expr(g.dataType(), 3)) })
	ways.Add(14, g.usingVariable)
	ways.Add(5, func() *statement { return g.dropCall(g.call(voidType, 2)) })
	ways.Add(6, g.derivedList)
	if g.depth < maxDepth {
		ways.Add(14, func() *statement { return g.define(g.declare(g.named(g.functionType(2)))) })
		ways.Add(8, g.factory)
		ways.Add(3, g.churn)
		ways.Add(14, g.recursive)
		ways.Add(2, g.mutuallyRecursive)
		ways.Add(8, g.conditional)
		ways.Add(4, g.lateAssignment)
	}
	g.emit(ways.Take(g.Dice))
}

func (g *generator) dropCall(call *expr) *statement {
	if call == nil {
		return nil
	}
	return dropping(call)
}

func (g *generator) binding(e *expr) *statement { return initialising(g.declare(g.named(e.typ)), e) }

func initialising(v *variable, e *expr) *statement {
	s := assigning(v, e)
	s.text = e.typ.text + " " + s.text
	return s
}

// derivedList makes one more version of a list in scope. The versions may share their memory.
func (g *generator) derivedList() *statement {
	v := g.variableWhere(func(v *variable) bool { return v.typ.isList() })
	if v == nil {
		return nil
	}
	return g.binding(g.grown(reading(v), 1))
}

func (g *generator) conditional() *statement {
	condition := g.expr(blnType, 2)
	then := g.nested(g.scope.result, func() {
		g.statement()
		g.statements(2)
		g.observe()
		if g.scope.result != nil && g.Percent(35) {
			g.finish()
		}
	})
	return branching(condition, then, g.nested(g.scope.result, func() { g.statements(2); g.observe() }))
}

// lateAssignment declares a variable, and gives it a value in each arm of an if.
func (g *generator) lateAssignment() *statement {
	v := g.declare(g.named(g.anyType(2)))
	v.unusable = true
	g.emit(declaring(v))
	arm := func() {
		g.statements(1)
		g.emit(assigning(v, g.expected(v.typ, 2)))
	}
	s := branching(g.expr(blnType, 2), g.nested(g.scope.result, arm), g.nested(g.scope.result, arm))
	v.unusable = false
	return s
}

func (g *generator) usingVariable() *statement {
	if v := g.variableWhere(func(v *variable) bool { return !v.typ.isData() }); v != nil {
		return g.showing(reading(v))
	}
	return nil
}

// observe shows most of the variables of the present block, so that a wrong one is seen.
func (g *generator) observe() {
	for _, v := range slices.Clone(g.scope.variables) {
		switch {
		case v.first != nil || v.unusable:
		case v.recursive && v.typ.params[0] == intType:
			rounds := intLiteral(int32(g.Between(2, 3)))
			g.emit(g.showing(g.applied(reading(v), append([]*expr{rounds}, g.arguments(v.typ.params[1:], 1)...))))
		case !v.used && (v.typ.isFunction() || g.Percent(80)) || g.Percent(60-20*g.depth):
			g.emit(g.showing(reading(v)))
		}
	}
}

// showing prints e. A function is called until it gives something to print.
func (g *generator) showing(e *expr) *statement {
	switch t := e.typ; {
	case t == voidType:
		return dropping(e)
	case t.isData():
		return printing(e)
	case t.isFunction():
		return g.showing(g.applied(e, g.arguments(t.params, 1)))
	case t.element.isFunction() && e.level == atom:
		return g.showing(g.applied(e, g.arguments(t.element.params, 1)))
	}
	return printing(length(e))
}
