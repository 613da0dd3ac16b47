package debuginfo

import (
	"regexp"
	"strings"
)

// What passes add to the name of a function: <T> to a copy, ~2 or a prime to tell it from another,
// and /onto to its accumulating loop.
var (
	arguments = regexp.MustCompile(`<[^<>]*>`)
	suffixes  = regexp.MustCompile(`~\d+|'+|/onto\b`)
)

// sourceName gives the name that the source has for a function: add for outer/add<int>~2. A lambda
// has none, so it keeps that of the function around it, as in outer/lambda.
func sourceName(function string, isLibrary bool) string {
	name := function
	for arguments.MatchString(name) {
		name = arguments.ReplaceAllString(name, "")
	}
	path := strings.FieldsFunc(suffixes.ReplaceAllString(name, ""), func(r rune) bool { return r == '/' })
	if len(path) == 0 {
		return function
	} else if isLibrary {
		return path[0]
	}
	last := len(path) - 1
	for last > 0 && path[last] == "lambda" {
		last--
	}
	return strings.Join(path[last:], "/")
}
