package parser

import (
	"cmp"
	"strings"

	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/foreign"
)

// hint guesses what was meant, where the next token is not what is wanted.
func (p *parser) hint(wanted string) string {
	t, last := p.peek(), token{}
	if p.at > 0 {
		last = p.token(p.at - 1)
	}
	if hint := p.foreignHint(last); hint != "" {
		return hint
	}
	switch {
	case t.is("where") && !t.first && last.kind != symbol:
		return "where is a reserved word, and starts a line of its own"
	case t.is("where") || t.is("cases"):
		return t.text + " is a reserved word"
	case t.is("=") && last.is("="), t.is("&"), t.is("|") && !t.first:
		return "the operators =, & and | are written once"
	case t.is("-") && !t.first:
		return "only a literal can have a sign; subtract from 0"
	case wanted == "a type" && t.is("["):
		return foreign.Name("List")
	case wanted == "a type" && t.kind == word:
		return cmp.Or(foreign.Name(t.text), "the name of a type starts with a capital, and a type variable is a single one")
	case wanted == `"="` && t.is("->"):
		return "the type of a function is written A => B"
	case wanted == `"="` && t.first && t.kind == word:
		return "the name is written once; after its type comes = and the value"
	case wanted == `"="` && t.kind == word && isTypeWord(last.text):
		return cmp.Or(foreign.Name(last.text), "the arguments of a type go in parentheses: Possibly(Int)")
	case t.is(":") && !t.first:
		return foreign.Cons
	case t.first && t.kind == symbol && levels[t.text] > 0 && t.text != "=":
		return "to go on with an expression, end the line before with the operator"
	case t.first && p.at > 0 && wanted == "the end of the definition":
		return "to run one action after another, end the line before with ;"
	case !t.first && last.kind == word && (t.kind != symbol || t.is("(")):
		return "arguments go in parentheses that touch the name: f(x)"
	}
	return ""
}

// foreignHint looks for another language's syntax at the next token. A keyword there passes for a
// name, and the start of an operator for a shorter one, so it may be the last token that is at fault.
func (p *parser) foreignHint(last token) string {
	t := p.peek()
	if last.kind == word && (!t.first || last.is("do")) && foreign.Syntax(last.text) != "" {
		return foreign.Syntax(last.text)
	}
	if t.kind == word {
		return foreign.Syntax(t.text)
	}
	if t.joined && last.kind == symbol {
		return cmp.Or(foreign.Syntax(p.symbolsAt(p.at-1)), foreign.Syntax(p.symbolsAt(p.at)))
	}
	return foreign.Syntax(p.symbolsAt(p.at))
}

// symbolsAt spells the few touching symbols from token i on as one, short of any bracket.
func (p *parser) symbolsAt(i int) (spelling string) {
	const most = 3
	for n := range most {
		t := p.token(i + n)
		if t.kind != symbol || strings.ContainsAny(t.text, "()[]{}_") || n > 0 && !t.joined {
			break
		}
		spelling += t.text
	}
	return spelling
}

// refuseUntyped stops at a definition that lacks its type: y = 1, f(x) = x or f x = x.
func (p *parser) refuseUntyped() {
	start := p.peek()
	if start.kind != word || foreign.Syntax(start.text) != "" && !p.ahead(1).is("=") {
		return
	}
	afterName := p.afterIdentifier(p.at)
	i := afterName
	for t := p.token(i); !t.first && (t.kind != symbol || strings.Contains("(),_", t.text)); t = p.token(i) {
		i++
	}
	if !p.token(i).is("=") {
		return
	}
	name := lcases.Spell(p.identifier())
	hint := "write " + name + " : Type = ..., with its type in place of Type"
	if i > afterName {
		hint = "a function is written " + name + " : Input => Output = x => ..., with its types"
	}
	p.fail(p.since(start), hint, "expected a definition with its type, but %s has no type", name)
}

// refuseSpacedCons stops at the case x : xs => ..., which would otherwise be read as a definition.
func (p *parser) refuseSpacedCons() {
	head, tail := p.peek(), p.ahead(2)
	isName := tail.kind == word && !isTypeWord(tail.text) && !tail.is("all")
	if p.startsDefinition() && head.indent > p.definitionIndent && p.ahead(1).is(":") &&
		(isName || tail.is("_") || tail.is("[") || tail.is(":")) {
		p.fail(head.span.To(tail.span), foreign.Cons, "this is not a pattern")
	}
}
