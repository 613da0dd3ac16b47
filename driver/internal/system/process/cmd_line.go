package process

import (
	"slices"
	"strings"
)

// This file is how Windows runs a line. It builds everywhere, so that it is tested everywhere.

// With /S, cmd drops the outermost quotes and keeps all others. /D leaves out the user's AutoRun.
var cmdPrefix = []string{"cmd", "/D", "/S", "/C"}

func cmdArgs(line string) []string { return append(slices.Clone(cmdPrefix), line) }

// cmdLine is the whole command line for what cmdArgs gave, and "" for any other arguments. Go
// would write a quote in the line as \", which C programs understand but cmd does not.
func cmdLine(args []string) string {
	last := len(args) - 1
	if !slices.Equal(args[:last], cmdPrefix) {
		return ""
	}
	return strings.Join(cmdPrefix, " ") + ` "` + args[last] + `"`
}
