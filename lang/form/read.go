package form

import (
	"reflect"
	"strings"

	"albsc/lang/sexp"
	"albsc/lang/source"
)

// Read is the inverse of Print: it turns text into a program of l, and checks it. Spans point
// into text. The program is nil if there are errors.
func (l *Language) Read(text string) (Node, source.Diagnostics) {
	if l.IsText() {
		return &Text{Body: text}, nil
	}
	var log source.Log
	e := sexp.Parse(text, &log)
	if e == nil {
		return nil, log.Diagnostics()
	}
	r := newReader(l, &log)
	program := r.node(e, l.root)
	r.variables.reportUnbound(&log)
	if log.Errors() > 0 {
		return nil, log.Diagnostics()
	}
	diagnostics := append(log.Diagnostics(), l.Check(program)...)
	if diagnostics.HasErrors() {
		return nil, diagnostics
	}
	return program, diagnostics
}

type reader struct {
	language  *Language
	log       *source.Log
	byKeyword map[string][]Node
	words     []Word
	vars      []Var
	depth     int
	variables *variables
	sorts     map[[2]reflect.Type]bool // the answers of isOf
}

func newReader(l *Language, log *source.Log) *reader {
	r := &reader{language: l, log: log, byKeyword: map[string][]Node{}, variables: newVariables(), sorts: map[[2]reflect.Type]bool{}}
	for _, n := range l.forms {
		switch n := n.(type) {
		case Var:
			r.vars = append(r.vars, n)
		case Word:
			r.words = append(r.words, n)
		default:
			r.byKeyword[Keyword(n)] = append(r.byKeyword[Keyword(n)], n)
			if empty := schemaOf(n).emptyKeyword; empty != "" {
				r.byKeyword[empty] = append(r.byKeyword[empty], n)
			}
		}
	}
	return r
}

// isOf reports whether a form is of the given sort. Reflection is slow to say, so each answer is kept.
func (r *reader) isOf(form, sort reflect.Type) bool {
	answer, ok := r.sorts[[2]reflect.Type{form, sort}]
	if !ok {
		answer = form.AssignableTo(sort)
		r.sorts[[2]reflect.Type{form, sort}] = answer
	}
	return answer
}

// production finds the form of the given sort that e starts, or nil.
func (r *reader) production(e *sexp.Expr, sort reflect.Type) Node {
	keyword := e.Head()
	if e.Kind == sexp.Word {
		keyword = e.Text
	}
	for _, n := range r.byKeyword[keyword] {
		t := reflect.TypeOf(n)
		if r.isOf(t, sort) && (t.Kind() == reflect.Pointer) == (e.Kind == sexp.List) {
			return n
		}
	}
	return nil
}

// node reads a form of the given sort, or logs an error and returns nil.
func (r *reader) node(e *sexp.Expr, sort reflect.Type) Node {
	example := r.production(e, sort)
	switch {
	case example != nil && e.Kind == sexp.List:
		return r.form(e, example)
	case example != nil:
		return example
	case e.Kind == sexp.Word:
		if n := r.word(e, sort); n != nil {
			return n
		}
	}
	r.reportUnknown(e, sort)
	return nil
}

func (r *reader) word(e *sexp.Expr, sort reflect.Type) Node {
	for _, class := range r.words {
		if r.isOf(reflect.TypeOf(class), sort) {
			if n, ok := class.ParseWord(e.Text); ok {
				return At(e.Span, n)
			}
		}
	}
	for _, v := range r.vars {
		if r.isOf(reflect.TypeOf(v), sort) {
			return r.variables.mention(reflect.TypeOf(v), e).variable
		}
	}
	return nil
}

func (r *reader) form(e *sexp.Expr, example Node) Node {
	n := Copy(example)
	if _, ok := n.(Definition); ok && r.depth == 1 {
		outer := r.variables
		r.variables = newVariables()
		defer func() {
			r.variables.reportUnbound(r.log)
			r.variables = outer
		}()
	}
	n.(locatable).locate(e.Span)
	r.fields(e, n)
	return n
}

func (r *reader) binder(e *sexp.Expr, t reflect.Type) Node {
	name, hasFields := e, len(schemaOfType(t).fields) > 0
	if hasFields && e.Head() != "" {
		name = e.Items[0]
	} else if hasFields || e.Kind != sexp.Word {
		r.log.Errorf(e.Span, "expected a binding, written %s", spellings(reflect.New(t.Elem()).Interface().(Node), t)[0])
		return nil
	}
	v := r.variables.bind(t, name, r.log)
	if hasFields {
		r.fields(e, v)
	}
	return v
}

func (r *reader) reportUnknown(e *sexp.Expr, sort reflect.Type) {
	keyword := e.Head()
	if keyword == "" {
		r.log.Errorf(e.Span, "expected %s here", withArticle(sortName(sort)))
		return
	}
	if len(r.byKeyword[keyword]) > 0 {
		r.log.Errorf(e.Items[0].Span, "expected %s here, not (%s ...)", withArticle(sortName(sort)), keyword)
		return
	}
	d := r.log.Errorf(e.Items[0].Span, "the language %s has no form %s", r.language.Name, keyword)
	for l := r.language; l.Parent != nil; l = l.Parent {
		if newReader(l.Parent, r.log).production(e, sort) != nil {
			d.WithHint("the language %s had it, and %s takes it away", l.Parent.Name, l.Name)
			return
		}
	}
	var keywords []string
	for _, n := range r.language.forms {
		keywords = append(keywords, Keyword(n))
	}
	if nearest, ok := source.Nearest(keyword, keywords); ok {
		d.WithHint("did you mean %s?", nearest)
	}
}

func withArticle(noun string) string {
	if strings.ContainsAny(noun[:1], "AEIOU") {
		return "an " + noun
	}
	return "a " + noun
}
