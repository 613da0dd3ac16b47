package pipeline

import (
	"regexp"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/lang/x86"
)

// listing is printed code, and what stands where in it. S-expressions and LLVM IR both become one,
// so that a View need not know them apart.
type listing struct {
	text   string
	parts  []part
	places []place // in the order of the text
	// symbol matches the names in the text. The first in a declaration is the one that it declares.
	symbol *regexp.Regexp
}

// part is one thing at the top level of a program.
type part struct {
	start, end int // in bytes
	role       role
	name       string      // of a definition
	span       source.Span // of the part as a whole
}

type role int

const (
	statement   role = iota
	definition       // a function, or any other form.Definition
	declaration      // of a type, a global or a constant
)

// place says that the code which starts at an offset came from a span.
type place struct {
	offset int
	span   source.Span
}

// printer is form.PrintOutline, or form.PrintMarked for a listing whose places matter.
type printer func(form.Node) (string, []form.Mark)

// listing prints all of s.
func (s Stage) listing(printMarks printer) listing {
	if s.InLLVM() {
		return listText(s.Program.(*form.Text), llvmSymbol, llvmName, "}", declaration)
	} else if s.InAssembly() {
		return listText(s.Program.(*form.Text), assemblySymbol, assemblyName, "\t.size ", statement)
	}
	roles := map[form.Node]role{}
	form.EachChild(s.Program, func(n form.Node) {
		if roles[n] = statement; s.PastFrontEnd() {
			roles[n] = declaration
		}
	})
	return listForms(s.Program, roles, printMarks)
}

var (
	// A word that follows a space is no keyword.
	formSymbol     = regexp.MustCompile(`\s("(?:[^"\\]|\\.)*"|[^\s()]+)`)
	assemblySymbol = regexp.MustCompile(`((?:fn|data)\.[\w.$]+)`)
	llvmSymbol     = regexp.MustCompile(`(@"[^"]*"|[@!#][\w.$-]+)`)
)

// listForms prints root. Its parts are the nodes that have roles, unless they are definitions.
func listForms(root form.Node, roles map[form.Node]role, printMarks printer) listing {
	text, marks := printMarks(root)
	l := listing{text: withLineEnd(text), symbol: formSymbol}
	for _, mark := range marks {
		_, isType := mark.Node.(form.Annotation)
		_, isVariable := mark.Node.(form.Var)
		if isType || isVariable {
			continue // one node for all its uses, so its span does not say where this one is
		}
		l.places = append(l.places, place{mark.Start, mark.Node.Span()})
		if role, ok := roles[mark.Node]; ok {
			p := part{start: mark.Start, end: mark.End, role: role, span: mark.Node.Span()}
			if d, ok := mark.Node.(form.Definition); ok {
				p.role, p.name = definition, string(d.DefinedName())
			}
			l.parts = append(l.parts, p)
		}
	}
	slices.SortStableFunc(l.places, func(a, b place) int { return a.offset - b.offset })
	return l
}

// listText makes a part of each function and of each other line, with the comments just above it.
// A function runs from a line that has a name to one that starts with closing.
func listText(ir *form.Text, symbol *regexp.Regexp, nameIn func(line string) string, closing string, ofOtherLines role) listing {
	l := listing{text: withLineEnd(ir.Body), symbol: symbol}
	var p part
	offset := 0
	for i, line := range slices.Collect(strings.Lines(l.text)) {
		var span source.Span
		if i < len(ir.Origins) {
			span = ir.Origins[i]
		}
		l.places = append(l.places, place{offset, span})
		offset += len(line)
		if name := nameIn(line); name != "" {
			p.role, p.name, p.span = definition, name, span
		}
		switch {
		case line[0] == ';' || p.role == definition && !strings.HasPrefix(line, closing):
			continue
		case line != "\n":
			if p.end = offset - 1; p.role != definition {
				p.role = ofOtherLines
			}
			l.parts = append(l.parts, p)
		}
		p = part{start: offset}
	}
	return l
}

// llvmName undoes the prefix that keeps a program's functions apart from the C library's.
func llvmName(definition string) string {
	if !strings.HasPrefix(definition, "define ") {
		return ""
	}
	_, name, _ := strings.Cut(definition, "@")
	end := "("
	if rest, quoted := strings.CutPrefix(name, `"`); quoted {
		name, end = rest, `"`
	}
	name, _, _ = strings.Cut(name, end)
	return strings.TrimPrefix(name, "fn.")
}

func assemblyName(line string) string {
	if name, ok := strings.CutPrefix(line, x86.FunctionComment); ok {
		return strings.TrimSpace(name)
	}
	return ""
}

// symbols lists the names that a part mentions.
func (l listing) symbols(p part) []string {
	var names []string
	for _, match := range l.symbol.FindAllStringSubmatch(l.text[p.start:p.end], -1) {
		names = append(names, match[1])
	}
	return names
}
