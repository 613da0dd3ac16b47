package pipeline

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// This file tells the program's own definitions from library code, and puts them first.
//
// No language says which is which, so each definition is judged after the pass that makes it, and
// keeps that verdict by name. Code that a front end builds or copies from a library has no span, or
// all of it has that of one use. Code that was written in the source has many, or at least parameters
// that were there before the pass. After the front end, f/lambda and f<g> are on the side of f.

// A dump has no spans, so these comments stand where its definitions change sides.
const (
	libraryComment = "; library code"
	ownComment     = "; the program's own code"
)

// ownFirst is s with its own definitions, then its entry, and then the library's. input is the
// stage before. The order of definitions means nothing in any language, and no statement moves.
func (s Stage) ownFirst(input Stage) Stage {
	said := s.isLibrary // by the comments of a dump
	s.isLibrary = map[form.Name]bool{}
	oldVariables := sync.OnceValue(func() map[form.Node]bool { return bindersIn(input.Program) })
	eachDefinition(s.Program, func(d form.Definition) {
		s.isLibrary[d.DefinedName()] = said[d.DefinedName()] || input.judge(d, oldVariables)
	})
	s.Program = sortChildren(s.Program, func(a, b form.Node) int { return s.rank(a) - s.rank(b) })
	return s
}

// judge reports whether d, which a pass made from s, is library code.
func (s Stage) judge(d form.Definition, variables func() map[form.Node]bool) bool {
	name := d.DefinedName()
	if verdict, known := s.isLibrary[name]; known || name == core.Entry || s.Pass == nil {
		return verdict
	}
	for s.PastFrontEnd() && strings.ContainsAny(string(name), "/<~") {
		name = name[:strings.LastIndexAny(string(name), "/<~")]
		if verdict, known := s.isLibrary[name]; known {
			return verdict
		}
	}
	isOwn := len(spansIn(d)) > 1
	form.EachBinder(d, func(param form.Node) { isOwn = isOwn || !d.Span().IsZero() && variables()[param] })
	return !isOwn
}

func (s Stage) rank(n form.Node) int {
	const own, entry, library = 0, 1, 2
	switch d, ok := n.(form.Definition); {
	case ok && s.isLibrary[d.DefinedName()]:
		return library
	case ok && d.DefinedName() == core.Entry:
		return entry
	}
	return own
}

// readLibrary finds the sides of the definitions of a program that was read from dump.
func readLibrary(program form.Node, dump string) map[form.Name]bool {
	isLibrary, lines := map[form.Name]bool{}, strings.Split(dump, "\n")
	inLibrary, next := false, 0
	eachDefinition(program, func(d form.Definition) {
		for ; next < int(d.Span().Start.Line)-1; next++ {
			if line := strings.TrimSpace(lines[next]); line == libraryComment || line == ownComment {
				inLibrary = line == libraryComment
			}
		}
		isLibrary[d.DefinedName()] = inLibrary
	})
	return isLibrary
}

// Library gives the names of the definitions of s that are not the program's own.
func (s Stage) Library() map[string]bool {
	names := map[string]bool{}
	for name, isLibrary := range s.isLibrary {
		if isLibrary {
			names[string(name)] = true
		}
	}
	if s.IsLast() { // whose functions are in the order that ownFirst gave them
		functions := s.FunctionNames()
		entry := slices.Index(functions, string(core.Entry))
		for i := entry + 1; entry >= 0 && i < len(functions); i++ {
			names[functions[i]] = true
		}
	}
	return names
}

func eachDefinition(program form.Node, visit func(form.Definition)) {
	form.EachChild(program, func(n form.Node) {
		if d, ok := n.(form.Definition); ok {
			visit(d)
		}
	})
}

func spansIn(code form.Node) map[source.Span]bool {
	spans := map[source.Span]bool{}
	form.Each(code, func(n form.Node) { spans[n.Span()] = true })
	delete(spans, source.Span{})
	return spans
}

func bindersIn(code form.Node) map[form.Node]bool {
	binders := map[form.Node]bool{}
	form.Each(code, func(n form.Node) { form.EachBinder(n, func(v form.Node) { binders[v] = true }) })
	return binders
}

// sortChildren sorts each list of nodes that is a field of program, stably. It copies program only
// if something moves.
func sortChildren(program form.Node, compare func(a, b form.Node) int) form.Node {
	for i := range reflect.TypeOf(program).Elem().NumField() {
		field := reflect.ValueOf(program).Elem().Field(i)
		if field.Kind() != reflect.Slice || !field.Type().Elem().Implements(reflect.TypeFor[form.Node]()) {
			continue
		}
		nodes := make([]form.Node, field.Len())
		for j := range nodes {
			nodes[j] = field.Index(j).Interface().(form.Node)
		}
		if slices.IsSortedFunc(nodes, compare) {
			continue
		}
		slices.SortStableFunc(nodes, compare)
		sorted := reflect.MakeSlice(field.Type(), 0, len(nodes))
		for _, n := range nodes {
			sorted = reflect.Append(sorted, reflect.ValueOf(n))
		}
		program = form.Copy(program)
		reflect.ValueOf(program).Elem().Field(i).Set(sorted)
	}
	return program
}
