package explore

import (
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
)

// block is a basic block, as the page draws it.
type block struct {
	Label string   `json:"label"`
	First int      `json:"first"` // its lines
	Last  int      `json:"last"`
	Next  []int    `json:"next,omitempty"` // the blocks that can run after it
	Live  []string `json:"live,omitempty"` // at its start; no more than mostLive
	More  int      `json:"more,omitempty"` // how many others are live
}

// Beyond these, a picture says nothing and costs much.
const (
	mostBlocks = 300
	mostLive   = 12
)

// setGraph keeps the blocks of a function, and has findLive name what is live in each.
func (p *part) setGraph(blocks []block, findLive func() [][]string) {
	if p.Size = len(blocks); p.Size > mostBlocks {
		return
	}
	for i, live := range findLive() {
		shown := min(len(live), mostLive)
		blocks[i].Live, blocks[i].More = live[:shown], len(live)-shown
	}
	p.Blocks = blocks
}

// findGraphs finds the flow graph of each function of a dump.
func (d dump) findGraphs() {
	places := map[form.Node]extent{}
	for i, mark := range d.marks {
		places[mark.Node] = d.extents[i]
	}
	spell := func(n form.Node) string { return d.spelling(places[n][0]) }
	for i := range d.parts {
		p := &d.parts[i]
		graph := pipeline.FlowGraph(p.definition)
		blocks := make([]block, len(graph))
		for n, b := range graph {
			e := places[b.Code]
			blocks[n] = block{Label: spell(b.Label), First: d.tokens[e[0]].line, Last: d.tokens[e[1]-1].line, Next: b.Next}
		}
		p.setGraph(blocks, func() [][]string {
			if f, ok := p.definition.(*x86.Function); ok {
				return liveLocations(f, spell)
			}
			return liveVariables(graph, spell)
		})
	}
}

// liveVariables takes the blocks of Core.
func liveVariables(graph []pipeline.Block, spell func(form.Node) string) [][]string {
	blocks := make([]ssaBlock, len(graph))
	for i, b := range graph {
		blocks[i].next = b.Next
		point := b.Code.(*core.Point)
		for _, param := range point.Params {
			blocks[i].params = append(blocks[i].params, spell(param))
		}
		form.Walk(point.Body, func(n form.Node) bool {
			if v, ok := n.(*core.Var); ok {
				blocks[i].reads = append(blocks[i].reads, spell(v))
			}
			form.EachBinder(n, func(v form.Node) { blocks[i].binds = append(blocks[i].binds, spell(v)) })
			return true
		})
	}
	return liveInSSA(blocks)
}

// liveLocations gives the sets that f states, right or wrong, or else works them out.
func liveLocations(f *x86.Function, spell func(form.Node) string) [][]string {
	sets := f.LiveSets()
	for changed := len(sets) == 0; changed; {
		changed = false
		for i, b := range slices.Backward(f.Blocks) {
			if i+1 < len(f.Blocks) && !slices.ContainsFunc(b.Code, x86.Leaves) {
				b = &x86.Block{Label: b.Label, Code: append(slices.Clip(b.Code), &x86.Jump{Target: f.Blocks[i+1].Label})}
			}
			live := sets.Backwards(b, nil)
			changed = changed || len(live) != len(sets[b.Label])
			sets[b.Label] = live
		}
	}
	names := make([][]string, len(f.Blocks))
	for i, b := range f.Blocks {
		for _, location := range sets[b.Label] {
			if v, ok := location.(*x86.Var); ok {
				names[i] = append(names[i], spell(v))
			} else {
				names[i] = append(names[i], form.Brief(location))
			}
		}
		slices.Sort(names[i])
	}
	return names
}

// ssaBlock is a block in which no variable is bound twice, or read before it is bound.
type ssaBlock struct {
	params, binds, reads []string
	next                 []int
}

// liveInSSA goes back from each read until it meets the binding. A parameter that is read counts as
// live at the start of its block.
func liveInSSA(blocks []ssaBlock) [][]string {
	type place struct {
		name  string
		block int
	}
	previous, isParam, settled := make([][]int, len(blocks)), map[place]bool{}, map[place]bool{}
	for i, b := range blocks {
		for _, next := range b.next {
			previous[next] = append(previous[next], i)
		}
		for _, name := range b.params {
			isParam[place{name, i}] = true
		}
		for _, name := range b.binds {
			settled[place{name, i}] = true
		}
	}
	live := make([][]string, len(blocks))
	var need func(place)
	need = func(p place) {
		if settled[p] {
			return
		}
		settled[p], live[p.block] = true, append(live[p.block], p.name)
		for _, i := range previous[p.block] {
			if !isParam[p] {
				need(place{p.name, i})
			}
		}
	}
	for i, b := range blocks {
		for _, name := range b.reads {
			need(place{name, i})
		}
	}
	for _, names := range live {
		slices.Sort(names)
	}
	return live
}
