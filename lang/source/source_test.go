package source

import (
	"testing"
	"unicode"
)

func TestNearest(t *testing.T) {
	names := []string{"infer", "inline", "normalize", "x"}
	for word, want := range map[string]string{
		"infre": "infer", "Inline": "inline", "normalise": "normalize", "parse": "", "y": "",
	} {
		if got, _ := Nearest(word, names); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}

func TestColumnsCountCharacters(t *testing.T) {
	s := NewScanner("a\néß b")
	s.SkipLine()
	s.Next()
	if word, want := s.While(unicode.IsLetter), (Pos{2, 3}); word != "éß" || s.Pos() != want {
		t.Errorf("read %q up to %v, want éß up to %v", word, s.Pos(), want)
	}
}

func TestCurlyQuotesWarn(t *testing.T) {
	var log Log
	s := NewScanner("“hi”")
	closes, ok := s.OpenQuote('"', &log)
	if !ok || !closes('”') || len(log.Diagnostics()) != 1 || log.Diagnostics().HasErrors() {
		t.Errorf("opened: %v, diagnostics: %v", ok, log.Diagnostics())
	}
}

func TestDiagnosticsAreInTextOrder(t *testing.T) {
	var log Log
	log.Errorf(Span{Start: Pos{2, 1}}, "second")
	log.Warnf(Span{Start: Pos{1, 9}}, "first")
	if all := log.Diagnostics(); all[0].Message != "first" || log.Errors() != 1 {
		t.Errorf("got %v with %d errors", all, log.Errors())
	}
}
