package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/albs/internal/words"
)

func (p *parser) startsDeclaration() bool {
	switch first := p.peek(); {
	case first.is("void"):
		return p.ahead(1).kind == name
	case first.kind == name:
		return isBasicType(first) && (p.declared[first.text] == nil && !p.ahead(1).is("=") || p.ahead(2).is("="))
	default:
		return isBasicType(first) || first.isAny("<", "{")
	}
}

func (p *parser) name() *albs.Name {
	t := p.peek()
	if t.kind == library || t.kind == symbol && albs.IsNameRune(rune(t.text[0])) {
		p.fail(t.span, "choose another name", "%s is a reserved word, and cannot be a name", t.text)
	}
	if t.kind != name {
		p.expected("a name", "")
	}
	return form.At(p.advance().span, &albs.Name{Text: t.text})
}

func (p *parser) declaration() albs.Stmt {
	first := p.peek()
	t := p.valueType("a variable")
	declared := p.name()
	if p.peek().is("(") {
		p.expected("'=' or ';'", "a function is defined as in: {int int : int} add = x y [ rtn x + y; ]")
	}
	hasValue := p.accept("=")
	if hasValue && p.peek().is("null") && p.ahead(1).is(";") {
		hasValue = !p.accept("null")
	}
	function, isFunction := t.(*albs.FuncType)
	isDefinition := hasValue && isFunction && p.startsDefinition(function)
	p.declared[declared.Text] = t
	switch {
	case isDefinition:
		return p.definition(first, declared, function)
	case hasValue:
		return p.end(first, &albs.NamedLet{Name: declared, Type: t, Value: p.expression()})
	}
	return p.end(first, &albs.NamedDeclare{Name: declared, Type: t})
}

func (p *parser) definition(first token, declared *albs.Name, t *albs.FuncType) albs.Stmt {
	var names []*albs.Name
	for !p.peek().is("[") {
		if len(names) > 0 {
			p.accept(",")
		}
		names = append(names, p.name())
	}
	if len(names) != len(t.Params) {
		p.errorf(declared.Span(), "the type %s has %s, but %s names %d",
			albs.Spell(t), words.Count(len(t.Params), "parameter"), declared.Text, len(names))
	}
	d := &albs.NamedDefine{Name: declared, Result: t.Result}
	for i, param := range names[:min(len(names), len(t.Params))] {
		d.Params = append(d.Params, form.At(param.Span(), &albs.Param{Name: param, Type: t.Params[i]}))
		p.declared[param.Text] = t.Params[i]
	}
	d.Body = p.block()
	finish(p, first, d)
	p.accept(";")
	return d
}
