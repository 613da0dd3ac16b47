package parser

import (
	"albsc/lang/albs"
	"albsc/lang/source"
	"albsc/passes/internal/token"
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

func isBasicType(t token.Token) bool {
	_, ok := basicTypes[t.Text]
	return ok && (t.Kind == token.Symbol || t.Kind == token.Name)
}

// typ reads a type, which may be void.
func (p *parser) typ() albs.Type {
	first := p.Peek()
	if isBasicType(first) {
		return basicTypes[p.Next().Text]
	}
	if !first.IsAny("<", "{") {
		p.expected("a type", typeHint(first.Text))
	}
	p.Next()
	defer p.Restore(p.Nest())
	var t albs.Type
	if first.Is("<") {
		t = albs.ListOfType(p.valueType("a list"))
		p.close(first, ">")
	} else {
		t = p.functionType()
		p.close(first, "}")
	}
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
	if p.Peek().Is("void") {
		p.Fail(p.Peek().Span, "only the result of a function can be void", "%s cannot hold void", holder)
	}
	return p.typ()
}

func (p *parser) functionType() albs.Type {
	t := &albs.FuncType{}
	if p.Peek().Is("void") && p.Ahead(1).Is(":") {
		p.Next()
	}
	for !p.Accept(":") {
		if p.Peek().Is("}") {
			p.expected("':' and the type of the result", "a function's type is written {int int : int}")
		}
		if len(t.Params) > 0 {
			p.Accept(",")
		}
		t.Params = append(t.Params, p.valueType("a parameter"))
	}
	t.Result = p.typ()
	return t
}

// startsCast reports whether a type in parentheses comes next.
func (p *parser) startsCast() bool {
	switch inner := p.Ahead(1); {
	case !p.Peek().Is("(") || inner.Is("void"):
		return false
	case inner.Is("<"): // or else the operator, as in (<)
		return !p.Ahead(2).IsAny(")", ",")
	case inner.Kind == token.Name: // (char) is a variable only if there is one, and no value follows
		if !isBasicType(inner) || !p.Ahead(2).Is(")") {
			return false
		}
		after := p.Ahead(3)
		isSign := after.Is("-") && p.Ahead(4).Joined
		valueFollows := isSign || startsOperand(after) && !p.endsCondition(p.Index+3)
		return valueFollows || p.declared[inner.Text] == nil
	default:
		return inner.Is("{") || isBasicType(inner)
	}
}
