package interp

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"albsc/lang/core"
)

// world is all that is outside the program.
type world struct {
	args      []string
	dir       string
	confined  bool
	in        *bufio.Reader
	out       *bufio.Writer
	fileError string
	// spareArguments saves an allocation for each call.
	spareArguments []argument
}

func newWorld(options Options) world {
	return world{
		args: options.Args, dir: options.Dir, confined: options.Confined,
		in:  bufio.NewReader(patientReader{cmp.Or[io.Reader](options.Stdin, strings.NewReader(""))}),
		out: bufio.NewWriter(patientWriter{cmp.Or(options.Stdout, io.Discard)}),
	}
}

// systemCalls has the operations that the native runtime provides, and their twins on buffers.
var systemCalls = withTwins(map[*core.Op]func(m *machine, args []argument) argument{
	core.WriteByte: write, core.WriteInt: write, core.WriteFlt: write, core.WriteText: write,
	core.ReadByte: func(m *machine, _ []argument) argument { return number(m.readByte()) },
	core.ReadText: func(m *machine, _ []argument) argument {
		m.checkOutput(m.out.Flush())
		text, err := m.readAll(m.in)
		checkInput(err)
		return argument{text: text}
	},
	core.ArgumentCount: func(m *machine, _ []argument) argument { return number(len(m.args)) },
	core.ArgumentText: func(m *machine, args []argument) argument {
		m.checkIndex(int(args[0].bits), len(m.args))
		return argument{text: m.args[args[0].bits]}
	},
	core.RealToText: func(_ *machine, args []argument) argument { return argument{text: args[0].String()} },
	core.TextToReal: func(m *machine, args []argument) argument {
		x, err := strconv.ParseFloat(args[0].text, 64)
		if errors.Is(err, strconv.ErrSyntax) || strings.Trim(args[0].text, "0123456789+-.eE") != "" {
			panic(m.needs("a decimal number, but has %q", args[0].text))
		}
		return argument{bits: core.Real.FromFloat(x)}
	},
	core.ReadFile: func(m *machine, args []argument) argument {
		text, err := m.readFile(args[0].text)
		m.fileError = strerror(err)
		return argument{text: text}
	},
	core.WriteFile: func(m *machine, args []argument) argument {
		m.fileError = strerror(m.writeFile(args[0].text, args[1].text))
		return argument{}
	},
	core.FileError: func(m *machine, _ []argument) argument { return argument{text: m.fileError} },
})

func withTwins[F any](calls map[*core.Op]F) map[*core.Op]F {
	all := map[*core.Op]F{}
	for op, call := range calls {
		all[op], all[cmp.Or(op.OnBuffers, op)] = call, call
	}
	return all
}

func (c *compiler) systemCall(op *core.Op, to register, words []register) func(*machine, []value) {
	call, made := systemCalls[op], c.origin("the result of %s", op.Name)
	return func(m *machine, r []value) {
		result := call(m, m.arguments(r, words, op.Params))
		switch op.Result.(type) {
		case core.Scalar:
			r[to] = value{bits: result.bits}
		case *core.ListType, *core.BufferType:
			r[to] = m.newText(made, result.text)
		}
	}
}

func write(m *machine, args []argument) argument {
	_, err := m.out.WriteString(args[0].String())
	m.checkOutput(err)
	return argument{}
}

func (m *machine) checkOutput(err error) {
	if err != nil {
		panic(outputClosed{}) // the writer remembers why
	}
}

// checkInput stops a program whose input was cut short, which would else pass for all of it.
func checkInput(err error) {
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, syscall.EBADF) { // closed input is empty
		panic(&Failure{Message: "cannot read the input: " + cmp.Or(errors.Unwrap(err), err).Error()})
	}
}

func (m *machine) readByte() int {
	if m.in.Buffered() == 0 {
		m.checkOutput(m.out.Flush())
	}
	b, err := m.in.ReadByte()
	checkInput(err)
	if err != nil {
		return -1
	}
	return int(b)
}

// readAll stops at more than a buffer can hold, so endless input runs out of memory cleanly.
func (m *machine) readAll(from io.Reader) (string, error) {
	var text strings.Builder
	_, err := io.Copy(&text, io.LimitReader(from, m.limit/valueSize+1))
	return text.String(), err
}

func (m *machine) readFile(name string) (string, error) {
	m.checkOutput(m.out.Flush()) // the file may be standard input
	if m.denies(name) {
		return "", syscall.EACCES
	}
	file, err := os.Open(m.path(name))
	if err != nil {
		return "", err
	}
	text, err := m.readAll(file)
	return text, errors.Join(err, file.Close())
}

func (m *machine) writeFile(name, text string) error {
	m.checkOutput(m.out.Flush()) // the file may be standard output
	if m.denies(name) {
		return syscall.EACCES
	}
	return os.WriteFile(m.path(name), []byte(text), 0o666)
}

func (w *world) denies(name string) bool {
	return w.confined && name != "" && name != os.DevNull && !filepath.IsLocal(name)
}

func (w *world) path(name string) string {
	if w.dir == "" || name == "" || filepath.IsAbs(name) {
		return name
	}
	return w.dir + string(filepath.Separator) + name
}

// strerror words err as C does: Go has the same messages, without their capital.
func strerror(err error) string {
	if err == nil {
		return ""
	}
	var errno syscall.Errno
	if errors.As(err, &errno) {
		err = errno
	}
	return strings.ToUpper(err.Error()[:1]) + err.Error()[1:]
}
