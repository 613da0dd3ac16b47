package mono

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// use is a mention of a value. It stands in an instance, which has a first use of its own, and so on:
// an error follows that chain back to something that the programmer wrote.
type use struct {
	name  form.Name
	span  source.Span
	place source.Pos
	in    *instance // nil for a definition without type variables, which needs no use
}

// inProgram gives the use in the program's own text that led to u.
func (u use) inProgram() use {
	for u.in != nil && u.in.predefined {
		u = u.in.firstUse
	}
	return u
}

// origin gives the use, in code without type variables, that led to u.
func (u use) origin() use {
	for u.in != nil && u.in.firstUse.in != nil {
		u = u.in.firstUse
	}
	return u
}

// attempt reports a problem in work at the use that led to it.
func (m *instantiator) attempt(work func()) {
	if problem := logic.Catch(work); problem != "" {
		at := m.current.inProgram()
		m.log.Errorf(at.span, "in this use of %s: %s", lcases.Spell(at.name), problem)
	}
}

// refuse ends the attempt, since g has no best theorem. It blames the use that picked the types.
func (m *instantiator) refuse(g logic.Goal, rules []*logic.Rule) {
	origin := m.current.origin()
	d := m.Report(m.log, origin.span, origin.name, g, rules)
	if inner := m.current.inProgram(); inner.span != origin.span {
		d.WithNote(inner.span, "by way of this use of %s", lcases.Spell(inner.name))
	}
	logic.Stop("") // with nothing more to report
}
