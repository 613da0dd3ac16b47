package parser

import (
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/token"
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
		p.Fail(e.Span(), "", "an underscore stands for an argument, an operand or an item, and not by itself")
	}
	return e
}

// argument reads an expression or an underscore. A run of ; and ;> becomes one flat sequence.
func (p *parser) argument() lcases.Expr {
	defer p.Restore(p.Link())
	start := p.Peek()
	first, holes := p.operators(acting + 1)
	var steps []*lcases.Step
	for p.operatorLevel() == acting {
		operator := p.Next()
		if operator.Is(";") && (p.AtEnd() || p.startsPart() || p.startsWhere(-1)) { // a last ; is allowed
			break
		}
		operand, more := p.operators(acting + 1)
		steps = append(steps, form.At(operator.Span, &lcases.Step{Uses: operator.Is(";>"), Operand: operand}))
		holes = holes || more
	}
	if steps != nil {
		first = form.At(p.Since(start), &lcases.Sequence{First: first, Steps: steps})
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
	if t := p.Peek(); t.Kind == token.Symbol && (!t.StartsLine || t.Is("=")) {
		return levels[t.Text]
	}
	return 0
}

// operators reads operands joined by operators of at least the given precedence, and reports
// whether one of them is an underscore. A right operand takes only the operators that bind tighter,
// or for one that groups to the right, as tightly: 1 - 2 - 3 is (1 - 2) - 3, but 2 ^ 3 ^ 2 is 2 ^ 9.
func (p *parser) operators(least int) (e lcases.Expr, holes bool) {
	defer p.Restore(p.Depth())
	start := p.Peek()
	e = p.operand()
	holes = lcases.IsHole(e)
	for level := p.operatorLevel(); level >= least; level = p.operatorLevel() {
		p.Link()
		operator, above := p.Next(), level+1
		if operator.Is("<-") || operator.Is("^") {
			above = level
		}
		right, more := p.operators(above)
		name := form.Name(operator.Text)
		e = form.At(p.Since(start), &lcases.Operator{Name: name, Place: p.place(name, operator.Span), Left: e, Right: right})
		holes = holes || more
		if level == comparing && p.operatorLevel() == comparing {
			p.Fail(p.Peek().Span, "join two comparisons with &, or put one in parentheses", "comparisons cannot be chained")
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
	start := p.Peek()
	switch {
	case p.startsPart():
		p.unexpected("an expression")
	case p.startsFunction():
		return p.function()
	case p.startsPrefix():
		defer p.Restore(p.Nest())
		name := p.identifier()
		p.Next()
		payload := p.operand()
		return sectionIf(lcases.IsHole(payload), form.At(p.Since(start), &lcases.Prefix{Case: name, Payload: payload}))
	case start.Is("."):
		return p.postfixes(start, form.At(start.Span, &lcases.Hole{}))
	}
	return p.postfixes(start, p.basic())
}

func (p *parser) startsPrefix() bool {
	colon := p.At(p.afterIdentifier(p.Index))
	return p.Peek().Kind == token.Name && colon.Is(":") && colon.Joined
}

// postfixes reads the fields, changes and further arguments that follow e.
func (p *parser) postfixes(start token.Token, e lcases.Expr) lcases.Expr {
	defer p.Restore(p.Depth())
	holes := lcases.IsHole(e)
	// A leading dot, as in .size, stands for _.size, and touches nothing.
	for leading := start.Is("."); leading || p.joins(".") || p.joins("(") && !holes; leading = false {
		p.Link()
		if !p.Accept(".") {
			e = &lcases.Call{Func: e, Args: p.arguments()}
		} else if p.Peek().Is("change") && p.Ahead(1).Is("{") {
			p.Next()
			change := &lcases.Change{Tuple: e, Fields: bracketed(p, "{", "}", p.newField)}
			for _, f := range change.Fields {
				holes = holes || lcases.IsHole(f.Value)
			}
			e = change
		} else {
			at := p.Peek().Span
			name := p.fieldName()
			e = &lcases.Postfix{Tuple: e, Field: name, Place: p.place(name, at)}
		}
		e = form.At(p.Since(start), e)
	}
	return sectionIf(holes && !lcases.IsHole(e), e)
}

func (p *parser) fieldName() form.Name {
	t := p.Peek()
	if t.Kind != ordinal {
		return p.identifier()
	}
	if lcases.Ordinal(form.Name(t.Text)) == 0 {
		p.Fail(t.Span, "name the items of a longer tuple with a pattern", "the numbered fields are 1st, 2nd, 3rd, 4th and 5th")
	}
	return form.Name(p.Next().Text)
}

func (p *parser) newField() *lcases.NewField {
	start := p.Peek()
	name, span := p.fieldName(), p.Since(start)
	p.expect("=")
	return form.At(span, &lcases.NewField{Name: name, Value: p.argument()})
}

func (p *parser) arguments() []lcases.Expr { return bracketed(p, "(", ")", p.argument) }

func (p *parser) basic() lcases.Expr {
	start := p.Peek()
	var e lcases.Expr
	var items []lcases.Expr
	switch {
	case start.Kind == token.Number || start.Kind == token.Char:
		e = p.literal()
	case start.Kind == token.String:
		e = &lcases.Text{Value: p.Next().Text}
	case start.Kind == ordinal:
		e = &lcases.Identifier{Name: p.fieldName()}
	case start.Kind == token.Name:
		e = p.application(nil)
	case p.Accept("_"):
		e = &lcases.Hole{}
	case start.Is("["):
		items = bracketed(p, "[", "]", p.argument)
		e = &lcases.List{Items: items}
	case start.Is("("):
		items = p.arguments()
		switch {
		case p.joinsWord(): // they are arguments, as in (x)is_odd
			e, items = p.application(items), nil
		case len(items) == 1:
			return items[0]
		default:
			e = lcases.TupleOf(items...)
		}
	default:
		p.unexpected("an expression")
	}
	holes := false
	for _, item := range items {
		holes = holes || lcases.IsHole(item)
	}
	return sectionIf(holes, form.At(p.Since(start), e))
}

// application reads a name with the arguments inside and after it, which follow those before it.
func (p *parser) application(args []lcases.Expr) lcases.Expr {
	start := p.Next()
	parts, span, written := []string{start.Text}, start.Span, len(args)
	for p.joins("(") {
		if open := p.Peek(); p.Ahead(1).Is(")") {
			p.Index += 2
			if !p.joinsWord() {
				p.Fail(p.Since(open), "a value that takes no argument is used by its name alone", "a call needs an argument")
			}
			args = append(args, form.At(p.Since(open), &lcases.Hole{Optional: true}))
		} else {
			more := p.arguments()
			args, written = append(args, more...), written+len(more)
		}
		if !p.joinsWord() {
			break
		}
		parts, span = append(parts, p.Next().Text), p.Since(start)
	}
	name := p.checked(strings.Join(parts, "[]"), span)
	callee := form.At(span, &lcases.Identifier{Name: name, Place: p.place(name, span)})
	if written == 0 {
		return callee
	}
	return &lcases.Call{Func: callee, Args: args}
}

func (p *parser) literal() lcases.Literal {
	t := p.Next()
	if t.Kind == token.Char {
		return &lcases.Character{Value: lcases.Rune([]rune(t.Text)[0])}
	}
	if strings.ContainsAny(t.Text, ".eE") {
		x, err := strconv.ParseFloat(t.Text, 64)
		if err != nil {
			p.Log.Errorf(t.Span, "this number is too large for a Real")
		}
		return &lcases.Decimal{Value: x}
	}
	n, err := strconv.ParseInt(t.Text, 10, 64)
	if err != nil {
		p.Log.Errorf(t.Span, "this number does not fit the 64 bits of an Int").WithHint("with .0 after it, it is a Real")
	}
	return &lcases.Integer{Value: n}
}
