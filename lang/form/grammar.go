package form

import (
	"reflect"
	"slices"
	"strings"
)

// Production is one line of a grammar: Sort ::= Shape.
type Production struct{ Sort, Shape string }

// Grammar lists l's productions, those of one sort together, from the program down.
func (l *Language) Grammar() []Production {
	if l.IsText() {
		return nil
	}
	var grammar []Production
	sorts := []reflect.Type{l.root}
	for i := 0; i < len(sorts); i++ {
		for _, n := range l.forms {
			if !reflect.TypeOf(n).AssignableTo(sorts[i]) {
				continue
			}
			for _, spelling := range spellings(n, sorts[i]) {
				grammar = append(grammar, Production{sortName(sorts[i]), spelling})
			}
			for _, f := range schemaOf(n).fields {
				if sort := elementOf(f.typ); sort.Implements(nodeType) && !f.use && !slices.Contains(sorts, sort) {
					sorts = append(sorts, sort)
				}
			}
		}
	}
	return slices.Compact(grammar) // two forms may print alike
}

// Difference lists the productions that to has and from lacks, and the other way round.
func Difference(from, to *Language) (added, removed []Production) {
	before, after := from.Grammar(), to.Grammar()
	only := func(these, others []Production) []Production {
		return slices.DeleteFunc(slices.Clone(these), func(p Production) bool { return slices.Contains(others, p) })
	}
	return only(after, before), only(before, after)
}

func sortName(t reflect.Type) string {
	if t.Kind() == reflect.Pointer {
		return t.Elem().Name()
	}
	return t.Name()
}

// spellings gives the ways to write n's form where sort is expected.
func spellings(n Node, sort reflect.Type) []string {
	s := schemaOf(n)
	switch n := n.(type) {
	case Described:
		return []string{n.Production()}
	case Word:
		return []string{Keyword(n)}
	case Var:
		if sort.Kind() == reflect.Interface || len(s.fields) == 0 {
			return []string{s.keyword}
		}
	}
	if reflect.TypeOf(n).Kind() != reflect.Pointer {
		return []string{Keyword(n)}
	}
	all := []string{listSyntax(Keyword(n), s.fields)}
	if s.emptyKeyword != "" {
		all = append(all, listSyntax(s.emptyKeyword, withoutSplices(s.fields)))
	}
	return all
}

func withoutSplices(fields []field) []field {
	return slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.splice })
}

func listSyntax(keyword string, fields []field) string {
	parts := []string{keyword}
	for _, f := range fields {
		parts = append(parts, f.syntax())
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func (f field) syntax() string {
	switch {
	case f.flag:
		return "[" + f.word() + "]"
	case f.typ == posType:
		return "[@line:column]"
	case f.splice:
		return f.valueSyntax(f.typ.Elem()) + "..."
	case f.optional:
		return f.valueSyntax(f.typ) + "|()"
	}
	return f.valueSyntax(f.typ)
}

func (f field) valueSyntax(t reflect.Type) string {
	switch {
	case t.Kind() == reflect.Slice:
		return "(" + f.valueSyntax(t.Elem()) + "...)"
	case f.use:
		return schemaOfType(t).keyword
	case t.Implements(nodeType):
		return sortName(t)
	case t == reflect.TypeFor[string]():
		return `"` + f.word() + `"`
	}
	return f.word()
}

func (f field) word() string { return strings.ToLower(f.name) }
