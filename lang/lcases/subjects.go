package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Subjects has a variable for each value that a match looks at.
var Subjects = Patterns.Extend("lcases-subjects", "A match looks only at variables, and no tuple is built just for it.").
	Keeping(subjectsAreNamed, noTupleIsOnlyMatched)

var subjectsAreNamed = form.NewInvariant(
	"The value of a cases is a variable, or a tuple of different variables that no row names as a whole.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e *Cases) {
			subjects := []Expr{e.Value}
			if tuple, ok := e.Value.(*Tuple); ok && e.WholeVar() == nil {
				subjects = tuple.Items
			}
			for i, subject := range subjects {
				if _, ok := subject.(*Var); !ok || slices.Contains(subjects[:i], subject) {
					log.Errorf(e.Span(), "what this cases looks at needs a variable of its own")
				}
			}
		})
	})

var noTupleIsOnlyMatched = form.NewInvariant(
	"No let builds a tuple only for the cases after it to take apart.",
	func(p *Program, log *source.Log) {
		uses := map[Expr]int{}
		form.Each(p, func(v *Var) { uses[v]++ })
		form.Each(p, func(e *Let) {
			_, isTuple := e.Value.(*Tuple)
			match, isMatch := e.Body.(*Cases)
			if isTuple && isMatch && match.Value == Expr(e.Var) && uses[e.Var] == 1 && match.WholeVar() == nil {
				log.Errorf(e.Span(), "the tuple %s need not be built", e.Var.Name)
			}
		})
	})

// WholeVar gives the variable of the first row whose pattern is just a variable, or nil.
func (e *Cases) WholeVar() *Var {
	for _, row := range e.Rows {
		if whole, ok := row.Pattern.(*Bind); ok {
			return whole.Var
		}
	}
	return nil
}
