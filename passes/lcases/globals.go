package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// newGlobals collects the globals that a step adds to a program in Core.
type newGlobals struct {
	names    core.Names
	declared []*core.Global
	start    core.Builder
}

func globalsFor(p *core.Program) *newGlobals {
	g := &newGlobals{names: core.Names{}, declared: slices.Clone(p.Globals)}
	for _, global := range p.Globals {
		g.names.Fresh(global.Name)
	}
	return g
}

// add declares a global, under a name that is free, and gives it its value before main starts.
func (g *newGlobals) add(global *core.Global, initial core.Expr) form.Name {
	global.Name = g.names.Fresh(global.Name)
	g.declared = append(g.declared, global)
	g.start.Do(&core.SetGlobal{Name: global.Name, Value: initial})
	return global.Name
}

// addTo returns a copy of p that has the globals.
func (g *newGlobals) addTo(p *core.Program) *core.Program {
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		if f.Name == core.Entry {
			return g.start.Finish(f.Body)
		}
		return f.Body
	})
	p.Globals = g.declared
	return p
}
