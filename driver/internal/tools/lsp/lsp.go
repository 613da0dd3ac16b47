// Package lsp is albsc's language server. It speaks version 3.17 of the Language Server Protocol, and
// package analysis gives the answers.
//
// This file has the life of a session, documents.go keeps the open texts and publishes their
// diagnostics, and answers.go has the requests. Messages are handled one at a time, in order. Only
// the diagnostics are worked out beside them, so that no request waits for a check.
//
// The folder vscode has the extension for VS Code.
package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"slices"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/analysis"
)

type phase int

const (
	starting phase = iota
	running
	shutDown
)

// The protocol's own error codes.
const (
	codeServerNotInitialized = -32002
	codeRequestFailed        = -32803
)

type server struct {
	conn    *jsonrpc2.Conn
	version string
	phase   phase
	methods map[string]method

	// What the client can take.
	encoding                                    analysis.Encoding
	markdown, nestedSymbols, relatedInformation bool

	mutex     sync.Mutex // for the documents, which their checkers read
	documents map[string]*document
	checkers  sync.WaitGroup
}

// Serve runs one session. Its error is an exit status, if the client left without asking for a shutdown.
func Serve(in io.Reader, out, errors io.Writer, version string) error {
	s := &server{version: version, encoding: analysis.UTF16, documents: map[string]*document{}}
	s.methods = map[string]method{
		"initialize":                     takes(s.initialize),
		"shutdown":                       takes(s.shutdown),
		"textDocument/didOpen":           takes(s.didOpen),
		"textDocument/didChange":         takes(s.didChange),
		"textDocument/didClose":          takes(s.didClose),
		"textDocument/hover":             asks(s, s.hover),
		"textDocument/definition":        asks(s, s.definition),
		"textDocument/references":        asks(s, s.references),
		"textDocument/documentHighlight": asks(s, s.highlights),
		"textDocument/documentSymbol":    asks(s, s.outline),
		"textDocument/completion":        asks(s, s.completion),
		"workspace/executeCommand":       takes(s.execute),
	}
	handler := jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed()
	conn := jsonrpc2.NewConn(context.Background(), newStream(in, out, s.finishChecks), handler, jsonrpc2.SetLogger(log.New(errors, "albsc: ", 0)))
	if <-conn.DisconnectNotify(); s.phase != shutDown {
		return report.Exit(report.StatusError)
	}
	return nil
}

type method func(params json.RawMessage) (result any, err error)

// takes makes a method of a function of its decoded parameters.
func takes[P any](do func(P) (any, error)) method {
	return func(raw json.RawMessage) (any, error) {
		var params P
		if err := json.Unmarshal(raw, &params); err != nil {
			return nil, failure(jsonrpc2.CodeInvalidParams, "%v", err)
		}
		return do(params)
	}
}

func failure(code int64, format string, args ...any) *jsonrpc2.Error {
	return &jsonrpc2.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = failure(jsonrpc2.CodeInternalError, "internal error in %s: %v", request.Method, cause)
		}
	}()
	if s.conn == nil {
		s.conn = conn
	}
	do, isFirst := s.methods[request.Method], request.Method == "initialize"
	switch {
	case request.Method == "exit":
		return nil, conn.Close()
	case request.Notif && (s.phase != running || do == nil):
		return nil, nil
	case s.phase == starting && !isFirst:
		return nil, failure(codeServerNotInitialized, "the first request must be initialize")
	case s.phase == shutDown:
		return nil, failure(jsonrpc2.CodeInvalidRequest, "only exit can follow shutdown")
	case s.phase == running && isFirst:
		return nil, failure(jsonrpc2.CodeInvalidRequest, "the server is initialized already")
	case do == nil:
		return nil, failure(jsonrpc2.CodeMethodNotFound, "albsc has no method %s", request.Method)
	case request.Params == nil:
		return do(json.RawMessage("null"))
	}
	return do(*request.Params)
}

// object is a JSON object that is only written.
type object = map[string]any

type initializeParams struct {
	Capabilities struct {
		General      struct{ PositionEncodings []analysis.Encoding }
		TextDocument struct {
			Hover              struct{ ContentFormat []string }
			DocumentSymbol     struct{ HierarchicalDocumentSymbolSupport bool }
			PublishDiagnostics struct{ RelatedInformation bool }
		}
	}
}

func (s *server) initialize(params initializeParams) (any, error) {
	for _, offered := range slices.Backward(params.Capabilities.General.PositionEncodings) {
		if offered == analysis.UTF8 || offered == analysis.UTF16 || offered == analysis.UTF32 {
			s.encoding = offered // the client lists its favourite first
		}
	}
	can := params.Capabilities.TextDocument
	s.markdown = slices.Contains(can.Hover.ContentFormat, "markdown")
	s.nestedSymbols, s.relatedInformation = can.DocumentSymbol.HierarchicalDocumentSymbolSupport, can.PublishDiagnostics.RelatedInformation
	s.phase = running
	const incremental = 2
	return object{
		"serverInfo": object{"name": "albsc", "version": s.version},
		"capabilities": object{
			"positionEncoding":          s.encoding,
			"textDocumentSync":          object{"openClose": true, "change": incremental},
			"hoverProvider":             true,
			"definitionProvider":        true,
			"referencesProvider":        true,
			"documentHighlightProvider": true,
			"documentSymbolProvider":    true,
			"completionProvider":        object{"triggerCharacters": []string{"."}},
			"executeCommandProvider":    object{"commands": []string{passesCommand, afterCommand}},
		},
	}, nil
}

func (s *server) shutdown(any) (any, error) {
	s.phase = shutDown
	s.finishChecks()
	return nil, nil
}

// finishChecks gives the diagnostics that are under way a moment to go out, before the session ends.
func (s *server) finishChecks() {
	done := make(chan struct{})
	go func() {
		s.checkers.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(time.Second):
	}
}
