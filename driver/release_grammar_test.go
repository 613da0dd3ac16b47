package driver_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
	"albsc/lang/sexp"
	"albsc/lang/source"
)

// The programs of a release do not use every form, so its grammars are compared too. A form that
// is gone would spoil a saved dump, and a new one could reach a replaced pass.
func TestReleaseGrammars(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir := clitest.NewDir(t)
		for language, released := range r.grammars(t) {
			today := readGrammar(dir.Run("explain", language).WantStatus(0).Stdout)
			wantReleased(t, "the language "+language, released.productions(), today.productions())
			for _, production := range today.productions() {
				if !slices.Contains(released.productions(), production) {
					t.Errorf("the released language %s has gained %s: put it in a new language, between steps", language, production)
				}
			}
		}
	})
}

func TestReleaseGrammarsRefuseWhatIsNew(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		normal := r.grammars(t)["normal"]
		for body, fits := range map[string]bool{
			`(block (let (n.1 int) (int+ 1 2)) (fail @1:2 ("a" "b") n.1))`: true,
			`(block (let (n.1 int) (int-shift 1 2)) n.1)`:                  false,
			`(block (let (n.1 int @1:2) 1) n.1)`:                           false,
			`(int+ @1:2 1 2)`:                                              false,
			`(if true 1 2 3)`:                                              false,
			`(if true 1)`:                                                  false,
		} {
			if err := normal.check("(program (function f () int " + body + "))"); (err == nil) != fits {
				t.Errorf("%s: should fit: %v, but the error is %v", body, fits, err)
			}
		}
	})
}

// grammar has the shapes of each sort, as albsc explain prints them. Checking a dump against it
// owes nothing to today's forms.
type grammar map[string][]string

func (r release) grammars(t *testing.T) map[string]grammar {
	all := map[string]grammar{}
	for language, text := range r.archive(t, "grammars") {
		all[language] = readGrammar(text)
	}
	return all
}

var productionLine = regexp.MustCompile(`(?m)^ +(?:(\w+) +::=|\|) (.*)`)

func readGrammar(text string) grammar {
	g, sort := grammar{}, ""
	for _, match := range productionLine.FindAllStringSubmatch(text, -1) {
		if match[1] != "" {
			sort = match[1]
		}
		g[sort] = append(g[sort], match[2])
	}
	return g
}

func (g grammar) productions() (all []string) {
	for sort, shapes := range g {
		for _, shape := range shapes {
			all = append(all, sort+" ::= "+shape)
		}
	}
	return all
}

func (g grammar) check(dump string) error {
	var log source.Log
	program := sexp.Parse(dump, &log)
	if log.Errors() > 0 {
		return fmt.Errorf("it is no S-expression: %v", log.Diagnostics())
	}
	m := grammarMatch{grammar: g, known: map[sortedExpr]bool{}, furthest: program}
	if m.fits("Program", program) {
		return nil
	}
	line := m.furthest.Span.Start.Line
	return fmt.Errorf("it goes wrong on line %d: %s", line, strings.TrimSpace(strings.Split(dump, "\n")[line-1]))
}

type sortedExpr struct {
	sort string
	e    *sexp.Expr
}

type grammarMatch struct {
	grammar
	known    map[sortedExpr]bool
	furthest *sexp.Expr // the last that was looked at, which is near the fault
}

// fits reports whether e can stand for one field of a shape.
func (m *grammarMatch) fits(field string, e *sexp.Expr) bool {
	if e.Span.Start.Compare(m.furthest.Span.Start) > 0 {
		m.furthest = e
	}
	isPlace := e.Kind == sexp.Word && strings.HasPrefix(e.Text, "@")
	if field, optional := strings.CutSuffix(field, "|()"); optional {
		return e.Kind == sexp.List && len(e.Items) == 0 || m.fits(field, e)
	}
	switch {
	case m.grammar[field] != nil:
		key := sortedExpr{field, e}
		if _, known := m.known[key]; !known {
			m.known[key] = slices.ContainsFunc(m.grammar[field], func(shape string) bool { return m.fitsShape(shape, e) })
		}
		return m.known[key]
	case field == "[@line:column]":
		return isPlace
	case field[0] == '[':
		return e.Text == strings.Trim(field, "[]")
	case field[0] == '(':
		return e.Kind == sexp.List && m.fitAll(shapeFields(field), e.Items)
	case field[0] == '"': // a long string is a list of pieces
		return e.Kind != sexp.Word && !slices.ContainsFunc(e.Items, func(piece *sexp.Expr) bool { return piece.Kind != sexp.String })
	}
	return e.Kind != sexp.List && !isPlace
}

func (m *grammarMatch) fitsShape(shape string, e *sexp.Expr) bool {
	if shape[0] != '(' {
		return m.fits("word", e)
	}
	shape, signature, _ := strings.Cut(shape, " : ")
	keyword, _, _ := strings.Cut(strings.Trim(shape, "()"), " ")
	if keyword == "variable" {
		return m.fits(shape, e)
	}
	if e.Head() != keyword {
		return false
	}
	switch {
	case strings.HasPrefix(signature, "{"): // a built-in of ALBS, with the type T that it is used at
		shape = strings.Replace(shape, " T ", " Type ", 1)
	case signature != "": // an operation of Core, whose operands are left to albsc check
		shape = "(operation Expr...)"
	}
	return m.fitAll(shapeFields(shape)[1:], e.Items[1:])
}

var shapeField = regexp.MustCompile(`\([^()]*\)|\S+`)

func shapeFields(shape string) []string { return shapeField.FindAllString(shape[1:len(shape)-1], -1) }

func (m *grammarMatch) fitAll(fields []string, items []*sexp.Expr) bool {
	if len(fields) == 0 {
		return len(items) == 0
	}
	field, repeats := strings.CutSuffix(fields[0], "...")
	rest := fields[1:]
	if repeats {
		rest = fields
	}
	if len(items) > 0 && m.fits(field, items[0]) && m.fitAll(rest, items[1:]) {
		return true
	}
	return (repeats || field[0] == '[') && m.fitAll(fields[1:], items)
}
