package cli

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/course"
)

var coursePackCommand = &command{
	name: "pack", operands: "PASS DIR", summary: "Write autograders for Gradescope and GitHub Classroom", declare: declareCoursePack,
	details: "Both run course grade with the flags given here. With --from, PASS may be left out.\n\n" +
		"Students can read their repository, so GitHub Classroom gets no hidden group, no --tests and not the --seed.",
}

// passedOn are the flags of course grade that an autograder is given as they are.
var passedOn = []string{"sandbox", "deadline", "memory", "timeout", "random", "cost", "build", "show", "week"}

// packDeadline is a minute short of the ten that Gradescope allows.
const packDeadline = 9 * time.Minute

func declareCoursePack(flags *pflag.FlagSet) action {
	g := newGrader(pflag.NewFlagSet("grade", pflag.ContinueOnError), gradingLimits{sandbox: true, deadline: packDeadline})
	for _, name := range append([]string{"lang", "from", "tests"}, passedOn...) {
		flags.AddFlag(g.flags.Lookup(name))
	}
	var p course.Pack
	flags.Uint64Var(&p.Seed, "seed", 0, "generate programs from this `NUMBER` (default a long random one)")
	flags.BoolVar(&p.SeedEach, "seed-each", false, "make each student a seed from --seed and their address or repository")
	flags.StringSliceVar(&p.Packages, "packages", nil, "also install Ubuntu's package `NAME` (or A,B)")
	binary := flags.String("binary", "", "pack this `FILE` as the albsc for Linux on amd64 (default this one)")
	return func(s *session, operands []string) error {
		if len(operands) == 1 && g.choice.from != "" {
			operands = []string{"", operands[0]}
		}
		if len(operands) != 2 || operands[1] == "" {
			return report.Usagef("course pack needs a PASS, or --from, and a DIR")
		}
		dir := operands[1]
		a, err := g.choice.find(operands[0])
		if err = cmp.Or(g.checkFlags(), err); err != nil {
			return err
		}
		if !flags.Changed("seed") {
			p.Seed = rand.Uint64() >> 1
		}
		// A mistake is found here, and not by the first student.
		g.options.Seed, p.Tests = p.Seed, g.options.Tests
		if _, err := a.Exam(g.options); err != nil {
			return err
		}
		for _, name := range passedOn {
			if flag := flags.Lookup(name); flag.Changed || slices.Contains([]string{"sandbox", "deadline"}, name) {
				p.Flags = append(p.Flags, "--"+name+"="+flag.Value.String())
			}
		}
		if p.Binary, err = readBinary(*binary); err != nil {
			return err
		}
		folder, err := a.Pack(p)
		if err == nil {
			_, _, err = folder.Write(dir)
		}
		if err == nil {
			s.say("Upload %s to Gradescope, or copy %s into GitHub Classroom's template repository.\n",
				filepath.Join(dir, course.GradescopeZip), filepath.Join(dir, course.ClassroomFolder, ".github"))
		}
		return err
	}
}

func readBinary(path string) (data []byte, err error) {
	if path == "" {
		if path, err = os.Executable(); err != nil {
			return nil, err
		}
	}
	if data, err = os.ReadFile(path); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, textfile.Cause(err))
	}
	return data, nil
}
