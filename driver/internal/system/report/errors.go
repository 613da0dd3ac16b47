// Package report has the ways in which a command can fail, and shows them to people.
package report

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"albsc/driver/internal/system/textfile"
	"albsc/lang/source"
)

// The exit statuses of albsc.
const (
	StatusError = 1  // the program is wrong, or a file or a tool failed
	StatusUsage = 2  // the command line is wrong
	StatusFault = 70 // the compiler is wrong
)

// Rejection is the error for a text with errors in it.
type Rejection struct {
	File        *textfile.File
	Diagnostics source.Diagnostics
}

func (r *Rejection) Error() string {
	return strings.TrimSuffix(Style{}.Diagnostics(r.File, r.Diagnostics), "\n")
}

// Usage is the error for a command line that makes no sense.
type Usage struct{ Message string }

func (u *Usage) Error() string { return u.Message }

// Usagef makes a Usage error.
func Usagef(format string, args ...any) error { return &Usage{fmt.Sprintf(format, args...)} }

// Unknown is the Usage error for a word that is none of the candidates. It suggests the nearest,
// or else gives the advice.
func Unknown(kind, word string, candidates []string, advice string) error {
	if nearest, ok := source.Nearest(word, candidates); ok {
		advice = "did you mean " + nearest + "?"
	}
	return Usagef("unknown %s %q; %s", kind, word, advice)
}

// Fault is the error for a mistake of the compiler's own.
type Fault struct {
	Pass    string // "" if no pass is to blame
	Message string
	Stack   []byte // of the panic, if it was one
}

func (f *Fault) Error() string {
	if f.Pass == "" {
		return "internal error: " + f.Message
	}
	return fmt.Sprintf("internal error in the pass %s: %s", f.Pass, f.Message)
}

// Exit is the error that only sets the exit status, when all has been said already.
type Exit int

func (e Exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// Error words err for standard error, and gives the exit status that goes with it.
func (s Style) Error(err error) (text string, status int) {
	var (
		exit      Exit
		rejection *Rejection
		usage     *Usage
		fault     *Fault
	)
	switch {
	case err == nil:
		return "", 0
	case errors.As(err, &exit):
		return "", int(exit)
	case errors.As(err, &rejection):
		return s.Diagnostics(rejection.File, rejection.Diagnostics), StatusError
	case errors.As(err, &fault):
		return s.fault(fault), StatusFault
	case errors.As(err, &usage):
		status = StatusUsage
	default:
		status = StatusError
	}
	return fmt.Sprintf("albsc: %s %v\n", s.Paint(Red, "error:"), err), status
}

func (s Style) fault(f *Fault) string {
	text := fmt.Sprintf("albsc: %v\nThis is a fault of the compiler, not of your program.", f)
	switch {
	case f.Stack == nil:
		return text + "\n"
	case os.Getenv("ALBSC_TRACE") == "":
		return text + " Set ALBSC_TRACE=1 to see the Go stack.\n"
	}
	return text + "\n\n" + string(f.Stack)
}
