package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
)

// frame is a function, and when in its parent's run it is made and can first be called.
type frame struct {
	lambda         *ltcl.Lambda
	parent         *frame
	made, callable moment
	loops          int // around the place that the walk has come to
}

// timeline walks a program once, in the order of evaluation. A loop needs no second look, because
// what has been declared stays so.
type timeline struct {
	now       moment
	frame     *frame
	histories map[*ltcl.Var]*history
	declared  []*history // in the order that their open periods began
	uses      []use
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
		t.uses = append(t.uses, use{n, t.frame, t.tick(), t.frame.loops > 0})
		form.EachChild(n, t.visit)
	case *ltcl.Update:
		t.visit(n.Value)
		t.visit(n.Target)
	case *ltcl.Declare:
		t.declaration(n, true)
	case *ltcl.Lambda:
		t.release(t.function(n))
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
	if !h.declared() {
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
		t.release(f)
	} else {
		h.held = append(h.held, f)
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

// release notes that f can be called from now on, and with it whatever f can get hold of.
func (t *timeline) release(f *frame) {
	f.callable = t.tick()
	form.Each(f.lambda, t.read)
}

// read releases the closures in v, if it is a variable of the function that is being walked.
func (t *timeline) read(v *ltcl.Var) {
	if h := t.histories[v]; h.owner == t.frame && !h.read {
		h.read = true
		for _, f := range h.held {
			t.release(f)
		}
	}
}
