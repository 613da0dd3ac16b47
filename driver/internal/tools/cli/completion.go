package cli

import (
	"embed"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
)

// The scripts only ask albsc itself, so they never go stale. They leave paths to the shell, which
// knows how to quote them.
//
//go:embed completion
var completionScripts embed.FS

var shells = []string{"bash", "zsh", "fish"}

var completionCommand = &command{name: "completion", operands: strings.Join(shells, "|"), summary: "Print a script that completes albsc's command line"}

// Completion reads the table that holds it, which Go does not allow in an initialiser.
func init() {
	completionCommand.declare = func(flags *pflag.FlagSet) action {
		words := flags.Bool("words", false, "list what the last of the operands could be (the scripts call this)")
		paths := flags.Bool("paths", false, "with --words, first say which paths it could be: files, folders or none")
		return func(s *session, operands []string) error {
			if *words && len(operands) > 0 {
				last := len(operands) - 1
				return s.print(complete(operands[:last], operands[last]).text(operands[last], *paths))
			}
			if len(operands) != 1 || !slices.Contains(shells, operands[0]) {
				return report.Usagef("completion needs one of %s", strings.Join(shells, ", "))
			}
			script, err := completionScripts.ReadFile("completion/albsc." + operands[0])
			if err != nil {
				return err
			}
			return s.print(string(script))
		}
	}
}

// offer is what may stand at one place in a command line.
type offer struct {
	words []string
	paths pathKind
}

type pathKind int

const (
	noPaths pathKind = iota
	folders
	files
)

func (k pathKind) String() string { return [...]string{"none", "folders", "files"}[k] }

// around puts each of o's words between two texts.
func (o offer) around(prefix, suffix string) offer {
	result := offer{paths: o.paths}
	for _, word := range o.words {
		result.words = append(result.words, prefix+word+suffix)
	}
	return result
}

// text lists the words that start with partial, one a line.
func (o offer) text(partial string, withPaths bool) string {
	var out strings.Builder
	if withPaths {
		out.WriteString(o.paths.String() + "\n")
	}
	for _, word := range slices.Compact(slices.Sorted(slices.Values(o.words))) {
		if strings.HasPrefix(word, partial) {
			out.WriteString(word + "\n")
		}
	}
	return out.String()
}
