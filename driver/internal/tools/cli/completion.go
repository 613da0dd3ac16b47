package cli

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explain"
	"albsc/passes"
)

// The scripts only ask albsc itself, so they never go stale. Each falls back on file names.
var completionScripts = map[string]string{
	"bash": `_albsc() {
	local line=${COMP_LINE:0:COMP_POINT} words
	read -ra words <<<"$line"
	[[ $line == *" " ]] && words+=("")
	COMPREPLY=($(albsc completion --words -- "${words[@]:1}"))
	[[ $COMP_WORDBREAKS == *=* ]] && COMPREPLY=("${COMPREPLY[@]#*=}")
	((${#words[@]} == 2)) && [[ $2 != -* && $2 != */* ]] && COMPREPLY+=($(compgen -f -- "$2"))
	return 0
}
complete -o default -F _albsc albsc
`,
	"zsh": `#compdef albsc
local -a found
found=(${(f)"$(albsc completion --words -- "${(@)words[2,CURRENT]}")"})
compadd -a found
_files
`,
	"fish": `complete -c albsc -a '(albsc completion --words -- (commandline -opc)[2..] (commandline -ct | string collect -a))'
`,
}

var completionCommand = &command{name: "completion", operands: "bash|zsh|fish", summary: "Print a script that completes albsc's command line"}

// Completion reads the table that holds it, which Go does not allow in an initialiser.
func init() {
	completionCommand.declare = func(flags *pflag.FlagSet) action {
		words := flags.Bool("words", false, "list what the last of the operands could be (the scripts call this)")
		return func(s *session, operands []string) error {
			if *words && len(operands) > 0 {
				return s.print(complete(operands[:len(operands)-1], operands[len(operands)-1]))
			}
			if len(operands) != 1 || completionScripts[operands[0]] == "" {
				return report.Usagef("completion needs one of bash, zsh, fish")
			}
			return s.print(completionScripts[operands[0]])
		}
	}
}

// complete lists, one a line, the words that start with partial and may follow those before.
func complete(before []string, partial string) string {
	c, choices := buildCommand, commands()
	for next, rest := choose(choices, before); next != nil; next, rest = choose(choices, rest) {
		c, choices = next, next.subcommands
	}
	candidates := namesOf(choices)
	flags, _ := c.flags()
	if flag, _, hasValue := strings.Cut(partial, "="); hasValue {
		candidates = nil
		for _, value := range valuesOf(flag) {
			candidates = append(candidates, flag+"="+value)
		}
	} else if strings.HasPrefix(partial, "-") {
		candidates = longFlags(flags)
	} else if c == explainCommand {
		candidates = allPassNames()
		for _, l := range explain.Languages() {
			candidates = append(candidates, l.Name)
		}
	}
	var out strings.Builder
	for _, candidate := range slices.Compact(slices.Sorted(slices.Values(candidates))) {
		if strings.HasPrefix(candidate, partial) {
			out.WriteString(candidate + "\n")
		}
	}
	return out.String()
}

func valuesOf(flag string) []string {
	switch flag {
	case "--dump-after", "--dump-before", "--diff", "--after", "--replace-pass", "--pass":
		return allPassNames()
	case "--lang":
		return pipeline.Languages()
	case "--emit":
		return emitForms
	}
	return nil
}

func allPassNames() []string {
	var names []string
	for _, f := range passes.FrontEnds {
		names = append(names, pipeline.Names(pipeline.Named(f))...)
	}
	return names
}
