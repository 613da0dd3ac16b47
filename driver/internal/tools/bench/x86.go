package main

import "strings"

// x86 measures the x86 back end: its programs beside the first peer and the LLVM back end, and how
// its time grows with the program.
func (b *bench) x86() error {
	for _, s := range suites {
		llvm, ours := s.ours, s.ours
		llvm.name, ours.build = "llvm", withX86(s.ours.build)
		title := s.ours.name + ", by the x86 back end"
		if err := b.compare(title, suite{ours, []compiler{s.peers[0], llvm}, s.programs}, func(p program) int { return p.size }); err != nil {
			return err
		}
	}
	return b.grow("ten times the program, to assembly", withX86("ALBSC --emit=asm SOURCE -o OUT"), growths)
}

func withX86(command string) string {
	return strings.Replace(command, "ALBSC", "ALBSC --backend=x86", 1)
}
