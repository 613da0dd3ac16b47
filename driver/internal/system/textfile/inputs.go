package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
)

// Beside the program NAME.albs there may be NAME.albs.stdin and NAME.albs.args.
const StdinSuffix, ArgsSuffix = ".stdin", ".args"

// Inputs is what a program is run with.
type Inputs struct {
	Stdin string
	Args  string // one on each line
}

// Arguments splits Args.
func (in Inputs) Arguments() (args []string) {
	for line := range strings.Lines(in.Args) {
		args = append(args, strings.TrimSuffix(line, "\n"))
	}
	return args
}

// ReadInputs reads the files beside a program. Arguments are text, however it was saved. Standard
// input keeps its bytes, which may be bad on purpose, unless they are plainly UTF-16.
func ReadInputs(program string) (in Inputs, err error) {
	stdin, stdinErr := readOptional(program + StdinSuffix)
	args, argsErr := readOptional(program + ArgsSuffix)
	if err := errors.Join(stdinErr, argsErr); err != nil {
		return in, err
	}
	if len(stdin)%2 == 0 && bytes.IndexByte(stdin, 0) >= 0 {
		stdin = fromUTF16(stdin)
	}
	in.Stdin = UnixLines(string(stdin))
	in.Args, err = decodeText(program+ArgsSuffix, args)
	return in, err
}

func readOptional(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("cannot read %s: %w", path, Cause(err))
	}
	return data, nil
}

// UnixLines undoes what a checkout or an editor on Windows adds: CRLF, and a byte-order mark.
func UnixLines(text string) string {
	for strings.Contains(text, "\r\n") {
		text = strings.ReplaceAll(text, "\r\n", "\n")
	}
	return strings.TrimPrefix(text, "\ufeff")
}
