package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Var is a local variable and, once the program is typed, also each use of it.
type Var struct {
	form.Variable `form:"variable"`
}

func (*Var) isExpr() {}

// NewVar makes a fresh variable. The name is only for people to read.
func NewVar(name string) *Var { return &Var{form.Variable{Name: name}} }

// Label names a Point.
type Label struct {
	form.Variable `form:"label"`
}

// NewLabel makes a fresh label.
func NewLabel(name string) *Label { return &Label{form.Variable{Name: name}} }

// Forms that last from the untyped languages into the typed ones. Operands run from left to right.
type (
	// Global is a top-level value, at the given types if it is polymorphic. If it is a predefined
	// one that can fail, it does so at Place.
	Global struct {
		exprForm `form:"global"`
		Name     form.Name
		Place    source.Pos
		Types    []Type `form:"splice"`
	}
	// Tuple puts two or more values side by side.
	Tuple struct {
		exprForm `form:"tuple"`
		Items    []Expr `form:"splice"`
	}
	// Let evaluates Value, and then Body.
	Let struct {
		exprForm `form:"let,tall"`
		Var      *Var
		Value    Expr
		Body     Expr `form:"chain"`
	}
	// If evaluates one of its branches.
	If struct {
		exprForm `form:"if"`
		Cond     Expr
		Then     Expr `form:"body"`
		Else     Expr `form:"chain"`
	}
	// Where gives Body some values that see each other, and are each evaluated on first use.
	Where struct {
		exprForm `form:"where,tall"`
		Locals   []*Local `form:"splice"`
		Body     Expr     `form:"chain"`
	}
	// Local is one value of a Where. Place is where it is reported if it needs itself.
	Local struct {
		form.Form `form:"define"`
		Var       *Var
		Place     source.Pos
		Type      Type
		Body      Expr `form:"body"`
	}
	// Cases takes the first row that Value matches, and fails at Place if there is none.
	Cases struct {
		exprForm `form:"cases,tall"`
		Place    source.Pos
		Value    Expr
		Rows     []*Row `form:"splice,body"`
	}
	// Row is one case of a Cases.
	Row struct {
		form.Form `form:"row"`
		Pattern   Pattern
		Body      Expr `form:"body"`
	}
	// Sequence is a chain of the action operators, which associate to the left.
	Sequence struct {
		exprForm `form:"sequence,tall"`
		First    Expr
		Steps    []*Step `form:"splice"`
	}
	// Step is the operator ;> if it Uses the result so far, and else ;, with its right operand.
	Step struct {
		form.Form `form:"then"`
		Uses      bool `form:"flag"`
		Operand   Expr
		Types     []Type `form:"splice"` // those of the operator, while there are type variables
	}
)

// Operator is the name of the step's operator.
func (s *Step) Operator() form.Name {
	if s.Uses {
		return ";>"
	}
	return ";"
}

// Forms of the typed languages.
type (
	// Lambda is a function. One parameter is its whole input, and several are the items of it.
	Lambda struct {
		exprForm `form:"lambda"`
		Params   []*Var
		Input    Type
		Body     Expr `form:"body"`
	}
	// Apply calls a function. One argument is its whole input, and several are the items of it.
	Apply struct {
		exprForm `form:"apply"`
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// Partial is a function of the arguments that are holes, which have the type Missing together.
	Partial struct {
		exprForm `form:"partial"`
		Missing  Type
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// Make builds a value of an or-type.
	Make struct {
		exprForm `form:"make"`
		Type     Type
		Case     form.Name
		Payload  Expr `form:"optional"`
	}
	// MakeList builds a list of the given items.
	MakeList struct {
		exprForm `form:"list-of"`
		Elem     Type
		Items    []Expr `form:"splice"`
	}
	// Item takes an item of a tuple, counted from 1.
	Item struct {
		exprForm `form:"item"`
		Number   int
		Tuple    Expr
	}
)

// TupleOf puts values side by side: it is the value itself if there is one.
func TupleOf(items ...Expr) Expr {
	if len(items) == 1 {
		return items[0]
	}
	return &Tuple{Items: items}
}

// ItemsOf takes each of the n items of a tuple.
func ItemsOf(tuple Expr, n int) []Expr {
	items := make([]Expr, n)
	for i := range items {
		items[i] = &Item{Number: i + 1, Tuple: tuple}
	}
	return items
}

// Operands turns variables into operands.
func Operands(vars []*Var) []Expr {
	operands := make([]Expr, len(vars))
	for i, v := range vars {
		operands[i] = v
	}
	return operands
}

// Bindings collects values to be evaluated, in order, before an expression.
type Bindings []Let

// Bind adds a binding of v.
func (b *Bindings) Bind(v *Var, value Expr) { *b = append(*b, Let{Var: v, Value: value}) }

// Name binds value to a fresh variable.
func (b *Bindings) Name(name string, value Expr) *Var {
	v := form.At(value.Span(), NewVar(name))
	b.Bind(v, value)
	return v
}

// Around returns body after the bindings.
func (b Bindings) Around(body Expr) Expr {
	for i := len(b) - 1; i >= 0; i-- {
		body = &Let{Var: b[i].Var, Value: b[i].Value, Body: body}
	}
	return body
}

// Bound lists the variables of a pattern, from left to right.
func Bound(p Pattern) []*Var {
	var vars []*Var
	form.Each(p, func(bind *Bind) { vars = append(vars, bind.Var) })
	return vars
}

// Clone copies e with fresh variables and labels for all that it binds.
func Clone(e Expr) Expr { return form.Clone(e) }
