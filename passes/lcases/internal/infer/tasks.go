package infer

import (
	"slices"

	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// urgency says how much a task may guess. All waiting tasks are tried at one urgency before any is
// tried at the next, so a guess is made only when nothing surer is left to do.
type urgency uint8

const (
	sure      urgency = iota // only what must be so
	operators                // an operator whose operands are known picks its best theorem
	numerals                 // an Int literal is an Int, unless only a Real will do
	partly                   // an operator picks its best theorem by what is known of its operands
	finally                  // an argument of unknown type is the whole input; a field names its type
)

// task is a decision that may have to wait for the unknowns in some terms.
type task struct {
	at      source.Span
	terms   []*logic.Term
	attempt func(urgency) (done bool)
	done    bool
}

type agenda struct {
	tasks   []*task
	waiting map[*logic.Term][]*task
	bodies  []func() // of functions that were met before the types of their parameters
}

// await runs attempt now, and again whenever more is known of terms, until it is done.
func (in *inferrer) await(at source.Span, terms []*logic.Term, attempt func(urgency) bool) {
	t := &task{at: at, terms: terms, attempt: attempt}
	if in.try(t, sure); !t.done {
		in.tasks = append(in.tasks, t)
	}
}

func (in *inferrer) try(t *task, u urgency) {
	if t.done {
		return
	}
	in.at = t.at
	if t.done = t.attempt(u); t.done {
		return
	}
	found := logic.Look(t.terms...)
	for _, unknown := range append(found.Unknowns, found.Numerals...) {
		if others := in.waiting[unknown]; len(others) == 0 || others[len(others)-1] != t {
			in.waiting[unknown] = append(others, t)
		}
	}
}

// wake retries the tasks that wait for something that has been learnt, and reports whether there were any.
func (in *inferrer) wake(u urgency) (progress bool) {
	for learnt := in.Learnt(); len(learnt) > 0; learnt = in.Learnt() {
		for _, known := range learnt {
			tasks := in.waiting[known]
			delete(in.waiting, known)
			for _, t := range tasks {
				in.try(t, u)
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
		in.wake(sure)
		check()
		in.checkBodies()
	}
	in.wake(sure)
}

// settle works on the tasks until none can get any further.
func (in *inferrer) settle() {
	for u := operators; u <= finally; u++ {
		in.checkBodies()
		in.tasks = slices.DeleteFunc(in.tasks, func(t *task) bool { return t.done })
		progress, woken := false, sure
		if u > operators {
			woken = operators
		}
		for _, t := range in.tasks {
			waited := !t.done
			in.try(t, u)
			progress = in.wake(woken) || progress || waited && t.done
			in.checkBodies()
		}
		if progress {
			u = sure
		}
	}
}
