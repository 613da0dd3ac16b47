package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

var declaresText = form.NewInvariant(
	"String is declared as a linked list of int, and EmptyVal with the one case empty_val.",
	func(p *core.Program, log *source.Log) {
		index := core.NewIndex(p)
		requireData(index, linkedList(StringData, core.Int), p, log)
		requireData(index, &core.Data{Name: EmptyVal, Cases: []*core.Case{{Name: EmptyValue}}}, p, log)
	})

var listsAreLinked = form.NewInvariant(
	"The data type of a list-of has the cases empty_l and non_empty_l, the latter with an item and the rest.",
	func(p *core.Program, log *source.Log) {
		index := core.NewIndex(p)
		form.Each(p, func(e *ListLiteral) { requireData(index, linkedList(e.Data, e.Elem), e, log) })
	})

func linkedList(name form.Name, elem core.Type) *core.Data {
	return &core.Data{Name: name, Cases: []*core.Case{{Name: Nil}, {Name: Cons, Fields: []core.Type{elem, &core.DataType{Name: name}}}}}
}

func requireData(index *core.Index, want *core.Data, user form.Node, log *source.Log) {
	sameCase := func(a, b *core.Case) bool {
		return a.Name == b.Name && slices.EqualFunc(a.Fields, b.Fields, core.Equal)
	}
	if got := index.Data[want.Name]; got == nil || !slices.EqualFunc(got.Cases, want.Cases, sameCase) {
		log.Errorf(user.Span(), "the program must declare %s", form.Brief(want))
	}
}

var memosArePrivate = form.NewInvariant(
	"A memo is the value of a let. Only a once uses its variable, and a once uses no other.",
	func(p *core.Program, log *source.Log) {
		memos := map[*core.Var]bool{}
		var check func(n form.Node, near source.Span)
		check = func(n form.Node, near source.Span) {
			switch n := n.(type) {
			case *core.Let:
				if _, isMemo := n.Value.(*NewMemo); isMemo {
					memos[n.Vars[0]] = true
					return
				}
			case *NewMemo:
				log.Errorf(n.Span(), "a memo must be the value of a let")
			case *core.Var:
				if memos[n] {
					log.Errorf(near, "only a once can use the memo %s", n.Name)
				}
			case *Memoised:
				if n.Memo != nil && !memos[n.Memo] {
					log.Errorf(n.Span(), "%s is no memo", n.Memo.Name)
				}
				check(n.Body, n.Span())
				return
			}
			form.EachChild(n, func(child form.Node) { check(child, n.Span()) })
		}
		check(p, p.Span())
	})

var onlyLibraryPrimitives = form.NewInvariant(
	"Every primitive that is left takes or gives a String or an EmptyVal.",
	func(p *core.Program, log *source.Log) {
		form.Each(p, func(e *PrimitiveCall) {
			if e.IsArithmetic() {
				log.Errorf(e.Span(), "%s is arithmetic, which the library does not have", e.Name)
			}
		})
	})
