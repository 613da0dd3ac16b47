package debuginfo

import (
	"encoding/hex"
	"iter"
	"regexp"
	"strings"
)

// This file has the little that the package must know of LLVM's notation.

// unquoted gives each byte of a line that is outside quotes, with its index.
func unquoted(line string) iter.Seq2[int, byte] {
	return func(yield func(int, byte) bool) {
		quoted := false
		for i := range len(line) {
			if quoted = quoted != (line[i] == '"'); !quoted && !yield(i, line[i]) {
				return
			}
		}
	}
}

// withoutComment also drops the space at the end of the line.
func withoutComment(line string) string {
	if strings.Contains(line, ";") { // few lines do
		for i, b := range unquoted(line) {
			if b == ';' {
				line = line[:i]
				break
			}
		}
	}
	return strings.TrimRight(line, " \t\r")
}

// openBrackets is how many more brackets a line opens than it closes.
func openBrackets(line string) (open int) {
	for _, b := range unquoted(line) {
		switch b {
		case '(', '[':
			open++
		case ')', ']':
			open--
		}
	}
	return open
}

const identifier = `("[^"]*"|[-\w$.]+)`

var (
	symbol     = regexp.MustCompile(`@` + identifier)
	jumpTarget = regexp.MustCompile(`label %` + identifier)
	escape     = regexp.MustCompile(`\\[[:xdigit:]]{2}`)
)

// symbolOf gives the first global name in a line, or "".
func symbolOf(line string) string {
	return escape.ReplaceAllStringFunc(strings.Trim(strings.TrimPrefix(symbol.FindString(line), "@"), `"`), func(code string) string {
		b, _ := hex.DecodeString(code[1:])
		return string(b)
	})
}

// operands gives those of a call, each with its type: "i32 5".
func operands(call string) (list []string) {
	depth, start := 0, 0
	for i, b := range unquoted(call) {
		if depth == 1 && (b == ',' || b == ')') && i > start {
			list, start = append(list, strings.TrimSpace(call[start:i])), i+1
		}
		switch b {
		case ')':
			depth--
		case '(':
			if depth++; depth == 1 {
				start = i + 1
			}
		}
	}
	return list
}
