// Package generate makes random programs, and shrinks the ones that fail.
//
// A generated program is valid, ends soon and prints much of what it computes.
// Its generator also works out what it should print, without the compiler.
package generate

import (
	"maps"
	"slices"

	"albsc/driver/internal/compiling/generate/internal/albs"
	"albsc/driver/internal/compiling/generate/internal/draw"
	"albsc/driver/internal/compiling/generate/internal/lcases"
	"albsc/driver/internal/compiling/generate/internal/ltcl"
)

var generators = map[string]func(dice draw.Dice, size int) draw.Program{
	"albs":   albs.Draw,
	"lcases": lcases.Draw,
	"ltcl":   ltcl.Draw,
}

// Languages lists the languages that have a generator.
func Languages() []string { return slices.Sorted(maps.Keys(generators)) }

// Sample is a program and what its language says that it does.
type Sample struct {
	Source string
	Stdin  string
	Stdout string
	Status int  // if it does not fail
	Fails  bool // it ends in a run-time error
}

// Program is the source of the sample that a seed stands for, in one of the Languages.
func Program(language string, seed uint64) string { return New(language, seed).Source }

// New is the sample that a seed stands for, in one of the Languages.
func New(language string, seed uint64) Sample {
	return Sized(language, seed, []int{4, 8, 12, 20}[seed%4])
}

// Sized is like New, for a size of the caller's choice. A program has some five lines for each
// unit of size.
func Sized(language string, seed uint64, size int) Sample {
	dice := draw.NewDice(seed)
	mayFail := dice.Percent(20)
	generator := generatorOf(language, seed)
	for {
		program := generator(dice, size)
		run := program.Evaluate()
		if !run.Abandoned && run.Stdout.Len() > 0 && (mayFail || !run.Failed) {
			return Sample{Source: program.Source, Stdin: program.Stdin, Stdout: run.Stdout.String(), Status: run.Status, Fails: run.Failed}
		}
	}
}

// generatorOf gives some seeds programs that backtrack or read. It leaves out small seeds and
// scattered ones, from which assignments make cases that must stay the same.
func generatorOf(language string, seed uint64) func(draw.Dice, int) draw.Program {
	switch {
	case seed < 1_000_000 || seed >= 1<<44:
	case language == "albs" && seed%3 == 0:
		return albs.DrawSearches
	case language == "albs" && seed%3 == 1:
		return albs.DrawReader
	case language == "lcases" && seed%3 == 1:
		return lcases.DrawReader
	}
	return generators[language]
}

// Loop is an ALBS program that grows, shortens and shares lists for so many rounds.
func Loop(seed uint64, rounds int32) string { return albs.DrawLoop(draw.NewDice(seed), rounds) }
