package albs

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Target is what an assignment gives a value to: a local variable, or else a global.
type Target struct {
	Var    *Var
	Global form.Name
}

func (t Target) String() string {
	if t.Var != nil {
		return t.Var.Name
	}
	return string(t.Global)
}

// Outcome is what running a statement or a block comes to.
type Outcome struct {
	MayReturn bool
	// Stops says that no path goes on to what follows.
	Stops bool
	// Assigns lists the variables from outside that every path that goes on has assigned.
	Assigns []Target
}

// Outcomes remembers outcomes, so that asking about every statement takes linear time.
type Outcomes map[form.Node]Outcome

// Of gives the outcome of a Stmt or a Block.
func (known Outcomes) Of(n form.Node) Outcome {
	switch n := n.(type) {
	case *Return:
		return Outcome{MayReturn: true, Stops: true}
	case *Fail:
		return Outcome{Stops: true}
	case *Set:
		return Outcome{Assigns: []Target{{Var: n.Var}}}
	case *SetGlobal:
		return Outcome{Assigns: []Target{{Global: n.Name}}}
	case *Block:
		if _, ok := known[n]; !ok {
			known[n] = known.sequence(n.Body)
		}
	case *If:
		if _, ok := known[n]; !ok {
			known[n] = either(known.Of(n.Then), known.Of(n.Else))
		}
	}
	return known[n]
}

func (known Outcomes) sequence(stmts []Stmt) Outcome {
	var whole Outcome
	own := map[*Var]bool{}
	for _, stmt := range stmts {
		if declare, ok := stmt.(*Declare); ok {
			own[declare.Var] = true
		}
		step := known.Of(stmt)
		whole.MayReturn = whole.MayReturn || step.MayReturn
		if step.Stops {
			return Outcome{MayReturn: whole.MayReturn, Stops: true}
		}
		whole.Assigns = append(whole.Assigns, step.Assigns...)
	}
	whole.Assigns = slices.DeleteFunc(whole.Assigns, func(t Target) bool { return own[t.Var] })
	return whole
}

func either(a, b Outcome) Outcome {
	both := Outcome{MayReturn: a.MayReturn || b.MayReturn, Stops: a.Stops && b.Stops}
	switch {
	case a.Stops:
		both.Assigns = b.Assigns
	case b.Stops:
		both.Assigns = a.Assigns
	default:
		inB := map[Target]bool{}
		for _, t := range b.Assigns {
			inB[t] = true
		}
		both.Assigns = slices.DeleteFunc(slices.Clone(a.Assigns), func(t Target) bool { return !inB[t] })
	}
	return both
}

var alwaysReturns = form.NewInvariant(
	"Every path through a function ends in rtn.",
	func(p *Program, log *source.Log) {
		outcomes := Outcomes{}
		form.Walk(p, func(n form.Node) bool {
			if body, _ := BodyOf(n); body != nil && !outcomes.Of(body).Stops {
				log.Errorf(n.Span(), "a path through this function does not end in rtn")
			}
			return true
		})
	})

// BodyOf returns the body and the result type of a Function or a Lambda, and nil for other forms.
func BodyOf(n form.Node) (body *Block, result Type) {
	switch n := n.(type) {
	case *Function:
		return n.Body, n.Result
	case *Lambda:
		return n.Body, n.Result
	}
	return nil, nil
}
