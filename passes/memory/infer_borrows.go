package memory

import (
	"slices"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
	"albsc/passes/internal/growth"
	"albsc/passes/pass"
)

// InferBorrows finds the parameters that need no count of their own.
var InferBorrows = pass.New(pass.Info{
	Name: "infer-borrows", From: core.Static, To: core.Borrowing, Optimises: true,
	Summary: "Let a function borrow the parameters that it only looks at",
	Purpose: `
A function that owns a parameter must release it, and a caller that still needs the value must
retain it first. If the function only looks at the value, both can be saved:

    (function first ((xs.1 (buffer int))) int (buffer-get xs.1 0))
    =>
    (function first ((xs.1 (buffer int))) int (block (borrows xs.1) (buffer-get xs.1 0)))

A parameter stays owned if it is stored, returned or passed to an owner; and if it or a part of it
might be updated in place, which only an owner can do. It also stays owned if a loop of tail calls
passes it something that the caller owns: releasing that afterwards would spoil the tail call.

Adding to a list is no update if the longer list is only looked at: lend-slots will lend it the slot.`,
	Example: pass.ALBS(`
{<int> : int} sum = xs [
    if xs == [] [ rtn 0; ]
    rtn head xs + sum (tail xs);
]
print sum [1, 2, 3];`),
}, inferBorrows)

func inferBorrows(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	d := demands{
		Index: index, tailCalls: calls.Tail(p), loanFinder: newLoanFinder(p, index),
		holders: sync.OnceValue(func() growth.Holders { return growth.FindHolders(p) }),
		growth:  sync.OnceValue(func() growth.Analysis { return growth.Find(p.Functions) }),
		starts:  map[core.Expr]core.Expr{},
		implies: map[*core.Var][]implication{}, needs: map[*core.Var]need{},
	}
	for _, f := range p.Functions {
		d.function(f)
	}
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		borrowed := slices.DeleteFunc(d.CountedVars(core.Uses(f.Params)...), func(v *core.Var) bool { return d.needs[v] > toLook })
		if len(borrowed) == 0 {
			return f.Body
		}
		return core.Prepend([]core.Stmt{&core.Borrows{Params: core.Uses(borrowed)}}, f.Body)
	})
}

// need is what a variable is needed for, from the least to the most.
type need uint8

const (
	toLook need = iota
	toKeep
	toUpdate
)

// implication passes a need on to a variable, if the need is at least that great.
type implication struct {
	to   *core.Var
	from need
	adds bool // the variable is added to, so it is then needed to update
}

// demands finds what each variable is needed for. Every variable starts at toLook. Some operations
// demand more of an operand, and each rise spreads along the implications seen so far, so the order
// in which functions are visited does not matter. In
//
//	(function pass-on (xs) (call store xs))
//	(function store (ys) (set-global kept ys))
//
// the call says that xs is needed for whatever ys is. Then set-global raises ys to toKeep, and xs follows.
type demands struct {
	*core.Index
	tailCalls  *calls.Graph
	implies    map[*core.Var][]implication
	needs      map[*core.Var]need
	loanFinder loanFinder
	holders    func() growth.Holders
	growth     func() growth.Analysis
	starts     map[core.Expr]core.Expr // the start that each buffer was bound with
}

func (d *demands) demand(atom core.Expr, n need) {
	if v, ok := atom.(*core.Var); ok && d.IsCounted(v.Type) && d.needs[v] < n {
		d.needs[v] = n
		for _, implied := range d.implies[v] {
			d.spread(implied, n)
		}
	}
}

func (d *demands) spread(implied implication, n need) {
	if n >= implied.from && implied.adds {
		d.demand(implied.to, toUpdate)
	} else if n >= implied.from {
		d.demand(implied.to, n)
	}
}

func (d *demands) record(v *core.Var, implied implication) {
	d.implies[v] = append(d.implies[v], implied)
	d.spread(implied, d.needs[v])
}

// imply records that atom is needed for whatever v is, from the given need up.
func (d *demands) imply(v *core.Var, atom core.Expr, from need) {
	if to, ok := atom.(*core.Var); ok && d.IsCounted(v.Type) {
		d.record(v, implication{to: to, from: from})
	}
}

