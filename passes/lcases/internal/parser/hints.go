package parser

import (
	"cmp"
	"strings"

	"albsc/lang/lcases"
	"albsc/passes/internal/token"
	"albsc/passes/lcases/internal/foreign"
)

// hint guesses what was meant, where the next token is not what is wanted.
func (p *parser) hint(wanted string) string {
	t, last := p.Peek(), token.Token{}
	if p.Index > 0 {
		last = p.Previous()
	}
	if hint := p.foreignHint(last); hint != "" {
		return hint
	}
	switch {
	case t.Is("where") && !t.StartsLine && last.Kind != token.Symbol:
		return "where is a reserved word, and starts a line of its own"
	case t.Is("where") || t.Is("cases"):
		return t.Text + " is a reserved word"
	case t.Is("=") && last.Is("="), t.Is("&"), t.Is("|") && !t.StartsLine:
		return "the operators =, & and | are written once"
	case t.Is("-") && !t.StartsLine:
		return "only a literal can have a sign; subtract from 0"
	case wanted == "a type" && t.Is("["):
		return foreign.Name("List")
	case wanted == "a type" && t.Kind == token.Name:
		return cmp.Or(foreign.Name(t.Text), "the name of a type starts with a capital, and a type variable is a single one")
	case wanted == `"="` && t.Is("->"):
		return "the type of a function is written A => B"
	case wanted == `"="` && t.StartsLine && t.Kind == token.Name:
		return "the name is written once; after its type comes = and the value"
	case wanted == `"="` && t.Kind == token.Name && isTypeWord(last.Text):
		return cmp.Or(foreign.Name(last.Text), "the arguments of a type go in parentheses: Possibly(Int)")
	case t.Is(":") && !t.StartsLine:
		return foreign.Cons
	case t.StartsLine && t.Kind == token.Symbol && levels[t.Text] > 0 && t.Text != "=":
		return "to go on with an expression, end the line before with the operator"
	case t.StartsLine && p.Index > 0 && wanted == "the end of the definition":
		return "to run one action after another, end the line before with ;"
	case !t.StartsLine && last.Kind == token.Name && (t.Kind != token.Symbol || t.Is("(")):
		return "arguments go in parentheses that touch the name: f(x)"
	}
	return ""
}

// foreignHint looks for another language's syntax at the next token. A keyword there passes for a
// name, and the start of an operator for a shorter one, so it may be the last token that is at fault.
func (p *parser) foreignHint(last token.Token) string {
	t := p.Peek()
	if last.Kind == token.Name && (!t.StartsLine || last.Is("do")) && foreign.Syntax(last.Text) != "" {
		return foreign.Syntax(last.Text)
	}
	if t.Kind == token.Name {
		return foreign.Syntax(t.Text)
	}
	if t.Joined && last.Kind == token.Symbol {
		return cmp.Or(foreign.Syntax(p.symbolsAt(p.Index-1)), foreign.Syntax(p.symbolsAt(p.Index)))
	}
	return foreign.Syntax(p.symbolsAt(p.Index))
}

// symbolsAt spells the few touching symbols from token i on as one, short of any bracket.
func (p *parser) symbolsAt(i int) (spelling string) {
	const most = 3
	for n := range most {
		t := p.At(i + n)
		if t.Kind != token.Symbol || strings.ContainsAny(t.Text, "()[]{}_") || n > 0 && !t.Joined {
			break
		}
		spelling += t.Text
	}
	return spelling
}

// refuseUntyped stops at a definition that lacks its type: y = 1, f(x) = x or f x = x.
func (p *parser) refuseUntyped() {
	start := p.Peek()
	if start.Kind != token.Name || foreign.Syntax(start.Text) != "" && !p.Ahead(1).Is("=") {
		return
	}
	afterName := p.afterIdentifier(p.Index)
	i := afterName
	for t := p.At(i); !t.StartsLine && (t.Kind != token.Symbol || strings.Contains("(),_", t.Text)); t = p.At(i) {
		i++
	}
	if !p.At(i).Is("=") {
		return
	}
	name := lcases.Spell(p.identifier())
	hint := "write " + name + " : Type = ..., with its type in place of Type"
	if i > afterName {
		hint = "a function is written " + name + " : Input => Output = x => ..., with its types"
	}
	p.Fail(p.Since(start), hint, "expected a definition with its type, but %s has no type", name)
}

// refuseSpacedCons stops at the case x : xs => ..., which would otherwise be read as a definition.
func (p *parser) refuseSpacedCons() {
	head, tail := p.Peek(), p.Ahead(2)
	isName := tail.Kind == token.Name && !isTypeWord(tail.Text) && !tail.Is("all")
	if p.startsDefinition() && head.Indent > p.definitionIndent && p.Ahead(1).Is(":") &&
		(isName || tail.Is("_") || tail.Is("[") || tail.Is(":")) {
		p.Fail(head.Span.To(tail.Span), foreign.Cons, "this is not a pattern")
	}
}
