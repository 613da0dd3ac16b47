package analysis

import (
	"regexp"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// Kind is the sort of thing that a name stands for.
type Kind string

// A Parameter is also a variable that a pattern binds.
const (
	Function    Kind = "function"
	Variable    Kind = "variable"
	Parameter   Kind = "parameter"
	Type        Kind = "type"
	Case        Kind = "case"
	Field       Kind = "field"
	Proposition Kind = "proposition"
	Theorem     Kind = "theorem"
	Keyword     Kind = "keyword"
)

// Symbol is a thing that has a name.
type Symbol struct {
	Name   string
	Kind   Kind
	Detail string      // its declaration, in the notation of its language
	Doc    string      // plain text: the comment above it, or what a predefined one does
	At     source.Span // of its name; zero if it is predefined
	Extent source.Span // of its whole declaration; zero if the outline leaves it out
	// Children are the symbols of the outline that are declared inside it.
	Children []*Symbol
	scope    source.Span // where its name alone means it
}

// mention is one occurrence of a name.
type mention struct {
	span   source.Span
	symbol *Symbol
	// instance is the type that a polymorphic symbol has here.
	instance string
	// continues marks a later word of a name that has arguments inside it.
	continues bool
}

// index is all that is known about a text.
type index struct {
	code     code
	symbols  []*Symbol
	byName   map[string][]*Symbol
	mentions []mention
	notes    []Hover // about expressions and forms; each before those inside it
	outline  []*Symbol
	isBroken bool // the text has errors of syntax
	*dialect
}

// dialect is what differs from one language to the next.
type dialect struct {
	opaque     string // a pattern for comments, in a group, and for literals
	keywords   []string
	isNamePart func(rune) bool
	// operand and one of the endings finish what has been typed of a line.
	operand string
	endings []string
	block   string // the brackets around statements, if there are any
	parser  *pass.Pass
	// read fills x from a tree of the parser's, which lacks whatever could not be mended.
	read func(x *index, program form.Node)
}

// quoted matches a literal that has escapes, and ends with its line.
const quoted = `["“](?:\\.|[^"”\\\n])*["”]?|['‘](?:\\.|[^'’\\\n])*['’]?`

// maxIndexed is the most bytes of a text that gets an index. A longer one gets only diagnostics.
const maxIndexed = 2 << 20

func newIndex(text, language string) *index {
	x := &index{byName: map[string][]*Symbol{}}
	switch language {
	case passes.Lcases.Name:
		x.dialect = lcasesDialect()
	case passes.Ltcl.Name:
		x.dialect = ltclDialect()
	case passes.ALBS.Name:
		x.dialect = albsDialect()
	default:
		x.dialect = dumpDialect()
	}
	if len(text) > maxIndexed {
		return x
	}
	typed, masked := split(text), mask(text, regexp.MustCompile(x.opaque))
	d := &draft{text: slices.Clone(typed), code: slices.Clone(masked)}
	x.code = d.code
	attempt(func() {
		if x.parser == nil {
			x.readDump(d)
			return
		}
		var program form.Node
		program, x.isBroken = d.mend(x.dialect)
		x.read(x, program)
	})
	x.code = masked
	x.undoRepairs(d)
	x.readComments(typed)
	x.nest()
	return x
}

// attempt does as much of some work as it can. Passes take a right program for granted, and here they
// are given wrong ones: if one gives up, what was known before it still answers.
func attempt(work func()) {
	defer func() { _ = recover() }()
	work()
}

// force runs passes without regard to their errors.
func force(program form.Node, list ...*pass.Pass) (_ form.Node, diagnostics source.Diagnostics) {
	for _, p := range pass.Steps(list...) {
		program, diagnostics = p.Run(program)
	}
	return program, diagnostics
}

func (x *index) declare(s Symbol) *Symbol {
	x.symbols = append(x.symbols, &s)
	x.byName[s.Name] = append(x.byName[s.Name], &s)
	x.mention(s.At, &s)
	return &s
}

func (x *index) mention(span source.Span, s *Symbol) {
	x.mentions = append(x.mentions, mention{span: span, symbol: s})
}

// lookUp gives the innermost symbol of a name that is in scope at pos, or nil.
func (x *index) lookUp(name string, pos source.Pos) (found *Symbol) {
	for _, s := range x.byName[name] {
		if touches(s.scope, pos) && (found == nil || s.scope.Start.Compare(found.scope.Start) >= 0) {
			found = s
		}
	}
	return found
}

func (x *index) undoRepairs(d *draft) {
	for _, s := range x.symbols {
		s.At, s.Extent, s.scope = d.original(s.At), d.original(s.Extent), d.original(s.scope)
	}
	for i := range x.mentions {
		x.mentions[i].span = d.original(x.mentions[i].span)
	}
	for i := range x.notes {
		x.notes[i].Span = d.original(x.notes[i].Span)
	}
	x.symbols = slices.DeleteFunc(x.symbols, func(s *Symbol) bool { return !s.At.IsZero() && s.At.Start == s.At.End })
	x.mentions = slices.DeleteFunc(x.mentions, func(m mention) bool { return m.symbol == nil || m.span.Start == m.span.End })
}

// readComments gives each declaration that starts a line the comment lines just above it.
func (x *index) readComments(text code) {
	for _, s := range x.symbols {
		start := s.Extent.Start
		if s.Doc != "" || start.IsZero() || x.code.indent(start.Line) != int(start.Column-1) {
			continue
		}
		var lines []string
		for line := start.Line - 1; x.code.indent(line) < 0 && slices.Contains(x.code.line(line), inComment); line-- {
			lines = append(lines, strings.Trim(strings.TrimLeft(string(text.line(line)), " \t/:;"), " \t"))
		}
		slices.Reverse(lines)
		s.Doc = strings.Join(lines, "\n")
	}
}

// nest makes the outline, by which extent is inside which.
func (x *index) nest() {
	listed := slices.DeleteFunc(slices.Clone(x.symbols), func(s *Symbol) bool { return s.Extent.IsZero() })
	slices.SortStableFunc(listed, func(a, b *Symbol) int { return a.Extent.Start.Compare(b.Extent.Start) })
	open := []*Symbol{{Extent: everywhere}}
	for _, s := range listed {
		for !encloses(open[len(open)-1].Extent, s.Extent) {
			open = open[:len(open)-1]
		}
		parent := open[len(open)-1]
		parent.Children, open = append(parent.Children, s), append(open, s)
	}
	x.outline = open[0].Children
}
