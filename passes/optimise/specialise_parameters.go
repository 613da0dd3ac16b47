package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// calledOnly finds the parameters that hold a function which is never stored or returned: it is
// only called, or passed on to other such parameters. One that changes from each recursive call to
// the next, as a continuation does, is not among them.
//
// It starts from all parameters of a function type, and strikes out each that escapes. If outer passes
// its f to keep, and keep stores its g, then g is struck out, and with it f, which it was passed from.
func calledOnly(p *core.Program, index *core.Index) map[*core.Var]bool {
	only, passedFrom := map[*core.Var]bool{}, map[*core.Var][]*core.Var{}
	var escaping []*core.Var
	for _, f := range p.Functions {
		takesFunction := false
		for _, param := range f.Params {
			if _, ok := param.Type.(*core.FuncType); ok {
				only[param], takesFunction = true, true
			}
		}
		form.Walk(f.Body, func(n form.Node) bool {
			switch n := n.(type) {
			case *core.Var:
				escaping = append(escaping, n)
			case *core.Apply:
				for _, arg := range n.Args {
					form.Each(arg, func(v *core.Var) { escaping = append(escaping, v) })
				}
				return false
			case *core.Call:
				for i, param := range index.Functions[n.Func].Params {
					if v, ok := n.Args[i].(*core.Var); ok && only[v] {
						passedFrom[param] = append(passedFrom[param], v)
					} else if n.Func == f.Name { // the recursion passes a new function
						escaping = append(escaping, param)
					}
				}
				return false
			}
			return takesFunction // or else nothing in f can escape
		})
	}
	for i := 0; i < len(escaping); i++ {
		if v := escaping[i]; only[v] {
			delete(only, v)
			escaping = append(escaping, passedFrom[v]...)
		}
	}
	return only
}
