package lcases

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"albsc/lang/form"
)

// Literal is a constant that is both an expression and the pattern that matches it.
type Literal interface {
	Expr
	Pattern
	isLiteral()
}

type literalForm struct{ form.Form }

func (*literalForm) isExpr()    {}
func (*literalForm) isPattern() {}
func (*literalForm) isLiteral() {}

// The literals.
type (
	// Integer is an Int.
	Integer struct {
		literalForm `form:"integer"`
		Value       int64 `form:"-"`
	}
	// Decimal is a Real.
	Decimal struct {
		literalForm `form:"decimal"`
		Value       float64 `form:"-"`
	}
	// Character is a Char.
	Character struct {
		literalForm `form:"char"`
		Value       Rune
	}
)

// Text is a String.
type Text struct {
	exprForm `form:"text"`
	Value    string
}

// Rune is a code point that prints as itself.
type Rune rune

// MarshalText implements encoding.TextMarshaler.
func (r Rune) MarshalText() ([]byte, error) { return []byte(string(rune(r))), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (r *Rune) UnmarshalText(text []byte) error {
	if utf8.RuneCount(text) != 1 || !utf8.Valid(text) {
		return errors.New("not one character")
	}
	decoded, _ := utf8.DecodeRune(text)
	*r = Rune(decoded)
	return nil
}

// Word implements form.Word.
func (n *Integer) Word() string { return strconv.FormatInt(n.Value, 10) }

// ParseWord implements form.Word.
func (*Integer) ParseWord(word string) (form.Node, bool) {
	value, err := strconv.ParseInt(word, 10, 64)
	return &Integer{Value: value}, err == nil
}

// Word implements form.Word.
func (x *Decimal) Word() string {
	text := strconv.FormatFloat(x.Value, 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

// ParseWord implements form.Word.
func (*Decimal) ParseWord(word string) (form.Node, bool) {
	value, err := strconv.ParseFloat(word, 64)
	return &Decimal{Value: value}, err == nil && !math.IsNaN(value) && strings.ContainsAny(word, ".e")
}

// ValueOf gives a key that is the same for literals that match the same value.
func ValueOf(l Literal) uint64 {
	switch l := l.(type) {
	case *Integer:
		return uint64(l.Value)
	case *Decimal:
		if l.Value != 0 { // or 0.0 and -0.0 would differ
			return math.Float64bits(l.Value)
		}
	case *Character:
		return uint64(l.Value)
	}
	return 0
}
