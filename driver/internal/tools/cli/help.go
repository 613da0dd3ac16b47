package cli

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
)

// version is set by the linker in a release.
var version string

func versionName() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return strings.Trim(info.Main.Version, "()")
	}
	return version
}

func versionLine() string {
	return fmt.Sprintf("albsc %s %s/%s\n", versionName(), runtime.GOOS, runtime.GOARCH)
}

var helpCommand = &command{name: "help", operands: "[COMMAND]", summary: "Show the flags of a command"}

// The help refers to the table that holds it, which Go does not allow in an initialiser.
func init() {
	helpCommand.declare = func(*pflag.FlagSet) action {
		return func(s *session, operands []string) error {
			if len(operands) > 0 && !slices.Contains(namesOf(commands()), operands[0]) {
				return report.Unknown("command", operands[0], namesOf(commands()), "albsc --help lists them")
			}
			return s.main(append(operands, "--help"))
		}
	}
}

func overview() string {
	flags, _ := buildCommand.flags()
	return "albsc compiles ALBS, lcases and ltcl to native code, through small passes that you can watch.\n\n" +
		"Usage: albsc [FLAGS] FILE\n       albsc COMMAND [FLAGS] ...\n\n" +
		"FILE is a .albs, .lc or .ltcl program, a saved dump (.il), or - with --lang.\n\n" +
		"Commands:\n" + table(commands()) + "\nFlags for building:\n" + flagTable(flags) + `
Examples:
  albsc run hello.albs
  albsc hello.albs -o hello
  albsc --dump-after=closure-convert hello.albs

albsc exits with 1 if the program is at fault, 2 if the command line is, and 70 if albsc itself is.
`
}

func (c *command) help(title string) string {
	if title == "albsc" {
		return overview()
	}
	text := fmt.Sprintf("%s.\n\nUsage: %s [FLAGS] %s\n", c.summary, title, c.operands)
	if c.subcommands != nil {
		text = fmt.Sprintf("%s.\n\nUsage: %s COMMAND ...\n\nCommands:\n%s", c.summary, title, table(c.subcommands))
	}
	if c.details != "" {
		text += "\n" + strings.TrimSpace(c.details) + "\n"
	}
	flags, _ := c.flags()
	return text + "\nFlags:\n" + flagTable(flags)
}

func table(list []*command) string {
	var rows [][2]string
	for _, c := range list {
		rows = append(rows, [2]string{"  " + c.name + " " + c.operands, c.summary})
	}
	return columns(rows)
}

func flagTable(flags *pflag.FlagSet) string {
	var rows [][2]string
	flags.VisitAll(func(f *pflag.Flag) {
		spelling := "      --" + f.Name
		if f.Shorthand != "" {
			spelling = "  -" + f.Shorthand + ", --" + f.Name
		}
		value, usage := pflag.UnquoteUsage(f)
		if f.Value.Type() != "bool" {
			spelling += "=" + value
		}
		if !slices.Contains([]string{"", "0", "0s", "false", "[]"}, f.DefValue) {
			usage += " (default " + f.DefValue + ")"
		}
		rows = append(rows, [2]string{spelling, usage})
	})
	return columns(rows)
}

// columns lines up the second column.
func columns(rows [][2]string) string {
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	var out strings.Builder
	for _, row := range rows {
		fmt.Fprintf(&out, "%-*s  %s\n", width, row[0], row[1])
	}
	return out.String()
}
