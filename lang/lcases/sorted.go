package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Sorted keeps values in one where only if they need each other.
var Sorted = Trees.Extend("lcases-sorted", "The values of one where all need each other.").
	Keeping(wheresAreComponents)

var wheresAreComponents = form.NewInvariant(
	"A where has a value, and each of its values leads by its uses to all the others.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e *Where) {
			uses, users := e.Uses(), map[*Local][]*Local{}
			for user, all := range uses {
				for _, used := range all {
					users[used] = append(users[used], user)
				}
			}
			if n := len(e.Locals); n == 0 || countReached(e.Locals[0], uses) < n || countReached(e.Locals[0], users) < n {
				log.Errorf(e.Span(), "this where is not one group of values that need each other")
			}
		})
	})

// Uses gives, for each value of e, those of e's values that it mentions.
func (e *Where) Uses() map[*Local][]*Local {
	locals, uses := map[*Var]*Local{}, map[*Local][]*Local{}
	for _, local := range e.Locals {
		locals[local.Var] = local
	}
	for _, local := range e.Locals {
		form.Each(local, func(v *Var) {
			if locals[v] != nil {
				uses[local] = append(uses[local], locals[v])
			}
		})
	}
	return uses
}

func countReached(start *Local, edges map[*Local][]*Local) int {
	reached := map[*Local]bool{}
	var visit func(*Local)
	visit = func(l *Local) {
		if !reached[l] {
			reached[l] = true
			for _, next := range edges[l] {
				visit(next)
			}
		}
	}
	visit(start)
	return len(reached)
}
