package analysis

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/lang/sexp"
	"albsc/lang/source"
)

func dumpDialect() *dialect {
	isNamePart := func(r rune) bool { return sexp.IsWordRune(r) && r != inComment && r != inLiteral }
	return &dialect{opaque: `(;.*)|["“](?:\\.|[^"”\\\n])*["”]?`, isNamePart: isNamePart}
}

// dumpReader goes by the reader's rule that within a definition a spelling means one variable.
type dumpReader struct {
	*index
	forms   forms
	nodes   map[source.Span]form.Node // by span; empty if the dump does not follow its grammar
	binders map[source.Span]bool      // the names that bind variables, likewise
	globals map[string][]*Symbol
}

func (x *index) readDump(d *draft) {
	p := pipeline.DumpedAfter(d.text.String())
	if p == nil || p.To.IsText() {
		return
	}
	r := dumpReader{x, formsOf(p.To), map[source.Span]form.Node{}, map[source.Span]bool{}, map[string][]*Symbol{}}
	r.forms.declareKeywords(x)
	program := sexp.Parse(d.text.String(), &source.Log{})
	if program == nil {
		d.balance()
		if program = sexp.Parse(d.text.String(), &source.Log{}); program == nil {
			return
		}
	}
	grammar := *p.To
	grammar.Invariants = nil
	if tree, _ := grammar.Read(d.text.String()); tree != nil {
		r.noteSpans(tree)
	}
	r.describe(program)
	shared := map[string]*Symbol{} // the variables of the statements at the top level
	for _, item := range program.Items {
		r.declareGlobal(item, true)
	}
	for _, item := range program.Items {
		variables, scope := shared, program.Span
		if r.forms.isDefinition(item.Head()) {
			variables, scope = map[string]*Symbol{}, item.Span
		}
		eachWord(item, func(word, list *sexp.Expr) { r.declareVariable(word, list, variables, scope) })
		eachWord(item, func(word, list *sexp.Expr) { r.readWord(word, list, variables) })
	}
}

// balance closes what is open, and erases what closes nothing. It takes a list that is indented
// by two, as the printer has it, to be directly in the program.
func (d *draft) balance() {
	depth, last := 0, int32(1)
	closeTo := func(wanted int) {
		if depth > wanted {
			d.apply(repair{at: d.code.end(last), text: strings.Repeat(")", depth-wanted)})
			depth = wanted
		}
	}
	final := d.code.previous(int32(len(d.code) + 1))
	for line := int32(1); int(line) <= len(d.code); line++ {
		if d.code.indent(line) == 2 && d.code.line(line)[2] == '(' {
			closeTo(1)
		}
		for i, r := range d.code.line(line) {
			at := source.Pos{Line: line, Column: int32(i + 1)}
			isUnclosedString := r == inLiteral && d.code.at(at, -1) != inLiteral && strings.Count(string(d.text.line(line)[i:]), `"`) == 1
			if r == ')' && depth <= 1 && (line < final || depth == 0) || isUnclosedString {
				d.apply(repair{at: at, erases: true})
				break
			} else if r == '(' {
				depth++
			} else if r == ')' {
				depth--
			}
		}
		if d.code.indent(line) >= 0 {
			last = line
		}
	}
	closeTo(0)
}

func (r *dumpReader) noteSpans(n form.Node) {
	r.nodes[n.Span()] = n
	form.EachBinder(n, func(v form.Node) { r.binders[v.Span()] = true })
	form.MapAnnotations(n, func(t form.Node) form.Node { r.noteSpans(t); return t })
	form.EachChild(n, r.noteSpans)
}

// eachWord visits the words in e, each with the list that it is in.
func eachWord(e *sexp.Expr, visit func(word, list *sexp.Expr)) {
	for _, item := range e.Items {
		if item.Kind == sexp.Word {
			visit(item, e)
		}
		eachWord(item, visit)
	}
}

// describe notes the meaning of the form whose keyword starts a list.
func (r *dumpReader) describe(list *sexp.Expr) (isKeyword bool) {
	meaning, ok := r.forms.meaning(list.Head(), r.nodes[list.Span])
	if ok {
		meaning.Span = list.Items[0].Span
		r.notes = append(r.notes, meaning)
	}
	return ok
}

