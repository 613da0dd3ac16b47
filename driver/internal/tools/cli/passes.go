package cli

import (
	"cmp"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
	"albsc/passes"
)

var passesCommand = &command{
	name: "passes", operands: "[FILE]", summary: "List the passes that FILE goes through; ALBS's by default",
	details: `
Each line has a pass's name, its phase, "-O2" if -O0 leaves it out, and what it does. A pass that is
split into steps follows them, and its name stands for them all.`,
	declare: func(flags *pflag.FlagSet) action {
		input := declareInput(flags)
		return func(s *session, operands []string) error {
			c, err := pipeline.New(&textfile.File{}, cmp.Or(input.language, passes.FrontEnds[0].Name))
			if len(operands) > 0 {
				c, err = input.loadOnly(s, operands)
			} else if err == nil {
				err = input.backEnd.apply(c)
			}
			if err != nil {
				return err
			}
			c.Optimise = input.level != "0"
			return s.print(passTable(c))
		}
	},
}

func passTable(c *pipeline.Compilation) string {
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', tabwriter.DiscardEmptyColumns)
	for _, p := range c.Named() {
		level, summary := "", p.Summary
		if p.Optimises {
			level = "-O2"
		}
		if whole := pipeline.SequenceOf(c.Start.FrontEnd, p); whole != nil {
			summary = "step of " + whole.Name + ": " + summary
		}
		_, _ = fmt.Fprintf(table, "%s\v%s\v%s\v%s\n", p.Name, passes.Phase(p), level, summary)
	}
	_ = table.Flush() // a Builder cannot fail
	return out.String()
}
