package back

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
)

// escapes finds the buffers that need a count. By this stage nothing says who borrows, so it is read
// off the counts: a parameter is borrowed if it is never given up, and retained only to be lent from.
type escapes struct {
	index     *core.Index
	pushes    map[core.Expr]*core.Prim // by the buffer that each gives
	params    map[core.Expr]bool       // of functions and of points
	counted   map[core.Expr]bool
	followers map[core.Expr][]core.Expr // that need a count if their key does
	spills    map[core.Expr]form.Name   // the addresses of the slots that limit-arity passes references in
	unspilled map[spilled]core.Expr
}

// spilled names a parameter that arrives in a slot.
type spilled struct{ function, slot form.Name }

func (a *escapes) isLent(v core.Expr) bool { return a.pushes[v] != nil && !a.counted[v] }

func (a *escapes) isBorrowed(v core.Expr) bool { return a.params[v] && !a.counted[v] }

func findEscapes(p *core.LaidOut, index *core.Index) *escapes {
	a := &escapes{
		index: index, pushes: map[core.Expr]*core.Prim{}, params: map[core.Expr]bool{}, counted: map[core.Expr]bool{},
		followers: map[core.Expr][]core.Expr{}, spills: map[core.Expr]form.Name{}, unspilled: map[spilled]core.Expr{},
	}
	for _, f := range p.Functions {
		a.declare(f)
	}
	for _, f := range p.Functions {
		points, params := f.Body.(*core.Blocks).Points, map[*core.Label][]*core.Var{}
		for _, point := range points {
			params[point.Label] = point.Params
		}
		for _, point := range points {
			a.statements(point, params)
		}
	}
	return a
}

func isBuffer(e core.Expr) bool {
	v, ok := e.(*core.Var)
	if ok {
		_, ok = v.Type.(*core.BufferType)
	}
	return ok
}

// declare notes f's parameters and pushes.
func (a *escapes) declare(f *core.Function) {
	addParams := func(vars []*core.Var) {
		for _, v := range vars {
			if isBuffer(v) {
				a.params[v] = true
			}
		}
	}
	addParams(f.Params)
	for i, point := range f.Body.(*core.Blocks).Points {
		addParams(point.Params)
		stmts, _ := flat.Open(point)
		atEntry := i == 0
		for _, stmt := range stmts {
			let, ok := stmt.(*core.Let)
			if !ok {
				continue
			}
			if push := pushIn(let); push != nil {
				a.pushes[let.Vars[0]] = push
			}
			switch e := let.Value.(type) {
			case *core.AddressOf:
				if g := a.index.Globals[e.Name]; g != nil && g.Type == core.Address {
					a.spills[let.Vars[0]] = e.Name
				}
			case *core.Load:
				if slot, ok := a.spills[e.Base]; ok && atEntry {
					a.unspilled[spilled{f.Name, slot}] = let.Vars[0]
					addParams(let.Vars)
				}
			default:
				atEntry = false
			}
		}
	}
}

// needsCount records that v, if it is a buffer, can be neither lent nor borrowed.
func (a *escapes) needsCount(v core.Expr) {
	if isBuffer(v) && !a.counted[v] {
		a.counted[v] = true
		for _, follower := range a.followers[v] {
			a.needsCount(follower)
		}
	}
}

// follow records that v needs a count if leader does. A nil leader is one that is not known.
func (a *escapes) follow(leader, v core.Expr) {
	if !isBuffer(leader) || a.counted[leader] {
		a.needsCount(v)
	} else {
		a.followers[leader] = append(a.followers[leader], v)
	}
}

func (a *escapes) statements(point *core.Point, params map[*core.Label][]*core.Var) {
	stmts, end := flat.Open(point)
	forPush := map[core.Stmt]bool{}
	var sent []*core.Store
	operation := func(e core.Expr) {
		if store, ok := e.(*core.Store); ok && a.spills[store.Base] != "" {
			sent = append(sent, store)
		} else {
			sent = a.operation(e, sent)
		}
	}
	for i, stmt := range stmts {
		switch s := stmt.(type) {
		case *core.Release:
			if a.pushes[s.Value] == nil {
				a.needsCount(s.Value)
			}
		case *core.Dismantle:
			a.needCounts(s.Kept)
		case *core.Let:
			if push := pushIn(s); push != nil {
				retain := retainFor(stmts, i)
				forPush[retain] = true
				a.push(s.Vars[0], push, retain != nil)
			} else {
				operation(s.Value)
			}
		}
	}
	for _, stmt := range stmts {
		if retain, ok := stmt.(*core.Retain); ok && !forPush[stmt] {
			a.needsCount(retain.Value)
		}
	}
	if core.IsControl(end) {
		form.Each(end, func(jump *core.Jump) { a.jump(jump, params[jump.Label]) })
	} else {
		operation(end)
	}
	for _, result := range sent {
		a.needsCount(result.Value)
	}
}

func (a *escapes) needCounts(atoms []core.Expr) {
	for _, atom := range atoms {
		a.needsCount(atom)
	}
}

func (a *escapes) push(longer core.Expr, push *core.Prim, retained bool) {
	shorter := push.Args[0]
	a.needCounts(push.Args[3:])
	a.follow(longer, shorter)
	if retained {
		return
	}
	// An owner that is done with its list does better to hand it over, which may save a copy.
	if a.pushes[shorter] == nil {
		a.needsCount(longer)
	}
	a.follow(shorter, longer)
}

func (a *escapes) jump(jump *core.Jump, params []*core.Var) {
	for i, arg := range jump.Args {
		if a.pushes[arg] != nil {
			a.needsCount(arg)
		}
		a.follow(params[i], arg)
	}
}

// operation accounts for e, after the given stores to spill slots. It returns those that still wait for a call.
func (a *escapes) operation(e core.Expr, sent []*core.Store) []*core.Store {
	switch e := e.(type) {
	case *core.Call:
		for i, param := range a.index.Functions[e.Func].Params {
			a.follow(param, e.Args[i])
		}
		for _, store := range sent {
			a.follow(a.unspilled[spilled{e.Func, a.spills[store.Base]}], store.Value)
		}
		return nil
	case *core.Prim:
		if e.Op == core.BufferGet || e.Op == core.BufferEnd || core.SystemCall(e.Op) != nil || startsLoan(e) || endsLoan(e) {
			return sent
		}
	case *core.Fail:
		return sent
	case *core.CallClosure:
		for _, store := range sent {
			a.needsCount(store.Value)
		}
		sent = nil
	}
	form.Each(e, func(v *core.Var) { a.needsCount(v) })
	return sent
}
