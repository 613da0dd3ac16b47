package lcases

import "albsc/lang/form"

// Head identifies a type or a proposition. One of each may have the same name.
type Head struct {
	Name          form.Name
	IsProposition bool
}

// builtIn stands in for the declarations that no program could write.
var builtIn = &Program{Parts: []Part{
	&OrType{Name: Int}, &OrType{Name: Real}, &OrType{Name: Char}, &OrType{Name: FromIO, Params: []form.Name{"A"}},
}}

// Heads finds the types and propositions that are built in or that the programs declare, nicknames
// and renamings among them.
func Heads(programs ...*Program) map[Head]Part {
	heads := map[Head]Part{}
	for _, p := range append([]*Program{builtIn}, programs...) {
		for _, part := range p.Parts {
			if head, _, ok := Declares(part); ok {
				heads[head] = part
			}
		}
	}
	return heads
}

// Declares gives the type or proposition that a part declares, if any, and its parameters.
func Declares(part Part) (head Head, params []form.Name, ok bool) {
	switch d := part.(type) {
	case *TupleType:
		return Head{d.Name, false}, d.Params, true
	case *OrType:
		return Head{d.Name, false}, d.Params, true
	case *Nickname:
		return Head{d.Name, false}, d.Params, true
	case *Proposition:
		return Head{d.Name, true}, d.Params, true
	case *Renaming:
		return Head{d.Name, true}, d.Params, true
	}
	return Head{}, nil, false
}

// HeadOf gives the type or proposition that t names, and its arguments. A variable names none.
func HeadOf(t Type) (head Head, args []Type, ok bool) {
	if claim, isClaim := t.(*Claim); isClaim {
		return Head{claim.Name, true}, claim.Args, true
	}
	name, args := NameOf(t)
	return Head{Name: name}, args, name != "" && !IsVariable(name)
}
