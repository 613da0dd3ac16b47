package parser

import (
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

// levels gives the precedence of each operator.
var levels = map[string]int{
	"->": 10, "<-": 9, "o>": 8, "<o": 8, "^": 7, "*": 6, "/": 6, "+": 5, "-": 5,
	"=": comparing, "!=": comparing, ">": comparing, "<": comparing, ">=": comparing, "<=": comparing,
	"&": 3, "|": 2, ";>": acting, ";": acting,
}

const (
	acting    = 1
	comparing = 4
)

// expression reads a whole expression, which cannot be a bare underscore.
func (p *parser) expression() lcases.Expr {
	e := p.argument()
	if lcases.IsHole(e) {
		p.fail(e.Span(), "", "an underscore stands for an argument, an operand or an item, and not by itself")
	}
	return e
}

func (p *parser) argument() lcases.Expr {
	defer func(chain int) { p.chain = chain }(p.chain)
	p.link()
	start := p.peek()
	first, holes := p.operators(acting + 1)
	var steps []*lcases.Step
	for p.operatorLevel() == acting {
		operator := p.next()
		if operator.is(";") && (p.peek().kind == end || p.startsPart() || p.startsWhere(-1)) {
			break
		}
		operand, more := p.operators(acting + 1)
		steps = append(steps, form.At(operator.span, &lcases.Step{Uses: operator.is(";>"), Operand: operand}))
		holes = holes || more
	}
	if steps != nil {
		first = form.At(p.since(start), &lcases.Sequence{First: first, Steps: steps})
	}
	return sectionIf(holes && !lcases.IsHole(first), first)
}

func sectionIf(hasHoles bool, e lcases.Expr) lcases.Expr {
	if hasHoles {
		return form.At(e.Span(), &lcases.Section{Body: e})
	}
	return e
}

// operatorLevel is the precedence of the next token, or 0 if it is no operator. Only = can start a line.
func (p *parser) operatorLevel() int {
	if t := p.peek(); t.kind == symbol && (!t.first || t.is("=")) {
		return levels[t.text]
	}
	return 0
}

// operators reads operands joined by operators of at least the given precedence, and reports
// whether one of them is an underscore.
func (p *parser) operators(least int) (e lcases.Expr, holes bool) {
	defer func(chain int) { p.chain = chain }(p.chain)
	start := p.peek()
	e = p.operand()
	holes = lcases.IsHole(e)
	for level := p.operatorLevel(); level >= least; level = p.operatorLevel() {
		p.link()
		operator, above := p.next(), level+1
		if operator.is("<-") || operator.is("^") {
			above = level
		}
		right, more := p.operators(above)
		name := form.Name(operator.text)
		e = form.At(p.since(start), &lcases.Operator{Name: name, Place: p.place(name, operator.span), Left: e, Right: right})
		holes = holes || more
		if level == comparing && p.operatorLevel() == comparing {
			p.fail(p.peek().span, "join two comparisons with &, or put one in parentheses", "comparisons cannot be chained")
		}
	}
	return e, holes
}

func (p *parser) place(name form.Name, span source.Span) source.Pos {
	if p.Fails[name] {
		return span.Start
	}
	return source.Pos{}
}

func (p *parser) operand() lcases.Expr {
	start := p.peek()
	switch {
	case p.startsPart():
		p.unexpected("an expression")
	case p.startsFunction():
		return p.function()
	case p.startsPrefix():
		defer p.nested()()
		name := p.identifier()
		p.next()
		payload := p.operand()
		return sectionIf(lcases.IsHole(payload), form.At(p.since(start), &lcases.Prefix{Case: name, Payload: payload}))
	case start.is("."):
		return p.postfixes(start, form.At(start.span, &lcases.Hole{}))
	}
	return p.postfixes(start, p.basic())
}

func (p *parser) startsPrefix() bool {
	colon := p.token(p.afterIdentifier(p.at))
	return p.peek().kind == word && colon.is(":") && colon.joined
}

// postfixes reads the fields, changes and further arguments that follow e.
func (p *parser) postfixes(start token, e lcases.Expr) lcases.Expr {
	defer func(chain int) { p.chain = chain }(p.chain)
	holes := lcases.IsHole(e)
	for bare := start.is("."); bare || p.joins(".") || p.joins("(") && !holes; bare = false {
		if p.link(); p.peek().is("(") {
			e = &lcases.Call{Func: e, Args: p.arguments()}
		} else if p.next(); p.peek().is("change") && p.ahead(1).is("{") {
			p.next()
			change := &lcases.Change{Tuple: e, Fields: bracketed(p, "{", "}", p.newField)}
			for _, f := range change.Fields {
				holes = holes || lcases.IsHole(f.Value)
			}
			e = change
		} else {
			at := p.peek().span
			name := p.fieldName()
			e = &lcases.Postfix{Tuple: e, Field: name, Place: p.place(name, at)}
		}
		e = form.At(p.since(start), e)
	}
	return sectionIf(holes && !lcases.IsHole(e), e)
}

func (p *parser) fieldName() form.Name {
	t := p.peek()
	if t.kind != ordinal {
		return p.identifier()
	}
	if lcases.Ordinal(form.Name(t.text)) == 0 {
		p.fail(t.span, "name the items of a longer tuple with a pattern", "the numbered fields are 1st, 2nd, 3rd, 4th and 5th")
	}
	return form.Name(p.next().text)
}

func (p *parser) newField() *lcases.NewField {
	start := p.peek()
	name, span := p.fieldName(), p.since(start)
	p.expect("=")
	return form.At(span, &lcases.NewField{Name: name, Value: p.argument()})
}

func (p *parser) arguments() []lcases.Expr { return bracketed(p, "(", ")", p.argument) }

func (p *parser) basic() lcases.Expr {
	start := p.peek()
	var e lcases.Expr
	var items []lcases.Expr
	switch {
	case start.kind == number || start.kind == char:
		e = p.literal()
	case start.kind == text:
		e = &lcases.Text{Value: p.next().text}
	case start.kind == ordinal:
		e = &lcases.Identifier{Name: p.fieldName()}
	case start.kind == word:
		e = p.application(nil)
	case p.accept("_"):
		e = &lcases.Hole{}
	case start.is("["):
		items = bracketed(p, "[", "]", p.argument)
		e = &lcases.List{Items: items}
	case start.is("("):
		if items = p.arguments(); p.joinsWord() {
			e, items = p.application(items), nil
		} else if e = lcases.TupleOf(items...); len(items) == 1 {
			return e
		}
	default:
		p.unexpected("an expression")
	}
	holes := false
	for _, item := range items {
		holes = holes || lcases.IsHole(item)
	}
	return sectionIf(holes, form.At(p.since(start), e))
}

// application reads a name with the arguments inside and after it, which follow those before it.
func (p *parser) application(args []lcases.Expr) lcases.Expr {
	start := p.next()
	parts, span, written := []string{start.text}, start.span, len(args)
	for p.joins("(") {
		if open := p.peek(); p.ahead(1).is(")") {
			if p.at += 2; !p.joinsWord() {
				p.fail(p.since(open), "a value that takes no argument is used by its name alone", "a call needs an argument")
			}
			args = append(args, form.At(p.since(open), &lcases.Hole{Optional: true}))
		} else {
			more := p.arguments()
			args, written = append(args, more...), written+len(more)
		}
		if !p.joinsWord() {
			break
		}
		parts, span = append(parts, p.next().text), p.since(start)
	}
	name := p.checked(strings.Join(parts, "[]"), span)
	callee := form.At(span, &lcases.Identifier{Name: name, Place: p.place(name, span)})
	if written == 0 {
		return callee
	}
	return &lcases.Call{Func: callee, Args: args}
}

func (p *parser) literal() lcases.Literal {
	t := p.next()
	if t.kind == char {
		return &lcases.Character{Value: lcases.Rune([]rune(t.text)[0])}
	}
	if strings.ContainsAny(t.text, ".eE") {
		x, err := strconv.ParseFloat(t.text, 64)
		if err != nil {
			p.log.Errorf(t.span, "this number is too large for a Real")
		}
		return &lcases.Decimal{Value: x}
	}
	n, err := strconv.ParseInt(t.text, 10, 64)
	if err != nil {
		p.log.Errorf(t.span, "this number does not fit the 64 bits of an Int").WithHint("with .0 after it, it is a Real")
	}
	return &lcases.Integer{Value: n}
}
