package lcases

// Decisions has no patterns, and keeps each decision tree apart from the rows that it chooses among.
var Decisions = Subjects.Extend("lcases-decisions", "A match is a tree of switches, whose leaves jump to its rows.").
	Without(&Cases{}, &Row{}, &Wildcard{}, &Bind{}, &CasePattern{}, &TuplePattern{}).
	With(&Switch{}, &CaseArm{}, &LiteralArm{}, &Unpack{}, &Label{}, &Join{}, &Point{}, &Jump{}, &NoMatch{}, &Decide{}).
	Waiving(subjectsAreNamed).Waiving(noTupleIsOnlyMatched)

// Decide is a Join with several points. Only Tree can jump to them.
type Decide struct {
	exprForm `form:"decide,tall"`
	Tree     Expr
	Rows     []*Point `form:"splice,body"`
}
