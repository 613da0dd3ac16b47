package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"albsc/driver/internal/system/process"
)

const toLLVM = "ALBSC --emit=llvm SOURCE -o OUT"

// compile measures how long albsc takes beside ocamlopt, at its defaults, on twin programs.
func (b *bench) compile() error {
	if !wants(b.peers, ocaml.name) {
		return nil
	}
	small, err1 := os.ReadFile(filepath.Join(b.sources, "albs/queens.albs"))
	smallTwin, err2 := os.ReadFile(filepath.Join(b.sources, "albs/queens.ml"))
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	lines := b.scaled(10_000)
	t := b.table("compiling", "task", "wall s", "CPU s", "wall / ocaml", "CPU / ocaml")
	for _, task := range []struct{ name, text, twin, command, twinCommand string }{
		{"queens, to an executable", string(small), string(smallTwin), albs.build, "ocamlopt SOURCE -o OUT"},
		{fmt.Sprintf("%d lines, to LLVM IR", lines), manyFunctions(lines), manyFunctionsInOCaml(lines), toLLVM, "ocamlopt -c SOURCE"},
	} {
		ours, err1 := b.workspace("twin.albs", task.text)
		theirs, err2 := b.workspace("twin.ml", task.twin)
		if err := errors.Join(err1, err2); err != nil {
			return err
		}
		costs, err := b.raceWarm(ours.command(task.command), theirs.command(task.twinCommand))
		if err != nil {
			return err
		}
		t.row([]string{task.name, seconds(costs[0].wall), seconds(costs[0].cpu)}, ratio(costs[0].wall/costs[1].wall), ratio(costs[0].cpu/costs[1].cpu))
	}
	return nil
}

// scaling measures what ten times the program costs to take to LLVM IR.
func (b *bench) scaling() error {
	t := b.table("ten times the program", "it grows in", "from", "CPU s", "MiB", "CPU, times", "MiB, times")
	for _, g := range growths {
		var commands []process.Command
		size := b.scaled(g.size)
		for _, n := range []int{size, 10 * size} {
			w, err := b.workspace("grown.albs", g.program(n))
			if err != nil {
				return err
			}
			commands = append(commands, w.command(toLLVM))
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
