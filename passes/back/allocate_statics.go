package back

import (
	"cmp"
	"fmt"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// AllocateStatics gives an address to all that lasts for a whole run.
var AllocateStatics = pass.New(pass.Info{
	Name: "allocate-statics", From: core.Layouts, To: core.Addressed,
	Summary: "Turn constants into the bytes of objects, and reach globals by their addresses",
	Purpose: `
A constant becomes the very words that the object would have in the heap, so it costs nothing when
the program starts. Its count is so large that it never falls to 1:

    (constant pair (data P) (construct P pair 3 4))  =>  (static pair 268435456 0 3 4)

That is the count, the tag and the fields. A buffer has the tag 65001, then its first filled slot, the
end of the filled ones, its capacity, the bytes in a slot, and the items.

A global is read and written through its address, and so are the slots of limit-arity. Setting one
releases the object that it held. The new function program-end releases them all, so that the
runtime can tell a leak from what a global still holds.`,
	Example: pass.ALBS(`
<int> primes = [2, 3, 5];
print head primes;`),
}, allocateStatics)

// immortal is the count of a static object: so far from 1 that nothing frees the object or updates
// it in place, even while the cycle collector takes counts away.
const immortal = 1 << 28

var (
	longToAddress = core.MachineOp("long->address")
	releaseAny    = core.MachineOp("release-any")
)

type staticAllocator struct {
	laidOut
	constants map[form.Name]core.Expr // the address of each, or the word of an immediate
	statics   []*core.StaticObject
	spills    []*core.Global
}

func allocateStatics(p *core.LaidOut) *core.LaidOut {
	p = vacateNames(p)
	a := &staticAllocator{laidOut: newLaidOut(p), constants: map[form.Name]core.Expr{}}
	for _, c := range p.Constants {
		a.constants[c.Name] = a.constant(c)
	}
	out := a.program(p, rules{stmt: a.stmt, expr: a.expr})
	out.Constants, out.Statics, out.Globals = nil, a.statics, slices.Concat(p.Globals, a.spills)
	out.Functions = append(out.Functions, a.releaseAll(p.Globals))
	return out
}

func (a *staticAllocator) constant(c *core.Constant) core.Expr {
	// A header is a count and a tag. Its size and number of counted fields stay 0: only freeing reads them.
	items := []core.Expr{integer(immortal)}
	switch e := c.Value.(type) {
	case *core.Construct:
		l := a.caseLayout(e.Data, e.Case)
		if word, ok := immediateLiteral(l, e.Args); ok {
			return word
		}
		if len(l.Record) == 0 { // it is its field
			return a.constants[e.Args[0].(*core.GetGlobal).Name]
		}
		items = a.fields(append(items, integer(l.Tag.Number)), core.RecordFieldsStart, l.Record[0], e.Args)
	case *core.MakeClosure:
		items = append(items, integer(core.ClosureTag), &core.FuncRef{Name: e.Code})
		items = a.fields(items, core.ClosureFieldsStart, a.closureRecord(e.Code), e.Captured)
	case *core.TextBuffer:
		items = append(append(items, fullBuffer(len(e.Bytes), 1, 0, false)...), &core.Text{Bytes: e.Bytes})
	case *core.Buffer:
		slot, slots := a.Slot(e.Elem), slotsOf(e)
		items = append(items, fullBuffer(len(slots), slot.Size.Bytes, a.countedIn(slot), a.mayCycle(e.Elem))...)
		for _, parts := range slots {
			items = a.fields(items, 0, slot, parts)
		}
	}
	a.statics = append(a.statics, form.At(c.Span(), &core.StaticObject{Name: c.Name, Items: items}))
	return &core.AddressOf{Name: c.Name}
}

// fullBuffer is what lies between a buffer's count and its slots. With no free slot, adding to it copies it.
func fullBuffer(length int, slotBytes, slotCounted int32, mayCycle bool) []core.Expr {
	tag := core.BufferTag | int32(core.FromBool(mayCycle))<<24 // the header's last byte holds this flag
	first, end, capacity := integer(0), integer(length), integer(length)
	return []core.Expr{integer(tag), first, end, capacity, integer(slotBytes | slotCounted<<16)}
}

// fields appends the values of a record from the byte start on, with zeros in any gap.
func (a *staticAllocator) fields(items []core.Expr, start int32, r *core.Record, values []core.Expr) []core.Expr {
	padTo := func(offset int32) {
		for ; start+4 <= offset; start += 4 {
			items = append(items, integer(0))
		}
		for ; start < offset; start++ {
			items = append(items, core.Integer(core.Byte, 0))
		}
	}
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(r.Fields[i].Offset, r.Fields[j].Offset) })
	for _, i := range order {
		padTo(r.Fields[i].Offset)
		item := values[i]
		if earlier, ok := item.(*core.GetGlobal); ok {
			item = form.Copy(a.constants[earlier.Name])
		}
		items, start = append(items, item), start+core.SizeOf(r.Fields[i].Type)
	}
	padTo(r.Size.Bytes)
	return items
}

func (a *staticAllocator) stmt(s core.Stmt) bool {
	spill, ok := s.(*core.Spill)
	if ok {
		a.do(&core.Store{Region: core.InGlobal, Base: a.spillSlot(spill.Slot, a.TypeOf(spill.Value)), Value: spill.Value})
	}
	return ok
}

func (a *staticAllocator) expr(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.GetGlobal:
		switch constant := a.constants[e.Name].(type) {
		case *core.Const:
			return longToAddress.Of(form.Copy(constant))
		case *core.AddressOf:
			return form.Copy(constant)
		}
		return &core.Load{Region: core.InGlobal, Type: a.TypeOf(e), Base: a.addressOf(e.Name)}
	case *core.SetGlobal:
		return a.overwrite(core.InGlobal, a.addressOf(e.Name), 0, e.Value)
	case *core.Unspill:
		return &core.Load{Region: core.InGlobal, Type: e.Type, Base: a.spillSlot(e.Slot, e.Type)}
	}
	return e
}

func (a *staticAllocator) addressOf(global form.Name) *core.Var {
	return a.name("place", &core.AddressOf{Name: global})
}

func (a *staticAllocator) spillSlot(slot uint32, t core.Type) *core.Var {
	if core.IsReference(t) {
		t = core.Address
	}
	name := form.Name(fmt.Sprintf("spill.%d.%s", slot, form.Keyword(t)))
	for a.Globals[name] != nil && !slices.Contains(a.spills, a.Globals[name]) { // the program has that name
		name += "~"
	}
	if a.Globals[name] == nil {
		a.Globals[name] = &core.Global{Name: name, Type: t, Mutable: true}
		a.spills = append(a.spills, a.Globals[name])
	}
	return a.addressOf(name)
}

func (a *staticAllocator) releaseAll(globals []*core.Global) *core.Function {
	a.expander = expander{Index: a.Index}
	a.begin(core.NewLabel("start"))
	for _, g := range globals {
		if a.IsCounted(g.Type) {
			a.do(releaseAny.Of(a.name(string(g.Name), a.expr(&core.GetGlobal{Name: g.Name}))))
		}
	}
	a.end(&core.Tuple{})
	return &core.Function{Name: core.Exit, Result: core.Unit, Body: &core.Blocks{Points: a.points}}
}
