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
}

// suite is the programs of one language.
type suite struct {
	ours     compiler
	peers    []compiler // the first sets the target
	programs []program
}

var suites = []suite{
	{albs, []compiler{ocaml, clang}, []program{
		{"fib", 41, 33, 20, "6765"},
		{"tak", 11, 9, 6, "7"},
		{"mandelbrot", 2000, 300, 40, "25"},
		{"queens", 13, 9, 6, "4"},
		{"mergesort", 200, 20, 1, "105624"},
		{"pipeline", 30000, 3000, 5, "103488"},
		{"subsequence", 8000, 2000, 50, "30"},
		{"knapsack", 30000, 600, 30, "13082"},
		{"words", 2500, 200, 1, "497308"},
	}},
	{lcases, []compiler{ocaml, ghc}, []program{
		{"balanced", 400000, 0, 3000, "8"},
		{"derive", 8000, 0, 2, "60721"},
		{"trees", 19, 0, 8, "981385"},
		{"evaluator", 33, 0, 15, "610"},
		{"state", 30000, 0, 3, "293"},
	}},
	{ltcl, []compiler{node, luajit}, []program{
		{"sieve", 30, 0, 1, "78498"},
		{"matrix", 600, 0, 12, "381761"},
		{"quicksort", 4000000, 0, 500, "407120"},
		{"counters", 600000, 0, 7, "176250"},
		{"streams", 1000000, 0, 30, "134700"},
		{"fib", 38, 0, 20, "6765"},
		{"tak", 10, 0, 6, "7"},
		{"queens", 12, 0, 6, "4"},
		{"trees", 1000, 0, 2, "310722"},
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

// namesOf lists the ways to choose p.
func (s suite) namesOf(p program) []string {
	return []string{s.ours.name, p.name, s.ours.name + "/" + p.name}
}
