package albs

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"albsc/lang/form"
)

// Literal is a value of a basic type. Its spelling tells which: 5, 1.5, 'a', true, void.
type Literal struct {
	exprForm `form:"literal"`
	Type     Basic   `form:"-"`
	Int      int32   `form:"-"` // an int, the code of a chr, or 1 for true
	Flt      float32 `form:"-"`
}

// IntLiteral makes an int.
func IntLiteral(n int32) *Literal { return &Literal{Type: Int, Int: n} }

// FltLiteral makes a flt.
func FltLiteral(x float32) *Literal { return &Literal{Type: Flt, Flt: x} }

// ChrLiteral makes a chr.
func ChrLiteral(code byte) *Literal { return &Literal{Type: Chr, Int: int32(code)} }

// BlnLiteral makes true or false.
func BlnLiteral(truth bool) *Literal {
	if truth {
		return &Literal{Type: Bln, Int: 1}
	}
	return &Literal{Type: Bln}
}

// VoidLiteral makes void.
func VoidLiteral() *Literal { return &Literal{Type: Void} }

// IsVoid reports whether e is the literal void.
func IsVoid(e Expr) bool {
	literal, ok := e.(*Literal)
	return ok && literal.Type == Void
}

// Production implements form.Described.
func (*Literal) Production() string {
	return `literal: int 5, flt 1.5, chr 'a' or '\x61', bln true, void`
}

// Word implements form.Word.
func (l *Literal) Word() string {
	switch l.Type {
	case Flt:
		text := strconv.FormatFloat(float64(l.Flt), 'f', -1, 32)
		if !strings.Contains(text, ".") {
			text += ".0"
		}
		return text
	case Chr:
		if l.Int <= ' ' || l.Int > '~' || strings.ContainsRune(`()";'\`, l.Int) {
			return fmt.Sprintf(`'\x%02x'`, l.Int)
		}
		return "'" + string(l.Int) + "'"
	case Bln:
		return strconv.FormatBool(l.Int != 0)
	case Void:
		return "void"
	}
	return strconv.Itoa(int(l.Int))
}

var (
	fltWord = regexp.MustCompile(`^-?([0-9]+\.[0-9]*|\.[0-9]+)$`)
	hexWord = regexp.MustCompile(`^'\\x[0-9a-fA-F]{2}'$`)
)

// ParseWord implements form.Word.
func (*Literal) ParseWord(word string) (form.Node, bool) {
	switch {
	case word == "void":
		return VoidLiteral(), true
	case word == "true" || word == "false":
		return BlnLiteral(word == "true"), true
	case len(word) == 3 && word[0] == '\'' && word[2] == '\'':
		return ChrLiteral(word[1]), true
	case hexWord.MatchString(word):
		code, err := strconv.ParseUint(word[3:5], 16, 8)
		return ChrLiteral(byte(code)), err == nil
	case fltWord.MatchString(word):
		x, err := strconv.ParseFloat(word, 32)
		return FltLiteral(float32(x)), err == nil && !math.IsInf(x, 0)
	}
	n, err := strconv.ParseInt(word, 10, 32)
	return IntLiteral(int32(n)), err == nil
}

// Keywords are the words that cannot be names, besides those of the Library.
var Keywords = []string{"int", "flt", "chr", "bln", "void", "rtn", "if", "else", "true", "false", "null"}

// IsNameRune reports whether r may stand in a name.
func IsNameRune(r rune) bool {
	return r == '_' || r >= '0' && r <= '9' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z'
}

// IsName reports whether word can name a variable or a function.
func IsName(word string) bool {
	return strings.TrimLeftFunc(word, IsNameRune) == "" && strings.Trim(word, "0123456789") != "" &&
		!slices.Contains(Keywords, word) && !slices.Contains(Library, Op(word))
}

// Word implements form.Word.
func (n *Name) Word() string { return n.Text }

// ParseWord implements form.Word.
func (*Name) ParseWord(word string) (form.Node, bool) { return &Name{Text: word}, IsName(word) }
