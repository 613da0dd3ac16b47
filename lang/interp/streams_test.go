package interp

import (
	"bytes"
	"syscall"
	"testing"
)

// slowPipe is not ready on every other call, and takes one byte at a time.
type slowPipe struct {
	held  bytes.Buffer
	ready bool
}

func (p *slowPipe) Read(data []byte) (int, error) {
	if p.ready = !p.ready; !p.ready {
		return 0, syscall.EAGAIN
	}
	return p.held.Read(data[:1])
}

func (p *slowPipe) Write(data []byte) (int, error) {
	if p.held.WriteByte(data[0]); len(data) > 1 {
		return 1, syscall.EAGAIN
	}
	return 1, nil
}

func TestWaitsForAStreamThatIsNotReady(t *testing.T) {
	var in, out slowPipe
	in.held.WriteString("Atext")
	r := Run(mainOf(t, `(do (write-int (read-byte))) (do (write-text (read-text)))`), Options{Stdin: &in, Stdout: &out})
	if got := out.held.String(); got != "65text" || r.Status != 0 || r.WriteError != nil {
		t.Errorf("wrote %q, and ended with %+v", got, r)
	}
}
