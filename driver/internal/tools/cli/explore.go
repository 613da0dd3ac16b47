package cli

import (
	"cmp"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explore"
)

var exploreCommand = &command{
	name: "explore", operands: "FILE", summary: "Write a web page that shows every pass at work",
	details: `
The page is one file, and works offline. For a program with errors it shows the passes up to the one
that found them, and the exit status is 1.`,
	declare: func(flags *pflag.FlagSet) action {
		output := flags.StringP("output", "o", "", "write to `PAGE`; by default, FILE's base name with .html")
		input := declareInput(flags)
		return func(s *session, operands []string) error {
			c, err := input.loadOnly(s, operands)
			if err != nil {
				return err
			}
			if len(c.Passes()) == 0 {
				return report.Usagef("%s is a dump from after the last pass, so there is nothing left to explore", c.Path)
			}
			path := cmp.Or(*output, baseName(operands[0])+".html")
			if err := checkOutput(path, operands[0]); err != nil {
				return err
			}
			exploration, failure := explore.Run(c, s.warn)
			text, status := report.StyleFor(s.stderr).Error(failure)
			s.say("%s", text)
			page, err := exploration.Page()
			if err != nil {
				return err
			}
			if err := s.write(path, page, 0o666); err != nil {
				return err
			}
			if path != "-" {
				s.say("albsc: wrote %s; open it in a browser\n", path)
			}
			return report.Exit(status)
		}
	},
}
