package parser

import (
	"albsc/lang/albs"
	"albsc/lang/source"
)

// basicTypes has the long spellings char and float too. They are not keywords, so they can also
// be names.
var basicTypes = map[string]albs.Basic{
	"int": albs.Int, "flt": albs.Flt, "chr": albs.Chr, "bln": albs.Bln, "void": albs.Void,
	"char": albs.Chr, "float": albs.Flt,
}

// foreignTypes are those of other languages, with what ALBS has instead.
var foreignTypes = map[string]string{
	"bool": "bln", "boolean": "bln", "double": "flt", "long": "int", "integer": "int",
	"string": "<chr>", "String": "<chr>", "str": "<chr>", "Int": "int",
}

func isBasicType(t token) bool {
	_, ok := basicTypes[t.text]
	return ok && (t.kind == symbol || t.kind == name)
}

// typ reads a type, which may be void.
func (p *parser) typ() albs.Type {
	first := p.peek()
	if isBasicType(first) {
		return basicTypes[p.advance().text]
	}
	if !first.isAny("<", "{") {
		p.expected("a type", typeHint(first.text))
	}
	p.advance()
	outer := p.nest()
	var t albs.Type
	if first.is("<") {
		t = albs.ListOfType(p.valueType("a list"))
		p.close(first, ">")
	} else {
		t = p.functionType()
		p.close(first, "}")
	}
	p.context = outer
	return t
}

func typeHint(word string) string {
	instead, ok := foreignTypes[word]
	if !ok {
		instead, ok = source.Nearest(word, []string{"int", "flt", "chr", "bln"})
	}
	if ok {
		return "ALBS calls this type " + instead
	}
	return "the types are int, flt, chr, bln, lists such as <int>, and functions such as {int : int}"
}

// valueType reads the type of what holder holds.
func (p *parser) valueType(holder string) albs.Type {
	if p.peek().is("void") {
		p.fail(p.peek().span, "only the result of a function can be void", "%s cannot hold void", holder)
	}
	return p.typ()
}

func (p *parser) functionType() albs.Type {
	t := &albs.FuncType{}
	if p.peek().is("void") && p.ahead(1).is(":") {
		p.advance()
	}
	for !p.accept(":") {
		if p.peek().is("}") {
			p.expected("':' and the type of the result", "a function's type is written {int int : int}")
		}
		if len(t.Params) > 0 {
			p.accept(",")
		}
		t.Params = append(t.Params, p.valueType("a parameter"))
	}
	t.Result = p.typ()
	return t
}

// startsCast reports whether a type in parentheses comes next.
func (p *parser) startsCast() bool {
	switch inner := p.ahead(1); {
	case !p.peek().is("(") || inner.is("void"):
		return false
	case inner.is("<"):
		return !p.ahead(2).isAny(")", ",")
	case inner.kind == name:
		after := p.ahead(3)
		startsValue := startsOperand(after) && !p.endsCondition(p.next+3) || after.is("-") && !p.ahead(4).spaced
		return isBasicType(inner) && p.ahead(2).is(")") && (startsValue || p.declared[inner.text] == nil)
	default:
		return inner.is("{") || isBasicType(inner)
	}
}
