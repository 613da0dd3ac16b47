package core

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"albsc/lang/form"
)

func TestCheckerRejects(t *testing.T) {
	const others = `(data maybe (case none) (case some long)) (function one ((n.1 int)) int 1)`
	const borrower = `(function look ((self.1 (fn () int))) int (block (borrows self.1) 1))`
	for _, c := range []struct {
		language   *form.Language
		body, want string
	}{
		{Core, "true", "expected int, but this is bool"},
		{Core, "(int+ 1 2L)", "int+ takes (int int), but has (int long)"},
		{Core, "(call one)", "one takes (int), but has ()"},
		{Core, "(call two 1)", "no function is named two"},
		{Core, "(if true (block (let (x.1 int) 1) x.1) x.1)", "x is not in scope"},
		{Core, "(match (construct maybe none) (case none () 0))", "an arm for every case"},
		{Core, "(join (int+ 1 (jump k.1)) (point k.1 () 0))", "k cannot be jumped to"},
		{Core, `(fail "{} and {}" 1)`, "one {} for each"},
		{Core, "(block (let (x.1 (data nothing)) 1) 0)", "no data type is named nothing"},
		{Normal, "(int+ 1 (call one 1))", "must be a variable or a literal"},
		{Closures, "(block (let (f.1 (fn (int) int)) (make-closure one)) 0)", "must be its closure"},
		{Words, "(block (let (p.1 (tuple int int)) (tuple 1 2)) 0)", "holds a tuple"},
		{Borrowing, "(block (let (x.1 int) 1) (borrows) 0)", "borrows is the first statement"},
		{Borrowing, "(if true (block (borrows) 0) 1)", "borrows is the first statement"},
		{Borrowing, "(block (let (f.1 (fn () int)) (make-closure look)) 0)", "look cannot borrow"},
		{Counted, "(block (retain 1) 0)", "has no count"},
		{Registers, "(blocks (point s.1 () (block (let (x.1 int) (y.1 int) (unspill 0 (tuple int int))) 0)))", "holds one word"},
		{Flow, "0", "must be blocks"},
	} {
		definitions := others
		if c.language == Borrowing {
			definitions += borrower
		}
		_, got := c.language.Read("(program " + definitions + " (function program-start () int " + c.body + "))")
		if len(got) == 0 || !strings.Contains(got[0].Message, c.want) {
			t.Errorf("%s in %s: got %v, want %s", c.body, c.language.Name, got, c.want)
		}
	}
}

func TestLiteralsReadBack(t *testing.T) {
	for _, c := range []*Const{
		Boolean(true), Integer(Byte, 255), Integer(Int, math.MinInt32), Integer(Long, math.MinInt64),
		Float(Flt, 0.1), Float(Flt, math.Inf(-1)), Float(Flt, math.NaN()), Float(Real, math.Copysign(0, -1)), Float(Real, 1e300),
	} {
		if n, ok := c.ParseWord(c.Word()); !ok || n.(*Const).Type != c.Type || n.(*Const).Bits != c.Bits {
			t.Errorf("%s reads back as %v", c.Word(), n)
		}
	}
}

func TestOverflowTestsAgreeWithExactArithmetic(t *testing.T) {
	edges := []int64{0, 1, -1, 2, 1 << 31, -1 << 31, 1 << 32, 3037000500, math.MaxInt64, math.MinInt64}
	for kind, exact := range map[Kind]func(z, x, y *big.Int) *big.Int{
		AddFits: (*big.Int).Add, SubFits: (*big.Int).Sub, MulFits: (*big.Int).Mul,
	} {
		for _, a := range edges {
			for _, b := range edges {
				want := exact(new(big.Int), big.NewInt(a), big.NewInt(b)).IsInt64()
				if kind.On(Long).Eval(Bits(a), Bits(b)) != FromBool(want) {
					t.Errorf("%d %s %d should be %v", a, kind, b, want)
				}
			}
		}
	}
}
