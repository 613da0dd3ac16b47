package lcases

import (
	"fmt"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Expr is a form that gives a value.
type Expr interface {
	form.Node
	isExpr()
}

type exprForm struct{ form.Form }

func (*exprForm) isExpr() {}

// Identifier is a name that has not been looked up. It has a Place if it is spelled like a
// predefined value that can fail.
type Identifier struct {
	exprForm `form:"identifier"`
	Name     form.Name  `form:"-"`
	Place    source.Pos `form:"-"`
}

func (*Identifier) isPattern() {}

// Word implements form.Word.
func (id *Identifier) Word() string {
	if id.Place.IsZero() {
		return string(id.Name)
	}
	return string(id.Name) + "@" + id.Place.String()
}

// ParseWord implements form.Word.
func (*Identifier) ParseWord(word string) (form.Node, bool) {
	name, place, placed := strings.Cut(word, "@")
	id := &Identifier{Name: form.Name(name)}
	if placed {
		if _, err := fmt.Sscanf(place+"\n", "%d:%d\n", &id.Place.Line, &id.Place.Column); err != nil {
			return nil, false
		}
	}
	return id, word[0] >= 'a' && word[0] <= 'z' || Ordinal(id.Name) > 0
}

// Ordinals are the names that the first fields of every tuple have.
var Ordinals = []form.Name{"1st", "2nd", "3rd", "4th", "5th"}

// In the prelude, these and an ordinal name the functions that read and replace that field of any tuple.
const (
	Reader   = "%"
	Replacer = "%with_"
)

// Ordinal gives 1 for 1st and so on, and 0 for any other name.
func Ordinal(name form.Name) int {
	for i, ordinal := range Ordinals {
		if name == ordinal {
			return i + 1
		}
	}
	return 0
}

// Forms that only the untyped languages have.
type (
	// Hole is an underscore. An Optional one is written as empty parentheses inside a name, and
	// counts only where the call has too few arguments without it.
	Hole struct {
		exprForm `form:"_"`
		Optional bool `form:"flag"`
	}
	// Section is a function of the holes in Body that are operands, items, payloads or new fields.
	Section struct {
		exprForm `form:"section"`
		Body     Expr
	}
	// List is a list of the given items.
	List struct {
		exprForm `form:"list"`
		Items    []Expr `form:"splice"`
	}
	// Call gives a function its arguments, or only some: the types decide.
	Call struct {
		exprForm `form:"call"`
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// Operator is an operator with its operands.
	Operator struct {
		exprForm `form:"operator"`
		Name     form.Name
		Place    source.Pos
		Left     Expr
		Right    Expr
	}
	// Prefix builds a value of a case that has a payload.
	Prefix struct {
		exprForm `form:"prefix"`
		Case     form.Name
		Payload  Expr
	}
	// Postfix takes a field of a tuple. It has a Place if it may instead call a value that can fail.
	Postfix struct {
		exprForm `form:"postfix"`
		Tuple    Expr
		Field    form.Name
		Place    source.Pos
	}
	// Change copies a tuple but for some fields.
	Change struct {
		exprForm `form:"change"`
		Tuple    Expr
		Fields   []*NewField `form:"splice"`
	}
	// NewField is what a Change puts in one field.
	NewField struct {
		form.Form `form:"set"`
		Name      form.Name
		Value     Expr
	}
	// OldField is a name inside a Change: a field of the old tuple if that has one so named.
	OldField struct {
		exprForm  `form:"old"`
		Name      form.Name
		Otherwise Expr `form:"optional"`
	}
	// Function is a function expression, whose parameters are a pattern that cannot fail.
	Function struct {
		exprForm `form:"function"`
		Params   Pattern
		Body     Expr `form:"body"`
	}
	// CasesFunction is a function that matches the parameters marked as a Subject against its rows.
	CasesFunction struct {
		exprForm `form:"cases-function,tall"`
		Place    source.Pos
		Params   Pattern
		Rows     []*Row   `form:"splice,body"`
		Locals   []*Local `form:"splice"` // of a where that all the rows see
	}
	// WhereClause is a where expression whose names have not been looked up.
	WhereClause struct {
		exprForm    `form:"where,tall"`
		Body        Expr
		Definitions []*Definition `form:"splice"`
	}
	// Use is one mention of a variable, with a span of its own for messages to point at.
	Use struct {
		exprForm `form:"local"`
		Var      *Var   `form:"use"`
		Types    []Type `form:"splice"` // what a polymorphic one is used at
	}
	// Abstraction is a function of plain variables, not yet typed. Several take a tuple apart.
	Abstraction struct {
		exprForm `form:"lambda"`
		Params   []*Var
		Body     Expr `form:"body"`
	}
)

// Pattern is a form that a value may match.
type Pattern interface {
	form.Node
	isPattern()
}

type patternForm struct{ form.Form }

func (*patternForm) isPattern() {}

// The patterns that are not literals.
type (
	// Wildcard matches anything.
	Wildcard struct {
		patternForm `form:"any"`
	}
	// Bind matches anything, and names it.
	Bind struct {
		patternForm `form:"bind"`
		Var         *Var
	}
	// CasePattern matches the values of one case whose payload, if it has one, matches too.
	CasePattern struct {
		patternForm `form:"is"`
		Case        form.Name
		Payload     Pattern `form:"optional"`
	}
	// TuplePattern matches a tuple item by item.
	TuplePattern struct {
		patternForm `form:"items"`
		Items       []Pattern `form:"splice"`
	}
	// ListPattern matches a list of exactly these elements.
	ListPattern struct {
		patternForm `form:"elements"`
		Items       []Pattern `form:"splice"`
	}
	// TextPattern matches one String.
	TextPattern struct {
		patternForm `form:"spelled"`
		Value       string
	}
	// Subject is the keyword cases among the parameters of a CasesFunction.
	Subject struct {
		patternForm `form:"subject"`
	}
)
