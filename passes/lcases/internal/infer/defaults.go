package infer

import (
	"slices"

	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// defaulting says which defaults a constraint may use, where the types leave a choice. Each level
// includes those before it.
type defaulting uint8

const (
	noDefaults      defaulting = iota // only what must be so
	knownOperands                     // an operator whose operands are known picks its best theorem
	intLiterals                       // an Int literal is an Int, unless only a Real will do
	partialOperands                   // an operator picks its best theorem by what is known of its operands
	lastResort                        // an argument of unknown type is the whole input; a field names its type
)

// mustWaitFor reports whether a decision about t has to wait. After an error, a default would only bring more.
func (in *inferrer) mustWaitFor(t *logic.Term, level defaulting) bool {
	return t.IsUnknown() && (level < lastResort || in.failed)
}

// mayDefaultLiterals reports whether the Int literals among the operands of c can now be given a type.
// An operator holds out while another operand is unknown, since that may yet turn out to be a Real.
func mayDefaultLiterals(c *claim, operands logic.Survey, level defaulting) bool {
	switch {
	case !c.IsOperator():
		return level >= intLiterals
	case len(operands.Unknowns) == 0:
		return level >= knownOperands
	}
	return level >= partialOperands
}

// defaultLiterals makes Int literals Ints, unless a theorem for c fits only if some are Reals.
func (in *inferrer) defaultLiterals(c *claim, literals []*logic.Term) {
	ints := slices.Repeat([]*logic.Term{logic.Of(lcases.Int)}, len(literals))
	intsWillDo := in.Suppose(func() bool { return in.UnifyEach(literals, ints) && len(in.Choose(c.Goal)) > 0 })
	if !intsWillDo && !c.committed {
		if best := in.Best(in.Choose(c.Goal)); best != nil {
			in.commit(c, best)
			return
		}
	}
	for i, literal := range literals {
		in.Unify(literal, ints[i])
	}
}

// written gives the final form of a type. One that nothing cares about may as well be EmptyVal.
func written(t *logic.Term) lcases.Type { return logic.Written(t, lcases.EmptyVal) }

func writtenAll(terms []*logic.Term) []lcases.Type {
	types := make([]lcases.Type, len(terms))
	for i, t := range terms {
		types[i] = written(t)
	}
	return types
}

// isIndifferent reports whether g has the same proof whatever its unknowns are, as when the type of
// an error that never happens is left open. Only then may they default to EmptyVal.
func (in *inferrer) isIndifferent(g logic.Goal, committed bool, depth int) bool {
	if logic.Look(g.Args...).Known() {
		return true
	}
	rules := in.Choose(g)
	best := in.Best(rules)
	if best == nil || len(rules) > 1 && !committed || depth == maxClaimDepth {
		return false
	}
	if best.Theorem == nil {
		return g.ItemNumber() > 0 && !g.Args[1].IsUnknown()
	}
	_, conditions := in.Adopt(best, g)
	return !slices.ContainsFunc(conditions, func(c logic.Goal) bool { return !in.isIndifferent(c, false, depth+1) })
}
