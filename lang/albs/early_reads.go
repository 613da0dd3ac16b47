package albs

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var readsInTime = form.NewInvariant(
	"A function that may run before a global variable is set reads it by guarded-global.",
	func(p *Program, log *source.Log) {
		for _, read := range EarlyReads(p) {
			log.Errorf(read.Span(), "%s may be read here before it is set", read.Name).WithHint("use guarded-global")
		}
	})

// EarlyReads finds the reads of global variables, inside global functions, that may run before the
// variable is set. A function may run from the first top-level statement that leads to a mention
// of it; main runs after them all.
//
//	print f 1;        reaches f, and through it g, while limit is unset: g's read is early
//	int limit = 3;
//	print h 1;        h is first reached now, so its reads of limit are in time
//
// Each function is searched once, when it is first reached, since fewer variables are set then than
// at any later time.
func EarlyReads(p *Program) []*Global {
	unreached, unset := map[form.Name]*Function{}, map[form.Name]bool{}
	for _, stmt := range p.Body {
		switch stmt := stmt.(type) {
		case *Function:
			unreached[stmt.Name] = stmt
		case *DeclareGlobal:
			unset[stmt.Name] = true
		}
	}
	var early []*Global
	var reach func(*Global)
	reach = func(mention *Global) {
		f := unreached[mention.Name]
		if f == nil {
			return
		}
		delete(unreached, f.Name)
		form.Each(f, func(g *Global) {
			if unset[g.Name] {
				early = append(early, g)
			}
			reach(g)
		})
	}
	outcomes := Outcomes{}
	for _, stmt := range p.Body {
		if _, isFunction := stmt.(*Function); !isFunction && len(unset) > 0 {
			form.Each(stmt, reach)
			for _, target := range outcomes.Of(stmt).Assigns {
				delete(unset, target.Global)
			}
		}
	}
	if len(unset) > 0 {
		reach(&Global{Name: Main})
	}
	return early
}
