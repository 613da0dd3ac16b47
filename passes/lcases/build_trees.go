package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/decision"
	"albsc/passes/pass"
)

// BuildTrees decides in what order a match tests its value.
var BuildTrees = pass.New(pass.Info{
	Name: "build-trees", From: lcases.Subjects, To: lcases.Decisions,
	Summary: "Turn the patterns of each match into a tree of switches that jumps to its rows",
	Purpose: `
Take a test that the first row asks for, sort all the rows by its outcome, and repeat. Each leaf jumps
to a row, with the parts of the value that the row's pattern names:

    (cases m.1 (row (is the_value (bind n.1)) A) (row (any) B))
    =>
    (decide (switch m.1 (when the_value n.2 (jump row.1 n.2)) (jump row.2))
      (point row.1 (n.1) A)
      (point row.2 () B))

A row that no leaf jumps to is dropped. check-cases builds the same tree, to warn of such rows.`,
	Example: pass.Lcases(`
or_zero : Possibly(Int) => Int
  = cases
    the_value:n => n
    ... => 0

main : (Int)FromIO
  = wrap(or_zero(no_value))`),
}, buildTrees)

func buildTrees(p *lcases.Program) *lcases.Program {
	index := lcases.NewIndex(p)
	return rewriteEach(p, func(e *lcases.Cases) form.Node { return (&match{Cases: e, index: index}).compile() })
}

// match compiles one Cases. Each row becomes a point, and the leaves of the tree jump to them.
type match struct {
	*lcases.Cases
	index  *lcases.Index
	points []*lcases.Point // one for each row
}

func (m *match) compile() lcases.Expr {
	var subjects []*lcases.Var
	form.Each(m.Value, func(v *lcases.Var) { subjects = append(subjects, v) })
	for _, row := range m.Rows {
		m.points = append(m.points, &lcases.Point{Label: lcases.NewLabel("row"), Params: lcases.Bound(row.Pattern), Body: row.Body})
	}
	tree := m.tree(decision.Rows(m.Cases, subjects...), func() lcases.Expr { return &lcases.NoMatch{Place: m.Place} })
	jumps := jumpsIn(tree)
	reached := slices.DeleteFunc(m.points, func(row *lcases.Point) bool { return jumps[row.Label] == nil })
	return &lcases.Decide{Tree: tree, Rows: reached}
}

// tree makes a decision tree. Each leaf jumps to a row, or is otherwise() if none matches. If that
// would be too large, it makes one for each half of the rows, and the first falls back on the second.
func (m *match) tree(rows []decision.Row, otherwise func() lcases.Expr) lcases.Expr {
	b := &decision.Builder{
		Index:     m.index,
		Unmatched: otherwise,
		Matched: func(row int, values map[*lcases.Var]*lcases.Var) lcases.Expr {
			jump := &lcases.Jump{Label: m.points[row].Label}
			for _, param := range m.points[row].Params {
				jump.Args = append(jump.Args, values[param])
			}
			return jump
		},
	}
	if tree, ok := b.Build(rows); ok {
		return tree
	}
	rest := lcases.NewLabel("rest")
	first := m.tree(rows[:len(rows)/2], func() lcases.Expr { return &lcases.Jump{Label: rest} })
	if jumpsIn(first)[rest] == nil {
		return first
	}
	return &lcases.Join{Body: first, Point: &lcases.Point{Label: rest, Body: m.tree(rows[len(rows)/2:], otherwise)}}
}

func jumpsIn(tree lcases.Expr) map[*lcases.Label][]*lcases.Jump {
	jumps := map[*lcases.Label][]*lcases.Jump{}
	form.Each(tree, func(jump *lcases.Jump) { jumps[jump.Label] = append(jumps[jump.Label], jump) })
	return jumps
}
