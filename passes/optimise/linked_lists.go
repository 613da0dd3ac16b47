package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// linkedList is a data type that is either empty, or an item and the rest.
type linkedList struct{ data, empty, cons form.Name }

func (l linkedList) dataType() core.Type { return &core.DataType{Name: l.data} }

func (l linkedList) with(item, rest core.Expr) core.Expr {
	return &core.Construct{Data: l.data, Case: l.cons, Args: []core.Expr{item, rest}}
}

// appends has the functions that join two linked lists. They are known by their code, not their names.
type appends map[form.Name]linkedList

func findAppends(p *core.Program) appends {
	found := appends{}
	for _, f := range p.Functions {
		if list, ok := asAppend(f); ok {
			found[f.Name] = list
		}
	}
	return found
}

// asAppend recognises
//
//	(function f (front back)
//	  (match front
//	    (case empty () back)
//	    (case cons (item rest) (block (let (joined) (call f rest back)) (construct cons item joined)))))
func asAppend(f *core.Function) (list linkedList, ok bool) {
	match, _ := f.Body.(*core.Match)
	if match == nil || len(f.Params) != 2 || match.Value != f.Params[0] || len(match.Arms) != 2 || len(match.Default) > 0 {
		return list, false
	}
	empty, cons, back := match.Arms[0], match.Arms[1], core.Expr(f.Params[1])
	if len(empty.Fields) > 0 {
		empty, cons = cons, empty
	}
	block, _ := cons.Body.(*core.Block)
	if len(empty.Fields) > 0 || empty.Body != back || len(cons.Fields) != 2 || block == nil || len(block.Stmts) != 1 {
		return list, false
	}
	joined, value := binding(block.Stmts[0])
	call, _ := value.(*core.Call)
	cell, _ := block.Result.(*core.Construct)
	if call == nil || call.Func != f.Name || !slices.Equal(call.Args, []core.Expr{cons.Fields[1], back}) ||
		cell == nil || cell.Case != cons.Case || !slices.Equal(cell.Args, []core.Expr{cons.Fields[0], joined}) {
		return list, false
	}
	return linkedList{cell.Data, empty.Case, cons.Case}, core.Equal(f.Params[0].Type, f.Result)
}

// call gives e if it is a call of an append, and else nil.
func (a appends) call(e form.Node) *core.Call {
	if call, ok := e.(*core.Call); ok && a[call.Func].data != "" {
		return call
	}
	return nil
}

// binding takes apart a let of one variable, and gives nils for any other statement.
func binding(s core.Stmt) (*core.Var, core.Expr) {
	if let, ok := s.(*core.Let); ok && len(let.Vars) == 1 {
		return let.Vars[0], let.Value
	}
	return nil, nil
}

// useCounts says how often each variable is an operand.
type useCounts map[core.Expr]int

func countUses(body core.Expr) useCounts {
	uses := useCounts{}
	form.Each(body, func(v *core.Var) { uses[v]++ })
	return uses
}

// temporaries gives the values of the variables that stmts bind, and that are used only once.
func (uses useCounts) temporaries(stmts []core.Stmt) map[core.Expr]core.Expr {
	values := map[core.Expr]core.Expr{}
	for _, s := range stmts {
		if v, value := binding(s); v != nil && uses[v] == 1 {
			values[v] = value
		}
	}
	return values
}

// piece is one item of a list, or a run of them.
type piece struct {
	value  core.Expr
	isItem bool
}

// pieces lists from left to right what the list e is joined from. It looks through temporaries, and
// adds those that this makes needless to absorbed.
func (a appends) pieces(list linkedList, e core.Expr, temporaries map[core.Expr]core.Expr, absorbed map[core.Expr]bool) (found []piece) {
	var visit func(core.Expr)
	visit = func(e core.Expr) {
		value := e
		if temporaries[e] != nil {
			value = temporaries[e]
		}
		if call := a.call(value); call != nil {
			visit(call.Args[0])
			visit(call.Args[1])
		} else if cell, ok := value.(*core.Construct); !ok {
			found = append(found, piece{value: e})
			return
		} else if cell.Case == list.cons {
			found = append(found, piece{cell.Args[0], true})
			visit(cell.Args[1])
		}
		absorbed[e] = true
	}
	visit(e)
	return found
}
