package explore

import (
	"regexp"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
)

// inks are the terminal's nearest to the colours of page/page.css.
var inks = map[class]report.Ink{
	keyword: report.Magenta, typeName: report.Cyan, number: report.Yellow, quoted: report.Green,
	comment: report.Dim, global: report.Blue, globalOwner: report.BoldBlue,
}

// Paint colours text, which shows some or all of a stage, for a terminal.
func Paint(stage pipeline.Stage, text string, style report.Style) string {
	if !style.Colour {
		return text
	}
	l, defined := newListing(text, syntaxOf(stage)), map[string]bool{}
	for _, name := range stage.FunctionNames() {
		defined[name] = true
	}
	var out strings.Builder
	done := 0
	for i, t := range l.tokens {
		if t.class == word {
			t.class = l.guessClass(i, defined)
		}
		if ink, ok := inks[t.class]; ok {
			out.WriteString(text[done:t.start] + style.Paint(ink, l.spelling(i)))
			done = t.end
		}
	}
	return out.String() + text[done:]
}

var numbered = regexp.MustCompile(`\.\d+$`)

// guessClass tells a word by its spelling and its neighbours, since the text is not all that was printed.
func (l *listing) guessClass(i int, defined map[string]bool) class {
	spelling := l.spelling(i)
	switch {
	case l.syntax == llvmSyntax && spelling[0] == '@':
		if l.spelling(l.firstOnLine(l.tokens[i].line)) == "define" {
			return globalOwner
		}
		return global
	case l.syntax == llvmSyntax && isInstruction(l, i):
		return keyword
	case l.syntax != dumpSyntax || i == 0 || numbered.MatchString(spelling):
		return word
	case spelling[0] == '@':
		return comment
	case l.spelling(i-1) == "(":
		return keyword
	case defined[spelling] && (l.spelling(i-1) == "function" || l.spelling(i-1) == "define"):
		return globalOwner
	case defined[spelling]:
		return global
	}
	return typeName
}
