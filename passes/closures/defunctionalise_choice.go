package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// reusedTypes lists the function types whose closures seem to be called many times: one is read out
// of a list, or is passed on after a call of it has returned.
func reusedTypes(p *core.Program) (types []core.Type) {
	for _, f := range p.Functions {
		returned := map[core.Expr]bool{}
		form.Walk(f.Body, func(n form.Node) bool {
			switch n := n.(type) {
			case *core.Let:
				if call, ok := n.Value.(*core.CallClosure); ok {
					returned[call.Closure] = true
				} else if get, ok := n.Value.(*core.Prim); ok && get.Op == core.ListGet && len(n.Vars) == 1 && isFunction(n.Vars[0].Type) {
					types = append(types, n.Vars[0].Type)
				}
			case *core.Call:
				for _, arg := range n.Args {
					if returned[arg] {
						types = append(types, arg.(*core.Var).Type)
					}
				}
			}
			return true
		})
	}
	return types
}

func isFunction(t core.Type) bool {
	_, ok := t.(*core.FuncType)
	return ok
}

func capturesCell(f *core.Function) bool {
	opening := f.Opening()
	return opening != nil && slices.ContainsFunc(opening.Vars, func(v *core.Var) bool {
		_, isCell := v.Type.(*core.CellType)
		return isCell
	})
}
