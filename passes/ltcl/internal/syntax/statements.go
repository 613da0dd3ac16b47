package syntax

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// statements reads up to a closing brace or the end of the file.
func (p *parser) statements() ltcl.Expr {
	start := p.Peek()
	var all []ltcl.Expr
	for !p.AtEnd() && !p.Peek().Is("}") {
		if len(all) > 0 {
			p.warnOfMissingCall()
		}
		all = append(all, p.statementOrSkip())
	}
	if len(all) == 0 {
		return &ltcl.Null{}
	}
	steps, last := all[:len(all)-1], all[len(all)-1]
	if len(steps) == 0 && !start.Is("var") && !start.Is("def") {
		return last
	}
	return form.At(p.Since(start), &ltcl.Block{Steps: steps, Result: last})
}

// warnOfMissingCall notices f(x), which is two statements that call nothing.
func (p *parser) warnOfMissingCall() {
	if before := p.Previous(); p.followsCallee() {
		p.Log.Warnf(before.Span.To(p.Peek().Span), "this calls nothing: the '(' starts a new statement").
			WithHint("each argument list needs a call of its own: call f(x), or call call f(x)(y)")
	}
}

func (p *parser) followsCallee() bool {
	before := p.Previous()
	return p.Peek().Is("(") && p.Peek().Joined && (before.Kind == token.Name || before.Is(")"))
}

func (p *parser) statement() ltcl.Expr {
	start := p.Peek()
	switch {
	case p.Accept("var"):
		name := p.name("a name after 'var'")
		var value ltcl.Expr = &ltcl.Null{}
		if p.Accept("=") {
			value = p.expression()
		}
		return form.At(p.Since(start), &ltcl.Declaration{Name: name, Value: value})
	case p.Accept("def"):
		f := &ltcl.Definition{Name: p.name("a name after 'def'"), Params: p.parameters(), Body: p.block()}
		return form.At(p.Since(start), f)
	case start.Is("if"), start.Is("while"):
		return p.primary()
	case start.Kind == token.Symbol && !slices.Contains([]string{"call", "#", "(", "-"}, start.Text):
		p.stray()
	}
	return p.expression()
}

// stray gives up on a statement that starts with a symbol that none can start with.
func (p *parser) stray() {
	t := p.Peek()
	d := p.Log.Errorf(t.Span, "a statement cannot start with %s", t)
	switch {
	case t.Is("else"):
		d.WithHint("an else comes straight after the '}' of its if")
	case t.Is("{"):
		d.WithHint("a block follows only def, #, if, else and while")
	case p.Previous().Is("}") && (t.Is(";") || t.Is("&") || isOperator(t)):
		d.WithHint("a def, or an if or while that starts a statement, ends at its '}'; in parentheses an if or while is an operand")
	}
	p.Abandon()
}

func (p *parser) name(what string) form.Name {
	if t := p.Peek(); t.Kind != token.Name {
		p.expected(what, func(d *source.Diagnostic) {
			if t.Kind == token.Symbol && slices.Contains(keywords, t.Text) {
				d.WithHint("%s is a keyword, and cannot be a name", t.Text)
			}
		})
	}
	return form.Name(p.Next().Text)
}

func (p *parser) parameters() []form.Name {
	var params []form.Name
	seen := map[form.Name]source.Span{}
	p.list("before the parameters", func() {
		name := p.name("the name of a parameter")
		if first, ok := seen[name]; ok {
			p.Log.Errorf(p.Previous().Span, "the parameter %s is repeated", name).WithNote(first, "it is first named here")
		} else {
			seen[name] = p.Previous().Span
		}
		params = append(params, name)
	})
	return params
}

// list reads items in parentheses, with commas between them.
func (p *parser) list(why string, item func()) {
	opening := p.expect("(", why)
	if p.Accept(")") {
		return
	}
	for item(); p.Accept(","); {
		item()
	}
	p.close(opening, ")", "',' or ')'")
}

func (p *parser) block() ltcl.Expr { return p.blockWithin(p.nested) }

func (p *parser) blockWithin(limit func(func() ltcl.Expr) ltcl.Expr) ltcl.Expr {
	opening := p.expect("{", "to start a block")
	body := limit(p.statements)
	if !p.Accept("}") {
		p.Fail(opening.Span, "", "this '{' is never closed")
	}
	return form.At(p.Since(opening), body)
}

func (p *parser) condition(keyword token.Token) ltcl.Expr {
	return p.parenthesised(p.expect("(", "after "+keyword.String()))
}

func (p *parser) conditional(keyword token.Token) ltcl.Expr {
	cond, then := p.condition(keyword), p.block()
	if !p.Accept("else") {
		return &ltcl.When{Cond: cond, Then: then}
	}
	limit := p.nested
	switch {
	case p.Peek().Is("if"):
		p.Log.Errorf(p.Previous().Span.To(p.Peek().Span), "ltcl has no 'else if': nest the if inside the else").
			WithHint("write else { if (...) { ... } }")
		return p.chained(p.primary)
	case p.Peek().Is("{") && p.Ahead(1).Is("if"):
		limit = p.chained // the only way to write a chain of choices
	}
	return &ltcl.If{Cond: cond, Then: then, Else: p.blockWithin(limit)}
}
