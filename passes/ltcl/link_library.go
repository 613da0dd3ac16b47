package ltcl

import (
	_ "embed"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/internal/link"
	"albsc/passes/pass"
)

var linkLibrary = pass.New(pass.Info{
	Name: "link-library", From: ltcl.CheckedOnce, To: core.Core,
	Summary: "Call the library for what depends on a value's type, and copy in the functions that are called",
	Purpose: `
Printing, comparing and describing a value each need a case for every type. Those functions are
written in Core, in library.il. Where a type is already known, the call is spared:

    (library print-value n.1)                           =>  (call print-value n.1)
    (library same-values n.1 (construct value null))    =>  (match n.1 (case null () true) (else false))
    (type-error "..." n.1 (construct value number 1))   =>  (fail "..., but got {} and a number"
                                                              (call describe-value n.1))

Two values of unknown type are mostly numbers, so ? tries that before it calls.`,
	Example: pass.Ltcl(`
call println(6 * 7)`),
}, linkProgram)

//go:embed library.il
var libraryText string

const describeValue form.Name = "describe-value"

type linker struct{ *link.Linker }

func linkProgram(p *core.Program) *core.Program {
	library := link.ReadLibrary(libraryText)
	if ltcl.ClosureArity(library) < 0 {
		panic("the library of ltcl has other cases than ltcl.DeclareValue")
	}
	code := ltcl.CodeType(ltcl.ClosureArity(p))
	l := linker{link.New(p, core.MapTypes(library, func(t core.Type) core.Type {
		if _, isCode := t.(*core.FuncType); isCode {
			return code
		}
		return t
	}))}
	return l.AddTo(form.Rewrite(p, l.expand))
}

func (l linker) expand(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.TypeError:
		return l.fail(n)
	case *ltcl.LibraryCall:
		if n.Name == ltcl.SameValues && ltcl.IsSimple(n.Args[0]) && ltcl.IsSimple(n.Args[1]) {
			return l.same(n.Args[0], n.Args[1])
		}
		return l.Call(n.Name, n.Args...)
	}
	return n
}

func (l linker) fail(e *ltcl.TypeError) core.Expr {
	descriptions := l.Library.Functions[describeValue].Body.(*core.Match)
	fail := &core.Fail{Place: e.Place}
	var got []string
	for _, operand := range e.Operands {
		if _, _, description := armTaken(descriptions, operand); description != nil {
			got = append(got, description.(*core.Text).Bytes)
		} else {
			got, fail.Args = append(got, "{}"), append(fail.Args, l.Call(describeValue, operand))
		}
	}
	fail.Message = e.Needs + ", but got " + strings.Join(got, " and ")
	return fail
}

func (l linker) same(left, right core.Expr) core.Expr {
	for _, pair := range [][2]core.Expr{{left, right}, {right, left}} {
		if known, ok := pair[0].(*core.Construct); ok {
			switch known.Case {
			case ltcl.NullCase:
				return equals(pair[1], known.Case, nil)
			case ltcl.BooleanCase, ltcl.NumberCase, ltcl.BuiltinCase, ltcl.StringCase:
				return equals(pair[1], known.Case, known.Args[0])
			}
		}
	}
	_, leftIsKnown := left.(*core.Construct)
	_, rightIsKnown := right.(*core.Construct)
	if leftIsKnown || rightIsKnown { // and so is no number
		return l.Call(ltcl.SameValues, left, right)
	}
	number := core.NewVar("number", core.Int)
	// With both tests, the call goes if unbox-values finds that either side is a number.
	others := ifCase(right, ltcl.NumberCase, core.Boolean(false), l.Call(ltcl.SameValues, left, right), number.Fresh())
	return ifCase(left, ltcl.NumberCase, equals(right, ltcl.NumberCase, number), others, number)
}

// equals tests whether value is of the named case, with the given scalar as its first field if it has any.
func equals(value core.Expr, name form.Name, scalar core.Expr) core.Expr {
	known, isKnown := value.(*core.Construct)
	switch {
	case isKnown && (known.Case != name || scalar == nil):
		return core.Boolean(known.Case == name)
	case scalar == nil:
		return ifCase(value, name, core.Boolean(true), core.Boolean(false))
	}
	fieldType, others := core.Int, []*core.Var(nil)
	switch name {
	case ltcl.BooleanCase:
		fieldType = core.Bool
	case ltcl.StringCase:
		fieldType, others = core.Long, []*core.Var{core.NewVar("bytes", core.TextType)}
	}
	if isKnown {
		return core.Eq.On(fieldType).Of(scalar, known.Args[0])
	}
	field := core.NewVar(string(name), fieldType)
	return ifCase(value, name, core.Eq.On(fieldType).Of(scalar, field), core.Boolean(false), slices.Insert(others, 0, field)...)
}
