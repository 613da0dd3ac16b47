package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// RemoveDeadCode drops what cannot matter.
var RemoveDeadCode = pass.New(pass.Info{
	Name: "remove-dead-code", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Drop the values that nothing uses and the functions that nothing calls",
	Purpose: `
A let goes if its variables are unused and its value does nothing else:

    (let (unused.1 (list int)) (list int n.1 n.1))
    (int+ n.1 1)                                     =>  (int+ n.1 1)

Working backward from the end of a block, and outward from program-start, finds whole chains of dead
code in one walk. A call always stays, because it might print, fail or never end. The name of a tuple
goes too, if its only use is that the next let takes it apart.`,
	Example: pass.ALBS(`
{int : int} next = n [ <int> unused = [n, n]; rtn n + 1; ]
print next 1;`),
}, removeDeadCode)

// RemoveDeadCodeAgain clears up after InlineAgain and FoldConstants.
var RemoveDeadCodeAgain = again(RemoveDeadCode, "Drop what inlining and folding have left unused",
	"A function whose every call was inlined is dead now, and so is an object that was only built to be matched.",
	pass.ALBS(`print listLength [1, 2, 3];`))

func removeDeadCode(p *core.Program) *core.Program {
	index, s := core.NewIndex(p), sweeper{called: []form.Name{core.Entry}}
	live := map[form.Name]*core.Function{}
	for i := 0; i < len(s.called); i++ {
		if name := s.called[i]; live[name] == nil {
			s.used = map[*core.Var]bool{}
			live[name] = form.MapChildren(index.Functions[name], s.sweep)
		}
	}
	var functions []*core.Function
	for _, f := range p.Functions {
		if live[f.Name] != nil {
			functions = append(functions, live[f.Name])
		}
	}
	return p.WithFunctions(functions)
}

type sweeper struct {
	used   map[*core.Var]bool
	called []form.Name
}

func (s *sweeper) sweep(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var:
		s.used[n] = true
		return n
	case *core.Call:
		s.called = append(s.called, n.Func)
	case *core.Block:
		return s.block(n)
	}
	return form.MapChildren(n, s.sweep)
}

func (s *sweeper) block(block *core.Block) core.Expr {
	result := s.sweep(block.Result).(core.Expr)
	kept := make([]core.Stmt, 0, len(block.Stmts))
	for i := len(block.Stmts) - 1; i >= 0; i-- {
		stmt := block.Stmts[i]
		if i > 0 {
			if merged := s.merge(block.Stmts[i-1], stmt); merged != nil {
				stmt, i = merged, i-1
			}
		}
		if !s.isDead(stmt) {
			kept = append(kept, form.MapChildren(stmt, s.sweep))
		}
	}
	slices.Reverse(kept)
	if result == block.Result && slices.Equal(kept, block.Stmts) {
		return block
	}
	return core.Flatten(&core.Block{Stmts: kept, Result: result})
}

// merge makes one let of two, if the first names a tuple only for the second to take it apart.
func (s *sweeper) merge(first, second core.Stmt) *core.Let {
	naming, _ := first.(*core.Let)
	unpacking, _ := second.(*core.Let)
	if naming == nil || unpacking == nil || len(naming.Vars) != 1 || len(unpacking.Vars) < 2 {
		return nil
	}
	if tuple := naming.Vars[0]; unpacking.Value != tuple || s.used[tuple] {
		return nil
	}
	return naming.With(unpacking.Vars, naming.Value)
}

func (s *sweeper) isDead(stmt core.Stmt) bool {
	let, ok := stmt.(*core.Let)
	if !ok || slices.ContainsFunc(let.Vars, func(v *core.Var) bool { return s.used[v] }) {
		return false
	}
	switch value := let.Value.(type) {
	case *core.Prim:
		return value.Op.Effect != core.Changes && value.Op != core.MakeArray // which may run out of memory
	case *core.Var, *core.Const, *core.Tuple, *core.List, *core.Text, *core.Construct, *core.Lambda, *core.GetGlobal:
		return true
	}
	return false
}
