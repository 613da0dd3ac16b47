package albs

import (
	"fmt"
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
)

// covering checks, as the compiler starts, that a pass forgets no operation, and returns its table.
// Each operation that the language from has and to lacks must be in the table, or be listed as one that
// the pass deals with apart.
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
