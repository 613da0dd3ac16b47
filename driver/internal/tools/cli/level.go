package cli

import (
	"errors"
	"slices"
	"strconv"
)

// level is what follows -O.
type level string

var levels = []string{"0", "1", "2", "3", "s"}

const defaultLevel level = "2"

func (l *level) String() string { return string(*l) }

func (l *level) Type() string { return "level" }

// errNoLevel is for a word that is not even meant as a level.
var errNoLevel = errors.New("choose -O0, -O1, -O2, -O3 or -Os")

func (l *level) Set(word string) error {
	if n, err := strconv.ParseInt(word, 0, 64); err == nil {
		word = strconv.FormatInt(n, 10)
	} else if !slices.Contains(levels, word) {
		return errNoLevel
	}
	*l = level(word)
	return nil
}

// spellOutLevel gives the first -O that has no level the default one. It cannot be declared as a
// flag whose value is optional, since "-O 0" would then name a file.
func spellOutLevel(args []string) (spelled []string, found bool) {
	for i, arg := range args {
		if arg == "-O" && (i+1 == len(args) || new(level).Set(args[i+1]) != nil) {
			return slices.Concat(args[:i], []string{arg + string(defaultLevel)}, args[i+1:]), true
		}
	}
	return args, false
}
