package analysis

import (
	"cmp"
	_ "embed"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
)

// meaningsText has a line for each form: its Go type, a tab, and the comment on that type. An operation
// that has a comment of its own has a line too, under its keyword or its kind.
//
//go:generate go test -run TestTheMeaningsAreCurrent -update
//go:embed meanings.txt
var meaningsText string

var meanings = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for line := range strings.Lines(meaningsText) {
		key, meaning, _ := strings.Cut(strings.TrimSpace(line), "\t")
		all[key] = meaning
	}
	return all
})

// goName is the name of a form's type, such as core.If.
func goName(n form.Node) string { return strings.TrimPrefix(reflect.TypeOf(n).String(), "*") }

// keysOf lists the lines of meaningsText that may describe a form.
func keysOf(n form.Node) []string {
	if prim, ok := n.(*core.Prim); ok {
		return []string{goName(n), goName(n) + " " + cmp.Or(string(prim.Op.Kind), prim.Op.Name)}
	}
	return []string{goName(n)}
}

// forms has an example of each form of a language, and the lines of its grammar, by keyword.
type forms struct {
	examples map[string][]form.Node
	shapes   map[string][]string
}

func formsOf(l *form.Language) forms {
	f := forms{map[string][]form.Node{}, map[string][]string{}}
	l.HasForm(func(n form.Node) bool {
		f.examples[form.Keyword(n)] = append(f.examples[form.Keyword(n)], n)
		if _, empty, ok := strings.Cut(formTag(n), ",empty="); ok {
			empty, _, _ = strings.Cut(empty, ",")
			f.examples[empty] = append(f.examples[empty], n)
		}
		return false
	})
	for _, production := range l.Grammar() {
		keyword, _, _ := strings.Cut(strings.TrimPrefix(production.Shape, "("), " ")
		if keyword = strings.TrimSuffix(keyword, ")"); !slices.Contains(f.shapes[keyword], production.Shape) {
			f.shapes[keyword] = append(f.shapes[keyword], production.Shape)
		}
	}
	return f
}

// fieldsOf lists the fields of a form, the first of which has its tag.
func fieldsOf(n form.Node) []reflect.StructField {
	if t := reflect.TypeOf(n); t.Kind() == reflect.Pointer && t.Elem().Kind() == reflect.Struct {
		return slices.Collect(t.Elem().Fields())
	}
	return nil
}

func formTag(n form.Node) string {
	if fields := fieldsOf(n); fields != nil {
		return fields[0].Tag.Get("form")
	}
	return ""
}

func (f forms) isDefinition(keyword string) bool {
	return slices.ContainsFunc(f.examples[keyword], func(n form.Node) bool { _, ok := n.(form.Definition); return ok })
}

// hasName reports whether a name follows the keyword.
func (f forms) hasName(keyword string) bool {
	return slices.ContainsFunc(f.examples[keyword], func(n form.Node) bool {
		fields := fieldsOf(n)
		return len(fields) > 1 && fields[1].Name == "Name"
	})
}

// meaning describes the forms that have a keyword: only that of n, if that is known.
func (f forms) meaning(keyword string, n form.Node) (_ Hover, ok bool) {
	var docs []string
	for _, example := range f.examples[keyword] {
		if n == nil || reflect.TypeOf(n) == reflect.TypeOf(example) {
			doc := ""
			for _, key := range keysOf(example) {
				doc += " " + meanings()[key]
			}
			docs = append(docs, strings.Join(strings.Fields(doc), " "))
		}
	}
	return Hover{Code: strings.Join(f.shapes[keyword], "\n"), Doc: strings.Join(docs, "\n")}, docs != nil
}

// meaningOfWord describes a form that is one word, such as a number or the type int.
func (f forms) meaningOfWord(word string, n form.Node) (Hover, bool) {
	if _, isWord := n.(form.Word); isWord {
		return f.meaning(form.Keyword(n), n)
	}
	for _, example := range f.examples[word] {
		if fieldsOf(example) == nil {
			return f.meaning(word, example)
		}
	}
	return Hover{}, false
}

func (f forms) declareKeywords(x *index) {
	for _, keyword := range slices.Backward(slices.Sorted(maps.Keys(f.shapes))) {
		if meaning, ok := f.meaning(keyword, nil); ok && (meaning.Code[0] == '(' || fieldsOf(f.examples[keyword][0]) == nil) {
			x.declare(Symbol{Name: keyword, Kind: Keyword, Detail: meaning.Code, Doc: meaning.Doc, scope: everywhere})
		}
	}
}
