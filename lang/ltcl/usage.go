package ltcl

import "albsc/lang/form"

// Usage is how a program treats one variable.
type Usage struct {
	Binder   form.Node // the form that binds it
	Sets     []*Set    // in the order of the text
	Captured bool      // a lambda inside its scope reads it or assigns it
	Repeated bool      // the first of Sets is in a loop or a lambda inside its scope, and so may run again
	owner    *Lambda
	loops    int
}

// Survey finds the Usage of every variable of p, whose variables must be in scope.
func Survey(p *Program) map[*Var]*Usage {
	usage := map[*Var]*Usage{}
	var visit func(n form.Node, owner *Lambda, loops int)
	visit = func(n form.Node, owner *Lambda, loops int) {
		bind := func(binder form.Node) {
			form.EachBinder(binder, func(v form.Node) { usage[v.(*Var)] = &Usage{Binder: binder, owner: owner, loops: loops} })
		}
		switch n := n.(type) {
		case *Var:
			usage[n].Captured = usage[n].Captured || usage[n].owner != owner
		case *Set:
			u := usage[n.Var]
			u.Sets = append(u.Sets, n)
			if len(u.Sets) == 1 {
				u.Repeated = u.owner != owner || u.loops != loops
			}
		case *While:
			loops++
		case *Lambda:
			owner = n
			bind(n)
		case *LetRec:
			for _, f := range n.Functions {
				bind(f)
			}
		case *Function, *Locals, *Let, *Loop:
			bind(n)
		}
		form.EachChild(n, func(child form.Node) { visit(child, owner, loops) })
	}
	visit(p, nil, 0)
	return usage
}

// OnlyValue returns the one expression that gives a variable of a Locals its value, or nil.
func (u *Usage) OnlyValue() Expr {
	if _, isLocal := u.Binder.(*Locals); isLocal && len(u.Sets) == 1 {
		return u.Sets[0].Value
	}
	return nil
}

// OnlyClosure returns the lambda whose one closure is all that the variable ever holds, or nil.
func (u *Usage) OnlyClosure() *Lambda {
	if lambda, ok := u.OnlyValue().(*Lambda); ok && !u.Repeated {
		return lambda
	}
	return nil
}

// Mentions lists, for each function of the group, those of the group that it mentions.
func (group *LetRec) Mentions() map[*LocalFunction][]*LocalFunction {
	members, mentions := map[*Var]*LocalFunction{}, map[*LocalFunction][]*LocalFunction{}
	for _, f := range group.Functions {
		members[f.Var] = f
	}
	for _, f := range group.Functions {
		form.Each(f.Lambda, func(v *Var) {
			if members[v] != nil {
				mentions[f] = append(mentions[f], members[v])
			}
		})
	}
	return mentions
}
