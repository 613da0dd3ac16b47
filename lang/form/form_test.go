package form_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/source"
)

// A language of sums, as small as shows each part of the framework.
type (
	Expr interface {
		form.Node
		isExpr()
	}
	expr    struct{ form.Form }
	Program struct {
		form.Form `form:"program"`
		Body      Expr
	}
	Var struct {
		form.Variable `form:"variable"`
	}
	Number struct {
		expr  `form:"number"`
		Value int32
	}
	Add struct {
		expr  `form:"add"`
		Terms []Expr `form:"splice"`
	}
	Twice struct {
		expr  `form:"twice"`
		Value Expr
	}
	Let struct {
		expr  `form:"let"`
		Var   *Var
		Value Expr
		Body  Expr `form:"body"`
	}
)

func (*expr) isExpr() {}
func (*Var) isExpr()  {}

var (
	sugared = form.NewLanguage("sugared", "", &Program{}).With(&Var{}, &Number{}, &Add{}, &Twice{}, &Let{})
	plain   = sugared.Extend("plain", "").Without(&Twice{})
)

func removeTwice(program form.Node) form.Node {
	return form.Rewrite(program, func(n form.Node) form.Node {
		if twice, ok := n.(*Twice); ok {
			x := &Var{form.Variable{Name: "x"}}
			return &Let{Var: x, Value: twice.Value, Body: &Add{Terms: []Expr{x, x}}}
		}
		return n
	})
}

// A pass spells out only the form that it changes. The printer keeps its fresh x apart from the
// program's own.
func Example() {
	program, _ := sugared.Read("(program (let x (number 1) (twice x)))")
	fmt.Print(form.Print(removeTwice(program)))
	// Output: (program (let x.1 (number 1) (let x.2 x.1 (add x.2 x.2))))
}

func TestRewriteKeepsItsInputAndPassesOnSpans(t *testing.T) {
	const text = "(program (add (number 1) (twice (number 2))))\n"
	before, _ := sugared.Read(text)
	after := removeTwice(before)
	if form.Print(before) != text {
		t.Errorf("the input became %s", form.Print(before))
	}
	old, changed := before.(*Program).Body.(*Add).Terms, after.(*Program).Body.(*Add).Terms
	if changed[0] != old[0] {
		t.Error("an unchanged term was copied")
	}
	if got := changed[1].(*Let).Body.Span(); got != old[1].Span() {
		t.Errorf("the new sum is at %v, and the twice was at %v", got, old[1].Span())
	}
}

func TestCheckFindsLeftoverAndMissingForms(t *testing.T) {
	for want, body := range map[string]Expr{
		"the language plain has no form twice": &Twice{Value: &Number{}},
		"this add lacks its Terms":             &Add{Terms: []Expr{nil}},
	} {
		if got := plain.Check(&Program{Body: body}); len(got) != 1 || got[0].Message != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestInvariantsAreInheritedAndWaived(t *testing.T) {
	small := form.NewInvariant("A program has at most two nodes.", func(p *Program, log *source.Log) {
		if form.Size(p) > 2 {
			log.Errorf(p.Span(), "too large")
		}
	})
	strict := plain.Extend("strict", "").Keeping(small)
	large := &Program{Body: &Add{Terms: []Expr{&Number{}}}}
	if !strict.Extend("child", "").Check(large).HasErrors() || strict.Extend("lax", "").Waiving(small).Check(large).HasErrors() {
		t.Error("the invariant holds in the wrong language")
	}
}

func TestReadExplainsItsErrors(t *testing.T) {
	for text, want := range map[string]string{
		"(program (twice (number 1)))": "the language sugared had it",
		"(program (ad))":               "did you mean add?",
		"(program y)":                  "y is not bound",
		"(program (let x (number 1) (let x (number 2) x)))": "x is bound twice",
	} {
		if program, got := plain.Read(text); program != nil || !strings.Contains(got[0].Message+got[0].Hint, want) {
			t.Errorf("%s: got %v, want %s", text, got, want)
		}
	}
}

func TestDifference(t *testing.T) {
	added, removed := form.Difference(sugared, plain)
	if want := []form.Production{{Sort: "Expr", Shape: "(twice Expr)"}}; len(added) > 0 || !slices.Equal(removed, want) {
		t.Errorf("added %v and removed %v", added, removed)
	}
}

func TestAMisspeltTagFailsWhenItsLanguageIsDeclared(t *testing.T) {
	type (
		fieldOption struct {
			expr  `form:"a"`
			Terms []Expr `form:"splise"`
		}
		formOption struct {
			expr `form:"a,tal"`
		}
		key struct {
			expr `form:"a"`
			Body Expr `from:"body"`
		}
		misplaced struct {
			expr `form:"a"`
			Body Expr `form:"splice"`
		}
		nameless struct{ expr }
	)
	for want, bad := range map[string]form.Node{
		`"splise"`: &fieldOption{}, `"tal"`: &formOption{}, "key.Body": &key{}, "no slice": &misplaced{}, "no keyword": &nameless{},
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("%T gives %s, want %s", bad, got, want)
				}
			}()
			plain.Extend("bad", "").With(bad)
		}()
	}
}
