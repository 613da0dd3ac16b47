package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/link"
	"albsc/passes/pass"
)

// ExpandLiterals builds lists and Strings from their two cases.
var ExpandLiterals = pass.New(pass.Info{
	Name: "expand-literals", From: lcases.Stateful, To: lcases.Constructed,
	Summary: "Build each short list or String cell by cell, and each long one in a loop",
	Purpose: `
A short literal is written out. A long String is decoded from its bytes once, before main starts:

    (string "a")      =>  (construct String non_empty_l 97 (construct String empty_l))
    (string "hello")  =>  (global main/text)
                          with (set-global main/text (primitive %decode_ascii (text "hello")))

A long list is copied from one of Core's packed lists, so the code does not nest however many items
it has. One of constants with Strings in them is packed as plain data, and decoded by one loop.`,
	Example: pass.Lcases(`
main : IO
  = print_line("hello") ; print_line(['h', 'i'])`),
}, expandLiterals)

// A literal up to these lengths is written out.
const (
	shortString = 2
	shortList   = 8
)

func expandLiterals(p *core.Program) *core.Program {
	x := &literalExpander{
		index: core.NewIndex(p), globals: link.GlobalsFor(p), strings: map[string]form.Name{},
		functionNames: core.FunctionNames(p), converterOf: map[form.Name]form.Name{},
	}
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		x.owner = f.Name
		return x.expand(f.Body).(core.Expr)
	})
	return x.globals.AddTo(p.WithFunctions(append(p.Functions, x.converters...)))
}

type literalExpander struct {
	index         *core.Index
	owner         form.Name // the function being expanded
	globals       *link.Globals
	strings       map[string]form.Name // the global that has each long String
	functionNames core.Names
	converters    []*core.Function
	converterOf   map[form.Name]form.Name // by the name of the list's data type
}

func (x *literalExpander) expand(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.StringLiteral:
		return x.text(n.Value)
	case *lcases.ListLiteral:
		if isTable(n) {
			return x.table(n)
		}
		return x.list(form.MapChildren(n, x.expand))
	}
	return form.MapChildren(n, x.expand)
}

func (x *literalExpander) text(value string) core.Expr {
	runes := []rune(value)
	if len(runes) <= shortString {
		var items []core.Expr
		for _, r := range runes {
			items = append(items, core.Integer(core.Int, int64(r)))
		}
		return cells(lcases.StringData, items)
	}
	if x.strings[value] == "" {
		decode := &lcases.PrimitiveCall{Name: lcases.DecodePrimitive, Args: []core.Expr{&core.Text{Bytes: value}}}
		if slices.Max(runes) < 128 {
			decode.Name = lcases.DecodeASCIIPrimitive
		}
		x.strings[value] = x.globals.Add(&core.Global{Name: x.owner + "/text", Type: &core.DataType{Name: lcases.StringData}}, decode)
	}
	return &core.GetGlobal{Name: x.strings[value]}
}

func (x *literalExpander) list(e *lcases.ListLiteral) core.Expr {
	if len(e.Items) <= shortList {
		return cells(e.Data, e.Items)
	}
	items := asItIs(e.Items, e.Elem)
	if x.converterOf[e.Data] == "" {
		x.converterOf[e.Data] = x.functionNames.Fresh("link<" + e.Data + ">")
		x.converters = append(x.converters, converter(x.converterOf[e.Data], e.Data, items))
	}
	return convert(x.converterOf[e.Data], e.Data, items)
}

func convert(converter, data form.Name, items column) core.Expr {
	packed, count := &core.List{Elem: items.t, Items: items.packed}, core.Integer(core.Int, int64(len(items.packed)))
	return &core.Call{Func: converter, Args: []core.Expr{packed, count, cells(data, nil)}}
}

func cells(data form.Name, items []core.Expr) core.Expr {
	list := &core.Construct{Data: data, Case: lcases.Nil}
	for _, item := range slices.Backward(items) {
		list = &core.Construct{Data: data, Case: lcases.Cons, Args: []core.Expr{item, list}}
	}
	return list
}

// converter writes the function that puts the first count items of a packed list in front of a linked
// one. It cannot be in the library, since each type of item needs its own.
func converter(name, data form.Name, rows column) *core.Function {
	items, count := core.NewVar("items", &core.ListType{Elem: rows.t}), core.NewVar("count", core.Int)
	done := core.NewVar("done", &core.DataType{Name: data})
	var b core.Builder
	last := b.Let("last", core.Int, core.Sub.On(core.Int).Of(count, core.Integer(core.Int, 1)))
	longer := &core.Construct{Data: data, Case: lcases.Cons, Args: []core.Expr{rows.unpack(&b, core.ListGet.Of(items, last)), done}}
	again := b.Finish(&core.Call{Func: name, Args: []core.Expr{items, last, longer}})
	return &core.Function{
		Name: name, Params: []*core.Var{items, count, done}, Result: done.Type,
		Body: &core.If{Cond: core.Eq.On(core.Int).Of(count, core.Integer(core.Int, 0)), Then: done, Else: again},
	}
}
