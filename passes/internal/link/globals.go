package link

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// Globals collects the globals that a pass adds to a program.
type Globals struct {
	names    core.Names
	declared []*core.Global
	start    core.Builder
}

// GlobalsFor starts from the globals that p has.
func GlobalsFor(p *core.Program) *Globals {
	g := &Globals{names: core.Names{}, declared: slices.Clone(p.Globals)}
	for _, global := range p.Globals {
		g.names.Fresh(global.Name)
	}
	return g
}

// Add declares a global, under a name that is free, and gives it its value before main starts.
func (g *Globals) Add(global *core.Global, initial core.Expr) form.Name {
	global.Name = g.names.Fresh(global.Name)
	g.declared = append(g.declared, global)
	g.start.Do(&core.SetGlobal{Name: global.Name, Value: initial})
	return global.Name
}

// AddTo returns a copy of p that has the globals.
func (g *Globals) AddTo(p *core.Program) *core.Program {
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		if f.Name == core.Entry {
			return g.start.Finish(f.Body)
		}
		return f.Body
	})
	p.Globals = g.declared
	return p
}
