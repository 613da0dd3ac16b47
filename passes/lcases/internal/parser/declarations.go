package parser

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/token"
)

func (p *parser) tupleType() *lcases.TupleType {
	d := &lcases.TupleType{}
	d.Name, d.Params = p.head()
	p.expect("value")
	start := p.Peek()
	names := bracketed(p, "(", ")", p.named)
	p.expect(":")
	product, ok := p.simpleType().(*lcases.Product)
	if !ok || len(product.Items) != len(names) {
		p.Fail(p.Since(start), "", "a tuple type needs two or more fields, and a product of as many types")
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
	for len(d.Cases) == 0 || p.Accept("|") {
		n := p.named()
		c := &lcases.Case{Name: n.name}
		if p.Accept(":") {
			c.Payload = p.simpleType()
		}
		d.Cases = append(d.Cases, form.At(n.span, c))
	}
	return d
}

func (p *parser) proposition() lcases.Part {
	claim := p.claim()
	params := p.parameters(claim.Args)
	if p.Accept("equivalent") {
		return &lcases.Renaming{Name: claim.Name, Params: params, Claims: commas(p, p.claim)}
	}
	if !p.Accept("value") {
		p.unexpected(`"value" or "equivalent"`)
	}
	d := &lcases.Proposition{Name: claim.Name, Params: params, Value: p.methodName()}
	p.expect(":")
	d.Type = p.simpleType()
	return d
}

func (p *parser) methodName() form.Name {
	if p.Prelude && p.Peek().Kind == token.Symbol {
		return form.Name(p.Next().Text)
	}
	return p.identifier()
}

func (p *parser) theorem() *lcases.Theorem {
	d := &lcases.Theorem{}
	claims := commas(p, p.claim)
	if len(claims) > 1 || p.Peek().Is("=>") {
		p.expect("=>")
		d.Given, claims = claims, []*lcases.Claim{p.claim()}
	}
	d.Claim = claims[0]
	p.expect("proof")
	start, operator := p.Peek(), p.Ahead(1)
	var params []lcases.Pattern
	n := named{name: form.Name(operator.Text)}
	if p.startsOperatorProof() {
		params = append(params, p.parameter())
		p.Next()
		params = append(params, p.parameter())
	} else {
		n.name = p.methodName()
	}
	n.span = p.Since(start)
	p.expect("=")
	body := p.expression()
	if p.startsWhere(-1) {
		body = p.where(body)
	}
	if params != nil {
		body = form.At(p.Since(start), &lcases.Function{Params: form.At(n.span, &lcases.TuplePattern{Items: params}), Body: body})
	}
	d.Proof = definition(n, nil, body)
	return d
}

// startsOperatorProof reports whether a proof starts as in a + b = .... With the operator =, that
// is a = b = ..., unless a is the value of a proposition and b = ... is its definition.
func (p *parser) startsOperatorProof() bool {
	left, operator := p.Peek(), p.Ahead(1)
	if left.Kind != token.Name || operator.Kind != token.Symbol || levels[operator.Text] == 0 {
		return false
	}
	if operator.Is("=") {
		return p.Ahead(2).Kind == token.Name && p.Ahead(3).Is("=") && !p.methods[left.Text]
	}
	return true
}
