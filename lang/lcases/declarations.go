// Package lcases declares the languages that a program of Lambda Cases, by Dimitris Saridakis, goes
// through on its way to Core.
//
// They come in three families. The untyped ones are the source with its conveniences taken away
// one by one. The typed ones say at which types each polymorphic value is used, so their checker
// needs no unification. In the ground ones no type variable is left.
//
// A name keeps its spelling, but for [] in place of (), which a dump cannot have in a word. A name
// that hides a predefined one ends in a prime, and the prelude's private names start with %.
package lcases

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Spell writes a name as the program did.
func Spell(name form.Name) string {
	return strings.ReplaceAll(strings.TrimSuffix(string(name), "'"), "[]", "()")
}

// Program is a whole program. The order of its parts means nothing.
type Program struct {
	form.Form `form:"program,tall"`
	Parts     []Part `form:"splice"`
}

// Part is a top-level declaration.
type Part interface {
	form.Definition
	isPart()
}

type partForm struct{ form.Form }

func (*partForm) isPart() {}

// Declarations of types.
type (
	// TupleType names a product and its fields.
	TupleType struct {
		partForm `form:"tuple-type"`
		Name     form.Name
		Params   []form.Name
		Fields   []*Field `form:"splice,body"`
	}
	// Field is one field of a TupleType.
	Field struct {
		form.Form `form:"field"`
		Name      form.Name
		Type      Type
	}
	// OrType declares a type whose values are each of one of its cases.
	OrType struct {
		partForm `form:"or-type"`
		Name     form.Name
		Params   []form.Name
		Cases    []*Case `form:"splice,body"`
	}
	// Case is one case of an OrType. No two cases in a program have the same name.
	Case struct {
		form.Form `form:"case"`
		Name      form.Name
		Payload   Type `form:"optional"`
	}
	// Nickname abbreviates a type.
	Nickname struct {
		partForm `form:"nickname"`
		Name     form.Name
		Params   []form.Name
		Type     Type `form:"body"`
	}
)

// Type logic.
type (
	// Proposition holds for the types at which a theorem defines its Value.
	Proposition struct {
		partForm `form:"proposition"`
		Name     form.Name
		Params   []form.Name
		Value    form.Name `form:"body"`
		Type     Type
	}
	// Renaming abbreviates several claims.
	Renaming struct {
		partForm `form:"renaming"`
		Name     form.Name
		Params   []form.Name
		Claims   []*Claim `form:"splice,body"`
	}
	// Theorem makes a claim true wherever the given ones are, by defining the proposition's value.
	Theorem struct {
		partForm `form:"theorem,tall"`
		Given    []*Claim
		Claim    *Claim
		Proof    *Definition `form:"body"`
	}
)

// Definition names a value, which is evaluated on first use. Place is where it is reported if it
// needs itself. Only a proof lacks a Type, until its proposition has been looked up.
type Definition struct {
	partForm `form:"define,tall"`
	Name     form.Name
	Place    source.Pos
	Type     Type `form:"optional"`
	Body     Expr `form:"body"`
}

// DefinedName implements form.Definition.
func (d *TupleType) DefinedName() form.Name { return d.Name }

// DefinedName implements form.Definition.
func (d *OrType) DefinedName() form.Name { return d.Name }

// DefinedName implements form.Definition.
func (d *Nickname) DefinedName() form.Name { return d.Name }

// DefinedName implements form.Definition.
func (d *Proposition) DefinedName() form.Name { return d.Name }

// DefinedName implements form.Definition.
func (d *Renaming) DefinedName() form.Name { return d.Name }

// DefinedName implements form.Definition.
func (d *Theorem) DefinedName() form.Name { return form.Name(d.Claim.String()) }

// DefinedName implements form.Definition.
func (d *Definition) DefinedName() form.Name { return d.Name }

// Product is the type that t stands for, in terms of its parameters.
func (d *TupleType) Product() *Product {
	items := make([]Type, len(d.Fields))
	for i, f := range d.Fields {
		items[i] = f.Type
	}
	return &Product{Items: items}
}

// Index finds declarations by name.
type Index struct {
	TupleTypes   map[form.Name]*TupleType
	OrTypes      map[form.Name]*OrType
	Cases        map[form.Name]*Case
	Owners       map[form.Name]*OrType      // by the name of a case
	Holders      map[form.Name][]*TupleType // by the name of a field
	Propositions map[form.Name]*Proposition
	Methods      map[form.Name]*Proposition // by the name of its value
	Definitions  map[form.Name]*Definition
}

// NewIndex indexes the parts of all the given programs. A later one hides the names of an earlier
// one, so a dump that defines sum without a prime, as it could before that was predefined, keeps its meaning.
func NewIndex(programs ...*Program) *Index {
	x := &Index{
		TupleTypes: map[form.Name]*TupleType{}, OrTypes: map[form.Name]*OrType{},
		Cases: map[form.Name]*Case{}, Owners: map[form.Name]*OrType{}, Holders: map[form.Name][]*TupleType{},
		Propositions: map[form.Name]*Proposition{}, Methods: map[form.Name]*Proposition{},
		Definitions: map[form.Name]*Definition{},
	}
	for _, p := range programs {
		for _, part := range p.Parts {
			x.add(part)
		}
	}
	return x
}

func (x *Index) add(part Part) {
	switch part := part.(type) {
	case *TupleType:
		x.TupleTypes[part.Name] = part
		for _, f := range part.Fields {
			x.Holders[f.Name] = append(x.Holders[f.Name], part)
		}
	case *OrType:
		x.OrTypes[part.Name] = part
		for _, c := range part.Cases {
			x.Cases[c.Name], x.Owners[c.Name] = c, part
		}
	case *Proposition:
		x.Propositions[part.Name], x.Methods[part.Value] = part, part
	case *Definition:
		x.Definitions[part.Name] = part
		delete(x.Methods, part.Name)
	}
}

// Arity says how many arguments the type of the given name takes, if there is such a type.
func (x *Index) Arity(name form.Name) (arity int, ok bool) {
	switch {
	case x.TupleTypes[name] != nil:
		return len(x.TupleTypes[name].Params), true
	case x.OrTypes[name] != nil:
		return len(x.OrTypes[name].Params), true
	case name == FromIO:
		return 1, true
	}
	return 0, name == Int || name == Real || name == Char
}

// Scheme is the type of d's value. Its variables are d's parameters, and then the value's own.
func (d *Proposition) Scheme() *Scheme {
	scheme, claim := &Scheme{Vars: slices.Clone(d.Params), Type: d.Type}, &Claim{Name: d.Name}
	for _, param := range d.Params {
		claim.Args = append(claim.Args, Named(param))
	}
	for _, name := range Variables(d.Type) {
		if !slices.Contains(d.Params, name) {
			scheme.Vars = append(scheme.Vars, name)
		}
	}
	scheme.Conditions = []*Claim{claim}
	return scheme
}

// IsOperator reports whether name is spelled like an operator.
func IsOperator(name form.Name) bool {
	return name != "" && strings.ContainsAny(string(name[:1]), "^*/+-=!<>;")
}
