package ltcl

import (
	"math"
	"sort"

	"albsc/lang/form"
	"albsc/lang/ltcl"
)

// A timeline numbers the moments of a program in the order of evaluation, and records for each variable
// the periods in which it is sure to be declared. One that begins in a branch ends with the branch:
//
//	def f() { x }        f is made at 2, and waits in its variable
//	if (c) { var y }     y is declared from 4 until 5: after that it is only possible
//	var x                x is declared from 6 on
//	call f()             f is read, and so callable from 8: the x in its body is certain
//
// A loop needs no second look, because what has been declared stays so.
type timeline struct {
	now       moment
	frame     *frame
	histories map[*ltcl.Var]*history
	declared  []*history // in the order that their open periods began
	uses      map[*ltcl.Lookup]use
}

type moment int

const never moment = math.MaxInt

// frame is a function, and when in its parent's run it is made and can first be called.
type frame struct {
	lambda         *ltcl.Lambda
	parent         *frame
	made, callable moment
	loops          int // around the place that the walk has come to
}

// use is where the walk met a lookup.
type use struct {
	frame  *frame
	when   moment
	inLoop bool
}

type period struct{ from, until moment }

// history is what is known of one variable.
type history struct {
	owner   *frame
	periods []period // in order
	read    bool     // something may have taken a closure out of it
	waiting []*frame // the closures that it holds, while nothing has
}

// declaredFrom reports whether the variable is sure to be declared at m and ever after.
func (h *history) declaredFrom(m moment) bool {
	last := len(h.periods) - 1
	return last >= 0 && h.periods[last].until == never && h.periods[last].from <= m
}

func (h *history) declaredAt(m moment) bool {
	i := sort.Search(len(h.periods), func(i int) bool { return h.periods[i].until > m })
	return i < len(h.periods) && h.periods[i].from <= m
}

func (t *timeline) tick() moment {
	t.now++
	return t.now
}

func (t *timeline) visit(n form.Node) {
	switch n := n.(type) {
	case *ltcl.Locals:
		for _, v := range n.Vars {
			t.histories[v] = &history{owner: t.frame}
		}
		t.visit(n.Body)
	case *ltcl.Var:
		t.read(n)
	case *ltcl.Lookup:
		t.uses[n] = use{t.frame, t.tick(), t.frame.loops > 0}
		form.EachChild(n, t.visit)
	case *ltcl.Update:
		t.visit(n.Value)
		t.visit(n.Target)
	case *ltcl.Declare:
		t.declaration(n, true)
	case *ltcl.Lambda:
		t.allowCalls(t.function(n))
	case *ltcl.Block:
		for _, step := range n.Steps {
			if declare, ok := step.(*ltcl.Declare); ok {
				t.declaration(declare, false)
			} else {
				t.visit(step)
			}
		}
		t.visit(n.Result)
	case *ltcl.If:
		t.visit(n.Cond)
		t.either(n.Then, n.Else)
	case *ltcl.When:
		t.visit(n.Cond)
		t.branch(n.Then)
	case *ltcl.While:
		t.frame.loops++
		t.visit(n.Cond)
		t.branch(n.Body)
		t.frame.loops--
	default:
		form.EachChild(n, t.visit)
	}
}

func (t *timeline) declare(h *history) {
	if !h.declaredFrom(never) {
		h.periods, t.declared = append(h.periods, period{t.tick(), never}), append(t.declared, h)
	}
}

func (t *timeline) declaration(d *ltcl.Declare, valueIsUsed bool) {
	h := t.histories[d.Var]
	lambda, ok := d.Value.(*ltcl.Lambda)
	if !ok {
		t.visit(d.Value)
		t.declare(h)
		return
	}
	t.declare(h) // first, since the function cannot run before the variable holds it
	if f := t.function(lambda); valueIsUsed || h.read {
		t.allowCalls(f)
	} else {
		h.waiting = append(h.waiting, f)
	}
}

// branch walks code that may not run, and returns what it declared.
func (t *timeline) branch(code ltcl.Expr) map[*history]bool {
	before := len(t.declared)
	t.visit(code)
	ended := map[*history]bool{}
	for _, h := range t.declared[before:] {
		h.periods[len(h.periods)-1].until, ended[h] = t.tick(), true
	}
	t.declared = t.declared[:before]
	return ended
}

// either walks two branches of which one runs.
func (t *timeline) either(first, second ltcl.Expr) {
	byFirst, bySecond := t.branch(first), t.branch(second)
	for h := range byFirst { // in any order: no use lies between these moments
		if bySecond[h] {
			t.declare(h)
		}
	}
}

func (t *timeline) function(lambda *ltcl.Lambda) *frame {
	f, before := &frame{lambda: lambda, parent: t.frame, made: t.tick(), callable: never}, len(t.declared)
	for _, param := range lambda.Params {
		t.histories[param] = &history{owner: f, periods: []period{{0, never}}}
	}
	t.frame = f
	t.visit(lambda.Body)
	t.frame, t.declared = f.parent, t.declared[:before]
	return f
}

// allowCalls notes that f can be called from now on, and with it whatever f can get hold of.
func (t *timeline) allowCalls(f *frame) {
	f.callable = t.tick()
	form.Each(f.lambda, t.read)
}

// read allows calls of the closures in v, if it is a variable of the function that is being walked.
func (t *timeline) read(v *ltcl.Var) {
	if h := t.histories[v]; h.owner == t.frame && !h.read {
		h.read = true
		for _, f := range h.waiting {
			t.allowCalls(f)
		}
	}
}
