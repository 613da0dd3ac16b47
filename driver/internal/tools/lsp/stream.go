package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
)

// stream carries messages, each after a header with its length. It answers a malformed one and goes
// on, where the module's own stream would end the session.
type stream struct {
	in      *bufio.Reader
	out     io.Writer
	writing sync.Mutex
	atEnd   func() // called when the input ends, while the output is still open
}

func newStream(in io.Reader, out io.Writer, atEnd func()) *stream {
	return &stream{in: bufio.NewReader(in), out: out, atEnd: atEnd}
}

func (s *stream) Close() error { return nil }

func (s *stream) WriteObject(message any) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	return jsonrpc2.VSCodeObjectCodec{}.WriteObject(s.out, message)
}

func (s *stream) ReadObject(message any) error {
	for {
		body, err := s.readBody()
		if err != nil {
			s.atEnd()
			return err
		}
		fault := failure(jsonrpc2.CodeInvalidRequest, "this is no request, notification or response")
		if !json.Valid(body) {
			fault = failure(jsonrpc2.CodeParseError, "a message is a Content-Length header, a blank line, and that many bytes of JSON")
		} else if bytes.TrimSpace(body)[0] == '{' && json.Unmarshal(body, message) == nil {
			return nil
		}
		var known struct{ ID *jsonrpc2.ID }
		if json.Unmarshal(body, &known) != nil {
			known.ID = nil
		}
		if err := s.WriteObject(object{"jsonrpc": "2.0", "id": known.ID, "error": fault}); err != nil {
			return err
		}
	}
}

// readBody gives nothing for a header without a length. It looks for the length anywhere in a line,
// so that it finds the next message after the remains of a broken one.
func (s *stream) readBody() ([]byte, error) {
	const field = "content-length:"
	length, hasHeader := int64(0), false
	for {
		line, err := s.in.ReadString('\n')
		if err != nil {
			return nil, err
		}
		line = strings.ToLower(strings.TrimSpace(line))
		if i := strings.LastIndex(line, field); i >= 0 {
			length, _ = strconv.ParseInt(strings.TrimSpace(line[i+len(field):]), 10, 64)
		}
		if line == "" && hasHeader {
			return io.ReadAll(io.LimitReader(s.in, length))
		}
		hasHeader = line != ""
	}
}
