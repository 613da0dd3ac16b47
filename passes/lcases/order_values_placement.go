package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// placement puts one value in an expression.
type placement struct {
	*orderer
	*lcases.Local
	*finder
}

func (p placement) uses(n form.Node) bool { return p.latest(n, p.rank[p.Var]) == p.rank[p.Var] }

// finder says which nodes use a value. The values of a where are asked about from the last to the
// first, so it need remember only the latest that each node uses, and look again once that is placed.
type finder struct {
	rank     map[*lcases.Var]int // from 1
	latestIn map[form.Node]int
}

func newFinder(groups [][]*lcases.Local) *finder {
	f := &finder{map[*lcases.Var]int{}, map[form.Node]int{}}
	for i, group := range groups {
		f.rank[group[0].Var] = i + 1
	}
	return f
}

func (f *finder) latest(n form.Node, limit int) int {
	latest, known := f.latestIn[n]
	if !known || latest > limit {
		latest = 0
		if v, ok := n.(*lcases.Var); ok && f.rank[v] <= limit {
			latest = f.rank[v]
		}
		form.EachChild(n, func(child form.Node) { latest = max(latest, f.latest(child, limit)) })
		f.latestIn[n] = latest
	}
	return latest
}

func (p placement) sink(n form.Node) form.Node {
	if n == form.Node(p.Var) {
		return lcases.Clone(p.Body)
	}
	var users []form.Node
	form.EachChild(n, func(child form.Node) {
		if p.uses(child) {
			users = append(users, child)
		}
	})
	if p.passesInto(n, users) {
		return form.MapChildren(n, func(child form.Node) form.Node {
			if !p.uses(child) {
				return child
			}
			return p.sink(child)
		})
	}
	// Each branch that the value sinks into has a variable and a body of its own.
	e, own := n.(lcases.Expr), &lcases.Local{Var: form.Copy(p.Var), Place: p.Place, Type: p.Type, Body: lcases.Clone(p.Body)}
	var before []func(lcases.Expr) lcases.Expr
	if rest := p.reach(e, &before); rest != nil {
		e = &lcases.Let{Var: own.Var, Value: own.Body, Body: p.replace(rest, own.Var)}
		for _, wrap := range slices.Backward(before) {
			e = wrap(e)
		}
		return e
	}
	if p.isCheap(p.Body, true) {
		return p.replace(e, p.Body)
	}
	p.lazy[own.Var] = true
	return &lcases.Where{Locals: []*lcases.Local{form.At(p.Span(), own)}, Body: p.replace(e, own.Var)}
}

func (p placement) replace(e, with lcases.Expr) lcases.Expr {
	var replace func(form.Node) form.Node
	replace = func(n form.Node) form.Node {
		if n == form.Node(p.Var) {
			return with
		} else if !p.uses(n) {
			return n
		}
		return form.MapChildren(n, replace)
	}
	return replace(e).(lcases.Expr)
}

// passesInto reports whether at most one of the users among n's children runs, and at most once.
func (p placement) passesInto(n form.Node, users []form.Node) bool {
	const mostCopied = 400 // nodes
	switch n := n.(type) {
	case *lcases.Lambda, *lcases.Thunk:
		return false
	case *lcases.Let:
		return len(users) == 1 && !p.startsWithUse(n.Value) // so that a chain of values stays flat
	case *lcases.Where:
		return len(users) == 1 && !slices.ContainsFunc(n.Locals, func(l *lcases.Local) bool { return p.uses(l) && lcases.IsFunction(l.Body) })
	case *lcases.Join:
		return len(users) == 1 || !p.usesBeforeJump(n.Body) && p.share(users, mostCopied)
	case *lcases.If:
		return len(users) == 1 || !p.uses(n.Cond) && p.share(users, mostCopied)
	case *lcases.Switch:
		return len(users) == 1 || p.share(users, mostCopied)
	}
	return len(users) == 1
}

// usesBeforeJump reports whether some path through a decision tree may use the value, and then jump.
func (p placement) usesBeforeJump(n form.Node) (found bool) {
	if !p.uses(n) {
		return false
	}
	switch n := n.(type) {
	case *lcases.Unpack:
		found = p.uses(n.Tuple)
	case *lcases.Switch, *lcases.Join, *lcases.Point, lcases.Arm:
	default:
		form.Each(n, func(*lcases.Jump) { found = true })
		return found
	}
	form.EachChild(n, func(child form.Node) { found = found || p.usesBeforeJump(child) })
	return found
}

func (p placement) share(users []form.Node, most int) bool {
	size := form.Size(p.Body) * len(users)
	p.fuel -= size // so that copies of copies stay few
	return size <= most && p.fuel > 0
}

// reach splits e where it is certain to use the value first: it adds what runs until then to
// before, and returns the rest. It returns nil if the use may not happen.
func (p placement) reach(e lcases.Expr, before *[]func(lcases.Expr) lcases.Expr) lcases.Expr {
	if !p.uses(e) {
		return nil
	}
	// through passes a form that binds variables for a body, and has no use outside that body.
	through := func(body lcases.Expr) lcases.Expr {
		*before = append(*before, func(rest lcases.Expr) lcases.Expr {
			return form.MapChildren(e, func(child form.Node) form.Node {
				if child == form.Node(body) {
					return rest
				}
				return child
			})
		})
		return p.reach(body, before)
	}
	switch e := e.(type) {
	case *lcases.Var:
		return e
	case *lcases.Let:
		if !p.uses(e.Value) {
			return through(e.Body)
		}
		return p.operands(e, 1, before)
	case *lcases.Unpack:
		if !p.uses(e.Tuple) {
			return through(e.Body)
		}
		return p.operands(e, 1, before)
	case *lcases.Where:
		if !slices.ContainsFunc(e.Locals, func(l *lcases.Local) bool { return p.uses(l) }) {
			return through(e.Body)
		}
		if p.startsWithUse(e.Body) {
			return e
		}
	case *lcases.Join:
		if p.startsWithUse(e.Body) {
			return e
		}
	case *lcases.If:
		return p.operands(e, 1, before)
	case *lcases.Apply, *lcases.Prim, *lcases.Tuple, *lcases.Make, *lcases.MakeList, *lcases.Item, *lcases.Run, *lcases.Fail, *lcases.Jump:
		return p.operands(e, -1, before)
	}
	return nil
}

func (p placement) startsWithUse(e lcases.Expr) bool {
	var before []func(lcases.Expr) lcases.Expr
	return p.reach(e, &before) != nil && before == nil
}

// operands is reach for the first n children of e, or all of them, which run in order.
func (p placement) operands(e lcases.Expr, n int, before *[]func(lcases.Expr) lcases.Expr) lcases.Expr {
	reached := false
	rest := form.MapChildren(e, func(child form.Node) form.Node {
		operand, ok := child.(lcases.Expr)
		if reached || n == 0 || !ok {
			return child
		}
		if n--; p.isInert(operand) {
			return child
		}
		if !p.uses(operand) {
			v := form.At(operand.Span(), lcases.NewVar("earlier"))
			*before = append(*before, func(rest lcases.Expr) lcases.Expr { return &lcases.Let{Var: v, Value: operand, Body: rest} })
			return v
		}
		if inner := p.reach(operand, before); inner != nil {
			reached = true
			return inner
		}
		n = 0
		return child
	})
	if !reached {
		return nil
	}
	return rest
}
