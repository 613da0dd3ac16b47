package lcases

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/foreign"
	"albsc/passes/pass"
)

// ResolveTypes looks up the names of types and propositions.
var ResolveTypes = pass.NewChecking(pass.Info{
	Name: "resolve-types", From: lcases.Parsed, To: lcases.Resolved, Recovers: true,
	Summary: "Link each name of a type or a proposition to its one declaration",
	Purpose: `
A program may declare a name that is predefined. Its own then gets a prime, wherever it is mentioned:

    (or-type Char () ...)   =>  (or-type Char' () ...)
    (define hero Char ...)  =>  (define hero Char' ...)

The prelude goes on meaning its own, and no later pass has to ask whose name it is looking at. A
declaration that only repeats a predefined one is dropped instead.`,
	Example: pass.Lcases(`
or_type Char
values
  knight | wizard

hero : Char
  = wizard

main : IO
  = print(hero)`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return resolveTypes(p, lcases.Prelude(), log)
})

type typeResolver struct {
	log             *source.Log
	own, predefined map[lcases.Head]lcases.Part
}

func resolveTypes(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	r := &typeResolver{log: log, own: map[lcases.Head]lcases.Part{}, predefined: lcases.Heads(prelude)}
	resolved := &lcases.Program{}
	for _, part := range withoutRepeats(p.Parts, r.predefined) {
		if head, _, ok := lcases.Declares(part); ok {
			if first := r.own[head]; first != nil {
				log.Errorf(part.Span(), "%s is declared twice", lcases.Spell(head.Name)).WithNote(first.Span(), "first declared here")
				continue
			}
			r.own[head] = part
			checkMembers(part, log)
			part = renamed(part, r.spelling(head))
		}
		resolved.Parts = append(resolved.Parts, part)
	}
	return rewriteTypes(form.At(p.Span(), resolved), func(t lcases.Type) lcases.Type { return form.Rewrite(t, r.mention) })
}

func checkMembers(declaration lcases.Part, log *source.Log) {
	if d, ok := declaration.(*lcases.OrType); ok && len(d.Cases) > lcases.MaxCases {
		log.Errorf(d.Span(), "an or_type can have at most %d cases", lcases.MaxCases)
	}
	seen := map[form.Name]bool{}
	form.Each(declaration, func(f *lcases.Field) {
		if seen[f.Name] {
			log.Errorf(f.Span(), "two fields are named %s", lcases.Spell(f.Name))
		}
		seen[f.Name] = true
	})
}

func (r *typeResolver) spelling(head lcases.Head) form.Name {
	if r.own[head] != nil && r.predefined[head] != nil {
		return head.Name + "'"
	}
	return head.Name
}

// renamed copies a declaration or a mention, with another name.
func renamed[N form.Node](n N, name form.Name) N {
	n = form.Copy(n)
	switch n := any(n).(type) {
	case *lcases.TupleType:
		n.Name = name
	case *lcases.OrType:
		n.Name = name
	case *lcases.Nickname:
		n.Name = name
	case *lcases.Proposition:
		n.Name = name
	case *lcases.Renaming:
		n.Name = name
	case *lcases.TypeName:
		n.Name = name
	case *lcases.Applied:
		n.Name = name
	case *lcases.Claim:
		n.Name = name
	}
	return n
}

func (r *typeResolver) mention(n form.Node) form.Node {
	head, args, ok := lcases.HeadOf(n.(lcases.Type))
	switch {
	case ok && r.spelling(head) != head.Name:
		return renamed(n, r.spelling(head))
	case !ok || r.own[head] != nil || r.predefined[head] != nil:
		return n
	}
	known := r.names(head.IsProposition)
	if head.IsProposition {
		lcases.Suggest(r.log.Errorf(n.Span(), "no proposition is named %s", lcases.Spell(head.Name)), head.Name, known)
		return n
	}
	i := slices.IndexFunc(known, func(other form.Name) bool { return stem(other) == stem(head.Name) })
	if i >= 0 && len(args) == 0 && strings.Contains(string(known[i]), "[]") {
		// A type function may be written without its empty parentheses.
		return lcases.Written(n.Span(), lcases.Named(r.spelling(lcases.Head{Name: known[i]}), &lcases.Gap{}))
	}
	if d := r.log.Errorf(n.Span(), "no type is named %s", lcases.Spell(head.Name)); i >= 0 {
		d.WithHint("did you mean %s?", lcases.Spell(known[i]))
	} else {
		foreign.Suggest(d, head.Name, known)
	}
	return n
}

// names lists the types or the propositions, the program's own first.
func (r *typeResolver) names(ofPropositions bool) (names []form.Name) {
	for _, heads := range []map[lcases.Head]lcases.Part{r.own, r.predefined} {
		start := len(names)
		for head := range heads {
			if head.IsProposition == ofPropositions {
				names = append(names, head.Name)
			}
		}
		slices.Sort(names[start:])
	}
	return names
}

// stem is a type's name without its parentheses and a final s.
func stem(name form.Name) string {
	return strings.TrimSuffix(strings.ReplaceAll(string(name), "[]", ""), "s")
}
