package lcases

import (
	"slices"
	"strings"

	"albsc/lang/form"
)

// Forms in which inference writes down what it decided, for the steps after it to act on.
type (
	// Needs is a use of a value, or a sequence, whose type has conditions. It lists them at the
	// types of this use.
	Needs struct {
		exprForm `form:"needs"`
		Value    Expr
		Claims   []*Claim `form:"splice,body"`
	}
	// Proven is a Needs with a reason for each claim.
	Proven struct {
		exprForm `form:"proven"`
		Value    Expr
		Reasons  []Reason `form:"splice,body"`
	}
	// Get takes a field of a tuple. Owner is the tuple type that names the field, or PlainTuple.
	Get struct {
		exprForm `form:"get"`
		Owner    form.Name
		Field    form.Name
		Tuple    Expr
	}
	// Update copies a tuple of Width items but for some fields, whose new values see it as Old.
	Update struct {
		exprForm `form:"update"`
		Owner    form.Name
		Width    int
		Old      *Var
		Tuple    Expr
		Fields   []*NewField `form:"splice,body"`
	}
	// ShortCall gives a function that Takes several arguments only the first few, or has holes among them.
	ShortCall struct {
		exprForm `form:"short-call"`
		Takes    []Type
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// SpreadCall gives a function that Takes several arguments the first Count of them as one tuple.
	SpreadCall struct {
		exprForm `form:"spread-call"`
		Takes    []Type
		Count    int
		Func     Expr
		Tuple    Expr
	}
)

// PlainTuple is the owner of the fields 1st to 5th, which every tuple has.
const PlainTuple form.Name = "tuple"

// Position finds a field of a tuple type, counting from 1. It gives 0 if there is none of that name.
func (x *Index) Position(owner, field form.Name) int {
	if d := x.TupleTypes[owner]; d != nil && Ordinal(field) == 0 {
		return 1 + slices.IndexFunc(d.Fields, func(f *Field) bool { return f.Name == field })
	}
	return Ordinal(field)
}

// Reason says why a claim holds.
type Reason interface {
	form.Node
	claim() *Claim
}

// The reasons.
type (
	// ByTheorem names a theorem by its Statement, and gives the Types that the variables in its claim stand for.
	ByTheorem struct {
		form.Form `form:"by-theorem"`
		Claim     *Claim
		Theorem   string `form:"body"`
		Types     []Type `form:"splice"`
	}
	// ByStructure says that a tuple or an or-type has the property because its parts do.
	ByStructure struct {
		form.Form `form:"by-structure"`
		Claim     *Claim
	}
	// Assumed leaves a claim about type variables to whoever picks their types.
	Assumed struct {
		form.Form `form:"assumed"`
		Claim     *Claim
	}
)

func (r *ByTheorem) claim() *Claim   { return r.Claim }
func (r *ByStructure) claim() *Claim { return r.Claim }
func (r *Assumed) claim() *Claim     { return r.Claim }

// Statement writes d as a program does, without its proof.
func (d *Theorem) Statement() string {
	if len(d.Given) == 0 {
		return d.Claim.String()
	}
	given := make([]string, len(d.Given))
	for i, claim := range d.Given {
		given[i] = claim.String()
	}
	return strings.Join(given, ", ") + " => " + d.Claim.String()
}

// Missing lists the types of the arguments that the call lacks.
func (e *ShortCall) Missing() (types []Type) {
	for i, t := range e.Takes {
		if i >= len(e.Args) || IsHole(e.Args[i]) {
			types = append(types, t)
		}
	}
	return types
}
