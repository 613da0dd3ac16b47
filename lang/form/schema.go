package form

import (
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
)

// schema is what reflection finds out about a form, once.
type schema struct {
	typ          reflect.Type
	keyword      string
	emptyKeyword string
	tall         bool
	fields       []field // all that is printed
	children     []field // those that hold code
	binders      []field
	annotations  []field
	isPointer    bool
	hasOwnSpan   bool // it embeds Form, and is no annotation: those are shared
	// For direct.go and schema_cache.go:
	address, table uintptr
	lastSort       atomic.Pointer[sortTable]
}

type field struct {
	index                                    int
	name                                     string
	typ                                      reflect.Type
	splice, body, chain, optional, flag, use bool
	holdsNodes, binds                        bool
	storage                                  // for direct.go
}

var (
	nodeType       = reflect.TypeFor[Node]()
	varType        = reflect.TypeFor[Var]()
	annotationType = reflect.TypeFor[Annotation]()
)

func newSchema(t reflect.Type) *schema {
	s := &schema{typ: t, table: tableOf(t), isPointer: t.Kind() == reflect.Pointer}
	if !s.isPointer {
		return s
	}
	example := reflect.Zero(t).Interface()
	_, isLocatable := example.(locatable)
	_, isAnnotation := example.(Annotation)
	s.hasOwnSpan = isLocatable && !isAnnotation
	for i := range t.Elem().NumField() {
		declared := t.Elem().Field(i)
		options := strings.Split(declared.Tag.Get("form"), ",")
		has := func(option string) bool { return slices.Contains(options, option) }
		switch {
		case declared.Anonymous && s.keyword == "":
			s.keyword, s.tall = options[0], has("tall")
			for _, option := range options {
				if keyword, ok := strings.CutPrefix(option, "empty="); ok {
					s.emptyKeyword = keyword
				}
			}
		case declared.IsExported() && !declared.Anonymous && !has("-"):
			s.add(t, field{
				index: i, name: declared.Name, typ: declared.Type, storage: storageOf(declared),
				splice: has("splice"), body: has("body") || has("chain"), chain: has("chain"),
				optional: has("optional"), flag: has("flag"), use: has("use"),
			})
		}
	}
	return s
}

func (s *schema) add(owner reflect.Type, f field) {
	element := elementOf(f.typ)
	f.holdsNodes = element.Implements(nodeType)
	f.binds = element.Kind() == reflect.Pointer && element.Implements(varType) && !f.use
	s.fields = append(s.fields, f)
	switch {
	case !f.holdsNodes:
	case f.binds:
		s.binders = append(s.binders, f)
	case element.Implements(annotationType) && !owner.Implements(annotationType):
		s.annotations = append(s.annotations, f)
	default:
		s.children = append(s.children, f)
	}
}

// elementOf looks through slices.
func elementOf(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t
}

// Keyword returns the word that n's form goes by in a grammar.
func Keyword(n Node) string {
	if k, ok := n.(Keyworded); ok {
		return k.Keyword()
	}
	return schemaOf(n).keyword
}

// keywordOfValue tells apart the productions that share a Go type.
func keywordOfValue(n Node) string {
	if k, ok := n.(Keyworded); ok {
		return k.Keyword()
	}
	return ""
}
