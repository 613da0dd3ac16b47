package main

import (
	"maps"
	"slices"
)

// program is a benchmark: LANGUAGE/NAME under docs/benchmarks, with one file for each compiler.
type program struct {
	name string
	// size takes the first peer up to about a second, and interpreted takes CPython as long.
	size, interpreted int
	// answer is what the size tiny must print. Each comes from the peers, and not from albsc.
	tiny   int
	answer string
	role   role
}

type role uint8

const (
	general    role = iota
	weakSpot        // written to find one; it has a twin only for the first peer
	flattering      // the optimiser lowers its exponent, so it counts toward no summary
)

// suite is the programs of one language.
type suite struct {
	ours     compiler
	peers    []compiler // the first sets the target
	programs []program
}

var suites = []suite{
	{albs, []compiler{ocaml, clang}, []program{
		{"fib", 41, 33, 20, "6765", flattering},
		{"tak", 11, 9, 6, "7", general},
		{"mandelbrot", 2000, 300, 40, "25", general},
		{"queens", 13, 9, 6, "4", general},
		{"mergesort", 200, 20, 1, "105624", general},
		{"pipeline", 30000, 3000, 5, "103488", general},
		{"subsequence", 8000, 2000, 50, "30", general},
		{"knapsack", 30000, 600, 30, "13082", general},
		{"words", 2500, 200, 1, "497308", general},
		{"scopes", 25, 0, 6, "6108", weakSpot},
		{"handlers", 1000000, 0, 5, "388489", weakSpot},
		{"subsets", 26, 0, 14, "3481", weakSpot},
		{"compose", 1500000, 0, 9, "1782", weakSpot},
		{"continuations", 38, 0, 15, "987", weakSpot},
	}},
	{lcases, []compiler{ocaml, ghc}, []program{
		{"balanced", 400000, 0, 3000, "8", general},
		{"derive", 8000, 0, 2, "60721", general},
		{"trees", 19, 0, 8, "981385", general},
		{"evaluator", 33, 0, 15, "610", general},
		{"state", 30000, 0, 3, "293", general},
		{"lists", 15000, 0, 4, "698637", weakSpot},
		{"strings", 35000, 0, 3, "1893", weakSpot},
	}},
	{ltcl, []compiler{node, luajit}, []program{
		{"sieve", 30, 0, 1, "78498", general},
		{"matrix", 600, 0, 12, "381761", general},
		{"quicksort", 4000000, 0, 500, "407120", general},
		{"counters", 600000, 0, 7, "176250", general},
		{"streams", 1000000, 0, 30, "134700", general},
		{"fib", 38, 0, 20, "6765", flattering},
		{"tak", 10, 0, 6, "7", general},
		{"queens", 12, 0, 6, "4", general},
		{"trees", 1000, 0, 2, "310722", general},
		{"messages", 15000000, 0, 40, "4321", weakSpot},
	}},
}

func programNames() []string {
	names := map[string]bool{}
	for _, s := range suites {
		for _, p := range s.programs {
			for _, name := range s.namesOf(p) {
				names[name] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// peersOf lists the peers that p has a twin for.
func (s suite) peersOf(p program) []compiler {
	if p.role == weakSpot {
		return s.peers[:1]
	}
	return s.peers
}

// namesOf lists the ways to choose p.
func (s suite) namesOf(p program) []string {
	return []string{s.ours.name, p.name, s.ours.name + "/" + p.name}
}
