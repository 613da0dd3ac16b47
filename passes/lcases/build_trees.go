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
	Name: "build-trees", From: lcases.Patterns, To: lcases.Decisions,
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
	index, lazy := lcases.NewIndex(p), lazyVars(p)
	return rewriteEach(withoutNamedSubjects(p), func(e *lcases.Cases) form.Node {
		return (&match{Cases: e, index: index, lazy: lazy}).compile()
	})
}

// withoutNamedSubjects puts the value of a let in the match that is its only use, as in x -> cases.
// A tuple that is written there need then never be built.
func withoutNamedSubjects(p *lcases.Program) *lcases.Program {
	uses := map[*lcases.Var]int{}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch e := n.(type) {
		case *lcases.Var:
			uses[e]++
		case *lcases.Let:
			if cases, ok := e.Body.(*lcases.Cases); ok && cases.Value == lcases.Expr(e.Var) && uses[e.Var] == 1 {
				return form.At(cases.Span(), &lcases.Cases{Place: cases.Place, Value: e.Value, Rows: cases.Rows})
			}
		}
		return n
	})
}

// match compiles one Cases. Each row becomes a point, and the leaves of the tree jump to them.
type match struct {
	*lcases.Cases
	index  *lcases.Index
	lazy   map[*lcases.Var]bool
	points []*lcases.Point // one for each row
}

func (m *match) compile() lcases.Expr {
	var before lcases.Bindings
	var columns []*lcases.Var
	for _, value := range m.columns() {
		if v, ok := value.(*lcases.Var); ok && !m.lazy[v] && !slices.Contains(columns, v) {
			columns = append(columns, v)
		} else {
			columns = append(columns, before.Name(m.subjectName(), value))
		}
	}
	rows := make([]decision.Row, len(m.Rows))
	for i, row := range m.Rows {
		patterns := []lcases.Pattern{row.Pattern}
		if tuple, ok := row.Pattern.(*lcases.TuplePattern); ok && len(columns) > 1 {
			patterns = tuple.Items
		}
		rows[i] = decision.NewRow(i, columns, patterns)
		m.points = append(m.points, &lcases.Point{Label: lcases.NewLabel("row"), Params: lcases.Bound(row.Pattern), Body: row.Body})
	}
	tree := m.tree(rows, func() lcases.Expr { return &lcases.NoMatch{Place: m.Place} })
	jumps := jumpsIn(tree)
	reached := slices.DeleteFunc(m.points, func(row *lcases.Point) bool { return jumps[row.Label] == nil })
	return before.Around(&lcases.Decide{Tree: tree, Rows: reached})
}

// subjectName borrows the name of a pattern that is just a variable.
func (m *match) subjectName() string {
	if whole := m.wholeBinding(); whole != nil {
		return whole.Var.Name
	}
	return "subject"
}

func (m *match) wholeBinding() *lcases.Bind {
	for _, row := range m.Rows {
		if whole, ok := row.Pattern.(*lcases.Bind); ok {
			return whole
		}
	}
	return nil
}

// columns gives the values to match: the items of a tuple, if no row needs it built.
func (m *match) columns() []lcases.Expr {
	if tuple, ok := m.Value.(*lcases.Tuple); ok && m.wholeBinding() == nil {
		return tuple.Items
	}
	return []lcases.Expr{m.Value}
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
