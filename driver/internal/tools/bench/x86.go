package main

import "strings"

// x86 measures the x86 back end: its programs beside the first peer and the LLVM back end, how its
// time grows with the program, and its builds beside ocamlopt's.
func (b *bench) x86() error {
	for _, s := range suites {
		llvm, ours := s.ours, s.ours
		llvm.name, ours.build = "llvm", withX86(s.ours.build)
		title := s.ours.name + ", by the x86 back end"
		if err := b.compare(title, suite{ours, []compiler{s.peers[0], llvm}, s.programs}, func(p program) int { return p.size }); err != nil {
			return err
		}
	}
	err := b.grow("ten times the program, to assembly", withX86("ALBSC --emit=asm SOURCE -o OUT"))
	if err != nil || !wants(b.peers, ocaml.name) {
		return err
	}
	queens, err := b.queens()
	if err != nil {
		return err
	}
	t := b.table("building with the x86 back end", "program", "CPU s", "CPU / ocaml", "CPU / llvm")
	for _, program := range []twins{queens, twinsOf(300)} {
		costs, err := b.raceTwins(program, ocamlBuild, withX86(albs.build), albs.build)
		if err != nil {
			return err
		}
		t.row([]string{program.name, seconds(costs[0].cpu)}, ratio(costs[0].cpu/costs[2].cpu), ratio(costs[0].cpu/costs[1].cpu))
	}
	return nil
}

func withX86(command string) string {
	return strings.Replace(command, "ALBSC", "ALBSC --backend=x86", 1)
}
