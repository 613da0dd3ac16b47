package core

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

var wellTyped = form.NewInvariant(
	"Each variable is bound once and used in scope, types agree, and a jump is in tail position of its join.",
	checkTypes)

func checkTypes(p *Program, log *source.Log) {
	index := NewIndex(p)
	checkConstants(p, index, log)
	for _, f := range p.Functions {
		c := newChecker(index, log)
		c.function, c.near = f, f.Span()
		c.run(func() {
			c.bind(f.Params...)
			c.expect(f.Body, c.tail(f.Body), f.Result)
		})
	}
}

// checker checks one function. It stops at the first error, since the rest would follow from it.
type checker struct {
	*Index
	log      *source.Log
	function *Function
	near     source.Span // the innermost form that has a span
	scope    *scope
	bindings map[*Var]*scope
	targets  map[*Label]*target
	// operandDepth counts the enclosing positions that are not tail positions.
	operandDepth int
}

func newChecker(index *Index, log *source.Log) *checker {
	return &checker{Index: index, log: log, scope: newScope(), bindings: map[*Var]*scope{}, targets: map[*Label]*target{}}
}

type stopChecking struct{}

func (c *checker) run(check func()) {
	defer func() {
		if r := recover(); r != nil && r != (stopChecking{}) {
			panic(r)
		}
	}()
	check()
}

// require stops with an error unless ok.
func (c *checker) require(ok bool, format string, args ...any) {
	if ok {
		return
	}
	d := c.log.Errorf(c.near, format, args...)
	if c.function != nil {
		d.Message = "in " + string(c.function.Name) + ": " + d.Message
	}
	panic(stopChecking{})
}

// enter makes errors point at n until the result is restored to c.near.
func (c *checker) enter(n form.Node) (outer source.Span) {
	outer = c.near
	if _, isUse := n.(*Var); !isUse && !n.Span().IsZero() {
		c.near = n.Span()
	}
	return outer
}

func (c *checker) bind(vars ...*Var) {
	for _, v := range vars {
		c.require(c.bindings[v] == nil, "%s is bound twice", v.Name)
		c.scope = c.scope.extend()
		c.bindings[v] = c.scope
	}
}

// expect requires that e, whose type is got, can stand where want is wanted.
func (c *checker) expect(e form.Node, got, want Type) {
	if got != Never && !interchangeable(got, want) {
		c.enter(e)
		c.require(false, "expected %s, but this is %s", form.Brief(want), form.Brief(got))
	}
}

// value checks e where it is not in tail position.
func (c *checker) value(e Expr) Type {
	c.operandDepth++
	t := c.tail(e)
	c.operandDepth--
	return t
}

func (c *checker) operand(e Expr) Type {
	t := c.value(e)
	c.require(t != Never, "an operand must give a value, but this one always fails")
	return t
}

func (c *checker) operands(args []Expr) []Type {
	got := make([]Type, len(args))
	for i, arg := range args {
		got[i] = c.operand(arg)
	}
	return got
}

// agree requires that what takes exactly the types got.
func (c *checker) agree(what form.Name, want, got []Type) {
	if !slices.EqualFunc(want, got, interchangeable) {
		c.require(false, "%s takes %s, but has %s", what, briefly(want), briefly(got))
	}
}

func briefly(ts []Type) string {
	words := make([]string, len(ts))
	for i, t := range ts {
		words[i] = form.Brief(t)
	}
	return "(" + strings.Join(words, " ") + ")"
}

// tail checks e and returns its type.
func (c *checker) tail(e Expr) Type {
	near, scope := c.enter(e), c.scope
	var t Type
	if IsControl(e) {
		t = c.control(e)
	} else {
		t = c.operation(e)
	}
	c.near, c.scope = near, scope
	return t
}
