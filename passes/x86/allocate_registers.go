package x86

import (
	"cmp"
	"slices"

	"albsc/lang/x86"
	"albsc/passes/pass"
)

// AllocateRegisters colours the interference graph.
var AllocateRegisters = pass.New(pass.Info{
	Name: "allocate-registers", From: x86.Interfering, To: x86.Allocated,
	Summary: "Give each variable a register that none of its neighbours has, or else a slot",
	Purpose: `
This is graph colouring, after Chaitin and Briggs, with K the number of registers allowed.

    coalesce  merge the two ends of a move, if the result is sure to get a colour
    simplify  take out a node with under K neighbours: whatever they get, one colour is left for it
    spill     if there is none, take out the node with the least cost for each neighbour
    select    put the nodes back in reverse order, and give each a colour that its neighbours lack

A node that was taken out to be spilled may find a colour after all. If not, it gets a slot of the
frame. A variable's cost counts each use ten times for each loop around it. Where there is a choice,
a node takes the colour of one that it is moved to or from, and the move then vanishes.`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program {
	return x86.MapFunctions(p, func(f *x86.Function) { allocateRegisters(f, p.AllowedRegisters()) })
})

func allocateRegisters(f *x86.Function, allowed []x86.Register) {
	g := newGraph(f, allowed)
	g.coalesce()
	frame := frame{first: f.SlotsNamed(), holdsFloats: map[int32]bool{}}
	for _, n := range slices.Backward(g.simplify()) {
		n.home = n.choose(frame)
	}
	f.Graph, f.Homes = nil, nil
	for _, v := range f.Vars() {
		f.Homes = append(f.Homes, &x86.Home{Var: v, Place: g.nodes[v].merged().home})
	}
}

// coalesce merges the ends of the dearest moves first. Briggs's test is that the merged node has
// fewer than K neighbours that simplify could not take out.
func (g *graph) coalesce() {
	slices.SortStableFunc(g.moves, func(a, b move) int { return cmp.Compare(b.weight, a.weight) })
	for _, m := range g.moves {
		a, b := m.from.merged(), m.to.merged()
		if a == b || a.home != nil || b.home != nil || a.neighbours[b] {
			continue
		}
		if len(a.neighbours) < len(b.neighbours) {
			a, b = b, a
		}
		if passesGeorge(a, b) || passesBriggs(a, b) {
			a.absorb(b)
		}
	}
	for _, m := range g.moves {
		a, b := m.from.merged(), m.to.merged()
		a.partners, b.partners = append(a.partners, b), append(b.partners, a)
	}
}

// passesGeorge reports whether b would bring a no neighbour that matters.
func passesGeorge(a, b *node) bool {
	for n := range b.neighbours {
		if n.isSignificant() && !a.neighbours[n] {
			return false
		}
	}
	return true
}

func passesBriggs(a, b *node) bool {
	significant := 0
	for _, end := range []*node{a, b} {
		for n := range end.neighbours {
			if counted := end == b && a.neighbours[n]; !counted && n.isSignificant() {
				if significant++; significant >= len(a.colours) {
					return false
				}
			}
		}
	}
	return true
}

// simplify gives the order in which the nodes are taken out.
func (g *graph) simplify() (order []*node) {
	take := func(n *node) { n.isTaken, order = true, append(order, n) }
	nodes := slices.DeleteFunc(slices.Clone(g.variables), func(n *node) bool { return n.merged() != n })
	slices.SortStableFunc(nodes, func(a, b *node) int { return cmp.Compare(a.spillCost(), b.spillCost()) })
	for _, n := range nodes {
		if n.degree = len(n.neighbours); !n.isSignificant() {
			take(n)
		}
	}
	toSpill := nodes
	for next := range nodes {
		for ; next == len(order); toSpill = toSpill[1:] { // every node that is left is significant
			if !toSpill[0].isTaken {
				take(toSpill[0])
			}
		}
		var freed []*node
		for n := range order[next].neighbours {
			if n.degree--; n.home == nil && !n.isTaken && n.degree < len(n.colours) {
				freed = append(freed, n)
			}
		}
		slices.SortFunc(freed, func(a, b *node) int { return a.number - b.number }) // a map has no fixed order
		for _, n := range freed {
			take(n)
		}
	}
	return order
}

// frame hands out slots. The graph has no edge between the classes, so each slot keeps to one.
type frame struct {
	first       int32
	holdsFloats map[int32]bool
}

// choose picks n's home, given those of the nodes that are back in the graph.
func (n *node) choose(f frame) x86.Operand {
	var registers [x86.XMM15 + 1]bool // that are taken
	slots := map[int32]bool{}
	for neighbour := range n.neighbours {
		switch home := neighbour.home.(type) {
		case x86.Register:
			registers[home] = true
		case *x86.Slot:
			slots[home.Number] = true
		}
	}
	for _, partner := range n.partners {
		if r, ok := partner.home.(x86.Register); ok && !registers[r] && slices.Contains(n.colours, r) {
			return r
		}
	}
	for _, r := range n.colours {
		if !registers[r] {
			return r
		}
	}
	for slot := f.first; ; slot++ {
		if floats, inUse := f.holdsFloats[slot]; !slots[slot] && (!inUse || floats == n.isFloat) {
			f.holdsFloats[slot] = n.isFloat
			return &x86.Slot{Number: slot}
		}
	}
}
