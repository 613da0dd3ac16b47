// Package textfile reads text however an editor saved it, and writes files whole or not at all.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// File is a text that diagnostics can point into: UTF-8 with "\n" line ends.
type File struct {
	Path string // as the user wrote it
	Text string
}

// Read decodes all of r, if that is at most limit bytes.
func Read(path string, r io.Reader, limit int) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(r, int64(limit)+1))
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, Cause(err))
	}
	if len(data) > limit {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB", path, limit>>20)
	}
	return Decode(path, data)
}

// Decode makes a File of UTF-8, of UTF-16 with a byte-order mark, or of Windows-1252, with any
// kind of line end. It empties a #! line, so that the lines below keep their numbers.
func Decode(path string, data []byte) (*File, error) {
	text, err := decodeText(path, data)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(text, "#!") {
		text = text[strings.IndexByte(text, '\n'):]
	}
	return &File{path, text}, nil
}

func decodeText(path string, data []byte) (string, error) {
	if data = fromUTF16(data); bytes.IndexByte(data, 0) >= 0 {
		return "", fmt.Errorf("%s is a binary file, or text in an unknown encoding; save it as UTF-8", path)
	}
	text := strings.TrimLeft(mendWindows1252(data), "\ufeff")
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return text, nil
}

// fromUTF16 leaves alone what does not start with the byte-order mark of UTF-16.
func fromUTF16(data []byte) []byte {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		if decoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data); err == nil {
			return decoded
		}
	}
	return data
}

// mendWindows1252 takes each line that is not UTF-8 as Windows-1252, so a file that two editors
// have worked on comes out right too.
func mendWindows1252(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for line := range bytes.Lines(data) {
		if utf8.Valid(line) {
			text.Write(line)
			continue
		}
		for len(line) > 0 {
			// É” is UTF-8 by accident. Latin-1 letters and punctuation, such as Ã© for é, never are.
			r, size := utf8.DecodeRune(line)
			if r > 0xFF && line[0] != 0xE2 && r != '\ufeff' || size == 1 {
				r, size = charmap.Windows1252.DecodeByte(line[0]), 1
			}
			text.WriteRune(r)
			line = line[size:]
		}
	}
	return text.String()
}

// Cause strips the system call and the path from an error, for a message that has its own.
func Cause(err error) error {
	var pathError *fs.PathError
	var linkError *os.LinkError
	switch {
	case errors.As(err, &pathError):
		return pathError.Err
	case errors.As(err, &linkError):
		return linkError.Err
	}
	return err
}