// declareGlobal declares the name that follows the keyword of a top-level form, and those of its cases and fields.
func (r *dumpReader) declareGlobal(e *sexp.Expr, atTop bool) {
	keyword := e.Head()
	if keyword == "theorem" && len(e.Items) > 2 {
		r.declare(Symbol{Name: brief(e.Items[2:3]), Kind: Theorem, At: e.Items[0].Span, Extent: e.Span})
		r.mentions = r.mentions[:len(r.mentions)-1] // its keyword is no name
	}
	if len(e.Items) < 2 || e.Items[1].Kind != sexp.Word || !r.forms.hasName(keyword) {
		return
	}
	name, kind := e.Items[1], cmp.Or(dumpKinds[keyword], Variable)
	if !atTop && kind != Case && kind != Field || strings.HasPrefix(keyword, "set") {
		return
	}
	header := e.Items
	if kind == Function {
		header = slices.DeleteFunc(slices.Clone(header), func(part *sexp.Expr) bool { return part.Span.End.Line > e.Span.Start.Line })
	}
	detail := "(" + brief(header) + ")"
	if len(header) < len(e.Items) {
		detail = "(" + brief(header) + " ...)"
	}
	r.globals[name.Text] = append(r.globals[name.Text], r.declare(Symbol{Name: name.Text, Kind: kind, Detail: detail, At: name.Span, Extent: e.Span, scope: everywhere}))
	if kind == Type {
		for _, inner := range e.Items {
			r.declareGlobal(inner, false)
		}
	}
}

var dumpKinds = map[string]Kind{
	"function": Function, "define": Function, "def": Function, "case": Case, "field": Field,
	"data": Type, "or-type": Type, "tuple-type": Type, "nickname": Type, "proposition": Proposition, "renaming": Proposition,
}

// brief writes some S-expressions on one short line.
func brief(items []*sexp.Expr) string {
	const most = 12
	var words []string
	for _, e := range items[:min(len(items), most)] {
		switch {
		case len(strings.Join(words, " ")) > 10*most:
			return strings.Join(words, " ") + " ..."
		case e.Kind == sexp.List:
			words = append(words, "("+brief(e.Items)+")")
		case e.Kind == sexp.String:
			words = append(words, sexp.Quote(e.Text))
		default:
			words = append(words, e.Text)
		}
	}
	if len(items) > most {
		words = append(words, "...")
	}
	return strings.Join(words, " ")
}

// declareVariable takes the first word that is numbered like x.1 for a binding, if the reader could not say.
func (r *dumpReader) declareVariable(word, list *sexp.Expr, variables map[string]*Symbol, scope source.Span) {
	stem, isNumbered := strings.CutSuffix(strings.TrimRightFunc(word.Text, unicode.IsDigit), ".")
	isNumbered = isNumbered && strings.ContainsFunc(stem, unicode.IsLetter) && r.globals[word.Text] == nil
	if variables[word.Text] != nil || !r.binders[word.Span] && (len(r.nodes) > 0 || !isNumbered) {
		return
	}
	s := Symbol{Name: word.Text, Kind: Variable, Detail: word.Text, At: word.Span, scope: scope}
	if _, isForm := r.nodes[list.Span]; list.Items[0] == word && !isForm {
		s.Detail = "(" + brief(list.Items) + ")"
	}
	variables[word.Text] = r.declare(s)
}

func (r *dumpReader) readWord(word, list *sexp.Expr, variables map[string]*Symbol) {
	switch {
	case variables[word.Text] != nil:
		r.mention(word.Span, variables[word.Text])
	case word == list.Items[0] && r.describe(list):
	case r.globals[word.Text] != nil:
		r.mention(word.Span, r.global(word, list))
	case strings.HasPrefix(word.Text, "@"):
		r.notes = append(r.notes, Hover{word.Span, "@line:column", "The place in the source where a run-time error of this form is reported."})
	default:
		if meaning, ok := r.forms.meaningOfWord(word.Text, r.nodes[word.Span]); ok {
			meaning.Span = word.Span
			r.notes = append(r.notes, meaning)
		}
	}
}

// global picks among the symbols of one name. Several types may have a case of that name, and then
// the word before it usually names the type.
func (r *dumpReader) global(word, list *sexp.Expr) *Symbol {
	symbols := r.globals[word.Text]
	for _, s := range symbols {
		if s.At == word.Span {
			return s
		}
	}
	for _, owner := range r.globals[list.Items[min(1, len(list.Items)-1)].Text] {
		for _, s := range symbols {
			if s != owner && encloses(owner.Extent, s.Extent) {
				return s
			}
		}
	}
	return symbols[0]
}
