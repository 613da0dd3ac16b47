package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/albs/internal/words"
	"albsc/passes/internal/token"
)

func (p *parser) startsDeclaration() bool {
	switch first := p.Peek(); {
	case first.Is("void"):
		return p.Ahead(1).Kind == token.Name
	case first.Kind == token.Name: // char and float are types, unless the program uses them as names
		isVariable := p.declared[first.Text] != nil || p.Ahead(1).Is("=")
		return isBasicType(first) && (!isVariable || p.Ahead(2).Is("="))
	default:
		return isBasicType(first) || first.IsAny("<", "{")
	}
}

func (p *parser) name() *albs.Name {
	t := p.Peek()
	if t.Kind == library || t.IsAny(albs.Keywords...) {
		p.Fail(t.Span, "choose another name", "%s is a reserved word, and cannot be a name", t.Text)
	}
	if t.Kind != token.Name {
		p.expected("a name", "")
	}
	return form.At(p.Next().Span, &albs.Name{Text: t.Text})
}

func (p *parser) declaration() albs.Stmt {
	first := p.Peek()
	t := p.valueType("a variable")
	declared := p.name()
	if p.Peek().Is("(") {
		p.expected("'=' or ';'", "a function is defined as in: {int int : int} add = x y [ rtn x + y; ]")
	}
	hasValue := p.Accept("=")
	if hasValue && p.Ahead(1).Is(";") && p.Accept("null") {
		hasValue = false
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

func (p *parser) definition(first token.Token, declared *albs.Name, t *albs.FuncType) albs.Stmt {
	var names []*albs.Name
	for !p.Peek().Is("[") {
		if len(names) > 0 {
			p.Accept(",")
		}
		names = append(names, p.name())
	}
	if len(names) != len(t.Params) {
		p.Errorf(declared.Span(), "the type %s has %s, but %s names %d",
			albs.Spell(t), words.Count(len(t.Params), "parameter"), declared.Text, len(names))
	}
	d := &albs.NamedDefine{Name: declared, Result: t.Result}
	for i, param := range names[:min(len(names), len(t.Params))] {
		d.Params = append(d.Params, form.At(param.Span(), &albs.Param{Name: param, Type: t.Params[i]}))
		p.declared[param.Text] = t.Params[i]
	}
	d.Body = p.block()
	finish(p, first, d)
	p.Accept(";")
	return d
}
