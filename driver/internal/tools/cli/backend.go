package cli

import (
	"cmp"
	"errors"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/report"
)

// backEndFlags choose a back end.
type backEndFlags struct {
	name      string
	registers int
	flags     *pflag.FlagSet
}

func declareBackEnd(flags *pflag.FlagSet) *backEndFlags {
	b := &backEndFlags{flags: flags}
	declareBackEndName(flags, &b.name)
	flags.IntVar(&b.registers, "registers", 0, "with the x86 back end, allocate only `N` registers of each class")
	return b
}

func declareBackEndName(flags *pflag.FlagSet, name *string) {
	flags.StringVar(name, "backend", "", "end in this `BACKEND`: "+strings.Join(pipeline.BackEnds, " or "))
}

const backEndVariable = "ALBSC_BACKEND"

// apply gives c the back end that was asked for. A dump from inside a back end outweighs the environment.
func (b *backEndFlags) apply(c *pipeline.Compilation) error {
	if name := cmp.Or(b.name, os.Getenv(backEndVariable)); name != "" {
		if _, err := pipeline.WithBackEnd(c.Start.FrontEnd, name); err != nil {
			return err
		}
		if err := c.UseBackEnd(name); err != nil && b.name != "" {
			return err
		}
	}
	switch {
	case !b.flags.Changed("registers"):
	case b.registers < 0:
		return report.Usagef("--registers cannot be negative")
	case c.BackEnd() != pipeline.X86:
		return report.Usagef("--registers needs --backend=x86")
	default:
		c.Registers = &b.registers
	}
	return nil
}

// suit makes request fit c's back end, and gives what it then finds for an executable. If no back end
// was asked for, and there is a C compiler but no LLVM, c first changes to the x86 back end.
func (b *backEndFlags) suit(c *pipeline.Compilation, request *toolchain.Request) found {
	request.Assembly = c.BackEnd() == pipeline.X86
	tools, err := request.Find(toolchain.Executable)
	if errors.Is(err, toolchain.ErrNotInstalled) && !request.Assembly && b.name == "" && os.Getenv(backEndVariable) == "" {
		alone := *request
		alone.Assembly = true
		if assembler, missing := alone.Find(toolchain.Executable); missing == nil && c.UseBackEnd(pipeline.X86) == nil {
			*request = alone
			return found{tools: assembler}
		}
	}
	return found{tools, err, request.Target != ""}
}

// found is a toolchain or why there is none, which is an error only once the tools are needed.
type found struct {
	tools     *toolchain.Toolchain
	err       error
	forTarget bool // a machine was named
}
