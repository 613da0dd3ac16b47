package ltcl

import (
	_ "embed"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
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
}, link)

//go:embed library.il
var libraryText string

const describeValue form.Name = "describe-value"

// readLibrary gives a copy that no other program shares, so that linking may change it.
func readLibrary() *core.Program {
	library, faults := core.Core.Read(libraryText)
	if library == nil {
		panic("the library of ltcl has an error: " + faults[0].Message)
	}
	if ltcl.ClosureArity(library.(*core.Program)) < 0 {
		panic("the library of ltcl has other cases than ltcl.DeclareValue")
	}
	return form.Move(source.Span{}, library.(*core.Program))
}

type linker struct {
	library *core.Index
	names   core.Names
	linked  map[form.Name]form.Name // each function that is called, and its name in the program
}

func link(p *core.Program) *core.Program {
	library := readLibrary()
	l := &linker{library: core.NewIndex(library), names: core.FunctionNames(p), linked: map[form.Name]form.Name{}}
	result := form.Copy(form.Rewrite(p, l.expand))

	library.Functions = slices.DeleteFunc(library.Functions, func(f *core.Function) bool { return l.linked[f.Name] == "" })
	code := ltcl.CodeType(ltcl.ClosureArity(p))
	library = core.MapTypes(library, func(t core.Type) core.Type {
		if _, isCode := t.(*core.FuncType); isCode {
			return code
		}
		return t
	})
	if l.linked[ltcl.NextIdentity] != "" {
		result = withCounter(result, library)
	}
	for _, f := range library.Functions {
		f.Name = l.linked[f.Name]
	}
	return result.WithFunctions(slices.Concat(result.Functions, library.Functions))
}

// withCounter gives p the library's global, under a name that is free there, and starts it at 0.
func withCounter(p, library *core.Program) *core.Program {
	counter, names := library.Globals[0], core.Names{}
	for _, g := range p.Globals {
		names.Fresh(g.Name)
	}
	counter.Name = names.Fresh(counter.Name)
	form.Each(library, func(get *core.GetGlobal) { get.Name = counter.Name })
	form.Each(library, func(set *core.SetGlobal) { set.Name = counter.Name })
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		if f.Name != core.Entry {
			return f.Body
		}
		start := &core.Let{Value: &core.SetGlobal{Name: counter.Name, Value: core.Integer(core.Long, 0)}}
		return core.Prepend([]core.Stmt{start}, f.Body)
	})
	p.Globals = append(slices.Clip(p.Globals), counter)
	return p
}

func (l *linker) expand(n form.Node) form.Node {
	switch n := n.(type) {
	case *ltcl.TypeError:
		return l.fail(n)
	case *ltcl.LibraryCall:
		if n.Name == ltcl.SameValues && isSimple(n.Args[0]) && isSimple(n.Args[1]) {
			return l.same(n.Args[0], n.Args[1])
		}
		return l.call(n.Name, n.Args...)
	}
	return n
}

// isSimple reports whether value can be repeated or dropped.
func isSimple(value core.Expr) bool {
	tagged, isTagged := value.(*core.Construct)
	return core.IsAtom(value) || isTagged && !slices.ContainsFunc(tagged.Args, mayHaveEffect)
}

func (l *linker) call(name form.Name, args ...core.Expr) core.Expr {
	if l.library.Functions[name] == nil {
		panic("the library of ltcl has no function " + name)
	}
	if l.linked[name] == "" {
		l.linked[name] = l.names.Fresh(name)
	}
	return &core.Call{Func: l.linked[name], Args: args}
}

func (l *linker) fail(e *ltcl.TypeError) core.Expr {
	descriptions := l.library.Functions[describeValue].Body.(*core.Match)
	fail := &core.Fail{Place: e.Place}
	var got []string
	for _, operand := range e.Operands {
		if _, _, description := armTaken(descriptions, operand); description != nil {
			got = append(got, description.(*core.Text).Bytes)
		} else {
			got, fail.Args = append(got, "{}"), append(fail.Args, l.call(describeValue, operand))
		}
	}
	fail.Message = e.Needs + ", but got " + strings.Join(got, " and ")
	return fail
}

func (l *linker) same(left, right core.Expr) core.Expr {
	for _, pair := range [][2]core.Expr{{left, right}, {right, left}} {
		if known, ok := pair[0].(*core.Construct); ok {
			switch known.Case {
			case ltcl.NullCase:
				return equals(pair[1], known.Case, nil)
			case ltcl.BooleanCase, ltcl.NumberCase, ltcl.BuiltinCase:
				return equals(pair[1], known.Case, known.Args[0])
			}
		}
	}
	_, leftIsKnown := left.(*core.Construct)
	_, rightIsKnown := right.(*core.Construct)
	if leftIsKnown || rightIsKnown { // and so is no number
		return l.call(ltcl.SameValues, left, right)
	}
	number := core.NewVar("number", core.Int)
	return ifCase(left, ltcl.NumberCase, equals(right, ltcl.NumberCase, number), l.call(ltcl.SameValues, left, right), number)
}

// equals tests whether value is of the named case, with the given scalar as its field if it has one.
func equals(value core.Expr, name form.Name, scalar core.Expr) core.Expr {
	known, isKnown := value.(*core.Construct)
	switch {
	case isKnown && (known.Case != name || scalar == nil):
		return core.Boolean(known.Case == name)
	case scalar == nil:
		return ifCase(value, name, core.Boolean(true), core.Boolean(false))
	}
	fieldType := core.Int
	if name == ltcl.BooleanCase {
		fieldType = core.Bool
	}
	if isKnown {
		return core.Eq.On(fieldType).Of(scalar, known.Args[0])
	}
	field := core.NewVar(string(name), fieldType)
	return ifCase(value, name, core.Eq.On(fieldType).Of(scalar, field), core.Boolean(false), field)
}
