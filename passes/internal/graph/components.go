// Package graph finds the cycles of a directed graph.
package graph

import "slices"

// Components groups the nodes that can be reached from roots into strongly connected components,
// by Tarjan's algorithm. A component comes after all those that it leads to.
func Components[N comparable](roots []N, successors func(N) []N) [][]N {
	const finished = -1
	var (
		components [][]N
		stack      []N
		position   = map[N]int{} // on the stack, until finished
		visit      func(N) (lowest int)
	)
	visit = func(n N) int {
		own := len(stack)
		position[n], stack = own, append(stack, n)
		lowest := own
		for _, next := range successors(n) {
			if at, seen := position[next]; !seen {
				lowest = min(lowest, visit(next))
			} else if at != finished {
				lowest = min(lowest, at)
			}
		}
		if lowest == own {
			components = append(components, append([]N(nil), stack[own:]...))
			for _, member := range stack[own:] {
				position[member] = finished
			}
			stack = stack[:own]
		}
		return lowest
	}
	for _, root := range roots {
		if _, seen := position[root]; !seen {
			visit(root)
		}
	}
	return components
}

// IsCycle reports whether a strongly connected component has an edge, given the successors of one of its nodes.
func IsCycle[N comparable](component, successors []N) bool {
	return len(component) > 1 || slices.Contains(successors, component[0])
}
