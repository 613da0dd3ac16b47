package parser

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
)

func (p *parser) tupleType() *lcases.TupleType {
	d := &lcases.TupleType{}
	d.Name, d.Params = p.head()
	p.expect("value")
	start := p.peek()
	names := bracketed(p, "(", ")", p.named)
	p.expect(":")
	product, ok := p.simpleType().(*lcases.Product)
	if !ok || len(product.Items) != len(names) {
		p.fail(p.since(start), "", "a tuple type needs two or more fields, and a product of as many types")
	}
	for i, n := range names {
		d.Fields = append(d.Fields, form.At(n.span, &lcases.Field{Name: n.name, Type: product.Items[i]}))
	}
	return d
}

func (p *parser) orType() *lcases.OrType {
	d := &lcases.OrType{}
	d.Name, d.Params = p.head()
	p.expect("values")
	for len(d.Cases) == 0 || p.accept("|") {
		n := p.named()
		c := &lcases.Case{Name: n.name}
		if p.accept(":") {
			c.Payload = p.simpleType()
		}
		d.Cases = append(d.Cases, form.At(n.span, c))
	}
	return d
}

func (p *parser) proposition() lcases.Part {
	claim := p.claim()
	params := p.parameters(claim.Args)
	if p.accept("equivalent") {
		return &lcases.Renaming{Name: claim.Name, Params: params, Claims: commas(p, p.claim)}
	}
	if !p.accept("value") {
		p.unexpected(`"value" or "equivalent"`)
	}
	d := &lcases.Proposition{Name: claim.Name, Params: params, Value: p.methodName()}
	p.expect(":")
	d.Type = p.simpleType()
	return d
}

func (p *parser) methodName() form.Name {
	if p.Prelude && p.peek().kind == symbol {
		return form.Name(p.next().text)
	}
	return p.identifier()
}

func (p *parser) theorem() *lcases.Theorem {
	d := &lcases.Theorem{}
	claims := commas(p, p.claim)
	if len(claims) > 1 || p.peek().is("=>") {
		p.expect("=>")
		d.Given, claims = claims, []*lcases.Claim{p.claim()}
	}
	d.Claim = claims[0]
	p.expect("proof")
	start, operator := p.peek(), p.ahead(1)
	var params []lcases.Pattern
	n := named{name: form.Name(operator.text)}
	if start.kind == word && operator.kind == symbol && levels[operator.text] > 0 &&
		(!operator.is("=") || p.ahead(2).kind == word && p.ahead(3).is("=") && !p.methods[start.text]) {
		params = append(params, p.parameter())
		p.next()
		params = append(params, p.parameter())
	} else {
		n.name = p.methodName()
	}
	n.span = p.since(start)
	p.expect("=")
	body := p.expression()
	if p.startsWhere(-1) {
		body = p.where(body)
	}
	if params != nil {
		body = form.At(p.since(start), &lcases.Function{Params: form.At(n.span, &lcases.TuplePattern{Items: params}), Body: body})
	}
	d.Proof = definition(n, nil, body)
	return d
}
