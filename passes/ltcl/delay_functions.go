package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// DelayFunctions moves local functions down.
var DelayFunctions = pass.New(pass.Info{
	Name: "delay-functions", From: ltcl.TopLevel, To: ltcl.TopLevel,
	Summary: "Move each local function down to the first step that needs it",
	Purpose: `
A function is often defined above the variables and functions that it uses. Making a closure has no
effect, so it can wait until something mentions it:

    (set area.1 (lambda () (* side.1 side.1)))        (set side.1 (call ...))
    (set side.1 (call ...))                     =>    (set area.1 (lambda () (* side.1 side.1)))
    (call area.1)                                     (call area.1)

Now side.1 has its value before it is captured, and will need no box. All the functions that are
waiting come down together, which brings those that call each other side by side.`,
	Example: pass.Ltcl(`
def square(n) {
  def area() { side * side }
  var side = n + 1
  call area()
}
call println(call square(3))`),
}, delayFunctions)

func delayFunctions(p *ltcl.Program) *ltcl.Program {
	return form.MapChildren(p, delayer{ltcl.Survey(p), map[*ltcl.Var]bool{}}.delay)
}

type delayer struct {
	usage map[*ltcl.Var]*ltcl.Usage
	// mentioned has the variables of the code that has been placed. A closure in that code could
	// call them at any time, so they cannot wait.
	mentioned map[*ltcl.Var]bool
}

func (d delayer) delay(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.Var:
		d.mentioned[n] = true
	case *ltcl.Block:
		return d.block(n)
	}
	return form.MapChildren(n, d.delay)
}

func (d delayer) block(block *ltcl.Block) ltcl.Expr {
	var placed, waiting []ltcl.Expr
	waits := map[*ltcl.Var]bool{}
	place := func(steps ...ltcl.Expr) {
		for _, step := range steps {
			placed = append(placed, form.At(step.Span(), d.delay(step).(ltcl.Expr)))
		}
	}
	for _, step := range block.Steps {
		if set, ok := step.(*ltcl.Set); ok && d.canWait(set.Var) {
			waiting, waits[set.Var] = append(waiting, set), true
			continue
		}
		if len(waiting) > 0 && mentionsAny(step, waits) {
			place(waiting...)
			waiting, waits = nil, map[*ltcl.Var]bool{}
		}
		place(step)
	}
	place(waiting...)
	place(block.Result)
	return &ltcl.Block{Steps: placed[:len(placed)-1], Result: placed[len(placed)-1]}
}

func (d delayer) canWait(v *ltcl.Var) bool { return d.usage[v].OnlyClosure() != nil && !d.mentioned[v] }

func mentionsAny(e ltcl.Expr, vars map[*ltcl.Var]bool) (found bool) {
	form.Each(e, func(v *ltcl.Var) { found = found || vars[v] })
	return found
}
