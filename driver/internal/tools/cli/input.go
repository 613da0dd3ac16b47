package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/course"
)

// inputFlags are the flags of every command that compiles a FILE.
type inputFlags struct {
	flags        *pflag.FlagSet
	language     string
	level        level
	replacements []string
	project      string
	backEnd      *backEndFlags
	debug        bool
}

func declareInput(flags *pflag.FlagSet) *inputFlags {
	in := &inputFlags{flags: flags, level: defaultLevel}
	flags.VarP(&in.level, "optimise", "O", "optimise at this `LEVEL`: 0, 1, 2, 3 or s")
	declareLanguage(flags, &in.language)
	in.backEnd = declareBackEnd(flags)
	flags.StringArrayVar(&in.replacements, "replace-pass", nil, "in `PASS=COMMAND`, the command stands in: dump in, dump out")
	flags.StringVar(&in.project, "project", "", "compile at -O0, with the finished stages of the course project in `DIR`")
	return in
}

func declareLanguage(flags *pflag.FlagSet, language *string) {
	flags.StringVar(language, "lang", "", "the `LANGUAGE` of FILE: "+strings.Join(pipeline.Languages(), ", "))
}

func declareToolchain(flags *pflag.FlagSet) *string {
	return flags.String("toolchain", "", toolchainHelp)
}

const toolchainHelp = "build with this `TOOL`, a clang or an llc"

// declareMachine is declareToolchain for a command that can also build for another machine.
func declareMachine(flags *pflag.FlagSet) *toolchain.Request {
	r := &toolchain.Request{}
	flags.StringVar(&r.Tool, "toolchain", "", toolchainHelp)
	flags.StringVar(&r.Target, "target", "", "build for this `TRIPLE`, such as aarch64-linux-gnu")
	flags.BoolVar(&r.Static, "static", false, "link the C library into the executable")
	return r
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
	if !slices.Contains(levels, string(in.level)) {
		return nil, report.Usagef("there is no -O%s: %v", in.level, errNoLevel)
	}
	c, err := pipeline.Load(operands[0], in.language, s.stdin)
	if err != nil {
		return nil, err
	}
	if len(c.Start.File.Text) > largeProgram {
		process.UseHugePages()
	}
	if c.Debug = in.debug; in.debug && !in.flags.Changed("optimise") {
		in.level = "0"
	}
	c.Optimise, c.Level = in.level != "0", string(in.level)
	if in.project != "" && course.EndsInAssembly(in.project) {
		_ = c.UseBackEnd(pipeline.X86) // else c is LLVM IR already
	}
	if err := in.backEnd.apply(c); err != nil {
		return nil, err
	}
	if in.project != "" {
		if c.Optimise && in.flags.Changed("optimise") {
			return nil, report.Usagef("--project compiles at -O0, since the handouts leave out what the optimiser writes")
		}
		c.Optimise, c.Level = false, "0"
		if err := course.UseProject(c, in.project, s.stderr); err != nil {
			return nil, err
		}
	}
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
func (s *session) optionalToolchain(f found, instead string) (*toolchain.Toolchain, error) {
	tools, err := f.tools, f.err
	var absence *toolchain.Absence
	if errors.As(err, &absence) && !f.forTarget {
		s.say("albsc: %s, so %s; %s\n", absence.Reason, instead, absence.Advice)
		return nil, nil
	}
	if err == nil {
		_, err = tools.Emulator() // so that no pass is blamed for its absence
	}
	return tools, err
}
