package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var typeNamesAreUnique = form.NewInvariant(
	"No two types have the same name, nor do two propositions, the predefined ones included.",
	func(p *Program, log *source.Log) {
		heads := Heads(Prelude())
		for _, part := range p.Parts {
			if head, _, ok := Declares(part); ok && heads[head] != nil {
				log.Errorf(part.Span(), "%s is declared already", head.Name)
			} else if ok {
				heads[head] = part
			}
		}
	})

var typesAreDeclared = form.NewInvariant(
	"Each type and proposition that is mentioned is declared or predefined.",
	aboutMentions(func(_ Type, declaration Part) string {
		if declaration == nil {
			return "is not declared"
		}
		return ""
	}))

var typesAreWhole = form.NewInvariant(
	"Each type and proposition has an argument for each parameter.",
	aboutMentions(func(t Type, declaration Part) string {
		_, args, _ := HeadOf(t)
		if _, params, _ := Declares(declaration); len(args) != len(params) {
			return "has the wrong number of arguments"
		}
		return ""
	}))

var gapsAreBound = form.NewInvariant(
	"Each gap stands for a parameter of the nearest type function around it.",
	func(p *Program, log *source.Log) {
		type visit struct {
			t     form.Node
			arity int
		}
		seen := map[visit]bool{} // types share their parts
		var check func(t form.Node, arity int)
		check = func(t form.Node, arity int) {
			if seen[visit{t, arity}] {
				return
			}
			seen[visit{t, arity}] = true
			switch t := t.(type) {
			case *TypeFunction:
				arity = t.Arity
			case *Gap:
				if t.Number < 1 || t.Number > arity {
					log.Errorf(t.Span(), "no type function around this gap has a parameter %d", t.Number)
				}
			}
			form.EachChild(t, func(part form.Node) { check(part, arity) })
		}
		for _, t := range Annotations(p) {
			check(t, 0)
		}
	})

var noAbbreviations = form.NewInvariant(
	"No predefined nickname or renaming is mentioned.",
	aboutMentions(func(_ Type, declaration Part) string {
		switch declaration.(type) {
		case *Nickname, *Renaming:
			return "is an abbreviation, and must be written out"
		}
		return ""
	}))

// aboutMentions makes a check of each mention of a type or a proposition, given its declaration.
func aboutMentions(faultOf func(t Type, declaration Part) string) func(*Program, *source.Log) {
	return func(p *Program, log *source.Log) {
		heads, seen := Heads(Prelude(), p), map[form.Node]bool{}
		for _, whole := range Annotations(p) {
			form.Walk(whole, func(n form.Node) bool {
				if seen[n] {
					return false // types share their parts
				}
				seen[n] = true
				if head, _, ok := HeadOf(n.(Type)); ok {
					if fault := faultOf(n.(Type), heads[head]); fault != "" {
						log.Errorf(n.Span(), "%s %s", head.Name, fault)
					}
				}
				return true
			})
		}
	}
}

var variablesAreListed = form.NewInvariant(
	"Each type variable is a parameter of its declaration, or is listed by the for-all of a definition around it.",
	func(p *Program, log *source.Log) { checkListed(p, nil, log) })

func checkListed(n form.Node, listed []form.Name, log *source.Log) {
	var types []Type
	switch n := n.(type) {
	case *TupleType, *OrType, *Nickname, *Renaming:
		_, listed, _ = Declares(n.(Part))
		types = Annotations(n)
	case *Local:
		types = []Type{n.Type}
	case *Definition:
		if types = []Type{n.Type}; n.Type == nil {
			return // a proof, whose variables are not yet known
		}
	}
	for _, t := range types {
		scheme := SchemeOf(t)
		listed = slices.Concat(listed, scheme.Vars)
		for _, name := range Variables(scheme.Type) {
			if !slices.Contains(listed, name) {
				log.Errorf(n.Span(), "nothing lists the type variable %s", name)
			}
		}
	}
	form.EachChild(n, func(child form.Node) { checkListed(child, listed, log) })
}

var proofsAreTyped = form.NewInvariant(
	"Every proof has a type.",
	func(p *Program, log *source.Log) {
		for _, part := range p.Parts {
			if d, ok := part.(*Theorem); ok && d.Proof.Type == nil {
				log.Errorf(d.Proof.Span(), "this proof has no type")
			}
		}
	})

var hidingIsMarked = form.NewInvariant(
	"No two top-level values have the same name, nor do two cases, the predefined ones included.",
	func(p *Program, log *source.Log) { checkUnique(slices.Concat(Prelude().Parts, p.Parts), log) })

// A saved dump may define, without a prime, a name that has since become predefined.
var globalsAreUnique = form.NewInvariant(
	"No two top-level values of the program have the same name, nor do two cases.",
	func(p *Program, log *source.Log) { checkUnique(p.Parts, log) })

func checkUnique(parts []Part, log *source.Log) {
	values, cases := map[form.Name]bool{}, map[form.Name]bool{}
	declare := func(name form.Name, n form.Node, taken map[form.Name]bool) {
		if taken[name] {
			log.Errorf(n.Span(), "%s is defined already", name)
		}
		taken[name] = true
	}
	for _, part := range parts {
		switch d := part.(type) {
		case *Definition:
			declare(d.Name, d, values)
		case *Proposition:
			declare(d.Value, d, values)
		case *OrType:
			for _, c := range d.Cases {
				if declare(c.Name, c, cases); c.Payload == nil {
					declare(c.Name, c, values)
				}
			}
		}
	}
}

var operatorsAreOverloaded = form.NewInvariant(
	"None of the operators ->, <-, o>, <o, & and | is left.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e *Operator) {
			if slices.Contains([]form.Name{"->", "<-", "o>", "<o", "&", "|"}, e.Name) {
				log.Errorf(e.Span(), "no proposition defines the operator %s", e.Name)
			}
		})
	})
