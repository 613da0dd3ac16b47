package infer

import (
	"slices"

	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// A function has one input, which may be a tuple, so only types can tell how a call is to be read.
// Where f takes Int x Int x Char, the first of these that fits is the reading:
//
//	f(triple)            the whole input
//	f(1), f(1, 2)        its first items; the result is a function of the rest
//	f(pair)              its first items, as one tuple

// argument is an argument of a call. A hole has no type of its own, and nothing to build.
type argument struct {
	written lcases.Expr
	term    *logic.Term
	build   builder
}

func (a argument) isHole() bool { return a.term == nil }

// call is a call whose reading is being worked out.
type call struct {
	*inferrer
	written        *lcases.Call
	function, want *logic.Term
	callee         builder
	args           []argument
	// What is decided: the types that the function takes, as the arguments divide its input, and
	// how many of them the only argument holds, if it is a tuple of the first few.
	takes  []*logic.Term
	spread int
}

func (in *inferrer) call(e *lcases.Call, want *logic.Term, sc *scope) builder {
	c := &call{inferrer: in, written: e, want: want}
	c.function, c.callee = in.infer(e.Func, sc)
	watched := []*logic.Term{c.function}
	for _, written := range e.Args {
		arg := argument{written: written, build: func() lcases.Expr { return &lcases.Hole{} }}
		if !lcases.IsHole(written) {
			arg.term, arg.build = in.infer(written, sc)
			watched = append(watched, arg.term)
		}
		c.args = append(c.args, arg)
	}
	in.constrain(e.Span(), watched, c.attempt)
	return c.build
}

func (c *call) attempt(level defaulting) bool {
	if c.mustWaitFor(c.function, level) {
		return false
	}
	input, output := c.Fresh(), c.Fresh()
	if !c.Unify(c.function, logic.ArrowOf(input, output)) {
		c.errorf(c.written.Func.Span(), "this is given an argument, but it is %s and no function", c.function)
		return true
	}
	items := c.Items(input)
	c.dropSpareHoles(input, len(items))
	c.takes = []*logic.Term{input}
	switch only := c.args[0]; {
	case len(c.args) > 1:
		if items != nil || c.Unify(input, logic.TupleOf(c.fresh(len(c.args))...)) {
			c.takes = c.Items(input)
		}
	case only.isHole() || items == nil:
	case only.term.IsUnknown() && level < lastResort:
		return false
	case !c.fits(only.term, input):
		c.readAsFirst(only.term, items)
	}
	if len(c.args) > len(c.takes) {
		c.errorf(c.written.Span(), "this call has %d arguments, but the function's input is %s", len(c.args), input)
	} else if missing, ok := c.matchArguments(); ok && missing == nil {
		c.agree(c.written.Span(), output, c.want)
	} else if ok {
		c.agree(c.written.Span(), logic.ArrowOf(logic.TupleOf(missing...), output), c.want)
	}
	return true
}

func (in *inferrer) fits(a, b *logic.Term) bool { return in.Fits([]*logic.Term{a}, []*logic.Term{b}) }

// dropSpareHoles keeps the empty parentheses in a name only as far as arguments are missing.
func (c *call) dropSpareHoles(input *logic.Term, items int) {
	isOptional := func(a argument) bool {
		hole, ok := a.written.(*lcases.Hole)
		return ok && hole.Optional
	}
	written := slices.DeleteFunc(slices.Clone(c.args), isOptional)
	if len(written) == 0 {
		return
	}
	room, first := items-len(written), written[0]
	if len(written) == 1 && !first.isHole() && !first.term.IsUnknown() && c.fits(first.term, input) {
		room = 0
	}
	c.args = slices.DeleteFunc(c.args, func(a argument) bool {
		if isOptional(a) {
			room--
		}
		return isOptional(a) && room < 0
	})
}

// readAsFirst reads an only argument that is not the whole input as its first item, or its first few.
// A tuple of the right length that fits neither way was meant as the whole, and the error says so.
func (c *call) readAsFirst(only *logic.Term, items []*logic.Term) {
	switch given := c.Items(only); {
	case given == nil || c.fits(only, items[0]):
		c.takes = items
	case len(given) < len(items) && c.UnifyEach(given, items[:len(given)]):
		c.takes, c.spread = items, len(given)
	case len(given) != len(items):
		c.takes = items
	}
}

// matchArguments checks the arguments that are given, and lists the types of the others.
func (c *call) matchArguments() (missing []*logic.Term, ok bool) {
	if c.spread > 0 {
		return c.takes[c.spread:], true
	}
	for i, t := range c.takes {
		if i >= len(c.args) || c.args[i].isHole() {
			missing = append(missing, t)
		} else if !c.agree(c.args[i].written.Span(), c.args[i].term, t) {
			return nil, false
		}
	}
	return missing, true
}

func (c *call) build() lcases.Expr {
	callee, args := c.callee(), make([]lcases.Expr, len(c.args))
	for i, arg := range c.args {
		args[i] = arg.build()
	}
	switch {
	case c.spread > 0:
		return &lcases.SpreadCall{Takes: writtenAll(c.takes), Count: c.spread, Func: callee, Tuple: args[0]}
	case len(args) < len(c.takes) || slices.ContainsFunc(args, lcases.IsHole):
		return &lcases.ShortCall{Takes: writtenAll(c.takes), Func: callee, Args: args}
	}
	return &lcases.Apply{Func: callee, Args: args}
}
