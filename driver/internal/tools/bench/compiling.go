package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"albsc/driver/internal/system/process"
)

const (
	toLLVM     = "ALBSC --emit=llvm SOURCE -o OUT"
	ocamlBuild = "ocamlopt SOURCE -o OUT"
)

// compile measures how long albsc takes beside ocamlopt, at its defaults, on twin programs.
func (b *bench) compile() error {
	if !wants(b.peers, ocaml.name) {
		return nil
	}
	t := b.table("compiling", "task", "wall s", "CPU s", "wall / ocaml", "CPU / ocaml")
	row := func(task string, costs []cost) {
		t.row([]string{task, seconds(costs[0].wall), seconds(costs[0].cpu)}, ratio(costs[0].wall/costs[1].wall), ratio(costs[0].cpu/costs[1].cpu))
	}
	queens, err := b.queens()
	if err != nil {
		return err
	}
	costs, err := b.raceTwins(queens, ocamlBuild, albs.build)
	if err != nil {
		return err
	}
	row("queens, to an executable", costs)
	long := twinsOf(b.scaled(10_000))
	if costs, err = b.raceTwins(long, "ocamlopt -c SOURCE", toLLVM); err == nil {
		row(long.name+", to LLVM IR", costs)
	}
	return err
}

// twins are one program in ALBS and in OCaml.
type twins struct{ name, albs, ocaml string }

func twinsOf(lines int) twins {
	return twins{fmt.Sprint(lines, " lines"), manyFunctions(lines), manyFunctionsInOCaml(lines)}
}

func (b *bench) queens() (twins, error) {
	ours, err1 := os.ReadFile(filepath.Join(b.sources, "albs/queens.albs"))
	theirs, err2 := os.ReadFile(filepath.Join(b.sources, "albs/queens.ml"))
	return twins{"queens", string(ours), string(theirs)}, errors.Join(err1, err2)
}

// raceTwins gives the cost of each of our commands, and last that of ocamlopt's.
func (b *bench) raceTwins(program twins, theirCommand string, ourCommands ...string) ([]cost, error) {
	ours, err1 := b.workspace("twin.albs", program.albs)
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

// scaling measures what ten times the program costs to take to LLVM IR.
func (b *bench) scaling() error { return b.grow("ten times the program", toLLVM) }

func (b *bench) grow(title, command string) error {
	t := b.table(title, "it grows in", "from", "CPU s", "MiB", "CPU, times", "MiB, times")
	for _, g := range growths {
		var commands []process.Command
		size := b.scaled(g.size)
		for _, n := range []int{size, 10 * size} {
			w, err := b.workspace("grown.albs", g.program(n))
			if err != nil {
				return err
			}
			commands = append(commands, w.command(command))
		}
		costs, err := b.raceWarm(commands...)
		if err != nil {
			return err
		}
		t.row([]string{g.name, strconv.Itoa(size), seconds(costs[0].cpu), mebibytes(costs[0].memory)},
			ratio(costs[1].cpu/costs[0].cpu), ratio(costs[1].memory/costs[0].memory))
	}
	return nil
}

func (b *bench) scaled(size int) int {
	if b.tiny {
		return size / 100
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
