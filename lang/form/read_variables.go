package form

import (
	"reflect"
	"strings"

	"albsc/lang/sexp"
	"albsc/lang/source"
)

// variables links the names in one definition of a dump. Within it a spelling means one variable,
// so the reader needs no scope rules: each language's checker knows its own.
type variables struct {
	bySpelling map[spelling]*mention
	inOrder    []*mention
}

type spelling struct {
	typ  reflect.Type
	text string
}

type mention struct {
	variable Var
	first    *sexp.Expr
	bound    bool
}

func newVariables() *variables { return &variables{bySpelling: map[spelling]*mention{}} }

func (vs *variables) mention(t reflect.Type, name *sexp.Expr) *mention {
	m := vs.bySpelling[spelling{t, name.Text}]
	if m == nil {
		m = &mention{variable: reflect.New(t.Elem()).Interface().(Var), first: name}
		m.variable.variable().Name = withoutSuffix(name.Text)
		vs.bySpelling[spelling{t, name.Text}] = m
		vs.inOrder = append(vs.inOrder, m)
	}
	return m
}

func (vs *variables) bind(t reflect.Type, name *sexp.Expr, log *source.Log) Var {
	m := vs.mention(t, name)
	if m.bound {
		log.Errorf(name.Span, "%s is bound twice in one definition", name.Text).
			WithNote(m.variable.Span(), "first bound here").
			WithHint("give each binding a name of its own")
	}
	m.bound = true
	m.variable.variable().locate(name.Span)
	return m.variable
}

func (vs *variables) reportUnbound(log *source.Log) {
	if log.Errors() > 0 {
		return // the binding may be inside a form that could not be read
	}
	for _, m := range vs.inOrder {
		if !m.bound {
			log.Errorf(m.first.Span, "%s is not bound in this definition", m.first.Text)
		}
	}
}

func withoutSuffix(text string) string {
	if stem, ok := strings.CutSuffix(strings.TrimRight(text, "0123456789"), "."); ok && stem != "" {
		return stem
	}
	return text
}
