//go:build unix

package process

import (
	"strings"
	"testing"
	"time"
)

func TestCommandEndings(t *testing.T) {
	for _, c := range []struct {
		line            string
		timeout         time.Duration
		stdout, problem string
	}{
		{line: "cat", stdout: "in"},
		{line: "exit 3", problem: "exited with status 3"},
		{line: "kill -SEGV $$", problem: "was ended by a signal"},
		{line: "yes", stdout: "y\ny\ny\n", problem: "wrote more than 6 bytes"},
		{line: "sleep 600", timeout: 50 * time.Millisecond, problem: "did not finish in 50ms"},
		{line: "sleep 600 & echo left", stdout: "left\n"},
	} {
		result, err := Command{Args: Shell(c.line), Stdin: []byte("in"), Timeout: c.timeout, MaxOutput: 6}.Run()
		if problem := result.Problem(); err != nil || string(result.Stdout) != c.stdout ||
			!strings.HasPrefix(problem, c.problem) || (problem == "") != (c.problem == "") {
			t.Errorf("%s: got %q, %q, %v", c.line, result.Stdout, problem, err)
		}
	}
}
