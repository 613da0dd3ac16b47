package parser

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/foreign"
)

var partKeywords = []string{"tuple_type", "or_type", "type_nickname", "type_proposition", "type_theorem"}

// startsPart reports whether the next token begins a line that declares something.
func (p *parser) startsPart() bool { return p.startsKeywordPart() || p.startsDefinition() }

func (p *parser) startsKeywordPart() bool {
	t, next := p.peek(), p.ahead(1)
	return t.first && t.kind == word && slices.Contains(partKeywords, t.text) &&
		!next.first && !next.joined && (next.kind == word || next.is("("))
}

// startsDefinition looks for names and a colon that is not that of a prefix function.
func (p *parser) startsDefinition() bool {
	i := p.at
	for p.peek().first && p.token(i).kind == word {
		if i = p.afterIdentifier(i); !p.token(i).is(",") {
			break
		}
		i++
	}
	if i == p.at || !p.token(i).is(":") {
		return false
	}
	colon := p.token(i)
	for i++; p.token(i).is("("); i++ {
	}
	after := p.token(i)
	return !colon.joined || after.kind == word && (isTypeWord(after.text) || after.is("all") && p.token(i+1).kind == word)
}

// afterIdentifier skips the identifier that starts at the word i.
func (p *parser) afterIdentifier(i int) int {
	for i++; p.token(i).joined && p.token(i).is("(") && p.token(i+1).is(")") && p.token(i+2).kind == word && p.token(i+2).joined; {
		i += 3
	}
	return i
}

var identifierSpelling = regexp.MustCompile(`^(%[a-z0-9_]+|[a-z][a-z_]*(\[\][a-z_]+)*[0-9]*)$`)

func (p *parser) identifier() form.Name {
	start := p.peek()
	if start.kind != word {
		p.unexpected("a name")
	}
	var parts []string
	for after := p.afterIdentifier(p.at); p.at < after; p.at = min(p.at+3, after) {
		parts = append(parts, p.peek().text)
	}
	return p.checked(strings.Join(parts, "[]"), p.since(start))
}

func (p *parser) checked(name string, span source.Span) form.Name {
	if name == "cases" || name == "where" {
		p.fail(span, "", "%s is a reserved word, and cannot be a name", name)
	}
	if !identifierSpelling.MatchString(name) {
		spelling := lcases.Spell(form.Name(name))
		hint := cmp.Or(foreign.Name(spelling), "such a name has small letters and underscores, and may end in digits")
		p.fail(span, hint, "%.60s cannot be the name of a value", spelling)
	}
	return form.Name(name)
}

func (p *parser) part() (parts []lcases.Part) {
	start := p.peek()
	if !p.startsKeywordPart() {
		if !p.startsDefinition() && start.kind == word {
			p.refuseUntyped()
			hint := cmp.Or(foreign.Syntax(start.text), "a definition is a name, then : and its type, then = and its value")
			if keyword, ok := source.Nearest(start.text, partKeywords); ok {
				hint = "did you mean " + keyword + "?"
			}
			p.fail(start.span, hint, "expected a definition with its type, but found %s", start)
		}
		for _, d := range p.definitions(-1) {
			parts = append(parts, d)
		}
		return parts
	}
	var part lcases.Part
	switch p.next().text {
	case "tuple_type":
		part = p.tupleType()
	case "or_type":
		part = p.orType()
	case "type_nickname":
		name, params := p.head()
		p.expect("=")
		part = &lcases.Nickname{Name: name, Params: params, Type: p.simpleType()}
	case "type_proposition":
		part = p.proposition()
	default:
		part = p.theorem()
	}
	return []lcases.Part{form.At(p.since(start), part)}
}

type named struct {
	name form.Name
	span source.Span
}

func (p *parser) named() named {
	start := p.peek()
	return named{p.identifier(), p.since(start)}
}

// definitions reads one definition or a group. A where that is at least whereIndent in is its own.
func (p *parser) definitions(whereIndent int) []*lcases.Definition {
	outer := p.definitionIndent
	p.definitionIndent = p.peek().indent
	names := commas(p, p.named)
	p.expect(":")
	p.onlyName = len(names) == 1 || p.peek().is("all")
	var types []lcases.Type
	if p.accept("all") {
		types = slices.Repeat([]lcases.Type{p.signature()}, len(names))
	} else {
		types = commas(p, p.signature)
	}
	p.expect("=")
	values := commas(p, p.expression)
	if len(types) != len(names) || len(values) != len(names) {
		p.fail(names[0].span.To(names[len(names)-1].span), "each name needs one type and one value; all gives them one type",
			"the numbers of names (%d), types (%d) and values (%d) differ", len(names), len(types), len(values))
	}
	if t := p.peek(); p.startsWhere(whereIndent) {
		if len(names) > 1 {
			p.fail(t.span, "define the values one by one", "a group of definitions cannot have a where")
		}
		values[0] = p.where(values[0])
	}
	p.definitionIndent = outer
	definitions := make([]*lcases.Definition, len(names))
	for i, n := range names {
		definitions[i] = definition(n, types[i], values[i])
	}
	return definitions
}

// definition has the span of its name, which is where messages about it point.
func definition(n named, t lcases.Type, body lcases.Expr) *lcases.Definition {
	d := &lcases.Definition{Name: n.name, Place: n.span.Start, Type: t, Body: body}
	if clause, ok := body.(*lcases.WhereClause); ok {
		body = clause.Body
	}
	switch body.(type) {
	case *lcases.Function, *lcases.CasesFunction, lcases.Literal, *lcases.Text:
		d.Place = source.Pos{} // it cannot need itself
	}
	return form.At(n.span, d)
}

func (p *parser) startsWhere(leastIndent int) bool {
	return p.peek().is("where") && p.peek().first && p.peek().indent >= leastIndent
}

func (p *parser) where(body lcases.Expr) lcases.Expr {
	defer p.nested()()
	keyword := p.next()
	p.refuseUntyped()
	clause := &lcases.WhereClause{Body: body, Definitions: p.definitions(keyword.indent)}
	for p.peek().first && p.peek().indent > p.definitionIndent && p.peek().indent >= keyword.indent {
		if p.refuseUntyped(); !p.startsDefinition() {
			break
		}
		clause.Definitions = append(clause.Definitions, p.definitions(keyword.indent)...)
	}
	return form.At(body.Span().To(p.since(keyword)), clause)
}
