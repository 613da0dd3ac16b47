package back

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// vacateNames renames the functions whose names are kept for program-end and the fast paths.
// No source language can spell those, but a dump written by hand may.
func vacateNames(p *core.LaidOut) *core.LaidOut {
	taken, renamed := core.NewIndex(p.Code()).Functions, map[form.Name]form.Name{}
	for _, f := range p.Functions {
		if f.Name == core.Exit || core.IsFastPath(f.Name) {
			name := f.Name
			for taken[name] != nil {
				name = "own-" + name
			}
			renamed[f.Name] = name
		}
	}
	if len(renamed) == 0 {
		return p
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		if name := functionNamedBy(n); name != nil && renamed[*name] != "" {
			n = form.Copy(n)
			*functionNamedBy(n) = renamed[*name]
		}
		return n
	})
}

// functionNamedBy points to the field of n that names a function, or is nil.
func functionNamedBy(n form.Node) *form.Name {
	switch n := n.(type) {
	case *core.Function:
		return &n.Name
	case *core.Call:
		return &n.Func
	case *core.MakeClosure:
		return &n.Code
	case *core.ClosureLayout:
		return &n.Code
	case *core.Dismantle:
		if _, isClosure := n.Value.(*core.Var).Type.(*core.FuncType); isClosure {
			return &n.Case
		}
	}
	return nil
}
