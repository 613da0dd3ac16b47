package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// PlaceBindings tells initialising a variable from assigning it.
var PlaceBindings = pass.New(pass.Info{
	Name: "place-bindings", From: ltcl.TopLevel, To: ltcl.Bound,
	Summary: "Bind each variable where it gets its first value",
	Purpose: `
If a variable is first mentioned by a set that is a step of a block, and nothing outside that block
mentions it, the set becomes a let. Functions that stand side by side become a letrec. Any other
variable is bound to null at the top of its function:

    (locals (a.1 b.1)                       (let b.1 null)
      (set a.1 (call ...))            =>    (let a.1 (call ...))
      (when a.1 (set b.1 a.1))              (when a.1 (set b.1 a.1))
      b.1)                                  b.1

Most variables are then never assigned, and closures can copy them. There is one trap: a var in a
loop declares the same variable each time round, and closures made in different rounds share it. So
a captured variable is never bound inside a loop.`,
	Example: pass.Ltcl(`
def size(n) {
  var doubled = 2 * n
  if (doubled > 9) { var word = "big" } else { var word = "small" }
  word
}
call println(call size(7))`),
}, placeBindings)

func placeBindings(p *ltcl.Program) *ltcl.Program {
	b := &binder{usage: ltcl.Survey(p), extents: map[form.Node]extent{}, bound: map[*ltcl.Var]bool{}}
	b.measure(p)
	return form.MapChildren(p, b.bind)
}

// An extent is a range of nodes, numbered in the order of the text. "Nothing outside this block mentions
// x" is then two comparisons: the extent of x's mentions lies within that of the block.
type extent struct{ first, last int }

type binder struct {
	usage   map[*ltcl.Var]*ltcl.Usage
	extents map[form.Node]extent // of each block and set, and of the mentions of each variable
	count   int
	bound   map[*ltcl.Var]bool
}

// measure fills in the extents.
func (b *binder) measure(n form.Node) {
	b.count++
	first := b.count
	form.EachChild(n, b.measure)
	switch n.(type) {
	case *ltcl.Var:
		if earlier, ok := b.extents[n]; ok {
			first = earlier.first
		}
		b.extents[n] = extent{first, b.count}
	case *ltcl.Block, *ltcl.Set:
		b.extents[n] = extent{first, b.count}
	}
}

func (b *binder) bind(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.Block:
		return b.block(n)
	case *ltcl.Locals:
		body := b.expr(n.Body)
		var early []ltcl.Expr
		for _, v := range n.Vars {
			if _, mentioned := b.extents[v]; mentioned && !b.bound[v] {
				early = append(early, form.At(v.Span(), ltcl.Bind(v, &ltcl.Null{})))
			}
		}
		return prepend(early, body)
	}
	return form.MapChildren(n, b.bind)
}

func (b *binder) expr(e ltcl.Expr) ltcl.Expr { return form.At(e.Span(), b.bind(e).(ltcl.Expr)) }

func (b *binder) block(block *ltcl.Block) ltcl.Expr {
	steps, result := block.Steps, block.Result
	if set, ok := result.(*ltcl.Set); ok && b.initialises(set, set, block) {
		steps, result = append(slices.Clip(steps), set), set.Var
	}
	var placed []ltcl.Expr
	for len(steps) > 0 {
		count := slices.IndexFunc(steps, func(step ltcl.Expr) bool { return !b.definesFunction(step) })
		if count < 0 {
			count = len(steps)
		}
		if count > 0 {
			placed, steps = append(placed, b.functions(steps[:count], block)...), steps[count:]
		} else {
			placed, steps = append(placed, b.step(steps[0], block)), steps[1:]
		}
	}
	return ltcl.Sequence(placed, b.expr(result))
}

func (b *binder) definesFunction(step ltcl.Expr) bool {
	set, ok := step.(*ltcl.Set)
	return ok && b.usage[set.Var].OnlyClosure() != nil
}

// initialises reports whether set's variable can be bound from the step start to the end of block.
func (b *binder) initialises(set *ltcl.Set, start ltcl.Expr, block *ltcl.Block) bool {
	usage, mentions := b.usage[set.Var], b.extents[set.Var]
	_, isLocal := usage.Binder.(*ltcl.Locals)
	if !isLocal || usage.Sets[0] != set {
		return false
	}
	sharedBetweenRounds := usage.Captured && usage.Repeated
	mentionedOutside := mentions.first <= b.extents[start].first || mentions.last > b.extents[block].last
	if sharedBetweenRounds || mentionedOutside {
		return false
	}
	// Only a letrec lets a value mention its own variable.
	return b.definesFunction(set) || !mentionsAny(set.Value, map[*ltcl.Var]bool{set.Var: true})
}

func (b *binder) step(step ltcl.Expr, block *ltcl.Block) ltcl.Expr {
	if set, ok := step.(*ltcl.Set); ok && b.initialises(set, set, block) {
		b.bound[set.Var] = true
		return form.At(set.Span(), ltcl.Bind(set.Var, b.expr(set.Value)))
	}
	return b.expr(step)
}

// functions binds those of a run of definitions that it can, and leaves the others as sets after them.
func (b *binder) functions(run []ltcl.Expr, block *ltcl.Block) (placed []ltcl.Expr) {
	var group []*ltcl.LocalFunction
	for _, step := range run {
		if set := step.(*ltcl.Set); b.initialises(set, run[0], block) {
			b.bound[set.Var] = true
			group = append(group, form.At(set.Span(), &ltcl.LocalFunction{Var: set.Var, Lambda: b.expr(set.Value).(*ltcl.Lambda)}))
		} else {
			placed = append(placed, b.expr(set))
		}
	}
	if len(group) == 0 {
		return placed
	}
	return slices.Insert(placed, 0, ltcl.Expr(form.At(run[0].Span(), &ltcl.LetRec{Functions: group})))
}
