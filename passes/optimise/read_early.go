package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/growth"
	"albsc/passes/pass"
)

// ReadEarly ends a list's life before it is added to.
var ReadEarly = pass.New(pass.Info{
	Name: "read-early", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Read from a list before it is added to, so that the addition need not copy it",
	Purpose: `
A push onto the tail of a stack wants the slot of the old top. If that is still to be read, the push
must copy. So the read moves up, with a guard in place of the check that stays behind:

    (let (rest.1 ...) (list-drop s.1 1))            (let (rest.1 ...) (list-drop s.1 1))
    (let (next.1 ...) (list-push-front rest.1 7))   (let (early.1 int) (if ... (list-get s.1 0) 0))
    (check ...)                                 =>  (let (next.1 ...) (list-push-front rest.1 7))
    (let (top.1 int) (list-get s.1 0))              (check ...)
                                                    (let (top.1 int) early.1)

A list of lists holds its items, so it too is read before one of them is added to. Its tail is also
taken early, and joined to the empty list, which makes it let go of the items before it.`,
	Example: pass.ALBS(`
{<int> : int} replaced = stack [
    <int> next = [7] + tail stack;
    rtn head next + head stack;
]
print replaced ((<int>) input);`),
}, func(p *core.Program) *core.Program {
	analysis := growth.Find(p.Functions)
	return core.MapFunctions(p, func(f *core.Function) core.Expr { return newReader(analysis).node(f.Body).(core.Expr) })
})

// addition is a statement that may add to a list.
type addition struct {
	time   int
	before core.Builder // what has moved in front of it
	toItem bool         // it adds only to an item of the list
}

type reader struct {
	growth  growth.Analysis
	time    int // counts the binders that have been passed
	boundAt map[core.Expr]int
	defined map[core.Expr]*core.Prim
	latest  map[core.Expr]*addition // on the way here, by the whole list
	grown   []core.Expr             // the lists that have been added to so far, in order
}

func newReader(analysis growth.Analysis) *reader {
	return &reader{growth: analysis, boundAt: map[core.Expr]int{}, defined: map[core.Expr]*core.Prim{}, latest: map[core.Expr]*addition{}}
}

// whole gives the list that list is a tail of.
func (r *reader) whole(list core.Expr) core.Expr {
	for r.defined[list] != nil && r.defined[list].Op == core.ListDrop {
		list = r.defined[list].Args[0]
	}
	return list
}

func (r *reader) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var, *core.Const:
		return n
	case *core.Lambda:
		return form.MapChildren(n, newReader(r.growth).node)
	case *core.Block:
		return r.block(n)
	case *core.Arm, *core.Point:
		r.bind(n)
	case *core.Prim, *core.Call:
		r.grown = append(r.grown, r.growth.AddedTo(n.(core.Expr))...)
		if read, ok := n.(*core.Prim); ok && (read.Op == core.ListGet || read.Op == core.ListDrop) {
			return r.move(read)
		}
		return n
	}
	return form.MapChildren(n, r.node)
}

func (r *reader) bind(binder form.Node) {
	r.time++
	form.EachBinder(binder, func(v form.Node) {
		if v, ok := v.(*core.Var); ok {
			r.boundAt[v] = r.time
		}
	})
}

func (r *reader) block(block *core.Block) core.Expr {
	stmts, additions := make([]core.Stmt, len(block.Stmts)), make([][]*addition, len(block.Stmts))
	outer := map[core.Expr]*addition{}
	for i, stmt := range block.Stmts {
		time, first := r.time, len(r.grown)
		stmts[i] = form.MapChildren(stmt, r.node)
		r.bind(stmt)
		if let, ok := stmts[i].(*core.Let); ok && len(let.Vars) == 1 {
			r.defined[let.Vars[0]], _ = let.Value.(*core.Prim)
		}
		for _, list := range r.grown[first:] {
			for toItem := false; list != nil; toItem = true {
				list = r.whole(list)
				if _, saved := outer[list]; !saved {
					outer[list] = r.latest[list]
				}
				r.latest[list] = &addition{time: time, toItem: toItem}
				additions[i], list = append(additions[i], r.latest[list]), r.holder(list)
			}
		}
	}
	result := form.At(block.Result.Span(), r.node(block.Result).(core.Expr))
	for list, earlier := range outer {
		r.latest[list] = earlier
	}
	var b core.Builder
	for i, stmt := range stmts {
		for _, a := range additions[i] {
			for _, moved := range a.before.Stmts {
				b.Add(form.At(stmt.Span(), moved))
			}
		}
		b.Add(stmt)
	}
	return b.Finish(result)
}

// holder gives the list that item was read from, or nil.
func (r *reader) holder(item core.Expr) core.Expr {
	if get := r.defined[item]; get != nil && get.Op == core.ListGet {
		return get.Args[0]
	}
	return nil
}

// move puts a list-get or a list-drop in front of the latest addition to its list, if it can, and
// gives what stands for it.
func (r *reader) move(read *core.Prim) core.Expr {
	a := r.latest[r.whole(read.Args[0])]
	if a == nil || read.Op == core.ListDrop && !a.toItem {
		return read
	}
	e := earlyCode{reader: r, time: a.time, budget: mostRepeated}
	list, index := e.place(read.Args[0], read.Args[1])
	if e.budget < 0 {
		return read
	}
	listType := list.(*core.Var).Type
	t, within := core.ElemOf(listType), core.Lt
	var safe core.Builder
	value := read.Op.Of(list, index)
	if read.Op == core.ListDrop {
		t, within = listType, core.Le
		value = core.ListConcat.Of(safe.Let("rest", t, value), safe.Let("empty", t, standIn(t)))
	}
	if standIn(t) == nil {
		return read
	}
	above := e.Let("above", core.Bool, core.Ge.On(core.Int).Of(index, core.Integer(core.Int, 0)))
	below := e.Let("below", core.Bool, within.On(core.Int).Of(index, e.Let("length", core.Int, core.ListLength.Of(list))))
	inside := e.Let("inside", core.Bool, core.And.On(core.Bool).Of(above, below))
	early := e.Let("early", t, &core.If{Cond: inside, Then: safe.Finish(value), Else: standIn(t)})
	a.before.Add(e.Stmts...)
	return early
}

// standIn gives some value of type t, or nil if there is no cheap one.
func standIn(t core.Type) core.Expr {
	switch t := t.(type) {
	case core.Scalar:
		return &core.Const{Type: t}
	case *core.ListType:
		return &core.List{Elem: t.Elem}
	}
	return nil
}
