package analysis

import (
	"slices"
	"strings"
	"unicode"

	"albsc/lang/source"
)

// Hover is what there is to say about a span.
type Hover struct {
	Span source.Span
	Code string // a declaration, a type, or the shape of a form
	Doc  string // plain text
}

// Hover describes the name at pos, or else the innermost expression or form there.
func (d *Document) Hover(pos source.Pos) (hover Hover, ok bool) {
	x := d.index()
	m, isName := x.mentionAt(pos)
	if !isName || !covers(m.span, pos) {
		hover, ok = x.noteAt(pos)
	}
	if ok || !isName {
		return hover, ok
	}
	hover = Hover{m.span, m.symbol.Detail, m.symbol.Doc}
	if m.instance != "" {
		hover.Code += "\n// here " + m.instance
	}
	return hover, true
}

// noteAt finds the innermost note about pos. An unknown name has none: the type of the expression
// around it would seem to be its own.
func (x *index) noteAt(pos source.Pos) (found Hover, ok bool) {
	for _, note := range x.notes {
		if covers(note.Span, pos) && (!ok || note.Span != found.Span && encloses(found.Span, note.Span)) {
			found, ok = note, true
		}
	}
	word, span := x.code.runAt(pos, x.isNamePart)
	isName := covers(span, pos) && unicode.IsLetter(x.code.at(span.Start, 0))
	isOwnNote := found.Span == span || found.Span.Start == span.Start && slices.Contains(x.keywords, word)
	if isBlank(x.code.at(pos, 0)) || isName && !isOwnNote {
		return Hover{}, false
	}
	return found, ok
}

// mentionAt finds the name that pos is in, or else just after.
func (x *index) mentionAt(pos source.Pos) (found mention, ok bool) {
	for _, m := range x.mentions {
		if covers(m.span, pos) {
			return m, true
		} else if touches(m.span, pos) {
			found, ok = m, true
		}
	}
	if !ok && x.isBroken { // the name may be on a line that could not be mended
		name, span := x.code.runAt(pos, x.isNamePart)
		found = mention{span: span, symbol: x.lookUp(name, pos)}
	}
	return found, found.symbol != nil
}

// Definition finds where the name at pos is declared. A predefined one is declared nowhere.
func (d *Document) Definition(pos source.Pos) (source.Span, bool) {
	if m, ok := d.index().mentionAt(pos); ok && !m.symbol.At.IsZero() {
		return m.symbol.At, true
	}
	return source.Span{}, false
}

// References lists the names that mean what the one at pos does, in the order of the text.
func (d *Document) References(pos source.Pos, withDeclaration bool) (spans []source.Span) {
	x := d.index()
	wanted, _ := x.mentionAt(pos)
	for _, m := range x.mentions {
		if m.symbol == wanted.symbol && !m.continues && (withDeclaration || m.span != m.symbol.At) {
			spans = append(spans, m.span)
		}
	}
	slices.SortFunc(spans, func(a, b source.Span) int { return a.Start.Compare(b.Start) })
	return slices.Compact(spans)
}

// Outline lists the top-level declarations, in the order of the text. The caller must not change them.
func (d *Document) Outline() []*Symbol { return d.index().outline }

// Complete lists what may be written at pos, whatever has been typed of it: the program's own names
// first, the innermost before the others. It also gives the span that a choice replaces.
func (d *Document) Complete(pos source.Pos) (choices []*Symbol, typed source.Span) {
	x := d.index()
	_, typed = x.code.runAt(pos, x.isNamePart)
	if typed.End = pos; x.code.at(pos, -1) == inComment || x.code.at(pos, -1) == inLiteral {
		return nil, typed
	}
	afterDot := x.code.at(typed.Start, -1) == '.'
	if afterDot && !x.code.selectsField(source.Pos{Line: pos.Line, Column: typed.Start.Column - 1}) {
		return nil, typed // an editor asks at every dot, also those of 1.5 and ...
	}
	wantsField := afterDot || x.code.startsFieldChange(typed.Start)
	for _, s := range x.symbols {
		if wantsField && s.Kind == Field || !wantsField && touches(s.scope, pos) {
			choices = append(choices, s)
		}
	}
	slices.Reverse(choices)
	slices.SortStableFunc(choices, func(a, b *Symbol) int { return b.scope.Start.Compare(a.scope.Start) })
	for _, keyword := range x.keywords {
		if !wantsField {
			choices = append(choices, &Symbol{Name: keyword, Kind: Keyword})
		}
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(choices, func(s *Symbol) bool {
		isHidden := seen[s.Name]
		seen[s.Name] = true
		return isHidden || strings.IndexFunc(s.Name, x.isNamePart) < 0
	}), typed
}

// selectsField reports whether the dot at pos is no part of a number or an ellipsis.
func (c code) selectsField(dot source.Pos) bool {
	word, _ := c.runAt(dot, isLetter)
	isNumber := word != "" && strings.TrimFunc(word, unicode.IsDigit) == ""
	return !isNumber && c.at(dot, -1) != '.'
}

// startsFieldChange reports whether pos is where lcases names a field, in t.change{a = 1, b = 2}.
func (c code) startsFieldChange(pos source.Pos) bool {
	if pos.Column < 1 || int(pos.Column) > len(c.line(pos.Line))+1 {
		return false
	}
	before := strings.TrimRight(string(c.line(pos.Line)[:pos.Column-1]), " ")
	inChange := strings.Contains(before, ".change{") && strings.HasPrefix(c.unclosed(pos), "}")
	return inChange && (strings.HasSuffix(before, "{") || strings.HasSuffix(before, ","))
}
