package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Spread passes tuples item by item.
var Spread = Strict.Extend("lcases-spread", "A tuple is passed and stored item by item, unless its type holds itself.").
	Without(&Item{}, &CaseArm{}).
	With(&FieldsArm{}).
	Keeping(tuplesAreSpread)

// Branching has no switch on a number, a character or a Bool.
var Branching = Spread.Extend("lcases-branching", "A number, a character or a Bool is tested with if.").
	Without(&LiteralArm{}).
	Keeping(switchesOnData)

// FieldsArm is taken for one case. It names each item of a payload that is a flat tuple, and any
// other payload whole.
type FieldsArm struct {
	armForm `form:"case"`
	Case    form.Name
	Fields  []*Var
	Body    Expr `form:"body"`
}

// IsFlat reports whether s is a tuple whose items can lie side by side, in no object of its own.
func (s *Shape) IsFlat() bool { return s.Kind == TupleShape && !s.Recursive }

// Fields gives the parameters or fields that hold a value of s: none for a missing payload.
func (s *Shape) Fields() []*Shape {
	switch {
	case s == nil:
		return nil
	case s.IsFlat():
		return s.Parts
	}
	return []*Shape{s}
}

var tuplesAreSpread = form.NewInvariant(
	"A lambda, a call and a make have one parameter or operand for each item of a tuple, but one in all if its type holds itself.",
	func(p *Program, log *source.Log) {
		types := TypeCheck(p, log).Shapes
		form.Each(p, func(e Expr) {
			var whole *Shape
			given := 0
			switch e := e.(type) {
			case *Lambda:
				whole, given = types[e].Parts[0], len(e.Params)
			case *Apply:
				whole, given = types[e.Func].Parts[0], len(e.Args)
			case *Make:
				if _, written := e.Payload.(*Tuple); e.Payload != nil && !written {
					whole, given = types[e.Payload], 1
				}
			}
			if want := len(whole.Fields()); given != want {
				log.Errorf(e.Span(), "this %s must have %s in %d parts, but has it in %d", form.Keyword(e), whole, want, given)
			}
		})
	})

var switchesOnData = form.NewInvariant(
	"A switch has an arm, and does not look at a Bool.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e *Switch) {
			if len(e.Arms) == 0 || IsTruth(e.Arms[0].(*FieldsArm).Case) {
				log.Errorf(e.Span(), "a switch needs an arm, for a case that is neither true nor false")
			}
		})
	})

// IsTruth reports whether name is a case of Bool.
func IsTruth(name form.Name) bool { return name == True || name == False }
