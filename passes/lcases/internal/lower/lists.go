package lower

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// A literal up to these lengths is written out cell by cell.
const (
	shortText = 2
	shortList = 8
)

// text gives a String. A long one is decoded once, before main starts.
func (l *lowerer) text(value string) core.Expr {
	if runes := []rune(value); len(runes) <= shortText {
		items := make([]core.Expr, len(runes))
		for i, r := range runes {
			items[i] = core.Integer(core.Int, int64(r))
		}
		return l.list(l.String, items)
	}
	if l.texts[value] == "" {
		l.texts[value] = l.global(l.owner+"/text", l.typeOf(l.String), false, l.decode(&core.Text{Bytes: value}))
	}
	return &core.GetGlobal{Name: l.texts[value]}
}

// list builds a list. A long one is copied from a flat one, so that the code does not nest.
func (l *lowerer) list(shape *lcases.Shape, items []core.Expr) core.Expr {
	list := l.construct(shape, lcases.Nil)
	if len(items) > shortList {
		flat := &core.List{Elem: l.typeOf(shape.Parts[0]), Items: items}
		return &core.Call{Func: l.lister(shape), Args: []core.Expr{flat, core.Integer(core.Int, int64(len(items))), list}}
	}
	for _, item := range slices.Backward(items) {
		list = l.construct(shape, lcases.Cons, item, list)
	}
	return list
}

// lister gives the function that puts the first items of a flat list in front of a linked one.
func (l *lowerer) lister(shape *lcases.Shape) form.Name {
	if l.listers[shape] != "" {
		return l.listers[shape]
	}
	name := l.functionNames.Fresh("link<" + lcases.Mangle(shape.Parts[0].Type) + ">")
	flat := core.NewVar("items", &core.ListType{Elem: l.typeOf(shape.Parts[0])})
	count, done := core.NewVar("count", core.Int), core.NewVar("done", l.typeOf(shape))
	var b core.Builder
	last := b.Let("last", core.Int, core.Sub.On(core.Int).Of(count, core.Integer(core.Int, 1)))
	again := &core.Call{Func: name, Args: []core.Expr{flat, last, l.construct(shape, lcases.Cons, core.ListGet.Of(flat, last), done)}}
	l.program.Functions = append(l.program.Functions, &core.Function{
		Name: name, Params: []*core.Var{flat, count, done}, Result: done.Type,
		Body: &core.If{Cond: core.Eq.On(core.Int).Of(count, core.Integer(core.Int, 0)), Then: done, Else: b.Finish(again)},
	})
	l.listers[shape] = name
	return name
}
