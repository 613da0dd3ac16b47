package main

import (
	"errors"
	"strconv"

	"albsc/driver/internal/system/process"
)

const toLLVM = "ALBSC --emit=llvm SOURCE -o OUT"

// compile measures how long albsc takes beside ocamlopt, at its defaults, on twin programs.
func (b *bench) compile() error {
	if !wants(b.peers, ocaml.name) {
		return nil
	}
	programs, err := b.builtTwins()
	if err != nil {
		return err
	}
	t := b.table("a whole build", "program", "CPU s", "CPU / ocaml", "x86: CPU / ocaml")
	for _, program := range programs {
		costs, err := b.raceTwins(program, "ocamlopt SOURCE -o OUT", program.language.build, withX86(program.language.build))
		if err != nil {
			return err
		}
		t.row([]string{program.name, seconds(costs[0].cpu)}, ratio(costs[0].cpu/costs[2].cpu), ratio(costs[1].cpu/costs[2].cpu))
	}
	t.summarise()
	long := generatedTwins(albs, b.scaled(10_000))
	costs, err := b.raceTwins(long, "ocamlopt -c SOURCE", toLLVM)
	if err != nil {
		return err
	}
	t = b.table("to LLVM IR, beside ocamlopt -c", "program", "CPU s", "CPU / ocaml")
	t.row([]string{long.name, seconds(costs[0].cpu)}, ratio(costs[0].cpu/costs[1].cpu))
	return nil
}

// raceTwins gives the cost of each of our commands, and last that of ocamlopt's.
func (b *bench) raceTwins(program twins, theirCommand string, ourCommands ...string) ([]cost, error) {
	ours, err1 := b.workspace("twin"+program.language.extension, program.ours)
	theirs, err2 := b.workspace("twin.ml", program.ocaml)
	if err := errors.Join(err1, err2); err != nil {
		return nil, err
	}
	var commands []process.Command
	for _, command := range ourCommands {
		commands = append(commands, ours.command(command))
	}
	return b.raceWarm(append(commands, theirs.command(theirCommand))...)
}

// scaling measures what ten times the program costs.
func (b *bench) scaling() error {
	if err := b.grow("ten times the program, to LLVM IR", toLLVM, growths); err != nil {
		return err
	}
	return b.grow("ten times the shape, to an executable", albs.build, shapes)
}

// grow runs each large program only once, as it takes seconds.
func (b *bench) grow(title, command string, programs []growth) error {
	t := b.table(title, "it grows in", "from", "CPU s", "CPU s, ten times", "CPU, times", "MiB, times")
	for _, g := range programs {
		size, name := b.scaled(g.size), "grown"+g.language.extension
		small, err1 := b.workspace(name, g.program(size))
		large, err2 := b.workspace(name, g.program(10*size))
		if err := errors.Join(err1, err2); err != nil {
			return err
		}
		costs, err := b.raceWarm(small.command(command))
		if err != nil {
			return err
		}
		_, grown, err := measure(large.command(command))
		if err != nil {
			return err
		}
		t.row([]string{g.name, strconv.Itoa(size), seconds(costs[0].cpu), seconds(grown.cpu)},
			ratio(grown.cpu/costs[0].cpu), ratio(grown.memory/costs[0].memory))
	}
	return nil
}

func (b *bench) scaled(size int) int {
	if b.tiny {
		return max(size/100, 1)
	}
	return size
}

// raceWarm is race after a run that fills the caches.
func (b *bench) raceWarm(commands ...process.Command) ([]cost, error) {
	for _, c := range commands {
		if _, err := execute(c); err != nil {
			return nil, err
		}
	}
	_, costs, err := b.race(commands...)
	return costs, err
}
