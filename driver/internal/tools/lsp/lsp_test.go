package lsp

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
)

// client talks to a server through pipes.
type client struct {
	*testing.T
	to     *io.PipeWriter
	from   chan message
	ended  chan error
	passed []message // what came while it waited for something else
}

type message map[string]json.RawMessage

func start(t *testing.T) *client {
	in, to := io.Pipe()
	from, out := io.Pipe()
	c := &client{T: t, to: to, from: make(chan message, 100), ended: make(chan error, 1)}
	go func() {
		c.ended <- Serve(in, out, io.Discard, "test")
		_ = out.Close()
	}()
	go func() {
		defer close(c.from)
		for replies := newStream(from, io.Discard, func() {}); ; {
			var m message
			if replies.ReadObject(&m) != nil {
				return
			}
			c.from <- m
		}
	}()
	t.Cleanup(func() { _ = to.Close() })
	return c
}

func initialized(t *testing.T, capabilities string) *client {
	c := start(t)
	c.want(c.ask("initialize", `{"capabilities":`+capabilities+`}`), `"hoverProvider":true`)
	c.tell("initialized", `{}`)
	return c
}

func (c *client) write(text string) {
	if _, err := io.WriteString(c.to, text); err != nil {
		c.Fatal(err)
	}
}

func (c *client) send(body string) {
	c.write(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body))
}

func (c *client) tell(method, params string) {
	c.send(fmt.Sprintf(`{"jsonrpc":"2.0","method":%q,"params":%s}`, method, params))
}

func (c *client) ask(method, params string) string {
	c.send(fmt.Sprintf(`{"jsonrpc":"2.0","id":"q","method":%q,"params":%s}`, method, params))
	return c.next("id")
}

// next gives the next message that has a member: "id" for a response, "method" for a notification.
func (c *client) next(member string) string {
	for i := 0; ; i++ {
		if i == len(c.passed) {
			m, ok := <-c.from
			if !ok {
				c.Fatal("the server has gone")
			}
			c.passed = append(c.passed, m)
		}
		if m := c.passed[i]; m[member] != nil {
			c.passed = append(c.passed[:i], c.passed[i+1:]...)
			var text strings.Builder
			encoder := json.NewEncoder(&text)
			_ = encoder.Encode(m)
			return strings.NewReplacer(`\u003c`, "<", `\u003e`, ">").Replace(text.String())
		}
	}
}

func (c *client) want(got string, pieces ...string) {
	c.Helper()
	for _, piece := range pieces {
		if !strings.Contains(got, piece) {
			c.Errorf("%s is not in %s", piece, got)
		}
	}
}

func (c *client) open(uri, language, text string) (diagnostics string) {
	item, _ := json.Marshal(object{"uri": uri, "languageId": language, "version": 1, "text": text})
	c.tell("textDocument/didOpen", `{"textDocument":`+string(item)+`}`)
	return c.next("method")
}

func at(uri string, line, character int) string {
	return fmt.Sprintf(`{"textDocument":{"uri":%q},"position":{"line":%d,"character":%d},"context":{"includeDeclaration":true}}`, uri, line, character)
}

func columns(line, start, end int) string {
	return fmt.Sprintf(`{"start":{"line":%d,"character":%d},"end":{"line":%[1]d,"character":%[3]d}}`, line, start, end)
}

func code(number int) string { return fmt.Sprintf(`"code":%d`, number) }

func TestTheLifeOfASession(t *testing.T) {
	c := start(t)
	c.tell("textDocument/didOpen", `{"textDocument":{"uri":"early.albs","text":"int n = 1;"}}`)
	c.want(c.ask("textDocument/hover", at("early.albs", 0, 4)), code(codeServerNotInitialized))
	c.want(c.ask("initialize", `{"capabilities":{}}`), `"positionEncoding":"utf-16"`, `"version":"test"`)
	c.want(c.ask("textDocument/hover", at("early.albs", 0, 4)), `"result":null`)
	c.want(c.ask("initialize", `{}`), code(jsonrpc2.CodeInvalidRequest))
	c.tell("$/cancelRequest", `{"id":1}`)
	c.tell("workspace/didChangeConfiguration", `{}`)
	c.want(c.ask("textDocument/formatting", `{}`), code(jsonrpc2.CodeMethodNotFound))
	c.send(`{"jsonrpc":"2.0","id":7,"method":"shutdown"}`)
	c.want(c.next("id"), `"id":7`, `"result":null`)
	c.want(c.ask("textDocument/hover", at("early.albs", 0, 4)), code(jsonrpc2.CodeInvalidRequest))
	c.send(`{"jsonrpc":"2.0","method":"exit"}`)
	if err := <-c.ended; err != nil {
		t.Error(err)
	}
}

func TestAnEndWithoutShutdownIsAFailure(t *testing.T) {
	for _, end := range []func(*client){func(c *client) { c.tell("exit", "null") }, func(c *client) { _ = c.to.Close() }} {
		c := start(t)
		if end(c); <-c.ended == nil {
			t.Error("the status is 0")
		}
	}
}

