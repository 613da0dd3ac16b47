package infer

import (
	"slices"

	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// argument is an argument of a call. A hole has no type of its own, and nothing to build.
type argument struct {
	written lcases.Expr
	term    *logic.Term
	build   built
}

func (a argument) isHole() bool { return a.term == nil }

// reading works out how a call is to be read: whether its arguments are the function's whole input,
// or only some of its items.
type reading struct {
	*inferrer
	call           *lcases.Call
	function, want *logic.Term
	callee         built
	args           []argument
	missing        []*logic.Term
	// spread names the only argument, if that is a tuple of the function's first arguments.
	spread func(partial lcases.Expr) lcases.Expr
}

func (in *inferrer) call(e *lcases.Call, want *logic.Term, sc *scope) built {
	r := &reading{inferrer: in, call: e, want: want}
	r.function, r.callee = in.infer(e.Func, sc)
	watched := []*logic.Term{r.function}
	for _, written := range e.Args {
		arg := argument{written: written}
		if !lcases.IsHole(written) {
			arg.term, arg.build = in.infer(written, sc)
			watched = append(watched, arg.term)
		}
		r.args = append(r.args, arg)
	}
	in.await(e.Span(), watched, r.attempt)
	return r.build
}

func (r *reading) attempt(u urgency) bool {
	if r.function.IsUnknown() && (u < finally || r.failed) {
		return false
	}
	input, output := r.Fresh(), r.Fresh()
	if !r.Unify(r.function, logic.ArrowOf(input, output)) {
		r.errorf(r.call.Func.Span(), "this is given an argument, but it is %s and no function", r.function)
		return true
	}
	items := r.Items(input)
	r.dropSpareHoles(input, len(items))
	switch only := r.args[0]; {
	case len(r.args) > 1:
		if items == nil && r.Unify(input, logic.TupleOf(r.fresh(len(r.args))...)) {
			items = r.Items(input)
		}
	case only.isHole() || items == nil:
		items = nil
	case only.term.IsUnknown() && u < finally:
		return false
	case r.Fits([]*logic.Term{only.term}, []*logic.Term{input}) || !r.readAsFirst(only, items):
		items = nil
	}
	if items == nil {
		items = []*logic.Term{input}
	}
	if len(r.args) > len(items) {
		r.errorf(r.call.Span(), "this call has %d arguments, but the function's input is %s", len(r.args), input)
		return true
	}
	for i, item := range items {
		if i == len(r.args) {
			r.args = append(r.args, argument{})
		}
		if arg := r.args[i]; arg.isHole() {
			r.missing = append(r.missing, item)
		} else if !r.agree(arg.written.Span(), arg.term, item) {
			return true
		}
	}
	if r.missing != nil {
		output = logic.ArrowOf(logic.TupleOf(r.missing...), output)
	}
	r.agree(r.call.Span(), output, r.want)
	return true
}

// dropSpareHoles keeps the empty parentheses in a name only as far as arguments are missing.
func (r *reading) dropSpareHoles(input *logic.Term, items int) {
	isOptional := func(a argument) bool {
		hole, ok := a.written.(*lcases.Hole)
		return ok && hole.Optional
	}
	written := slices.DeleteFunc(slices.Clone(r.args), isOptional)
	room := items - len(written)
	if len(written) == 0 {
		return
	}
	if t := written[0].term; len(written) == 1 && t != nil && !t.IsUnknown() && r.Fits([]*logic.Term{t}, []*logic.Term{input}) {
		room = 0
	}
	r.args = slices.DeleteFunc(r.args, func(a argument) bool {
		if isOptional(a) {
			room--
		}
		return isOptional(a) && room < 0
	})
}

// readAsFirst reads an argument that is not the whole input as its first item, or its first few,
// unless it looks meant as the whole.
func (r *reading) readAsFirst(only argument, items []*logic.Term) bool {
	given := r.Items(only.term)
	if given == nil || r.Fits([]*logic.Term{only.term}, items[:1]) {
		return true
	}
	if len(given) >= len(items) || !r.Fits(given, items[:len(given)]) {
		return len(given) != len(items)
	}
	tuple := lcases.NewVar("arguments")
	r.args, r.spread = nil, func(partial lcases.Expr) lcases.Expr {
		return &lcases.Let{Var: tuple, Value: only.build(), Body: partial}
	}
	for i, t := range given {
		r.args = append(r.args, argument{only.written, t, func() lcases.Expr { return &lcases.Item{Number: i + 1, Tuple: tuple} }})
	}
	return true
}

func (r *reading) build() lcases.Expr {
	callee, args := r.callee(), make([]lcases.Expr, len(r.args))
	for i, arg := range r.args {
		if args[i] = (&lcases.Hole{}); !arg.isHole() {
			args[i] = arg.build()
		}
	}
	if r.missing == nil {
		return &lcases.Apply{Func: callee, Args: args}
	}
	partial := &lcases.Partial{Missing: written(logic.TupleOf(r.missing...)), Func: callee, Args: args}
	if r.spread == nil {
		return partial
	}
	return r.spread(partial)
}
