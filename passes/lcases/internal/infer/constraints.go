package infer

import (
	"slices"

	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// constraint is a decision that may have to wait for the unknowns in some terms.
type constraint struct {
	at      source.Span
	terms   []*logic.Term
	attempt func(defaulting) (solved bool)
	solved  bool
	tried   defaulting // the level of the latest attempt
}

// solver holds the work that is postponed.
type solver struct {
	constraints []*constraint
	waitingFor  map[*logic.Term][]*constraint // by unknown
	bodies      []func()                      // of functions that were met before the types of their parameters
}

// constrain runs attempt now, and again whenever more is known of terms, until it succeeds.
func (in *inferrer) constrain(at source.Span, terms []*logic.Term, attempt func(defaulting) bool) {
	c := &constraint{at: at, terms: terms, attempt: attempt}
	if in.try(c, noDefaults); !c.solved {
		in.constraints = append(in.constraints, c)
	}
}

func (in *inferrer) try(c *constraint, level defaulting) {
	if c.solved {
		return
	}
	in.at, c.tried = c.at, level
	if c.solved = c.attempt(level); c.solved {
		return
	}
	free := logic.Look(c.terms...)
	for _, unknown := range append(free.Unknowns, free.Numerals...) {
		if others := in.waitingFor[unknown]; len(others) == 0 || others[len(others)-1] != c {
			in.waitingFor[unknown] = append(others, c)
		}
	}
}

// wake retries the constraints that wait for something that has been learnt, and reports whether there were any.
func (in *inferrer) wake(level defaulting) (progress bool) {
	for learnt := in.Learnt(); len(learnt) > 0; learnt = in.Learnt() {
		for _, known := range learnt {
			waiting := in.waitingFor[known]
			delete(in.waitingFor, known)
			for _, c := range waiting {
				in.try(c, level)
				progress = true
			}
		}
	}
	return progress
}

// checkBodies goes depth first, since a later function often takes what an earlier one gives.
func (in *inferrer) checkBodies() {
	bodies := in.bodies
	in.bodies = nil
	for _, check := range bodies {
		in.wake(noDefaults)
		check()
		in.checkBodies()
	}
	in.wake(noDefaults)
}

// solve allows bolder defaults while nothing happens, and starts again from the mildest once something does.
func (in *inferrer) solve() {
	for level := knownOperands; level <= lastResort; {
		if in.round(level) {
			level = knownOperands
		} else {
			level++
		}
	}
}

// round tries every constraint once. What follows from one's default is worked out with milder ones,
// before the next gets its turn. One that has failed at this level, and not been woken since, would fail again.
func (in *inferrer) round(level defaulting) (progress bool) {
	in.checkBodies()
	in.constraints = slices.DeleteFunc(in.constraints, func(c *constraint) bool { return c.solved })
	for _, c := range in.constraints {
		if c.solved || c.tried >= level {
			continue
		}
		in.try(c, level)
		woke := in.wake(min(level-1, knownOperands))
		progress = progress || woke || c.solved
		in.checkBodies()
	}
	return progress
}
