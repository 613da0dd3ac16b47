package pipeline

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
)

// HasBlocks reports whether s is in a language of basic blocks.
func (s Stage) HasBlocks() bool {
	return s.Language().Extends(core.Flow) || s.Language().Extends(x86.Selected)
}

// Block is a node of a flow graph.
type Block struct {
	Label *core.Label
	Code  form.Node // a *core.Point or an *x86.Block
	Next  []int     // the blocks that can run after it
}

// FlowGraph lists the blocks of a function of a stage that HasBlocks. It starts at the first.
func FlowGraph(d form.Definition) (graph []Block) {
	form.Each(d, func(point *core.Point) { graph = append(graph, Block{Label: point.Label, Code: point}) })
	if f, ok := d.(*x86.Function); ok {
		for _, b := range f.Blocks {
			graph = append(graph, Block{Label: b.Label, Code: b})
		}
	}
	numbers := map[*core.Label]int{}
	for i, b := range graph {
		numbers[b.Label] = i
	}
	for i := range graph {
		b := &graph[i]
		leadTo := func(next int) {
			if next < len(graph) && !slices.Contains(b.Next, next) {
				b.Next = append(b.Next, next)
			}
		}
		form.Each(b.Code, func(target *core.Label) { leadTo(numbers[target]) })
		if code, ok := b.Code.(*x86.Block); ok && !slices.ContainsFunc(code.Code, x86.Leaves) {
			leadTo(i + 1)
		}
	}
	return graph
}
