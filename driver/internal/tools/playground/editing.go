package playground

import (
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/analysis"
	"albsc/lang/source"
)

// editing is the analysis of a text, with places as the editor counts them.
type editing struct {
	document *analysis.Document
	lines    analysis.Lines
	cursor   source.Pos
}

// analysed is the last document, since the editor asks several things about each.
var analysed struct {
	*analysis.Document
	name, text string
}

func (r request) editing() editing {
	if analysed.Document == nil || analysed.name != r.Name || analysed.text != r.Text {
		analysed.Document, analysed.name, analysed.text = analysis.New(r.Text, pipeline.LanguageOf(r.Name)), r.Name, r.Text
	}
	lines := analysis.NewLines(r.Text, analysis.UTF16)
	return editing{analysed.Document, lines, lines.Pos(r.At)}
}

// remark is something to say about a part of the text.
type remark struct {
	From analysis.Position `json:"from"`
	To   analysis.Position `json:"to"`
	Text string            `json:"text"`
	// More is the hint of a diagnostic, or the documentation of a name.
	More      string   `json:"more,omitempty"`
	IsWarning bool     `json:"isWarning,omitempty"`
	Choices   []choice `json:"choices,omitempty"` // of what to put in its place
}

type choice struct {
	Label  string `json:"label"`
	Detail string `json:"detail"`
}

func (e editing) remark(span source.Span, text, more string) *remark {
	return &remark{From: e.lines.Position(span.Start), To: e.lines.Position(span.End), Text: text, More: more}
}

func (e editing) diagnostics() []*remark {
	all := []*remark{}
	for _, d := range e.document.Diagnostics() {
		r := e.remark(d.Span, d.Message, d.Hint)
		r.IsWarning = d.Severity == source.Warning
		all = append(all, r)
	}
	return all
}

func (e editing) hover() *remark {
	if hover, ok := e.document.Hover(e.cursor); ok {
		return e.remark(hover.Span, hover.Code, hover.Doc)
	}
	return nil
}

func (e editing) completions() *remark {
	symbols, typed := e.document.Complete(e.cursor)
	if len(symbols) == 0 {
		return nil
	}
	r := e.remark(typed, "", "")
	for _, s := range symbols {
		r.Choices = append(r.Choices, choice{s.Name, s.Detail})
	}
	return r
}
