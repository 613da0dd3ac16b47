package lsp

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/analysis"
	"albsc/lang/source"
)

// document is a text that the client has open. The server never reads it from a file, so any URI will do.
type document struct {
	language   string
	latest     *version
	isChecking bool
}

// version is a document's text at one time. It never changes.
type version struct {
	*analysis.Document
	analysis.Lines
	uri, text string
	number    int
}

type textRange struct {
	Start analysis.Position `json:"start"`
	End   analysis.Position `json:"end"`
}

func (v *version) rangeOf(span source.Span) textRange {
	return textRange{v.Position(span.Start), v.Position(span.End)}
}

func (v *version) location(span source.Span) object {
	return object{"uri": v.uri, "range": v.rangeOf(span)}
}

type documentParams struct {
	TextDocument struct {
		URI, LanguageID, Text string
		Version               int
	}
	ContentChanges []struct {
		Range *textRange // nil for the whole text
		Text  string
	}
}

// languageOf goes by the client's name for the language, then by the extension, then by a dump's header.
func languageOf(id, uri, text string) string {
	if id = strings.TrimPrefix(id, "albsc-"); slices.Contains(pipeline.Languages(), id) {
		return id
	}
	if parsed, err := url.Parse(uri); err == nil {
		uri = parsed.Path + parsed.Opaque
	}
	if language := pipeline.LanguageOf(uri); language != "" || pipeline.DumpedAfter(text) == nil {
		return language
	}
	return pipeline.DumpLanguage
}

func (s *server) didOpen(params documentParams) (any, error) {
	item := params.TextDocument
	language := languageOf(item.LanguageID, item.URI, item.Text)
	if language == "" {
		return nil, fmt.Errorf("%s is in none of the languages %s", item.URI, strings.Join(pipeline.Languages(), ", "))
	}
	s.update(&document{language: language}, item.URI, item.Text, item.Version)
	return nil, nil
}

func (s *server) didChange(params documentParams) (any, error) {
	d := s.documents[params.TextDocument.URI]
	if d == nil {
		return nil, nil
	}
	text := d.latest.text
	for _, change := range params.ContentChanges {
		start, end := 0, len(text)
		if change.Range != nil {
			lines := analysis.NewLines(text, s.encoding)
			start, end = lines.Offset(change.Range.Start), lines.Offset(change.Range.End)
		}
		text = text[:min(start, end)] + change.Text + text[max(start, end):]
	}
	s.update(d, params.TextDocument.URI, text, params.TextDocument.Version)
	return nil, nil
}

func (s *server) didClose(params documentParams) (any, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	delete(s.documents, params.TextDocument.URI)
	s.publish(object{"uri": params.TextDocument.URI, "diagnostics": []object{}})
	return nil, nil
}

func (s *server) update(d *document, uri, text string, number int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.documents[uri] = d
	d.latest = &version{analysis.New(text, d.language), analysis.NewLines(text, s.encoding), uri, text, number}
	if v := d.latest; !d.isChecking {
		d.isChecking = true
		s.checkers.Go(func() { s.check(d, v) })
	}
}

// check publishes the diagnostics of v, and then of the latest version until there is no newer one.
// So it skips the versions that come and go while it works.
func (s *server) check(d *document, v *version) {
	for more := true; more; {
		params := object{"uri": v.uri, "version": v.number, "diagnostics": s.diagnostics(v)}
		s.mutex.Lock()
		isOpen := s.documents[v.uri] == d
		if isOpen {
			s.publish(params)
		}
		more, v = isOpen && d.latest != v, d.latest
		d.isChecking = more
		s.mutex.Unlock()
	}
}

// publish has no error to give: it fails only once the client has gone, which ends the session.
func (s *server) publish(params object) {
	_ = s.conn.Notify(context.Background(), "textDocument/publishDiagnostics", params)
}

// maxPublished is more diagnostics than anyone reads, and few enough for an editor to stay quick.
const maxPublished = 200

func (s *server) diagnostics(v *version) []object {
	const severityError, severityWarning = 1, 2
	all, list := v.Diagnostics(), []object{}
	for _, d := range all[:min(len(all), maxPublished)] {
		message, severity, related := d.Message, severityError, []object{}
		if d.Severity == source.Warning {
			severity = severityWarning
		}
		for _, note := range d.Notes {
			if note.Span.IsZero() {
				message += "\nnote: " + note.Message
				continue
			}
			related = append(related, object{"location": v.location(note.Span), "message": note.Message})
			if !s.relatedInformation {
				message += fmt.Sprintf("\nline %d: %s", note.Span.Start.Line, note.Message)
			}
		}
		if d.Hint != "" {
			message += "\nhint: " + d.Hint
		}
		list = append(list, object{"range": v.rangeOf(d.Span), "severity": severity, "source": "albsc", "message": message, "relatedInformation": related})
	}
	return list
}
