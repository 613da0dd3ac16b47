package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/decision"
	"albsc/passes/pass"
)

// CompileCases turns patterns into decision trees.
var CompileCases = pass.New(pass.Info{
	Name: "compile-cases", From: lcases.Patterns, To: lcases.Trees,
	Summary: "Compile patterns to decision trees that test each part of a value at most once",
	Purpose: `
Take a test that the first row asks for, and sort all the rows by its outcome. A row that does not
look at that part goes into every branch. Repeat until the first row has nothing left to ask:

    (cases m.1 (row (is the_value 0) A) (row (any) B))
    =>
    (join
      (switch m.1
        (when the_value payload.1 (switch payload.1 (equal 0 A) (jump row.1)))
        (jump row.1))
      (point row.1 () B))

A row that ends several paths is not copied: it becomes a join point, with its variables as
parameters. Where no row is left the tree ends in no-match. In the rare match whose tree would grow
exponentially, the first half of the rows is tried, and then the second.`,
	Example: pass.Lcases(`
describe : Possibly(Int) => String
  = cases
    the_value:0 => "zero"
    ... => "something else"

main : IO
  = print_line(describe(no_value))`),
}, compileCases)

func compileCases(p *lcases.Program) *lcases.Program {
	index, lazy, renamed := lcases.NewIndex(p), lazyVars(p), map[*lcases.Var]*lcases.Var{}
	p = rewriteEach(withoutNamedSubjects(p), func(e *lcases.Cases) form.Node {
		return (&match{Cases: e, index: index, lazy: lazy, renamed: renamed}).compile()
	})
	return rewriteEach(p, func(v *lcases.Var) form.Node {
		for renamed[v] != nil {
			v = renamed[v]
		}
		return v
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

// match compiles one Cases. Each row is first a point, and the leaves of the tree jump to them.
type match struct {
	*lcases.Cases
	index   *lcases.Index
	lazy    map[*lcases.Var]bool
	renamed map[*lcases.Var]*lcases.Var // a variable of a pattern, to the part that it names
	points  []*lcases.Point             // one for each row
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
	return before.Around(m.attach(tree, columns))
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

// tree makes a decision tree whose leaves are jumps to the rows, or what otherwise makes. If that
// would be too large, it makes one for each half of the rows, and the first falls back on the second.
func (m *match) tree(rows []decision.Row, otherwise func() lcases.Expr) lcases.Expr {
	b := &decision.Builder{
		Index:     m.index,
		Unmatched: func(*decision.Fact) lcases.Expr { return otherwise() },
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

// attach puts each row where the only jump to it is, or else in a join around the tree.
func (m *match) attach(tree lcases.Expr, columns []*lcases.Var) lcases.Expr {
	jumps, inPlace := jumpsIn(tree), map[*lcases.Label]lcases.Expr{}
	for _, point := range m.points {
		all := jumps[point.Label]
		if len(all) == 1 {
			inPlace[point.Label] = point.Body
		}
		// A variable needs no parameter if the row can see the part that it names.
		for i := len(point.Params) - 1; i >= 0 && all != nil; i-- {
			if part := all[0].Args[i].(*lcases.Var); len(all) == 1 || slices.Contains(columns, part) {
				m.renamed[point.Params[i]] = part
				point.Params = slices.Delete(point.Params, i, i+1)
				for _, jump := range all {
					jump.Args = slices.Delete(jump.Args, i, i+1)
				}
			}
		}
	}
	tree = form.Rewrite(tree, func(n form.Node) form.Node {
		if jump, ok := n.(*lcases.Jump); ok && inPlace[jump.Label] != nil {
			return inPlace[jump.Label]
		}
		return n
	})
	for _, point := range m.points {
		if len(jumps[point.Label]) > 1 {
			tree = &lcases.Join{Body: tree, Point: point}
		}
	}
	return tree
}
