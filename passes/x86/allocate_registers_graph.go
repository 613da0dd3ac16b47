package x86

import (
	"math"

	"albsc/lang/core"
	"albsc/lang/x86"
)

// graph is the interference graph, in the form that colouring needs.
type graph struct {
	nodes     map[x86.Location]*node
	variables []*node // in the order of their declaration
	moves     []move
}

// node is a variable, several that were merged, or a register, which has its home from the start.
type node struct {
	number     int
	isFloat    bool
	colours    []x86.Register // those of its class that are allowed
	neighbours map[*node]bool
	partners   []*node // that it is moved to or from, the dearest move first
	uses       float64 // weighted
	mergedInto *node
	isTaken    bool // out of the graph, by simplify
	degree     int  // how many neighbours are not
	home       x86.Operand
}

type move struct {
	from, to *node
	weight   float64
}

func newGraph(f *x86.Function, allowed []x86.Register) *graph {
	g := &graph{nodes: make(map[x86.Location]*node, len(allowed)+len(f.Vars()))}
	colours := map[x86.Class][]x86.Register{}
	for _, r := range allowed {
		colours[classOf(r)] = append(colours[classOf(r)], r)
		g.nodes[r] = &node{number: len(g.nodes), home: r}
	}
	for _, v := range f.Vars() {
		g.nodes[v] = &node{number: len(g.nodes), isFloat: v.IsFloat(), colours: colours[v.Class], neighbours: map[*node]bool{}}
		g.variables = append(g.variables, g.nodes[v])
	}
	for _, c := range f.Graph {
		own := g.nodes[c.Var]
		for _, l := range c.Neighbours {
			if n := g.nodes[l]; n != nil && n != own { // a register that is not allowed takes no colour away
				own.connect(n)
			}
		}
	}
	g.weigh(f.Blocks)
	return g
}

// weigh counts the uses of each variable and lists the moves, by how often they run.
func (g *graph) weigh(blocks []*x86.Block) {
	var reads, writes []x86.Location
	for n, weight := range weights(blocks) {
		for _, i := range blocks[n].Code {
			reads, writes = x86.AppendEffects(reads[:0], writes[:0], i)
			for _, l := range append(reads, writes...) {
				if v, ok := l.(*x86.Var); ok {
					g.nodes[v].uses += weight
				}
			}
			if from, to, ok := x86.Copied(i); ok && g.nodes[from] != nil && g.nodes[to] != nil {
				g.moves = append(g.moves, move{g.nodes[from], g.nodes[to], weight})
			}
		}
	}
}

// weights guesses how often each block runs. A loop is taken to reach from the target of a backward
// jump to the last such jump.
func weights(blocks []*x86.Block) []float64 {
	position, loopEnd := map[*core.Label]int{}, map[int]int{}
	for n, b := range blocks {
		position[b.Label] = n
		for _, i := range b.Code {
			if head, isBackward := position[x86.TargetOf(i)]; isBackward {
				loopEnd[head] = n
			}
		}
	}
	const perLoop, ifCold, deepest = 10, 0.01, 6
	all, ending, depth := make([]float64, len(blocks)), map[int]int{}, 0
	for n, b := range blocks {
		if end, isHead := loopEnd[n]; isHead {
			depth++
			ending[end]++
		}
		all[n] = math.Pow(perLoop, float64(min(depth, deepest)))
		if b.Cold {
			all[n] *= ifCold
		}
		depth -= ending[n]
	}
	return all
}

// connect adds an edge. A register keeps no list of neighbours, since it needs no colour.
func (n *node) connect(other *node) {
	n.neighbours[other] = true
	if other.home == nil {
		other.neighbours[n] = true
	}
}

// merged gives the node that stands for n after coalescing.
func (n *node) merged() *node {
	for n.mergedInto != nil {
		n = n.mergedInto
	}
	return n
}

// absorb merges other into n.
func (n *node) absorb(other *node) {
	for neighbour := range other.neighbours {
		delete(neighbour.neighbours, other)
		n.connect(neighbour)
	}
	n.uses, other.mergedInto = n.uses+other.uses, n
}

// isSignificant reports whether n might be left without a colour by its neighbours, or is a register.
func (n *node) isSignificant() bool { return len(n.neighbours) >= len(n.colours) }

// spillCost is Chaitin's: a node that is seldom used and has many neighbours is the best to spill.
func (n *node) spillCost() float64 { return n.uses / float64(1+len(n.neighbours)) }
