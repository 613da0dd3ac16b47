package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// LimitArity keeps arguments and results off the stack.
var LimitArity = pass.New(pass.Info{
	Name: "limit-arity", From: core.Flow, To: core.Registers,
	Summary: "Pass the arguments and results that do not fit in registers through fixed slots",
	Purpose: `
LLVM's guaranteed tail calls are reliable only while nothing is passed on the stack. So what is
beyond six integer arguments or three integer results (for floats, eight and two) goes through
numbered slots in static memory:

    (call wide 1 2 3 4 5 6 7)  =>  (spill 0 7) (call wide 1 2 3 4 5 6)

and the callee starts with (let (g.1 int) (unspill 0 int)). One set of slots serves every call,
because a program has one thread, and the slots are emptied before anything else can run.`,
	Example: pass.ALBS(`
{<int> <int> int : int} pick = xs ys n [
    if n > 0 [ rtn 1 + pick ys xs (n - 1); ]
    rtn head xs;
]
print pick [1] [2] 3;`),
}, limitArity)

// closureRegisters is what a call-closure has left after the closure itself.
var closureRegisters = core.Capacity{Integers: core.ArgumentRegisters.Integers - 1, Floats: core.ArgumentRegisters.Floats}

func limitArity(p *core.Program) *core.Program {
	if !slices.ContainsFunc(p.Functions, (*core.Function).OverflowsRegisters) {
		return p
	}
	l := limiter{core.NewIndex(p)}
	functions := make([]*core.Function, len(p.Functions))
	for i, f := range p.Functions {
		functions[i] = l.function(f)
	}
	return core.MapTypes(p.WithFunctions(functions), func(t core.Type) core.Type {
		if f, ok := t.(*core.FuncType); ok {
			params, _ := partition(closureRegisters, f.Params, f.Params)
			return &core.FuncType{Params: params, Result: limitResult(f.Result)}
		}
		return t
	})
}

// partition sorts items, which have the given types, into those that get a register and the rest.
func partition[T form.Node](capacity core.Capacity, items []T, types []core.Type) (inRegisters, spilled []T) {
	for i, fits := range capacity.Fits(types) {
		if fits {
			inRegisters = append(inRegisters, items[i])
		} else {
			spilled = append(spilled, items[i])
		}
	}
	return inRegisters, spilled
}

func limitResult(t core.Type) core.Type {
	results, _ := partition(core.ResultRegisters, core.Parts(t), core.Parts(t))
	return core.TupleOf(results...)
}

type limiter struct{ *core.Index }

// send spills what does not fit of values, and returns the rest.
func (l limiter) send(b *core.Builder, capacity core.Capacity, values []core.Expr) []core.Expr {
	types := make([]core.Type, len(values))
	for i, value := range values {
		types[i] = l.TypeOf(value)
	}
	inRegisters, spilled := partition(capacity, values, types)
	for slot, value := range spilled {
		b.Add(&core.Spill{Slot: uint32(slot), Value: value})
	}
	return inRegisters
}

// receive returns those of vars that arrive in registers, and the statements that fetch the rest.
func receive(capacity core.Capacity, vars []*core.Var) (inRegisters []*core.Var, fetches []core.Stmt) {
	inRegisters, spilled := partition(capacity, vars, core.TypesOf(vars))
	for slot, v := range spilled {
		fetches = append(fetches, &core.Let{Vars: []*core.Var{v}, Value: &core.Unspill{Slot: uint32(slot), Type: v.Type}})
	}
	return inRegisters, fetches
}

func (l limiter) function(f *core.Function) *core.Function {
	params, fetches := receive(core.ArgumentRegisters, f.Params)
	body := core.MapTails(f.Body, func(body core.Expr) core.Expr {
		var b, old core.Builder
		last := old.Open(body)
		if len(old.Stmts) > 0 && old.Stmts[0] == f.Opening() { // which must stay first
			fetches, old.Stmts = slices.Insert(fetches, 0, old.Stmts[0]), old.Stmts[1:]
		}
		b.Stmts, fetches = slices.Grow(fetches, len(old.Stmts)), nil // only the first point fetches
		for _, stmt := range old.Stmts {
			l.stmt(&b, stmt)
		}
		return b.Finish(l.exit(&b, last))
	})
	return form.At(f.Span(), &core.Function{Name: f.Name, Params: params, Result: limitResult(f.Result), Body: body})
}

// call returns e without the arguments that it has spilled, or nil if it is no call.
func (l limiter) call(b *core.Builder, e core.Expr) core.Expr {
	switch call := e.(type) {
	case *core.Call:
		return core.WithArguments(e, l.send(b, core.ArgumentRegisters, call.Args))
	case *core.CallClosure:
		return core.WithArguments(e, l.send(b, closureRegisters, call.Args))
	}
	return nil
}

func (l limiter) stmt(b *core.Builder, stmt core.Stmt) {
	if let, ok := stmt.(*core.Let); ok {
		if call := l.call(b, let.Value); call != nil {
			results, fetches := receive(core.ResultRegisters, let.Vars)
			b.Bind(results, call)
			b.Add(fetches...)
			return
		}
	}
	b.Add(stmt)
}

// exit rewrites the last step of a point, and spills the results that it returns.
func (l limiter) exit(b *core.Builder, e core.Expr) core.Expr {
	if call := l.call(b, e); call != nil {
		return call // the callee's spilled results are this function's
	}
	if core.IsControl(e) || core.Diverges(e) {
		return e
	}
	types := core.Parts(l.TypeOf(e))
	if allFit := !slices.Contains(core.ResultRegisters.Fits(types), false); allFit {
		return e
	}
	values := core.Items(e)
	if _, isTuple := e.(*core.Tuple); !isTuple {
		results := core.NewVars("result", types)
		b.Bind(results, e)
		values = core.Uses(results)
	}
	return core.TupleOfValues(l.send(b, core.ResultRegisters, values)...)
}
