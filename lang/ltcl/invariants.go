package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var distinctParameters = form.NewInvariant(
	"The parameters of a function have different names.",
	func(p *Program, log *source.Log) {
		check := func(f form.Node, params []form.Name) {
			seen := map[form.Name]bool{}
			for _, name := range params {
				if seen[name] {
					log.Errorf(f.Span(), "the parameter %s is repeated", name)
				}
				seen[name] = true
			}
		}
		form.Each(p, func(f *Definition) { check(f, f.Params) })
		form.Each(p, func(f *Anonymous) { check(f, f.Params) })
	})

var searchesLocals = form.NewInvariant(
	"No parameter is among the possible variables of a search, since it is declared from the start.",
	func(p *Program, log *source.Log) {
		usage := Survey(p)
		form.Each(p, func(s *Search) {
			for _, v := range s.Possible {
				if _, isLocal := usage[v].Binder.(*Locals); !isLocal {
					log.Errorf(s.Span(), "%s is a parameter, so it is certain", v.Name)
				}
			}
		})
	})

var capturesNoTopLevel = form.NewInvariant(
	"No lambda captures a variable of the program's own locals.",
	func(p *Program, log *source.Log) {
		locals, ok := p.Body.(*Locals)
		if !ok {
			return
		}
		usage := Survey(p)
		for _, v := range locals.Vars {
			if usage[v].Captured {
				log.Errorf(v.Span(), "%s belongs to the top level, and a lambda captures it", v.Name).
					WithHint("make it a global or a function")
			}
		}
	})

var capturesNothingAssigned = form.NewInvariant(
	"No variable is both captured by a lambda and the target of a set.",
	func(p *Program, log *source.Log) {
		usage := Survey(p)
		form.Each(p, func(set *Set) {
			if u := usage[set.Var]; u.Captured && u.Sets[0] == set {
				log.Errorf(set.Span(), "%s is assigned here, and a lambda captures it", set.Var.Name).
					WithNote(set.Var.Span(), "it is bound here").
					WithHint("bind it to a box, read it with unbox and assign it with set-box")
			}
		})
	})

var atomicOperands = form.NewInvariant(
	"Every operand, and what an if looks at, is a variable or a constant.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e Expr) {
			for _, operand := range operands(e) {
				if !IsAtom(operand) {
					log.Errorf(operand.Span(), "an operand of %s must be a variable or a constant", form.Keyword(e)).
						WithHint("bind it with a let first")
				}
			}
		})
	})

func operands(e Expr) []Expr {
	switch e := e.(type) {
	case *Block, *Let, *LetRec, *Lambda, *Closure, *Set, *While:
		return nil
	case *If:
		return []Expr{e.Cond}
	case *Loop:
		return e.Initial
	}
	var all []Expr
	form.EachChild(e, func(child form.Node) { all = append(all, child.(Expr)) })
	return all
}

var smallestGroups = form.NewInvariant(
	"Each function of a letrec leads to all the others, by mentioning them or one that does.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(group *LetRec) {
			if len(group.Functions) < 2 {
				return
			}
			mentions, mentionedBy := group.Mentions(), map[*LocalFunction][]*LocalFunction{}
			for f, others := range mentions {
				for _, other := range others {
					mentionedBy[other] = append(mentionedBy[other], f)
				}
			}
			first, all := group.Functions[0], len(group.Functions)
			if countReached(first, mentions) < all || countReached(first, mentionedBy) < all {
				log.Errorf(group.Span(), "this letrec can be split: not all of its functions need each other")
			}
		})
	})

func countReached(first *LocalFunction, edges map[*LocalFunction][]*LocalFunction) int {
	reached, seen := []*LocalFunction{first}, map[*LocalFunction]bool{first: true}
	for i := 0; i < len(reached); i++ {
		for _, next := range edges[reached[i]] {
			if !seen[next] {
				reached, seen[next] = append(reached, next), true
			}
		}
	}
	return len(reached)
}

var functionsAreNoValues = form.NewInvariant(
	"A lambda is the code of a closure or is bound by a letrec, and a known function is only ever called.",
	func(p *Program, log *source.Log) {
		isLocal := map[form.Node]bool{}
		form.Each(p, func(f *LocalFunction) { isLocal[f.Var] = true })
		form.Each(p, func(parent form.Node) {
			allowed := false // of the next child
			switch parent.(type) {
			case *Closure, *LocalFunction:
				return
			case *CallKnown:
				allowed = true
			}
			form.EachChild(parent, func(child form.Node) {
				_, isLambda := child.(*Lambda)
				_, isTopLevel := child.(*FunctionRef)
				if !allowed && (isLambda || isTopLevel || isLocal[child]) {
					log.Errorf(parent.Span(), "this %s uses a function as a value", form.Keyword(parent)).WithHint("make a closure of it")
				}
				allowed = false
			})
		})
	})

var oneArity = form.NewInvariant(
	"The code of every closure has as many parameters as every call-closure has arguments.",
	func(p *Program, log *source.Log) {
		var first form.Node
		arity := 0
		require := func(n form.Node, count int) {
			if first == nil {
				first, arity = n, count
			} else if count != arity {
				log.Errorf(n.Span(), "this %s has the arity %d", form.Keyword(n), count).WithNote(first.Span(), "but here it is %d", arity)
			}
		}
		form.Each(p, func(e *Closure) { require(e, len(e.Code.Params)) })
		form.Each(p, func(e *CallClosure) { require(e, len(e.Args)) })
	})
