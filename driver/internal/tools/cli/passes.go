package cli

import (
	"cmp"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
	"albsc/passes"
)

var passesCommand = &command{
	name: "passes", operands: "[FILE]", summary: "List the passes that FILE goes through; ALBS's by default",
	declare: func(flags *pflag.FlagSet) action {
		input := declareInput(flags)
		return func(s *session, operands []string) error {
			c, err := pipeline.New(&textfile.File{}, cmp.Or(input.language, passes.FrontEnds[0].Name))
			if len(operands) > 0 {
				c, err = input.loadOnly(s, operands)
			}
			if err != nil {
				return err
			}
			c.Optimise = input.level > 0
			var rows [][2]string
			for _, p := range c.Passes() {
				rows = append(rows, [2]string{p.Name, p.Summary})
			}
			return s.print(columns(rows))
		}
	},
}