func (d *demands) function(f *core.Function) {
	if calls.IsCode(f) {
		for _, param := range f.Params {
			d.demand(param, toKeep) // call-closure does not know its callee, so it hands everything over
		}
	}
	d.noteStarts(f.Params)
	var matched []*core.Var
	var jumps []*core.Jump
	points := map[*core.Label][]*core.Var{}
	built := map[form.Name]bool{}
	form.Walk(f.Body, func(n form.Node) bool {
		switch n := n.(type) {
		case *core.Match:
			matched = append(matched, n.Value.(*core.Var))
			for _, arm := range n.Arms {
				for _, field := range arm.Fields {
					d.imply(field, n.Value, toUpdate)
				}
			}
		case *core.Construct:
			built[n.Data] = built[n.Data] || !d.IsImmediate(n.Data, n.Case)
		case *core.Let:
			if d.noteStarts(n.Vars); d.mayLend(n) {
				break
			}
			core.EachExit(n.Value, func(exit core.Expr) {
				d.operation(exit)
				d.sources(n.Vars, exit)
			})
		case *core.Point:
			points[n.Label] = n.Params
		case *core.Jump:
			jumps = append(jumps, n)
		case *core.OpenClosure:
			for _, captured := range n.Vars {
				d.implyBuffer(captured, n.Closure)
			}
		}
		return true
	})
	for _, jump := range jumps {
		d.sources(points[jump.Label], &core.Tuple{Items: jump.Args})
		for _, arg := range jump.Args {
			if v, ok := arg.(*core.Var); ok && core.ElemOf(v.Type) != nil {
				d.demand(v, toKeep) // the point owns it
			}
		}
	}
	for _, v := range matched {
		if built[v.Type.(*core.DataType).Name] {
			d.demand(v, toUpdate) // so that the old cell is free in time to become the new one
		}
	}
	var looping []*core.Call
	core.EachExit(f.Body, func(exit core.Expr) {
		d.operation(exit)
		if call, ok := exit.(*core.Call); ok && d.tailCalls.OnCycle(f.Name, call.Func) {
			looping = append(looping, call)
		}
	})
	if len(looping) > 0 {
		loans := newLoans()
		form.Each(d.loanFinder.function(f), loans.add)
		for _, call := range looping {
			d.tailCall(f, call, loans)
		}
	}
}

// sources follows a buffer that is updated back to where it came from. Whatever held it has to be
// released first, or the buffer would be shared, and adding to it would copy it.
func (d *demands) sources(vars []*core.Var, value core.Expr) {
	if items := core.Items(value); len(items) == len(vars) && (len(vars) != 1 || core.IsAtom(value)) {
		for i, v := range vars {
			d.implyBuffer(v, items[i])
		}
		return
	}
	_, isCall := value.(*core.Call)
	for _, v := range vars {
		if _, isBuffer := v.Type.(*core.BufferType); !isBuffer {
			continue
		}
		for _, operand := range d.CountedVars(core.Operands(value)...) {
			if !isCall || !core.Equal(operand.Type, v.Type) && d.holders().MayHold(operand.Type, v.Type) {
				d.imply(v, operand, toUpdate)
			}
		}
	}
}

func (d *demands) implyBuffer(v *core.Var, source core.Expr) {
	if _, ok := v.Type.(*core.BufferType); ok {
		d.imply(v, source, toUpdate)
	}
}

func (d *demands) operation(e core.Expr) {
	if call, ok := e.(*core.Call); ok {
		for i, param := range d.Functions[call.Func].Params {
			d.imply(param, call.Args[i], toKeep)
		}
		d.passTails(call)
		return
	}
	if grow, ok := e.(*core.Prim); ok && grow.Op.Takes == core.TakesAll {
		d.demand(grow.Args[0], toUpdate)
		if grow.Op == core.BufferConcat { // the shorter list is added to the longer
			d.demand(grow.Args[3], toUpdate)
		}
	}
	handedOver, _ := d.Ownership(e)
	for _, v := range handedOver {
		d.demand(v, toKeep)
	}
}

// tailCall has the callee own each argument that the caller owns, so that the caller has nothing to
// release afterwards. An argument on loan from a parameter is owned only if that parameter is.
func (d *demands) tailCall(caller *core.Function, call *core.Call, loans loans) {
	for i, param := range d.Functions[call.Func].Params {
		arg, ok := call.Args[i].(*core.Var)
		switch {
		case !ok || loans.root(arg) == outside:
		case slices.Contains(caller.Params, loans.root(arg)):
			d.imply(loans.root(arg), param, toKeep)
		default:
			d.demand(param, toKeep)
		}
	}
}
