package interp

import (
	"errors"
	"io"
	"syscall"
	"time"
)

// Go waits for a file that was non-blocking when the process began. But another process that shares
// the file can make it so at any time, and these wait for that one too.
type (
	patientReader struct{ io.Reader }
	patientWriter struct{ io.Writer }
)

func (r patientReader) Read(bytes []byte) (int, error) {
	for {
		if n, err := r.Reader.Read(bytes); n > 0 || !mayRetry(err) {
			return n, err
		}
	}
}

func (w patientWriter) Write(bytes []byte) (written int, err error) {
	for {
		n, err := w.Writer.Write(bytes[written:])
		if written += n; !mayRetry(err) {
			return written, err
		}
	}
}

// mayRetry reports whether the file was only not ready, and then gives it some time.
func mayRetry(err error) bool {
	if !errors.Is(err, syscall.EAGAIN) {
		return false
	}
	time.Sleep(time.Millisecond)
	return true
}
