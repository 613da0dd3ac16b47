package cli

import (
	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
)

var checkCommand = &command{
	name: "check", operands: "FILE...", summary: "Report errors and warnings, and build nothing",
	declare: func(flags *pflag.FlagSet) action {
		input := declareInput(flags)
		return func(s *session, operands []string) error {
			worst := 0
			for i := range max(1, len(operands)) {
				text, status := report.StyleFor(s.stderr).Error(s.check(input, operands[i:]))
				s.say("%s", text)
				worst = max(worst, status)
			}
			return report.Exit(worst)
		}
	},
}

// check takes the first operand through every pass that can find fault with it.
func (s *session) check(input *inputFlags, operands []string) error {
	c, err := input.loadFirst(s, operands)
	if err == nil {
		_, err = s.compile(c, func(stage pipeline.Stage) bool { return stage.PastFrontEnd() && len(c.Replacements) == 0 })
	}
	return err
}
