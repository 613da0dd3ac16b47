package albs

import (
	"fmt"
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
)

// covering returns a pass's table of operations. It panics, as the compiler starts, if one that the
// pass must remove has no case there and is not among those that the pass deals with apart.
func covering[T any](from, to *form.Language, table map[albs.Op]T, apart ...albs.Op) map[albs.Op]T {
	var op albs.Op
	isForgotten := func(n form.Node) bool {
		p, ok := n.(*albs.Primitive)
		if !ok {
			return false
		}
		op = p.Op
		_, hasCase := table[op]
		return !hasCase && !slices.Contains(apart, op) && !has(to, op)
	}
	if from.HasForm(isForgotten) {
		panic(fmt.Sprintf("nothing takes %s from %s to %s", op, from.Name, to.Name))
	}
	return table
}

func has(l *form.Language, op albs.Op) bool {
	return l.HasForm(func(n form.Node) bool {
		p, ok := n.(*albs.Primitive)
		return ok && p.Op == op
	})
}
