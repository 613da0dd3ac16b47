package cli

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/report"
)

var verifyCommand = &command{
	name: "verify", operands: "FILE [ARGS...]", summary: "Check and run after every pass; name the first that breaks anything",
	details: `
The program runs once for each pass, and then natively, always with the same arguments and standard
input. Flags go before FILE.`,
	programArgs: true,
	declare: func(flags *pflag.FlagSet) action {
		input, choice := declareInput(flags), declareMachine(flags)
		interpreted := flags.Bool("interpret", false, "leave out the native run")
		stats := flags.Bool("stats", false, "show what the run after each pass costs, as a table")
		maxSteps := flags.Int64("max-steps", verify.DefaultMaxSteps, "give up on a program that takes over `N` steps as written")
		return func(s *session, operands []string) error {
			if *maxSteps <= 0 {
				return report.Usagef("--max-steps must be above 0")
			}
			c, err := input.loadFirst(s, operands)
			if err != nil {
				return err
			}
			options := verify.Options{Trial: verify.Trial{Args: operands[1:], Stdin: s.stdin, MaxSteps: *maxSteps, Measure: *stats}}
			if !*interpreted {
				if options.Tools, err = s.optionalToolchain(input.backEnd.suit(c, choice), "the native run is left out"); err != nil {
					return err
				}
			}
			return s.verify(c, options)
		}
	},
}

func (s *session) verify(c *pipeline.Compilation, options verify.Options) error {
	style, width := report.StyleFor(s.stdout), 0
	for _, p := range c.Named() {
		width = max(width, len(p.Name))
	}
	var printError error
	options.Style = style
	ok := func(name, how string) {
		printError = cmp.Or(printError, s.print(fmt.Sprintf("%s   %-*s  %s\n", style.Paint(report.Green, "ok"), width, name, how)))
	}
	var table statsTable
	if options.Measure {
		ok = table.follow(c, &options)
	}
	options.Passed = func(stage pipeline.Stage, how string) {
		s.warn(stage)
		ok(stage.Name(), how)
		if whole := stage.Whole(); whole.Pass != stage.Pass {
			ok(whole.Name(), how+", step by step")
		}
	}
	var finding *verify.Finding
	err := verify.Run(c, options)
	if len(table) > 1 {
		printError = s.print(table.String())
	}
	switch {
	case err == nil:
		return cmp.Or(printError, s.print(fmt.Sprintf("%s behaves the same after all %d passes\n", c.Path, len(c.Named()))))
	case !errors.As(err, &finding):
		return err
	}
	status := report.StatusError
	if finding.Ours {
		status = report.StatusFault
	}
	_ = s.print(fmt.Sprintf("%s %s: %s\n", style.Paint(report.Red, "FAIL"), finding.Pass, finding.Problem)) // the status matters more
	return report.Exit(status)
}
