package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// SinkValues is a strictness analysis for one value at a time.
var SinkValues = pass.New(pass.Info{
	Name: "sink-values", From: lcases.Sorted, To: lcases.Trees,
	Summary: "Move each lazy value down to its uses, and give it a let where one is certain",
	Purpose: `
A value sinks to the smallest expression that holds all its uses, with a copy for each branch that
has some. If evaluating that expression is certain to reach a use, the value gets a let just before:

    (where (define half.1 Int E) (if c.1 0 (apply (global f) (apply (global g) n.1) half.1 half.1)))
    =>
    (if c.1 0
      (let earlier.1 (apply (global g) n.1) (let half.1 E (apply (global f) earlier.1 half.1 half.1))))

What ran before the use still does, so errors keep their order. Where no use is certain, a step of
arithmetic is simply repeated, and any other value stays lazy.`,
	Example: pass.Lcases(`
square_of_next : Int => Int
  = cases
    0 => 0
    n => next * next
      where
      next : Int
        = n + 1

main : (Int)FromIO
  = wrap(square_of_next(4))`),
}, sinkValues)

// Limits on the nodes that are copied into branches: at one branching, and in a definition beyond its
// own size. A copy repeats the uses of other values, so with no limit a chain of them would double at each link.
const (
	maxCopiedAtOnce = 400
	maxCopiedExtra  = 1000
)

func sinkValues(p *lcases.Program) *lcases.Program {
	lazy := lazyVars(p)
	if len(lazy) == 0 {
		return p
	}
	p = withStrictSwitches(p, lazy)
	s := &sinker{Index: lcases.NewIndex(p), lazy: lazy, number: map[*lcases.Var]int{}, highest: map[form.Node]int{}}
	form.Each(p, func(e *lcases.Where) { s.number[e.Locals[0].Var] = len(s.number) + 1 })
	return form.MapChildren(p, func(definition form.Node) form.Node {
		s.budget = form.Size(definition) + maxCopiedExtra
		return form.Rewrite(definition, s.sinkWhere)
	})
}

// sinkWhere sinks the value of a where that has one, unless it is a function or needs itself.
func (s *sinker) sinkWhere(n form.Node) form.Node {
	e, ok := n.(*lcases.Where)
	if !ok {
		return n
	}
	value := placement{s, e.Locals[0]}
	switch {
	case len(e.Locals) > 1 || !s.lazy[value.Var] || value.isUsedIn(value.Body):
		return e
	case !value.isUsedIn(e.Body):
		return e.Body
	}
	return value.sink(e.Body)
}

type sinker struct {
	*lcases.Index
	lazy   map[*lcases.Var]bool
	budget int // of nodes that may still be copied
	// To search the code for each value would take quadratic time, so isUsedIn has a cache. Values are
	// numbered from the outermost, and placed from the innermost: the one being placed has the highest
	// number of those left. So it is enough to remember, for each node, the highest number that it uses.
	number  map[*lcases.Var]int
	highest map[form.Node]int
}

// highestUsed gives the highest number, up to limit, of a value that n uses.
func (s *sinker) highestUsed(n form.Node, limit int) int {
	if v, ok := n.(*lcases.Var); ok && s.number[v] <= limit {
		return s.number[v]
	}
	highest, known := s.highest[n]
	if !known || highest > limit {
		highest = 0
		form.EachChild(n, func(child form.Node) { highest = max(highest, s.highestUsed(child, limit)) })
		s.highest[n] = highest
	}
	return highest
}

// placement puts one value in an expression.
type placement struct {
	*sinker
	*lcases.Local
}

func (p placement) isUsedIn(n form.Node) bool {
	return p.highestUsed(n, p.number[p.Var]) == p.number[p.Var]
}

// sink returns n, which uses the value, with the value defined inside it.
func (p placement) sink(n form.Node) form.Node {
	if n == form.Node(p.Var) {
		return lcases.Clone(p.Body)
	}
	if p.sinksPast(n) {
		return p.mapUsers(n, p.sink)
	}
	// Each branch that the value sinks into has a variable and a body of its own.
	own := &lcases.Local{Var: form.Copy(p.Var), Place: p.Place, Type: p.Type, Body: lcases.Clone(p.Body)}
	var before context
	if rest := p.splitAtUse(n.(lcases.Expr), &before); rest != nil {
		return before.around(&lcases.Let{Var: own.Var, Value: own.Body, Body: p.replaceUses(rest, own.Var).(lcases.Expr)})
	}
	if isRepeatable(p.Body, p.lazy) {
		return p.replaceUses(n, p.Body)
	}
	p.lazy[own.Var] = true
	return &lcases.Where{Locals: []*lcases.Local{form.At(p.Span(), own)}, Body: p.replaceUses(n, own.Var).(lcases.Expr)}
}

// mapUsers is form.MapChildren for the children that use the value.
func (p placement) mapUsers(n form.Node, change func(form.Node) form.Node) form.Node {
	return form.MapChildren(n, func(child form.Node) form.Node {
		if !p.isUsedIn(child) {
			return child
		}
		return change(child)
	})
}

// replaceUses puts an expression in place of each use of the value in n.
func (p placement) replaceUses(n form.Node, with lcases.Expr) form.Node {
	if n == form.Node(p.Var) {
		return with
	}
	return p.mapUsers(n, func(child form.Node) form.Node { return p.replaceUses(child, with) })
}

// sinksPast reports whether at most one of the children of n that use the value runs, and at most once.
func (p placement) sinksPast(n form.Node) bool {
	users := 0
	form.EachChild(n, func(child form.Node) {
		if p.isUsedIn(child) {
			users++
		}
	})
	switch n := n.(type) {
	case *lcases.Lambda, *lcases.Thunk:
		return false
	case *lcases.Let:
		return users == 1 && !p.startsWithUse(n.Value) // so that a chain of values stays flat
	case *lcases.Where:
		functionUses := func(l *lcases.Local) bool { return p.isUsedIn(l) && lcases.IsFunction(l.Body) }
		return users == 1 && !slices.ContainsFunc(n.Locals, functionUses)
	case *lcases.Join:
		return users == 1 || !p.isUsedBeforeJump(n.Body) && p.affordsCopies(users)
	case *lcases.If:
		return users == 1 || !p.isUsedIn(n.Cond) && p.affordsCopies(users)
	case *lcases.Switch:
		return users == 1 || p.affordsCopies(users)
	}
	return users == 1
}

// isUsedBeforeJump reports whether some path through a decision tree may use the value, and then jump.
func (p placement) isUsedBeforeJump(n form.Node) (found bool) {
	if !p.isUsedIn(n) {
		return false
	}
	switch n := n.(type) {
	case *lcases.Unpack:
		found = p.isUsedIn(n.Tuple)
	case *lcases.Switch, *lcases.Join, *lcases.Point, lcases.Arm:
	default:
		form.Each(n, func(*lcases.Jump) { found = true })
		return found
	}
	form.EachChild(n, func(child form.Node) { found = found || p.isUsedBeforeJump(child) })
	return found
}

// affordsCopies takes n copies of the value out of the budget, if it allows them.
func (p placement) affordsCopies(n int) bool {
	size := form.Size(p.Body) * n
	if size > min(maxCopiedAtOnce, p.budget) {
		return false
	}
	p.budget -= size
	return true
}
