package explore

import (
	"cmp"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
)

// list makes the listing of a stage. The stage before it is input, whose listing before gives.
func (t *tracer) list(stage, input pipeline.Stage, before func() *listing) *listing {
	if stage.Replaced {
		return t.listReplaced(stage, input, before())
	}
	if stage.IsLast() {
		return t.listLLVM(stage, before())
	}
	return t.listDump(printDump(stage))
}

// dump is a listing of S-expressions, with the nodes that were printed in it.
type dump struct {
	*listing
	isParsed, hasBlocks bool
	marks               []form.Mark
	extents             []extent // of each mark
}

func printDump(stage pipeline.Stage) dump {
	text, marks := form.PrintMarked(stage.Program)
	d := dump{newListing(text, dumpSyntax), stage.Pass == stage.FrontEnd.Pipeline()[0], stage.HasBlocks(), marks, make([]extent, len(marks))}
	for i, mark := range marks {
		d.extents[i] = d.extentOf(mark.Start, mark.End)
	}
	return d
}

func (t *tracer) listDump(d dump) *listing {
	t.findParts(d)
	d.colour()
	binders := t.findLocals(d)
	t.findGlobals(d)
	if d.hasBlocks {
		d.findGraphs()
	}
	var placed []extent
	var origins []int
	printed := map[form.Node]int{}
	for _, mark := range d.marks {
		if _, isType := mark.Node.(form.Annotation); isType {
			printed[mark.Node]++
		}
	}
	for i, mark := range d.marks[:len(d.marks)-1] { // the last is the program, which lends its span to no library code
		// A variable is shared by all its uses, and a type by all that have it, so the span of neither
		// says where it stands here. Only the parser gives each type that is written a node of its own.
		isType := printed[mark.Node] > 0
		if isType && (!d.isParsed || printed[mark.Node] > 1) || binders[mark.Node] && !mark.Binds {
			continue
		}
		if origin := t.originOf(mark.Node.Span()); origin != nowhere {
			placed, origins = append(placed, d.extents[i]), append(origins, origin)
			if isType {
				t.types = append(t.types, origin)
			}
		}
	}
	eachInnermost(placed, len(d.tokens), func(token, i int) { d.tokens[token].origin = origins[i] })
	return d.listing
}

// findParts keeps the outermost definitions. Marks come after those inside them.
func (t *tracer) findParts(d dump) {
	start := len(d.text)
	for i, mark := range slices.Backward(d.marks) {
		if definition, ok := mark.Node.(form.Definition); ok && mark.End <= start {
			start = mark.Start
			first, last := d.tokens[d.extents[i][0]], d.tokens[d.extents[i][1]-1]
			d.parts = append(d.parts, part{Name: string(definition.DefinedName()), First: first.line, Last: last.line, origin: t.originOf(definition.Span()), definition: definition})
		}
	}
	slices.Reverse(d.parts)
}

// colour tells words apart by the nodes that they belong to. A word that is no node of its own is a
// type, a place or a top-level name; findGlobals picks out the last.
func (d dump) colour() {
	eachInnermost(d.extents, len(d.tokens), func(i, m int) {
		token, spelling := &d.tokens[i], d.spelling(i)
		_, isType := d.marks[m].Node.(form.Annotation)
		_, isWord := d.marks[m].Node.(form.Word)
		switch {
		case token.class != word:
		case isType:
			token.class = typeName
		case spelling[0] == '@':
			token.class = comment
		case isWord && (spelling[0] == '\'' || spelling == "true" || spelling == "false"):
			token.class = number
		case d.extents[m].size() == 1:
		case i == d.extents[m][0]+1:
			token.class = keyword
		default:
			token.class = typeName
		}
	})
}

// listLLVM takes the origin of each line from the back end.
func (t *tracer) listLLVM(stage pipeline.Stage, before *listing) *listing {
	l, spans := newListing(stage.Text(), syntaxOf(stage)), stage.Program.(*form.Text).Origins
	offset := 0
	for _, function := range stage.Functions() {
		offset += strings.Index(l.text[offset:], function.Text)
		e := l.extentOf(offset, offset+len(function.Text))
		l.parts = append(l.parts, part{Name: function.Name, First: l.tokens[e[0]].line, Last: l.tokens[e[1]-1].line})
	}
	for i := range l.tokens {
		token := &l.tokens[i]
		if token.line < len(spans) {
			token.origin = t.originOf(spans[token.line])
		}
		if token.class == word && isInstruction(l, i) {
			token.class = keyword
		}
	}
	t.placeLiterals(l, before)
	if stage.InLLVM() {
		t.findLLVMNames(l, before)
		for i := range l.parts {
			l.findLLVMGraph(&l.parts[i])
		}
	}
	return l
}

// placeLiterals gives back its own origin to a number that a pass copied into an instruction from elsewhere.
func (t *tracer) placeLiterals(l, before *listing) {
	type operand struct {
		spelling string
		within   int // the origin of the operation
	}
	origins, within := map[operand]int{}, nowhere
	for i, token := range before.tokens {
		spelling := strings.TrimPrefix(before.spelling(i), "$")
		if token.class == keyword {
			within = token.origin
		} else if own, outer := t.origins[token.origin], t.origins[within]; own[0] < outer[0] || own[1] > outer[1] {
			origins[operand{spelling, within}] = token.origin
		}
	}
	for i, token := range l.tokens {
		if token.class == number || l.text[token.start] == '$' {
			l.tokens[i].origin = cmp.Or(origins[operand{strings.TrimPrefix(l.spelling(i), "$"), token.origin}], token.origin)
		}
	}
}

// isInstruction reports whether the word i starts an indented line, or follows the = or a word like musttail.
func isInstruction(l *listing, i int) bool {
	start := l.tokens[i].start
	return i > 0 && (l.text[start-1] == '\t' || l.spelling(i-1) == "=" || strings.HasSuffix(l.spelling(i-1), "tail")) && !strings.ContainsAny(l.spelling(i), "%@")
}
