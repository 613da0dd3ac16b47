package sexp

import (
	"strings"
	"testing"

	"albsc/lang/source"
)

func TestEveryByteSurvivesQuoting(t *testing.T) {
	text := "é“”"
	for b := range 256 {
		text += string([]byte{byte(b)})
	}
	if e := Parse(Quote(text), &source.Log{}); e == nil || e.Text != text {
		t.Errorf("%s reads back as %v", Quote(text), e)
	}
}

func TestErrorsHavePlaces(t *testing.T) {
	for text, want := range map[string]string{
		"; nothing":    "1:10 expected a program",
		"(a\n (b c)":   "1:1 this ( is never closed",
		"(a))":         "1:4 more text after",
		`(a "b)`:       "1:4 this string is never closed",
		`(a "\q")`:     "1:5 unknown escape",
		"(a \u0007 b)": "1:4 stray character U+0007",
	} {
		var log source.Log
		if Parse(text, &log) != nil {
			t.Fatalf("%q parses", text)
		}
		if d := log.Diagnostics()[0]; !strings.HasPrefix(d.Span.Start.String()+" "+d.Message, want) {
			t.Errorf("%q: got %v %s, want %s", text, d.Span.Start, d.Message, want)
		}
	}
}

func TestLayoutStaysWithinTheWidth(t *testing.T) {
	text := strings.Repeat("(nested form ", 500) + strings.Repeat("word ", 500) + strings.Repeat(")", 500)
	laidOut := Layout(Parse(text, &source.Log{}), nil)
	for line := range strings.Lines(laidOut) {
		if len(line) > width+1 {
			t.Fatalf("too long: %s", line)
		}
	}
	if strings.Join(strings.Fields(laidOut), "") != strings.ReplaceAll(text, " ", "") {
		t.Error("the layout changed more than the spaces")
	}
}
