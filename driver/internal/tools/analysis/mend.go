package analysis

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// A parser drops the whole statement or definition that it cannot read, and that is the very one
// being typed. So the text is mended first: at each error some small repairs are tried, such as an
// operand and the brackets that are due, and the parser itself says which of them helps.

// repair inserts text, after it has blanked the rest of the line if it erases. It moves no line.
type repair struct {
	at     source.Pos
	text   string
	erases bool
}

func (r repair) applyTo(line []rune) []rune {
	before, after := line[:r.at.Column-1], line[r.at.Column-1:]
	if r.erases {
		after = slices.Repeat([]rune{' '}, len(after))
	}
	return slices.Concat(before, []rune(r.text), after)
}

// draft is a text that is being mended.
type draft struct {
	text, code code
	repairs    []repair
}

func (d *draft) apply(r repair) {
	i := r.at.Line - 1
	d.text[i], d.code[i], d.repairs = r.applyTo(d.text[i]), r.applyTo(d.code[i]), append(d.repairs, r)
}

// original gives the span that s had before the repairs. What they inserted shrinks to nothing.
func (d *draft) original(s source.Span) source.Span {
	for _, r := range slices.Backward(d.repairs) {
		for _, pos := range []*source.Pos{&s.Start, &s.End} {
			if pos.Line == r.at.Line && pos.Column > r.at.Column {
				pos.Column = max(r.at.Column, pos.Column-int32(len(r.text)))
			}
		}
	}
	return s
}

// parsed is what a parser made of a text.
type parsed struct {
	program form.Node
	errors  source.Diagnostics // those that cost the tree something
	// harmless counts the others. Each is about a form that is in the tree, such as a function with too few parameters.
	harmless int
}

func (d *dialect) parse(text string) (p parsed) {
	var diagnostics source.Diagnostics
	p.program, diagnostics = d.parser.Run(&form.Text{Body: text})
	if !diagnostics.HasErrors() {
		return p
	}
	inTree := map[source.Span]bool{}
	if p.program != nil {
		form.Each(p.program, func(n form.Node) { inTree[n.Span()] = inTree[n.Span()] || n != p.program })
	}
	for _, e := range diagnostics {
		if e.Severity != source.Warning && inTree[e.Span] {
			p.harmless++
		} else if e.Severity != source.Warning {
			p.errors = append(p.errors, e)
		}
	}
	return p
}

// mendingBudget is how many bytes may be parsed in trying repairs, which bounds the time.
const mendingBudget = 400_000

type mender struct {
	*draft
	*dialect
	budget int
	// first and last are the lines around one error. They are parsed by themselves, to save time.
	first, last int32
}

// mend gives the tree of the mended text. A parser that has lost its way reports no more errors, so
// it goes on for as long as it makes repairs.
func (d *draft) mend(language *dialect) (program form.Node, wasBroken bool) {
	m := mender{draft: d, dialect: language, budget: mendingBudget}
	for {
		whole := m.parse(d.text.String())
		made := len(d.repairs)
		m.last = 0
		for _, e := range whole.errors {
			if line := min(e.Span.Start.Line, int32(len(d.code))); line > m.last && m.budget > 0 {
				m.mendAround(line)
			}
		}
		if len(d.repairs) == made {
			return whole.program, made > 0 || len(whole.errors) > 0
		}
		m.budget -= mendingBudget / 4 // so that the whole text is parsed only a few times
	}
}

func (m *mender) mendAround(line int32) {
	for m.first = m.code.previous(line); !m.startsParagraph(m.first); {
		m.first--
	}
	for m.last = line; !m.startsParagraph(m.last + 1); {
		m.last++
	}
	m.closeBlocks()
	for m.budget > 0 && m.repairFirstError() {
	}
}

// openBlocks counts the blocks that some lines start and do not end.
func (m *mender) openBlocks(lines code) (open int) {
	for _, r := range lines.String() {
		switch strings.IndexRune(m.block, r) {
		case 0:
			open++
		case 1:
			open--
		}
	}
	return open
}

