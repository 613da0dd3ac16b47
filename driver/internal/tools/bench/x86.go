package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// x86 measures the x86 back end: its programs beside the first peer and the LLVM back end, and its
// builds beside ocamlopt's.
func (b *bench) x86() error {
	for _, s := range suites {
		llvm, ours := s.ours, s.ours
		llvm.name, ours.build = "llvm", withX86(s.ours.build)
		title := s.ours.name + ", by the x86 back end"
		if err := b.compare(title, suite{ours, []compiler{s.peers[0], llvm}, s.programs}, func(p program) int { return p.size }); err != nil {
			return err
		}
	}
	if !wants(b.peers, ocaml.name) {
		return nil
	}
	small, err1 := os.ReadFile(filepath.Join(b.sources, "albs/queens.albs"))
	smallTwin, err2 := os.ReadFile(filepath.Join(b.sources, "albs/queens.ml"))
	if err := cmp.Or(err1, err2); err != nil {
		return err
	}
	const lines = 300
	t := b.table("building with the x86 back end", "program", "CPU s", "CPU / ocaml", "CPU / llvm")
	for _, task := range []struct{ name, text, twin string }{
		{"queens", string(small), string(smallTwin)},
		{fmt.Sprint(lines, " lines"), manyFunctions(lines), manyFunctionsInOCaml(lines)},
	} {
		ours, err1 := b.workspace("twin.albs", task.text)
		theirs, err2 := b.workspace("twin.ml", task.twin)
		if err := errors.Join(err1, err2); err != nil {
			return err
		}
		costs, err := b.raceWarm(ours.command(withX86(albs.build)), theirs.command("ocamlopt SOURCE -o OUT"), ours.command(albs.build))
		if err != nil {
			return err
		}
		t.row([]string{task.name, seconds(costs[0].cpu)}, ratio(costs[0].cpu/costs[1].cpu), ratio(costs[0].cpu/costs[2].cpu))
	}
	return nil
}

func withX86(command string) string {
	return strings.Replace(command, "ALBSC", "ALBSC --backend=x86", 1)
}
