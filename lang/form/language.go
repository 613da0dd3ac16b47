package form

import (
	"fmt"
	"reflect"
	"slices"

	"albsc/lang/source"
)

// Language is a named set of forms, and the invariants that its programs keep.
type Language struct {
	Name       string
	Summary    string    // one sentence on what is new in it
	Parent     *Language // the language that it is a difference from, if any
	Invariants []Invariant
	root       reflect.Type
	forms      []Node // one example of each production
}

// Invariant is a rule that a grammar cannot state, such as "every variable is in scope".
type Invariant struct {
	Rule  string
	check func(program Node, log *source.Log)
}

// NewInvariant pairs a rule with the function that logs where a program breaks it. The function
// sees only programs that follow the grammar and keep the invariants declared before it.
func NewInvariant[P Node](rule string, check func(program P, log *source.Log)) Invariant {
	return Invariant{rule, func(program Node, log *source.Log) { check(program.(P), log) }}
}

// NewLanguage starts a language whose programs are of root's form.
func NewLanguage(name, summary string, root Node) *Language {
	mustBeWellTagged(root)
	return &Language{Name: name, Summary: summary, root: reflect.TypeOf(root), forms: []Node{root}}
}

// NewTextLanguage declares a language whose programs are a [Text].
func NewTextLanguage(name, summary string) *Language { return NewLanguage(name, summary, &Text{}) }

// IsText reports whether l's programs are plain text instead of S-expressions.
func (l *Language) IsText() bool { return l.root == reflect.TypeFor[*Text]() }

// HasForm reports whether test holds for an example of one of l's forms.
func (l *Language) HasForm(test func(Node) bool) bool { return slices.ContainsFunc(l.forms, test) }

// Extend starts a language that is l but for what With, Without, Keeping and Waiving then say.
func (l *Language) Extend(name, summary string) *Language {
	return &Language{
		Name: name, Summary: summary, Parent: l,
		Invariants: slices.Clone(l.Invariants), root: l.root, forms: slices.Clone(l.forms),
	}
}

// Extends reports whether l is ancestor, or is a difference from it at any remove.
func (l *Language) Extends(ancestor *Language) bool {
	return l != nil && (l == ancestor || l.Parent.Extends(ancestor))
}

// Rooted gives a language being declared another form of program. The invariants that it has so
// far see a program through view, which must give one of the old form.
func (l *Language) Rooted(root Node, view func(Node) Node) *Language {
	mustBeWellTagged(root)
	l.root, l.forms[0] = reflect.TypeOf(root), root
	for i, invariant := range l.Invariants {
		l.Invariants[i].check = func(program Node, log *source.Log) { invariant.check(view(program), log) }
	}
	return l
}

// With adds forms to a language being declared. It panics at a misspelt tag.
func (l *Language) With(forms ...Node) *Language {
	for _, n := range forms {
		mustBeWellTagged(n)
	}
	l.forms = append(l.forms, forms...)
	return l
}

// Without takes forms from a language being declared.
func (l *Language) Without(forms ...Node) *Language {
	for _, unwanted := range forms {
		i := slices.IndexFunc(l.forms, func(n Node) bool {
			return reflect.TypeOf(n) == reflect.TypeOf(unwanted) && keywordOfValue(n) == keywordOfValue(unwanted)
		})
		if i < 0 {
			panic(fmt.Sprintf("language %s has no form %q to remove", l.Name, Keyword(unwanted)))
		}
		l.forms = slices.Delete(l.forms, i, i+1)
	}
	return l
}

// Keeping adds invariants to a language being declared.
func (l *Language) Keeping(invariants ...Invariant) *Language {
	l.Invariants = append(l.Invariants, invariants...)
	return l
}

// Waiving takes an invariant from a language being declared.
func (l *Language) Waiving(invariant Invariant) *Language {
	l.Invariants = slices.DeleteFunc(l.Invariants, func(i Invariant) bool { return i.Rule == invariant.Rule })
	return l
}

// identity tells productions apart.
type identity struct {
	typ     reflect.Type
	keyword string
}

func identify(n Node) identity { return identity{reflect.TypeOf(n), Keyword(n)} }

// Check says how program is not in l: a form that l lacks, a missing part or a broken invariant.
func (l *Language) Check(program Node) source.Diagnostics {
	var log source.Log
	if reflect.TypeOf(program) != l.root {
		log.Errorf(source.Span{}, "this is not a program of the language %s", l.Name)
		return log.Diagnostics()
	}
	grammar := grammarCheck{language: l, log: &log, allowed: map[identity]bool{}}
	for _, n := range l.forms {
		grammar.allowed[identify(n)] = true
	}
	grammar.node(program, source.Span{})
	for _, invariant := range l.Invariants {
		if log.Errors() == 0 {
			invariant.check(program, &log)
		}
	}
	return log.Diagnostics()
}

type grammarCheck struct {
	language *Language
	allowed  map[identity]bool
	log      *source.Log
}

func (c grammarCheck) node(n Node, near source.Span) {
	if !n.Span().IsZero() {
		near = n.Span()
	}
	if !c.allowed[identify(n)] {
		c.log.Errorf(near, "the language %s has no form %s", c.language.Name, Keyword(n))
		return
	}
	for _, f := range schemaOf(n).fields {
		if f.holdsNodes && !c.value(reflect.ValueOf(n).Elem().Field(f.index), near) && !f.optional {
			c.log.Errorf(near, "this %s lacks its %s", Keyword(n), f.name)
		}
	}
}

// value checks the nodes in v, and reports whether none is missing.
func (c grammarCheck) value(v reflect.Value, near source.Span) (whole bool) {
	if v.Kind() == reflect.Slice {
		whole = true
		for i := range v.Len() {
			whole = c.value(v.Index(i), near) && whole
		}
		return whole
	}
	if isNil(v) {
		return false
	}
	c.node(v.Interface().(Node), near)
	return true
}