// closeBlocks ends each block that lacks its bracket where its indentation ends.
func (m *mender) closeBlocks() {
	missing := m.openBlocks(m.code[m.first-1 : m.last])
	for line := m.last; line >= m.first && missing > 0; line-- {
		closing := m.block[1:]
		if !strings.Contains(m.code.unclosed(m.code.end(line)), closing) {
			continue
		}
		end, next := m.code.end(line), line+1
		for ; next <= m.last && (m.code.indent(next) < 0 || m.code.indent(next) > m.code.indent(line)); next++ {
			if m.code.end(next).Column > 1 {
				end = m.code.end(next)
			}
		}
		if indent := m.code.indent(next); indent != m.code.indent(line) || string(m.code.line(next)[indent]) != closing {
			m.apply(repair{at: end, text: closing})
			missing--
		}
	}
}

func (m *mender) startsParagraph(line int32) bool {
	return line == 1 || int(line) > len(m.code) ||
		m.code.indent(line) == 0 && m.code.indent(line-1) < 0 && !strings.ContainsRune(closers, m.code.line(line)[0])
}

// parseAfter parses the lines at hand as they would be after some repairs.
func (m *mender) parseAfter(repairs ...repair) parsed {
	lines := slices.Clone(m.text[m.first-1 : m.last])
	for _, r := range repairs {
		lines[r.at.Line-m.first] = r.applyTo(lines[r.at.Line-m.first])
	}
	text := strings.Repeat("\n", int(m.first-1)) + lines.String()
	m.budget -= len(text)
	return m.parse(text)
}

// repairFirstError erases only if no insertion helps.
func (m *mender) repairFirstError() (repaired bool) {
	before := m.parseAfter()
	if len(before.errors) == 0 {
		return false
	}
	at := before.errors[0].Span
	return m.applyBest(m.insertions(at), before) || m.applyBest(m.erasures(at), before)
}

// applyBest makes the first repair that leaves fewer errors, or else the one that puts the first error furthest down.
func (m *mender) applyBest(repairs []repair, before parsed) (repaired bool) {
	var best repair
	reached := before.errors[0].Span.Start.Line
	for _, r := range repairs {
		if m.budget <= 0 || r.at.Line < m.first || r.at.Line > m.last || m.upsetsBlocks(r) {
			continue
		}
		after := m.parseAfter(r)
		if after.harmless > before.harmless {
			continue // it only trades one error for another
		}
		if len(after.errors) < len(before.errors) {
			best, repaired = r, true
			break
		} else if line := after.errors[0].Span.Start.Line; line > reached {
			best, reached, repaired = r, line, true
		}
	}
	if repaired {
		m.apply(best)
	}
	return repaired
}

// upsetsBlocks reports whether r would leave a bracket without its partner. That hides errors from a
// parser, and so would seem to help.
func (m *mender) upsetsBlocks(r repair) bool {
	line := m.code.line(r.at.Line)
	change := m.openBlocks(code{r.applyTo(line)}) - m.openBlocks(code{line})
	return change != 0 && change*m.openBlocks(m.code[m.first-1:m.last]) >= 0
}

func (m *mender) insertions(at source.Span) (repairs []repair) {
	line := at.Start.Line
	for _, pos := range []source.Pos{m.code.end(m.code.previous(line)), m.code.end(line), at.Start} {
		if pos.Column <= 1 || pos.Compare(m.code.end(pos.Line)) > 0 {
			continue
		}
		for _, due := range slices.Compact([]string{m.code.unclosed(pos), ""}) {
			for _, ending := range m.endings {
				repairs = append(repairs, repair{at: pos, text: due + ending}, repair{at: pos, text: " " + m.operand + due + ending})
			}
		}
	}
	return slices.DeleteFunc(repairs, func(r repair) bool { return r.text == "" })
}

func (m *mender) erasures(at source.Span) (repairs []repair) {
	line := at.Start.Line
	if at.Start.Compare(m.code.end(line)) < 0 {
		for _, ending := range m.endings {
			repairs = append(repairs, repair{at.Start, " " + m.operand + m.code.unclosed(at.Start) + ending, true})
		}
	}
	return append(repairs, repair{source.Pos{Line: line, Column: 1}, "", true}, repair{source.Pos{Line: m.code.previous(line), Column: 1}, "", true})
}
