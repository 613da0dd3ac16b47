package parser

import (
	"slices"
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/token"
)

// maxPower keeps a few characters from standing for a huge type.
const maxPower = 1000

func isTypeWord(text string) bool {
	text = strings.TrimPrefix(text, "%")
	return text != "" && isUpper(rune(text[0]))
}

// signature reads a type that may have conditions.
func (p *parser) signature() lcases.Type {
	start := p.Peek()
	if !p.startsCondition() {
		return p.simpleType()
	}
	scheme := &lcases.Scheme{}
	for p.startsCondition() {
		scheme.Conditions = append(scheme.Conditions, commas(p, p.claim)...)
		p.expect("==>")
	}
	scheme.Type = p.simpleType()
	return lcases.Written(p.Since(start), scheme)
}

// startsCondition looks for claims and then ==>. In a group of definitions a comma may instead end
// a type, so all claims but the last must have an underscore in their names, which no type has.
func (p *parser) startsCondition() bool {
	depth, underscore := 0, false
	for i := p.Index; ; i++ {
		switch t := p.At(i); {
		case t.Is("("):
			depth++
		case t.Is(")"):
			depth--
		case t.Kind == token.End || t.Is("="):
			return false
		case depth > 0:
		case t.Kind == token.Name:
			underscore = underscore || strings.Contains(t.Text, "_")
		case t.Is(",") && (underscore || p.onlyName):
			underscore = false
		default:
			return t.Is("==>")
		}
	}
}

// simpleType reads a type without conditions. The arrow associates to the right.
func (p *parser) simpleType() lcases.Type {
	defer p.Restore(p.Nest())
	start := p.Peek()
	items := []lcases.Type{p.power()}
	for p.acceptOnLine("x") {
		items = append(items, p.power())
	}
	t := items[0]
	if len(items) > 1 {
		t = lcases.Written(p.Since(start), &lcases.Product{Items: items})
	}
	if p.acceptOnLine("=>") {
		arrow := &lcases.Arrow{Input: t, Output: p.simpleType()}
		return lcases.Written(p.Since(start), arrow)
	}
	return t
}

func (p *parser) power() lcases.Type {
	start := p.Peek()
	name, args := p.mixfix("a type")
	t := lcases.Named(name, args...)
	if name == "" {
		if len(args) > 1 {
			p.Fail(p.Since(start), "the type of a tuple is written A x B", "these parentheses do not hold a type")
		}
		t = args[0]
	}
	for t = lcases.Written(p.Since(start), t); p.acceptOnLine("^"); {
		exponent := p.Peek()
		n, err := strconv.Atoi(exponent.Text)
		if exponent.Kind != token.Number || err != nil || n < 2 || n > maxPower {
			p.unexpected("a whole number from 2 to " + strconv.Itoa(maxPower))
		}
		p.Next()
		if n*form.Size(t) > lcases.MaxTypeSize {
			p.Fail(p.Since(start), "", "this type has more than %d parts", lcases.MaxTypeSize)
		}
		t = lcases.Written(p.Since(start), &lcases.Product{Items: slices.Repeat([]lcases.Type{t}, n)})
	}
	return t
}

// mixfix reads words and parenthesised types that touch each other. The name is empty if there is
// no word, and a bare letter if that is the only one.
func (p *parser) mixfix(wanted string) (form.Name, []lcases.Type) {
	var name, words strings.Builder
	var args []lcases.Type
	start := p.Peek()
	for first, afterWord := true, false; first || p.Peek().Joined; first = false {
		if t := p.Peek(); t.Is("(") && (first || afterWord) {
			name.WriteString("[]")
			args, afterWord = append(args, p.typeArguments()...), false
		} else if t.Kind == token.Name && (words.Len() > 0 || isTypeWord(t.Text)) {
			name.WriteString(p.Next().Text)
			words.WriteString(t.Text)
			afterWord = true
		} else if first {
			p.unexpected(wanted)
		} else {
			break
		}
	}
	if spelling := form.Name(words.String()); len(spelling) <= 1 {
		return spelling, args
	} else if lcases.IsVariable(spelling) {
		p.Fail(p.Since(start), "", "a type variable is a single capital letter")
	}
	return form.Name(name.String()), args
}

func (p *parser) typeArguments() []lcases.Type {
	if start := p.Peek(); p.Ahead(1).Is(")") {
		p.Index += 2
		return []lcases.Type{lcases.Written(p.Since(start), &lcases.Gap{})}
	}
	return enclosed(p, "(", ")", p.simpleType)
}

func (p *parser) claim() *lcases.Claim {
	start := p.Peek()
	name, args := p.mixfix("a proposition")
	if len(name) <= 1 || len(args) == 0 {
		p.Fail(p.Since(start), "it has a name and types in parentheses, like (T)Has_Equality", "this is not a proposition")
	}
	return lcases.Written(p.Since(start), &lcases.Claim{Name: name, Args: args})
}

// head reads the name and parameters of a type being declared.
func (p *parser) head() (form.Name, []form.Name) {
	start := p.Peek()
	name, args := p.mixfix("the name of a type")
	if len(name) <= 1 {
		p.Fail(p.Since(start), "a single capital is a type variable", "the name of a type has two or more letters")
	}
	return name, p.parameters(args)
}

func (p *parser) parameters(args []lcases.Type) []form.Name {
	var params []form.Name
	for _, arg := range args {
		name, given := lcases.NameOf(arg)
		if !lcases.IsVariable(name) || len(given) > 0 || slices.Contains(params, name) {
			p.Fail(arg.Span(), "", "each parameter must be a capital letter of its own")
		}
		params = append(params, name)
	}
	return params
}