func TestMalformedMessages(t *testing.T) {
	c := initialized(t, `{}`)
	for body, want := range map[string]string{
		`{"id":`: code(jsonrpc2.CodeParseError), ``: code(jsonrpc2.CodeParseError), `[]`: code(jsonrpc2.CodeInvalidRequest),
		`null`: `"id":null`, `{"id":4}`: `"id":4`, `{"id":{},"method":"shutdown"}`: code(jsonrpc2.CodeInvalidRequest),
		`{"id":5,"method":"textDocument/hover"}`:                         code(jsonrpc2.CodeInvalidParams),
		`{"id":5,"method":"textDocument/hover","params":{"position":3}}`: code(jsonrpc2.CodeInvalidParams),
	} {
		c.send(body)
		c.want(c.next("id"), want)
	}
	c.write("Content-Length: many\r\n\r\n")
	c.want(c.next("id"), code(jsonrpc2.CodeParseError))
	c.write("Content-Length: 3\r\n\r\n{\"id\":1}")
	c.want(c.next("id"), code(jsonrpc2.CodeParseError))
	c.tell("textDocument/didChange", `{"textDocument":{"uri":"never-opened"},"contentChanges":[{"text":""}]}`)
	c.want(c.ask("shutdown", "null"), `"result":null`)
}

func TestColumnsAreInTheAgreedEncoding(t *testing.T) {
	for offered, column := range map[string]int{`[]`: 12, `["utf-8","utf-16"]`: 14, `["latin-1","utf-32"]`: 11} {
		c := initialized(t, `{"general":{"positionEncodings":`+offered+`}}`)
		c.want(c.open("untitled:1", "albs", "\ufeffint n = 1;\r\nprint \"😀\"+ m + n;\r\n"), columns(1, column, column+1), "m is not declared")
		c.want(c.ask("textDocument/references", at("untitled:1", 1, column+4)), columns(1, column+4, column+5))
		change := `{"range":` + columns(1, column, column+1) + `,"text":"\"\";\nprint 1"}`
		c.tell("textDocument/didChange", `{"textDocument":{"uri":"untitled:1","version":2},"contentChanges":[`+change+`]}`)
		c.want(c.next("method"), `"diagnostics":[]`, `"version":2`)
	}
}

func TestDiagnosticsFollowTheText(t *testing.T) {
	c := initialized(t, `{}`)
	const uri = "file:///no%20such/file.LTCL"
	c.want(c.open(uri, "plaintext", "var count\ncuont"), `"severity":2`, `here\nhint: did you mean count?`)
	changes := `{"text":"def f(a) {}"},{"range":` + columns(0, 7, 7) + `,"text":", a"}`
	c.tell("textDocument/didChange", `{"textDocument":{"uri":"`+uri+`","version":2},"contentChanges":[`+changes+`]}`)
	c.want(c.next("method"), `"severity":1`, `repeated\nline 1: it is first named here`, `"location":{"range":`+columns(0, 6, 7))
	c.tell("textDocument/didClose", `{"textDocument":{"uri":"`+uri+`"}}`)
	c.want(c.next("method"), `"diagnostics":[]`)
	c.want(c.open("stdin:", "", "; after parse, language albs-syntax, source albs, format 1\n(program"), "never closed")
}

const program = "// Doubles a_number.\n{int : int} twice = n [\n  int m = n * 2;\n  rtn m;\n]\nprint twice 4;\n"

func TestAnswers(t *testing.T) {
	c := initialized(t, `{"textDocument":{"hover":{"contentFormat":["markdown"]},"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}`)
	c.open("a.albs", "albs", program)
	c.want(c.ask("textDocument/hover", at("a.albs", 5, 7)), "```albs\\n{int : int} twice = n\\n```\\nDoubles a\\\\_number.", columns(5, 6, 11))
	c.want(c.ask("textDocument/definition", at("a.albs", 5, 7)), columns(1, 12, 17), `"uri":"a.albs"`)
	c.want(c.ask("textDocument/definition", at("a.albs", 99, -1)), `"result":null`)
	c.want(c.ask("textDocument/documentHighlight", at("a.albs", 2, 6)), columns(2, 6, 7), columns(3, 6, 7))
	c.want(c.ask("textDocument/documentSymbol", at("a.albs", 0, 0)), `"children":[{"children":[],"detail":"int m"`, `"selectionRange":`+columns(1, 12, 17))
	c.want(c.ask("textDocument/completion", at("a.albs", 5, 8)), `"label":"twice"`, `"newText":"twice","range":`+columns(5, 6, 8))

	plain := initialized(t, `{}`)
	plain.open("a.albs", "albs", program)
	plain.want(plain.ask("textDocument/hover", at("a.albs", 3, 6)), `{"kind":"plaintext","value":"int m"}`)
	plain.want(plain.ask("textDocument/documentSymbol", at("a.albs", 0, 0)), `"containerName":"twice"`)
}

func TestCommands(t *testing.T) {
	c := initialized(t, `{}`)
	c.open("a.albs", "albs", program)
	run := func(command, pass string) string {
		return c.ask("workspace/executeCommand", fmt.Sprintf(`{"command":%q,"arguments":[{"pass":%q,%s]}`, command, pass, at("a.albs", 3, 0)[1:]))
	}
	c.want(run(passesCommand, ""), `{"name":"parse","summary":"Turn the text into a tree"}`)
	c.want(run(afterCommand, "normalize"), `; twice after normalize\n(function twice`)
	c.want(run(afterCommand, "normalise"), code(codeRequestFailed), "did you mean normalize?")
	c.want(run("albsc.other", ""), code(jsonrpc2.CodeInvalidParams))
}

func TestAPanicIsAnError(t *testing.T) {
	s := &server{phase: running, methods: map[string]method{"fail": func(json.RawMessage) (any, error) { panic("planted") }}}
	if _, err := s.handle(t.Context(), nil, &jsonrpc2.Request{Method: "fail"}); err == nil || !strings.Contains(err.Error(), "planted") {
		t.Error(err)
	}
}
