package parser

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/token"
	"albsc/passes/lcases/internal/foreign"
)

var partKeywords = []string{"tuple_type", "or_type", "type_nickname", "type_proposition", "type_theorem"}

// startsPart reports whether the next token begins a line that declares something.
func (p *parser) startsPart() bool { return p.startsKeywordPart() || p.startsDefinition() }

func (p *parser) startsKeywordPart() bool {
	t, next := p.Peek(), p.Ahead(1)
	nameFollows := !next.StartsLine && !next.Joined && (next.Kind == token.Name || next.Is("("))
	return t.StartsLine && nameFollows && t.IsAny(partKeywords...)
}

// startsDefinition looks for names and a colon that is not that of a prefix function.
func (p *parser) startsDefinition() bool {
	i := p.Index
	for p.Peek().StartsLine && p.At(i).Kind == token.Name {
		if i = p.afterIdentifier(i); !p.At(i).Is(",") {
			break
		}
		i++
	}
	if i == p.Index || !p.At(i).Is(":") {
		return false
	}
	// In `x: Int` the colon touches the name, as it does in `the_value:x`. Then a type must follow.
	return !p.At(i).Joined || p.startsTypeAt(i+1)
}

func (p *parser) startsTypeAt(i int) bool {
	for p.At(i).Is("(") {
		i++
	}
	if p.At(i).Is("all") {
		return p.At(i+1).Kind == token.Name
	}
	return p.At(i).Kind == token.Name && isTypeWord(p.At(i).Text)
}

// afterIdentifier skips the identifier that starts at the word i, such as apply()to_all.
func (p *parser) afterIdentifier(i int) int {
	goesOn := func(open, closing, word token.Token) bool {
		return open.Joined && open.Is("(") && closing.Is(")") && word.Joined && word.Kind == token.Name
	}
	for i++; goesOn(p.At(i), p.At(i+1), p.At(i+2)); {
		i += 3
	}
	return i
}

var identifierSpelling = regexp.MustCompile(`^(%[a-z0-9_]+|[a-z][a-z_]*(\[\][a-z_]+)*[0-9]*)$`)

func (p *parser) identifier() form.Name {
	start := p.Peek()
	if start.Kind != token.Name {
		p.unexpected("a name")
	}
	var parts []string
	for after := p.afterIdentifier(p.Index); p.Index < after; p.Index = min(p.Index+3, after) {
		parts = append(parts, p.Peek().Text)
	}
	return p.checked(strings.Join(parts, "[]"), p.Since(start))
}

func (p *parser) checked(name string, span source.Span) form.Name {
	if name == "cases" || name == "where" {
		p.Fail(span, "", "%s is a reserved word, and cannot be a name", name)
	}
	if !identifierSpelling.MatchString(name) {
		spelling := lcases.Spell(form.Name(name))
		hint := cmp.Or(foreign.Name(spelling), "such a name has small letters and underscores, and may end in digits")
		p.Fail(span, hint, "%.60s cannot be the name of a value", spelling)
	}
	return form.Name(name)
}

func (p *parser) part() (parts []lcases.Part) {
	start := p.Peek()
	if !p.startsKeywordPart() {
		if !p.startsDefinition() && start.Kind == token.Name {
			p.refuseUntyped()
			hint := cmp.Or(foreign.Syntax(start.Text), "a definition is a name, then : and its type, then = and its value")
			if keyword, ok := source.Nearest(start.Text, partKeywords); ok {
				hint = "did you mean " + keyword + "?"
			}
			p.Fail(start.Span, hint, "expected a definition with its type, but found %s", describe(start))
		}
		for _, d := range p.definitions(-1) {
			parts = append(parts, d)
		}
		return parts
	}
	var part lcases.Part
	switch p.Next().Text {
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
	return []lcases.Part{form.At(p.Since(start), part)}
}

type named struct {
	name form.Name
	span source.Span
}

func (p *parser) named() named {
	start := p.Peek()
	return named{p.identifier(), p.Since(start)}
}

// definitions reads one definition or a group. A where that is at least whereIndent in is its own.
func (p *parser) definitions(whereIndent int) []*lcases.Definition {
	outer := p.definitionIndent
	p.definitionIndent = p.Peek().Indent
	names := commas(p, p.named)
	p.expect(":")
	p.onlyName = len(names) == 1 || p.Peek().Is("all")
	var types []lcases.Type
	if p.Accept("all") {
		types = slices.Repeat([]lcases.Type{p.signature()}, len(names))
	} else {
		types = commas(p, p.signature)
	}
	p.expect("=")
	values := commas(p, p.expression)
	if len(types) != len(names) || len(values) != len(names) {
		p.Fail(names[0].span.To(names[len(names)-1].span), "each name needs one type and one value; all gives them one type",
			"the numbers of names (%d), types (%d) and values (%d) differ", len(names), len(types), len(values))
	}
	if t := p.Peek(); p.startsWhere(whereIndent) {
		if len(names) > 1 {
			p.Fail(t.Span, "define the values one by one", "a group of definitions cannot have a where")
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
	return p.Peek().Is("where") && p.Peek().StartsLine && p.Peek().Indent >= leastIndent
}

func (p *parser) where(body lcases.Expr) lcases.Expr {
	defer p.Restore(p.Nest())
	keyword := p.Next()
	p.refuseUntyped()
	clause := &lcases.WhereClause{Body: body, Definitions: p.definitions(keyword.Indent)}
	for p.Peek().StartsLine && p.Peek().Indent > p.definitionIndent && p.Peek().Indent >= keyword.Indent {
		p.refuseUntyped()
		if !p.startsDefinition() {
			break
		}
		clause.Definitions = append(clause.Definitions, p.definitions(keyword.Indent)...)
	}
	return form.At(body.Span().To(p.Since(keyword)), clause)
}
