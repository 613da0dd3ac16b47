package core

import (
	"math"
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Scalar is a type that fits a register and points to nothing.
type Scalar uint8

// The scalar types. Integers wrap, and all but Byte are signed.
const (
	Bool Scalar = iota
	Byte        // 8 bits
	Int         // 32 bits
	Long        // 64 bits
	Flt         // IEEE binary32
	Real        // IEEE binary64

	// Never is the type of a Fail or a Jump, which give no value. No variable has it.
	Never
	// anyElem stands for the element type in the signature of an Op.
	anyElem
	// Address is a word that points into memory, or is an immediate. Only languages below layout have it.
	Address
)

// Keyword implements form.Keyworded.
func (s Scalar) Keyword() string {
	return [...]string{"bool", "byte", "int", "long", "flt", "real", "never", "T", "address"}[s]
}

// Span implements form.Node.
func (Scalar) Span() source.Span { return source.Span{} }

// IsAnnotation implements form.Annotation.
func (Scalar) IsAnnotation() {}
func (Scalar) isType()       {}

// IsFloat reports whether s is Flt or Real.
func (s Scalar) IsFloat() bool { return s == Flt || s == Real }

// Bits is a scalar value: a bool as 0 or 1, an integer widened to an int64, or a float widened to
// a float64.
type Bits uint64

// Int reads b as an integer or a bool.
func (b Bits) Int() int64 { return int64(b) }

// Float reads b as a float.
func (b Bits) Float() float64 { return math.Float64frombits(uint64(b)) }

// fromInt converts n to s, wrapping or rounding it.
func (s Scalar) fromInt(n int64) Bits {
	switch s {
	case Byte:
		return Bits(uint8(n))
	case Int:
		return Bits(int32(n))
	case Flt:
		return s.FromFloat(float64(float32(n)))
	case Real:
		return s.FromFloat(float64(n))
	}
	return Bits(n)
}

// FromFloat converts x to s, rounding or truncating it.
func (s Scalar) FromFloat(x float64) Bits {
	switch s {
	case Flt:
		return Bits(math.Float64bits(float64(float32(x))))
	case Real:
		return Bits(math.Float64bits(x))
	}
	return s.fromInt(int64(x))
}

// FromBool gives the Bits of a bool.
func FromBool(truth bool) Bits {
	if truth {
		return 1
	}
	return 0
}

// Const is a scalar literal. Its spelling tells its type: true, 97b, 5, 5L, 1.5f, 1.5, +inff, +nan.
type Const struct {
	exprForm `form:"literal"`
	Type     Scalar `form:"-"`
	Bits     Bits   `form:"-"`
}

// Integer makes a literal of the type t.
func Integer(t Scalar, n int64) *Const { return &Const{Type: t, Bits: t.fromInt(n)} }

// Float makes a literal of the type t.
func Float(t Scalar, x float64) *Const { return &Const{Type: t, Bits: t.FromFloat(x)} }

// Boolean makes true or false.
func Boolean(truth bool) *Const { return &Const{Type: Bool, Bits: FromBool(truth)} }

// Production implements form.Described.
func (*Const) Production() string {
	return "literal: bool true, byte 97b, int 5, long 5L, flt 1.5f, real 1.5"
}

// Word implements form.Word.
func (c *Const) Word() string {
	switch c.Type {
	case Bool:
		return strconv.FormatBool(c.Bits != 0)
	case Byte:
		return strconv.FormatInt(c.Bits.Int(), 10) + "b"
	case Long:
		return strconv.FormatInt(c.Bits.Int(), 10) + "L"
	case Flt:
		return spellFloat(c.Bits.Float(), 32) + "f"
	case Real:
		return spellFloat(c.Bits.Float(), 64)
	}
	return strconv.FormatInt(c.Bits.Int(), 10)
}

func spellFloat(x float64, size int) string {
	text := strings.ToLower(strconv.FormatFloat(x, 'g', -1, size))
	if math.IsNaN(x) {
		return "+nan"
	}
	if !strings.ContainsAny(text, ".ei") {
		return text + ".0"
	}
	return text
}

// ParseWord implements form.Word.
func (*Const) ParseWord(word string) (form.Node, bool) {
	if word == "true" || word == "false" {
		return Boolean(word == "true"), true
	}
	if !strings.ContainsAny(word[:1], "+-0123456789") {
		return nil, false
	}
	last := len(word) - 1
	if n, err := strconv.ParseInt(word, 10, 32); err == nil {
		return Integer(Int, n), true
	}
	if n, err := strconv.ParseInt(word[:last], 10, 64); err == nil && word[last] == 'L' {
		return Integer(Long, n), true
	}
	if n, err := strconv.ParseUint(word[:last], 10, 8); err == nil && word[last] == 'b' {
		return Integer(Byte, int64(n)), true
	}
	if x, ok := parseFloat(word, 64); ok {
		return Float(Real, x), true
	}
	x, ok := parseFloat(word[:last], 32)
	return Float(Flt, x), ok && word[last] == 'f'
}

func parseFloat(word string, size int) (x float64, ok bool) {
	if word == "+nan" {
		return math.NaN(), true
	}
	x, err := strconv.ParseFloat(word, size)
	return x, err == nil && strings.ContainsAny(word, ".ei") && !strings.ContainsAny(word, "_xX")
}
