// Package cli reads the command line. Each command has a file, and a line in the table below.
package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// commands lists the commands in the order of the help. The first needs no name.
func commands() []*command {
	return []*command{
		buildCommand,
		runCommand,
		debugCommand,
		checkCommand,
		verifyCommand,
		passesCommand,
		explainCommand,
		exploreCommand,
		lspCommand,
		snapshotsCommand,
		courseCommand,
		completionCommand,
		helpCommand,
	}
}

// command is one thing that albsc does.
type command struct {
	name     string
	operands string // as the help shows them
	summary  string // one line, in the imperative
	details  string // more for the command's own help, if there is more
	// programArgs is set if all that follows the first operand belongs to the user's program.
	programArgs bool
	// declare adds the command's flags, and returns what to do once they have been parsed.
	declare func(flags *pflag.FlagSet) action
	// subcommands stand in place of declare for a command such as "course", whose first operand
	// says what to do.
	subcommands []*command
}

type action func(s *session, operands []string) error

// session is the streams of one run of albsc. Results go to stdout, and all else to stderr.
type session struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// print writes a result. A full disk is an error, but a reader that has had enough is not.
func (s *session) print(text string) error {
	_, err := io.WriteString(s.stdout, text)
	if errors.Is(err, syscall.EPIPE) {
		return report.Exit(0)
	} else if err != nil {
		return fmt.Errorf("cannot write standard output: %w", textfile.Cause(err))
	}
	return nil
}

// say writes to standard error, whose failure there is nowhere to report.
func (s *session) say(format string, args ...any) { _, _ = fmt.Fprintf(s.stderr, format, args...) }

// Main runs a command line and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	s := &session{stdin, stdout, stderr}
	text, status := report.StyleFor(stderr).Error(s.main(args))
	s.say("%s", text)
	return status
}

// catchFault, when deferred, turns a panic into a Fault.
func catchFault(err *error) {
	if cause := recover(); cause != nil {
		*err = &report.Fault{Message: fmt.Sprint(cause), Stack: debug.Stack()}
	}
}

func (s *session) main(args []string) (err error) {
	defer catchFault(&err)
	if len(args) == 0 {
		s.say("%s", overview())
		return report.Exit(report.StatusUsage)
	}
	if c, rest := choose(commands(), args); c != nil {
		return s.execute(c, "albsc "+c.name, rest)
	}
	return s.execute(buildCommand, "albsc", args)
}

// choose finds the command that the first operand names. Flags may come before it.
func choose(among []*command, args []string) (chosen *command, rest []string) {
	i := slices.IndexFunc(args, func(arg string) bool { return arg == "--" || arg == "-o" || !strings.HasPrefix(arg, "-") })
	if i >= 0 {
		if j := slices.Index(namesOf(among), args[i]); j >= 0 {
			return among[j], slices.Concat(args[:i], args[i+1:])
		}
	}
	return nil, args
}

func namesOf(list []*command) []string {
	var names []string
	for _, c := range list {
		names = append(names, c.name)
	}
	return names
}

// execute runs c, which the user called by the words in title.
func (s *session) execute(c *command, title string, args []string) error {
	if sub, rest := choose(c.subcommands, args); sub != nil {
		return s.execute(sub, title+" "+sub.name, rest)
	}
	flags, act := c.flags()
	if err := flags.Parse(args); err != nil {
		var unfinished *pflag.ValueRequiredError
		lacksLevel := errors.Is(err, errNoLevel) || errors.As(err, &unfinished) && unfinished.GetFlag().Shorthand == "O"
		if spelled, found := spellOutLevel(args); found && lacksLevel {
			return s.execute(c, title, spelled)
		}
		return flagError(err, flags, title)
	}
	switch choices := namesOf(c.subcommands); {
	case flags.Changed("help"):
		return s.print(c.help(title))
	case act != nil:
		return act(s, flags.Args())
	case flags.NArg() == 0:
		return report.Usagef("%s needs one of %s", title, strings.Join(choices, ", "))
	default:
		return report.Unknown("command", flags.Arg(0), choices, "choose from "+strings.Join(choices, ", "))
	}
}

func (c *command) flags() (flags *pflag.FlagSet, act action) {
	flags = pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.SetInterspersed(!c.programArgs)
	flags.SortFlags = false
	if c.declare != nil {
		act = c.declare(flags)
	}
	flags.BoolP("help", "h", false, "show this help")
	return flags, act
}

func flagError(err error, flags *pflag.FlagSet, title string) error {
	advice := "see " + title + " --help"
	if name, ok := strings.CutPrefix(err.Error(), "unknown flag: "); ok {
		return report.Unknown("flag", name, longFlags(flags), advice)
	}
	if strings.HasPrefix(err.Error(), "unknown shorthand flag") {
		advice += ", and put -- before a file name that starts with -"
	}
	return report.Usagef("%v; %s", err, advice)
}

func longFlags(flags *pflag.FlagSet) []string {
	var names []string
	flags.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	return names
}
