package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/system/process"
)

// native measures the executables that albsc builds.
func (b *bench) native() error {
	for _, s := range suites {
		if err := b.compare(s.ours.name+", compiled", s, func(p program) int { return p.size }); err != nil {
			return err
		}
	}
	return nil
}

// interpreter measures albsc run --interpret on the programs in ALBS.
func (b *bench) interpreter() error {
	if !wants(b.peers, python.name) {
		return nil
	}
	// python3 is often a script that chooses a version, and that must not count as CPython's time.
	found, err := execute(process.Command{Args: []string{"python3", "-c", "import sys; print(sys.executable)"}, Timeout: timeLimit})
	if err != nil {
		return err
	}
	b.python = strings.TrimSpace(string(found.Stdout))
	programs := slices.DeleteFunc(slices.Clone(suites[0].programs), func(p program) bool { return p.interpreted == 0 })
	s := suite{interpreted, []compiler{python}, programs}
	return b.compare("albs, interpreted", s, func(p program) int { return p.interpreted })
}

func (b *bench) compare(title string, s suite, sizeOf func(program) int) error {
	programs := slices.DeleteFunc(slices.Clone(s.programs), func(p program) bool { return !wants(b.programs, s.namesOf(p)...) })
	peers := slices.DeleteFunc(slices.Clone(s.peers), func(c compiler) bool { return !wants(b.peers, c.name) })
	if len(programs) == 0 || len(peers) == 0 {
		return nil
	}
	headings := []string{"program", "size", "CPU s", "MiB"}
	for _, peer := range peers {
		headings = append(headings, "CPU / "+peer.name, "MiB / "+peer.name)
	}
	t := b.table(title, headings...)
	for _, p := range programs {
		size := sizeOf(p)
		if b.tiny {
			size = p.tiny
		}
		twins := slices.DeleteFunc(slices.Clone(peers), func(c compiler) bool { return !slices.Contains(s.peersOf(p), c) })
		costs, err := b.raceProgram(s.ours.name+"/"+p.name, p, size, append([]compiler{s.ours}, twins...))
		if err != nil {
			return fmt.Errorf("%s/%s: %w", s.ours.name, p.name, err)
		}
		var ratios []ratio
		for _, peer := range costs[1:] {
			ratios = append(ratios, ratio(costs[0].cpu/peer.cpu), ratio(costs[0].memory/peer.memory))
		}
		figures := []string{p.name, strconv.Itoa(size), seconds(costs[0].cpu), mebibytes(costs[0].memory)}
		if p.role == flattering {
			t.uncountedRow(figures, ratios...)
		} else {
			t.row(figures, ratios...)
		}
	}
	t.summarise()
	return nil
}

func (b *bench) raceProgram(path string, p program, size int, compilers []compiler) ([]cost, error) {
	var commands []process.Command
	for _, c := range compilers {
		command, err := b.prepare(c, path, size)
		if err != nil {
			return nil, err
		}
		commands = append(commands, command)
	}
	output, costs, err := b.race(commands...)
	if err == nil && size == p.tiny && output != p.answer+"\n" {
		err = fmt.Errorf("all print %q, but the answer is %s", output, p.answer)
	}
	return costs, err
}
