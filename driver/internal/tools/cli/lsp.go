package cli

import (
	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/lsp"
)

var lspCommand = &command{
	name: "lsp", summary: "Serve an editor, by the Language Server Protocol",
	details: "An editor starts this, and talks to it over standard input and output. docs/editors.md says how.",
	declare: func(flags *pflag.FlagSet) action {
		flags.Bool("stdio", true, "talk over standard input and output, which is the only way")
		return func(s *session, operands []string) error {
			if len(operands) > 0 {
				return report.Usagef("lsp takes no FILE: the editor sends its texts")
			}
			return lsp.Serve(s.stdin, s.stdout, s.stderr, versionName())
		}
	},
}
