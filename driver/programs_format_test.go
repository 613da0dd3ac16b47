package driver_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"albsc/driver/internal/system/textfile"
)

// program is one of those in a file testdata/LANGUAGE/TOPIC.txt, where each starts at a line
// "-- name --". Comments say what it must do, beside the line that causes it:
//
//	out: TEXT            one line of standard output, in order
//	error: TEXT          a compile error on this line, whose message or hint contains TEXT
//	warning: TEXT        the same for a warning
//	runtime error: TEXT  the run stops with an error placed on this line
//	in: TEXT             one line of standard input
//	args: WORDS          the program's arguments
//	status: N            its exit status
//	heavy                it is run natively only
type program struct {
	name, language string
	file           *textfile.File // padded, so that its lines have the numbers that they have on disk
	stdin, stdout  string
	args           []string
	status         int
	diagnostics    []expectation
	runtimeError   *expectation
	heavy          bool
}

type expectation struct {
	line           int
	severity, text string
}

var (
	programStart = regexp.MustCompile(`^-- (.+) --$`)
	directive    = regexp.MustCompile(`(?://|::) (?:(out|error|warning|runtime error|in|args|status):(?: |$)|(heavy)\s*$)`)
)

func readPrograms(t testing.TB) []*program {
	paths, err := filepath.Glob("testdata/*/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test programs: %v", err)
	}
	var all []*program
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		language, topic := filepath.Base(filepath.Dir(path)), strings.TrimSuffix(filepath.Base(path), ".txt")
		var p *program
		for i, line := range strings.Split(strings.TrimSuffix(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n"), "\n") {
			if start := programStart.FindStringSubmatch(line); start != nil {
				p = &program{name: language + "/" + topic + "/" + start[1], language: language}
				p.file = &textfile.File{Path: path, Text: strings.Repeat("\n", i+1)}
				all = append(all, p)
			} else if p != nil {
				p.file.Text += line + "\n"
				p.readDirectives(t, i+1, line)
			}
		}
	}
	return all
}

func (p *program) readDirectives(t testing.TB, number int, line string) {
	at := directive.FindStringSubmatch(line)
	if at == nil {
		return
	}
	kind, text := at[1]+at[2], line[directive.FindStringIndex(line)[1]:]
	if next := directive.FindStringIndex(text); next != nil { // one line may have several
		defer p.readDirectives(t, number, text[next[0]:])
		text = strings.TrimRight(text[:next[0]], " ")
	}
	switch kind {
	case "out":
		p.stdout += text + "\n"
	case "in":
		p.stdin += text + "\n"
	case "args":
		p.args = strings.Fields(text)
	case "heavy":
		p.heavy = true
	case "runtime error":
		p.runtimeError, p.status = &expectation{number, kind, text}, 1
	case "status":
		var err error
		if p.status, err = strconv.Atoi(strings.TrimSpace(text)); err != nil {
			t.Fatalf("%s:%d: %v", p.file.Path, number, err)
		}
	default:
		p.diagnostics = append(p.diagnostics, expectation{number, kind, text})
	}
}
