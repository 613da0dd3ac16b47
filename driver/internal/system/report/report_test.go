package report

import (
	"errors"
	"strings"
	"testing"

	"albsc/driver/internal/system/textfile"
	"albsc/lang/source"
)

func span(line, from, to int32) source.Span {
	return source.Span{Start: source.Pos{Line: line, Column: from}, End: source.Pos{Line: line, Column: to}}
}

func render(text string, log *source.Log) string {
	return Style{}.Diagnostics(&textfile.File{Path: "f", Text: text}, log.Diagnostics())
}

func TestNotesAndHints(t *testing.T) {
	var log source.Log
	log.Errorf(span(2, 1, 2), "twice").WithNote(span(1, 5, 6), "first here").WithHint("do not")
	want := `f:2:1: error: twice
  2 | x = 2;
    | ^
f:1:5: note: first here
  1 | int x = 1;
    |     ^
  hint: do not
`
	if got := render("int x = 1;\nx = 2;\n", &log); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestUnderlines(t *testing.T) {
	for _, c := range []struct {
		name, line       string
		from, to         int32
		shown, underline string
	}{
		{"tabs", "\ta\tbad", 4, 7, "    a   bad", "        ^^^"},
		{"wide characters", "日本 bad", 4, 7, "日本 bad", "     ^^^"},
		{"a combining accent", "e\u0301 bad", 4, 7, "e\u0301 bad", "  ^^^"},
		{"an escape character", "\x1b[2J", 1, 2, "\ufffd[2J", "^"},
		{"past the end", "ab", 3, 3, "ab", "  ^"},
		{"a long line", strings.Repeat("a", 500) + "!" + strings.Repeat("b", 500), 501, 502,
			"..." + strings.Repeat("a", 40) + "!" + strings.Repeat("b", 79) + "...", strings.Repeat(" ", 43) + "^"},
	} {
		var log source.Log
		log.Errorf(span(1, c.from, c.to), "m")
		_, got, _ := strings.Cut(render(c.line+"\n", &log), "\n")
		if want := "  1 | " + c.shown + "\n    | " + c.underline + "\n"; got != want {
			t.Errorf("%s: got\n%swant\n%s", c.name, got, want)
		}
	}
}

func TestAFloodOfWarningsHidesNoError(t *testing.T) {
	var log source.Log
	for range 50 {
		log.Warnf(span(1, 1, 2), "minor")
	}
	log.Errorf(span(1, 2, 3), "major")
	if got := render("ab\n", &log); !strings.Contains(got, "major") || !strings.HasSuffix(got, "f: and 30 more\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestStatuses(t *testing.T) {
	for err, want := range map[error]int{nil: 0, errors.New("x"): 1, Usagef("x"): 2, &Fault{}: 70, Exit(9): 9} {
		if _, got := (Style{}).Error(err); got != want {
			t.Errorf("%v gives status %d, want %d", err, got, want)
		}
	}
}

func TestStackOnlyOnRequest(t *testing.T) {
	for setting, want := range map[string]bool{"": false, "1": true} {
		t.Setenv("ALBSC_TRACE", setting)
		text, _ := Style{}.Error(&Fault{Pass: "infer", Message: "oops", Stack: []byte("goroutine 1")})
		if strings.Contains(text, "goroutine") != want || !strings.Contains(text, "the pass infer: oops") {
			t.Errorf("ALBSC_TRACE=%s gives %q", setting, text)
		}
	}
}
