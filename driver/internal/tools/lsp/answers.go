package lsp

import (
	"fmt"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/analysis"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// question has the parameters of every request about a document.
type question struct {
	TextDocument struct{ URI string }
	Position     analysis.Position
	Context      struct{ IncludeDeclaration bool } // of references
	Pass         string                            // of afterCommand
}

// asks makes a method of a function that answers about an open document. About any other, the answer is null.
func asks(s *server, answer func(*version, question) any) method {
	return takes(func(q question) (any, error) {
		if q.TextDocument.URI == "" {
			return nil, failure(jsonrpc2.CodeInvalidParams, "the request names no textDocument")
		} else if d := s.documents[q.TextDocument.URI]; d != nil {
			return answer(d.latest, q), nil
		}
		return nil, nil
	})
}

// languageID is the name that our editor support has for a language.
func languageID(language string) string {
	if language == pipeline.DumpLanguage {
		return "albsc-il"
	}
	return language
}

func (s *server) hover(v *version, q question) any {
	hover, ok := v.Hover(v.Pos(q.Position))
	if !ok {
		return nil
	}
	kind, text := "plaintext", hover.Code+"\n\n"+hover.Doc
	if s.markdown {
		kind, text = "markdown", "```"+languageID(s.documents[v.uri].language)+"\n"+hover.Code+"\n```\n"+escapeMarkdown(hover.Doc)
	}
	return object{"range": v.rangeOf(hover.Span), "contents": object{"kind": kind, "value": strings.TrimSpace(text)}}
}

func escapeMarkdown(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<#&~", r) {
			escaped.WriteByte('\\')
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}

func (*server) definition(v *version, q question) any {
	if span, ok := v.Definition(v.Pos(q.Position)); ok {
		return v.location(span)
	}
	return nil
}

func each[T any](items []T, convert func(T) object) []object {
	converted := make([]object, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func (*server) references(v *version, q question) any {
	return each(v.References(v.Pos(q.Position), q.Context.IncludeDeclaration), v.location)
}

func (*server) highlights(v *version, q question) any {
	return each(v.References(v.Pos(q.Position), true), func(span source.Span) object { return object{"range": v.rangeOf(span)} })
}

// kinds gives the protocol's numbers for a kind: its SymbolKind and its CompletionItemKind.
func kinds(kind analysis.Kind) (symbol, completion int) {
	switch kind {
	case analysis.Function:
		return 12, 3
	case analysis.Type:
		return 23, 22 // a struct
	case analysis.Case:
		return 22, 20 // a member of an enum
	case analysis.Field:
		return 8, 5
	case analysis.Proposition:
		return 11, 8 // an interface
	case analysis.Theorem:
		return 19, 7 // an object, a class
	case analysis.Keyword:
		return 20, 14
	}
	return 13, 6 // a variable
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func (s *server) outline(v *version, _ question) any {
	if s.nestedSymbols {
		return v.nested(v.Outline())
	}
	return v.flattened([]object{}, v.Outline(), "")
}

func (v *version) nested(symbols []*analysis.Symbol) []object {
	return each(symbols, func(s *analysis.Symbol) object {
		kind, _ := kinds(s.Kind)
		return object{
			"name": s.Name, "kind": kind, "detail": firstLine(s.Detail),
			"range": v.rangeOf(s.Extent), "selectionRange": v.rangeOf(s.At), "children": v.nested(s.Children),
		}
	})
}

func (v *version) flattened(list []object, symbols []*analysis.Symbol, container string) []object {
	for _, s := range symbols {
		kind, _ := kinds(s.Kind)
		list = append(list, object{"name": s.Name, "kind": kind, "location": v.location(s.Extent), "containerName": container})
		list = v.flattened(list, s.Children, s.Name)
	}
	return list
}

func (*server) completion(v *version, q question) any {
	choices, typed := v.Complete(v.Pos(q.Position))
	replaced, rank := v.rangeOf(typed), 0
	return each(choices, func(s *analysis.Symbol) object {
		_, kind := kinds(s.Kind)
		rank++
		return object{
			"label": s.Name, "kind": kind, "detail": firstLine(s.Detail), "documentation": s.Doc,
			"sortText": fmt.Sprintf("%06d", rank), "textEdit": object{"range": replaced, "newText": s.Name},
		}
	})
}

// Each command takes one question. The first gives a list of names and summaries, and the second a text.
const (
	passesCommand = "albsc.passes"
	afterCommand  = "albsc.after"
)

type commandParams struct {
	Command   string
	Arguments []question
}

func (s *server) execute(params commandParams) (result any, err error) {
	if params.Command != passesCommand && params.Command != afterCommand || len(params.Arguments) != 1 {
		return nil, failure(jsonrpc2.CodeInvalidParams, "the commands are %s and %s, each with one argument: {textDocument, position, pass}", passesCommand, afterCommand)
	}
	q := params.Arguments[0]
	d := s.documents[q.TextDocument.URI]
	if d == nil {
		return nil, failure(codeRequestFailed, "%s is not open", q.TextDocument.URI)
	}
	if params.Command == afterCommand {
		result, err = d.latest.After(q.Pass, d.latest.Pos(q.Position))
	} else {
		var list []*pass.Pass
		list, err = d.latest.Passes()
		result = each(list, func(p *pass.Pass) object { return object{"name": p.Name, "summary": p.Summary} })
	}
	if err != nil {
		return nil, failure(codeRequestFailed, "%v", err)
	}
	return result, nil
}
