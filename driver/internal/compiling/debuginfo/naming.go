package debuginfo

import (
	"regexp"
	"strings"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// naming tells the variables of the source from those that passes made up. A name alone will not do,
// since normalize too calls a variable sum; but a pass that copies a variable keeps its span.
type naming struct {
	language string // "" for a dump
	lines    []string
	bindings map[binding]bool
	// Of the bindings:
	names map[string]bool
	spans map[[2]source.Pos]bool
}

// binding is a place where the source declares a variable, or assigns it.
type binding struct {
	name   string
	extent [2]source.Pos
}

// extent is the part of a span that no pass changes.
func extent(span source.Span) [2]source.Pos { return [2]source.Pos{span.Start, span.End} }

func newNaming(text, language string) naming {
	return naming{language, strings.Split(text, "\n"), map[binding]bool{}, map[string]bool{}, map[[2]source.Pos]bool{}}
}

func (n naming) isDump() bool { return n.language == "" }

// assigns reports whether a second binding of a name is a new value of the same variable.
func (n naming) assigns() bool { return n.language == "ltcl" }

func (n naming) add(name string, span source.Span) {
	n.bindings[binding{name, extent(span)}], n.names[name], n.spans[extent(span)] = true, true, true
}

// learn records the bindings of a program whose scopes have just been resolved.
func (n naming) learn(program form.Node) {
	form.Each(program, func(node form.Node) {
		if global, ok := node.(*albs.DeclareGlobal); ok {
			n.add(string(global.Name), global.Span())
		}
		form.EachBinder(node, func(binder form.Node) {
			switch v := binder.(type) {
			case *albs.Var:
				n.add(v.Name, v.Span())
			case *lcases.Var:
				n.add(v.Name, v.Span())
			case *ltcl.Var:
				n.add(v.Name, v.Span())
			}
		})
	})
}

// learnAssignments records those of an ltcl program, since each new version takes the span of one.
func (n naming) learnAssignments(program form.Node) {
	form.Each(program, func(set *ltcl.Set) {
		if n.names[set.Var.Name] {
			n.add(set.Var.Name, set.Span())
		}
	})
}

var (
	notWord      = regexp.MustCompile(`\W`)
	dumpVariable = regexp.MustCompile(`^\(?([^\s()]+)`)
)

// variable gives the name to show v under, or "" if the source does not have it.
func (n naming) variable(v *core.Var) string {
	if n.isDump() {
		return n.inDump(v)
	}
	name := strings.TrimSuffix(v.Name, "-cell")
	_, isCell := v.Type.(*core.CellType)
	if n.bindings[binding{name, extent(v.Span())}] || isCell && n.names[name] {
		return name
	}
	return ""
}

// pattern is variable for a parameter, or a part of a value. lcases makes those anew, with the names
// from its patterns, and calls the parameter of a function by cases its subject.
func (n naming) pattern(v *core.Var) string {
	if n.language == "lcases" && (n.names[v.Name] || v.Name == "subject") {
		return v.Name
	}
	return n.variable(v)
}

// inDump gives xs_start_1 for the xs-start.1 of a dump, which gdb would take for a subtraction.
func (n naming) inDump(v *core.Var) string {
	at := v.Span().Start
	if at.IsZero() {
		return ""
	}
	line := []rune(n.lines[at.Line-1])
	match := dumpVariable.FindStringSubmatch(string(line[min(len(line), int(at.Column)-1):]))
	if match == nil || !strings.HasPrefix(match[1]+".", v.Name+".") {
		return ""
	}
	return notWord.ReplaceAllString(match[1], "_")
}

// global gives the name to show a global under, or "" if a pass made it up.
func (n naming) global(name form.Name) string {
	stem := suffixes.ReplaceAllString(string(name), "")
	switch {
	case n.isDump():
		return notWord.ReplaceAllString(string(name), "_")
	case n.names[stem] || n.language == "lcases" && !notWord.MatchString(stem):
		return stem
	}
	return ""
}
