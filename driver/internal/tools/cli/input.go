package cli

import (
	"errors"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

// inputFlags are the flags of every command that compiles a FILE.
type inputFlags struct {
	language     string
	level        int
	replacements []string
}

func declareInput(flags *pflag.FlagSet) *inputFlags {
	in := &inputFlags{}
	flags.IntVarP(&in.level, "optimise", "O", 2, "optimise at this `LEVEL`: 0 or 2")
	declareLanguage(flags, &in.language)
	flags.StringArrayVar(&in.replacements, "replace-pass", nil, "in `PASS=COMMAND`, the command stands in: dump in, dump out")
	return in
}

func declareLanguage(flags *pflag.FlagSet, language *string) {
	flags.StringVar(language, "lang", "", "the `LANGUAGE` of FILE: "+strings.Join(pipeline.Languages(), ", "))
}

func declareToolchain(flags *pflag.FlagSet) *string {
	return flags.String("toolchain", "", "build with this `TOOL`, a clang or an llc")
}

// largeProgram is the size in bytes from which huge pages repay their cost.
const largeProgram = 100 << 10

// loadOnly loads the one FILE that operands must hold.
func (in *inputFlags) loadOnly(s *session, operands []string) (*pipeline.Compilation, error) {
	if len(operands) > 1 {
		return nil, report.Usagef("a program is one FILE, but there are %d: %s", len(operands), strings.Join(operands, " "))
	}
	return in.loadFirst(s, operands)
}

// loadFirst loads the FILE that operands must start with.
func (in *inputFlags) loadFirst(s *session, operands []string) (*pipeline.Compilation, error) {
	if len(operands) == 0 {
		return nil, report.Usagef("no FILE was given; see albsc --help")
	}
	if in.level != 0 && in.level != 2 {
		return nil, report.Usagef("there is no -O%d: choose -O0 or -O2", in.level)
	}
	c, err := pipeline.Load(operands[0], in.language, s.stdin)
	if err != nil {
		return nil, err
	}
	if len(c.Start.File.Text) > largeProgram {
		process.UseHugePages()
	}
	c.Optimise = in.level > 0
	for _, replacement := range in.replacements {
		if err := c.Replace(replacement, s.stderr); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// compile runs c up to the stage that is wanted, and shows warnings as they come.
func (s *session) compile(c *pipeline.Compilation, wanted func(pipeline.Stage) bool) (pipeline.Stage, error) {
	return c.Until(func(stage pipeline.Stage) bool {
		s.warn(stage)
		return wanted(stage)
	})
}

func (s *session) warn(stage pipeline.Stage) {
	s.say("%s", report.StyleFor(s.stderr).Diagnostics(stage.File, stage.Warnings))
}

// optionalToolchain gives nil, and says what happens instead, where nothing can run natively.
func (s *session) optionalToolchain(choice, instead string) (*toolchain.Toolchain, error) {
	tools, err := toolchain.Find(choice)
	var absence *toolchain.Absence
	if errors.As(err, &absence) {
		s.say("albsc: %s, so %s; %s\n", absence.Reason, instead, absence.Advice)
		return nil, nil
	}
	return tools, err
}
