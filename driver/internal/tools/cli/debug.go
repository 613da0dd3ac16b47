package cli

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"slices"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

var debugCommand = &command{
	name: "debug", operands: "FILE [ARGS...]", summary: "Build a program with -g, and start gdb on it",
	details:     "gdb shows values as their language writes them, and stops at a run-time error. Flags go before FILE.",
	programArgs: true,
	declare: func(flags *pflag.FlagSet) action {
		d := &debugger{input: declareInput(flags), toolchain: declareToolchain(flags)}
		d.input.debug = true
		flags.Lookup("optimise").DefValue = "0"
		flags.StringArrayVar(&d.commands, "ex", nil, "have gdb run this `COMMAND`, and end after the last")
		return d.run
	},
}

// declareDebug adds -g.
func (in *inputFlags) declareDebug(flags *pflag.FlagSet) {
	flags.BoolVarP(&in.debug, "debug-info", "g", false, "describe variables to debuggers; implies -O0 unless -O is given")
}

type debugger struct {
	input     *inputFlags
	toolchain *string
	commands  []string
}

func (d *debugger) run(s *session, operands []string) error {
	c, err := d.input.loadFirst(s, operands)
	if err != nil {
		return err
	}
	native := d.input.backEnd.suit(c, &toolchain.Request{Tool: *d.toolchain})
	last, err := s.compile(c, pipeline.Stage.IsLast)
	if err != nil {
		return err
	}
	gdb, err := exec.LookPath("gdb")
	if err != nil {
		return report.Usagef("albsc debug needs gdb, which is not on the PATH; install the package gdb")
	}
	if native.err != nil {
		return native.err
	}
	executable, remove, err := c.Build(last, native.tools, toolchain.Executable)
	if err != nil {
		return err
	}
	defer remove()
	// gdb runs the printers in an executable only if it is told to trust that file.
	args := []string{gdb, "-q", "-iex", "add-auto-load-safe-path " + executable, "-iex", "set print thread-events off", "-ex", "break albsc_fail"}
	for _, command := range d.commands {
		args = append(args, "-batch", "-ex", command)
	}
	leaveInterruptsToGDB := func() { signal.Ignore(os.Interrupt) }
	result, err := process.Attach(slices.Concat(args, []string{"--args", executable}, operands[1:]), s.stdin, s.stdout, s.stderr, leaveInterruptsToGDB)
	if err != nil {
		return fmt.Errorf("cannot start gdb: %w", err)
	}
	return report.Exit(result.Status)
}
