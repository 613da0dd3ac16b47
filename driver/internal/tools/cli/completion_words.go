package cli

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/tools/course"
	"albsc/driver/internal/tools/explain"
	"albsc/passes"
)

// partialLine is a command line up to the word that is being typed. What may come next is read
// from the help: a flag or an operand that is shown as DIR is a folder, and so on.
type partialLine struct {
	command *command
	title   string // the words that chose the command, such as "course new"
	flags   *pflag.FlagSet
}

// complete says what the word that starts with partial may be, after those before.
func complete(before []string, partial string) offer {
	l, choices := partialLine{command: buildCommand}, commands()
	for next, rest := choose(choices, before); next != nil; next, rest = choose(choices, rest) {
		l.command, l.title, choices, before = next, strings.TrimSpace(l.title+" "+next.name), next.subcommands, rest
	}
	l.flags, _ = l.command.flags()
	var unfinished *pflag.ValueRequiredError
	if errors.As(l.flags.Parse(before), &unfinished) {
		return l.value(unfinished.GetFlag(), partial)
	}
	name, value, hasValue := strings.Cut(partial, "=")
	switch {
	case l.flags.ArgsLenAtDash() >= 0 || l.command.programArgs && l.flags.NArg() > 0:
		return offer{paths: files}
	case hasValue && strings.HasPrefix(name, "--"):
		return l.value(l.flags.Lookup(name[2:]), value).around(name+"=", "")
	case strings.HasPrefix(partial, "-O"):
		return l.value(l.flags.ShorthandLookup("O"), "").around("-O", "")
	case strings.HasPrefix(partial, "-"):
		return offer{words: longFlags(l.flags)}
	}
	result := l.operand()
	if l.flags.NArg() == 0 {
		result.words = append(result.words, namesOf(choices)...)
	}
	return result
}

func (l partialLine) operand() offer {
	if l.command == helpCommand && l.flags.NArg() > 0 {
		if topic, rest := choose(commands(), l.flags.Args()); topic != nil && len(rest) == 0 {
			return offer{words: namesOf(topic.subcommands)}
		}
	}
	operands, i := strings.Fields(l.command.operands), l.flags.NArg()
	if strings.Contains(l.command.operands, "...") {
		i = min(i, len(operands)-1)
	}
	if i >= len(operands) {
		return offer{}
	}
	return l.placeholder(strings.Trim(operands[i], "[]."))
}

// value says what may follow a flag, of which partial has been typed.
func (l partialLine) value(flag *pflag.Flag, partial string) offer {
	if flag == nil {
		return offer{}
	}
	placeholder, _ := pflag.UnquoteUsage(flag)
	result := l.placeholder(placeholder)
	switch flag.Name {
	case "starter":
		result.words = course.Starters()
	case "dump-after", "dump-before", "diff":
		result.words = append(result.words, "all")
	}
	if flag.Value.Type() == "stringSlice" {
		listed := partial[:strings.LastIndex(partial, ",")+1]
		result.words = slices.DeleteFunc(result.words, func(word string) bool { return slices.Contains(strings.Split(listed, ","), word) })
		return result.around(listed, "")
	}
	return result
}

// placeholder says what a word of the help, such as PASS, stands for.
func (l partialLine) placeholder(name string) (result offer) {
	switch name {
	case "FILE", "OUT", "PAGE", "TOOL":
		result.paths = files
	case "DIR":
		result.paths = folders
	case "PASS":
		result.words = l.passNames()
	case "PASS=COMMAND":
		result = offer{words: l.passNames()}.around("", "=")
	case "PASS|LANGUAGE":
		result.words = l.passNames()
		for _, language := range explain.Languages() {
			result.words = append(result.words, language.Name)
		}
	case "LANGUAGE":
		result.words = pipeline.Languages()
	case "LEVEL":
		result.words = levels
	case "TRIPLE":
		result.words = toolchain.Targets
	case "FORM":
		result.words = emitForms
	case "FORMAT":
		result.words = slices.Collect(maps.Keys(reportFormats))
	case "COMMAND":
		result.words = namesOf(commands())
	case completionCommand.operands:
		result.words = shells
	}
	return result
}

// passNames lists the passes of the language that the line has named so far, or of all.
func (l partialLine) passNames() (names []string) {
	language, _ := l.flags.GetString("lang") // "" if the command has no such flag
	frontEnds := passes.FrontEnds
	if only, err := pipeline.FrontEndNamed(cmp.Or(language, pipeline.LanguageOf(l.flags.Arg(0)))); err == nil {
		frontEnds = []*passes.FrontEnd{only}
	}
	for _, f := range frontEnds {
		names = append(names, pipeline.Names(pipeline.Named(f))...)
	}
	return names
}
