package syntax

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// statements reads up to a closing brace or the end of the file.
func (p *parser) statements() ltcl.Expr {
	start := p.peek()
	var all []ltcl.Expr
	for p.peek().kind != end && !p.peek().is("}") {
		if len(all) > 0 {
			p.warnOfMissingCall()
		}
		all = append(all, p.recovering(p.statement))
	}
	if len(all) == 0 {
		return &ltcl.Null{}
	}
	steps, last := all[:len(all)-1], all[len(all)-1]
	if len(steps) == 0 && !start.is("var") && !start.is("def") {
		return last
	}
	return form.At(p.since(start), &ltcl.Block{Steps: steps, Result: last})
}

// warnOfMissingCall notices f(x), which is two statements that call nothing.
func (p *parser) warnOfMissingCall() {
	if before := p.previous(); p.followsCallee() {
		p.log.Warnf(before.span.To(p.peek().span), "this calls nothing: the '(' starts a new statement").
			WithHint("each argument list needs a call of its own: call f(x), or call call f(x)(y)")
	}
}

func (p *parser) followsCallee() bool {
	before := p.previous()
	return p.peek().is("(") && before.span.End == p.peek().span.Start && (before.kind == name || before.is(")"))
}

func (p *parser) statement() ltcl.Expr {
	start := p.peek()
	switch {
	case p.accept("var"):
		name := p.name("a name after 'var'")
		var value ltcl.Expr = &ltcl.Null{}
		if p.accept("=") {
			value = p.expression()
		}
		return form.At(p.since(start), &ltcl.Declaration{Name: name, Value: value})
	case p.accept("def"):
		f := &ltcl.Definition{Name: p.name("a name after 'def'"), Params: p.parameters(), Body: p.block()}
		return form.At(p.since(start), f)
	case start.is("if"), start.is("while"):
		return p.primary()
	case start.kind == symbol && !slices.Contains([]string{"call", "#", "(", "-"}, start.text):
		p.stray()
	}
	return p.expression()
}

// stray gives up on a statement that starts with a symbol that none can start with.
func (p *parser) stray() {
	t := p.peek()
	d := p.log.Errorf(t.span, "a statement cannot start with %s", t)
	switch {
	case t.is("else"):
		d.WithHint("an else comes straight after the '}' of its if")
	case t.is("{"):
		d.WithHint("a block follows only def, #, if, else and while")
	case p.previous().is("}") && (t.is(";") || t.is("&") || isOperator(t)):
		d.WithHint("a def, or an if or while that starts a statement, ends at its '}'; in parentheses an if or while is an operand")
	}
	panic(abandon{})
}

func (p *parser) name(what string) form.Name {
	if t := p.peek(); t.kind != name {
		p.expected(what, func(d *source.Diagnostic) {
			if t.kind == symbol && slices.Contains(keywords, t.text) {
				d.WithHint("%s is a keyword, and cannot be a name", t.text)
			}
		})
	}
	return form.Name(p.next().text)
}

func (p *parser) parameters() []form.Name {
	var params []form.Name
	seen := map[form.Name]source.Span{}
	p.list("before the parameters", func() {
		name := p.name("the name of a parameter")
		if first, ok := seen[name]; ok {
			p.log.Errorf(p.previous().span, "the parameter %s is repeated", name).WithNote(first, "it is first named here")
		} else {
			seen[name] = p.previous().span
		}
		params = append(params, name)
	})
	return params
}

// list reads items in parentheses, with commas between them.
func (p *parser) list(why string, item func()) {
	opening := p.expect("(", why)
	if p.accept(")") {
		return
	}
	for item(); p.accept(","); {
		item()
	}
	p.close(opening, ")", "',' or ')'")
}

func (p *parser) block() ltcl.Expr { return p.blockWithin(p.nested) }

func (p *parser) blockWithin(limit func(func() ltcl.Expr) ltcl.Expr) ltcl.Expr {
	opening := p.expect("{", "to start a block")
	body := limit(p.statements)
	if !p.accept("}") {
		if !p.stopped {
			p.log.Errorf(opening.span, "this '{' is never closed")
		}
		panic(abandon{})
	}
	return form.At(p.since(opening), body)
}

func (p *parser) condition(keyword token) ltcl.Expr {
	return p.parenthesised(p.expect("(", "after "+keyword.String()))
}

func (p *parser) conditional(keyword token) ltcl.Expr {
	cond, then := p.condition(keyword), p.block()
	if !p.accept("else") {
		return &ltcl.When{Cond: cond, Then: then}
	}
	limit := p.nested
	switch {
	case p.peek().is("if"):
		p.log.Errorf(p.previous().span.To(p.peek().span), "ltcl has no 'else if': nest the if inside the else").
			WithHint("write else { if (...) { ... } }")
		return p.chained(p.primary)
	case p.peek().is("{") && p.tokens[p.position+1].is("if"):
		limit = p.chained // the only way to write a chain of choices
	}
	return &ltcl.If{Cond: cond, Then: then, Else: p.blockWithin(limit)}
}
