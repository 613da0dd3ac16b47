package core

import "strings"

// Operations that the runtime provides. Standard output is buffered, and flushed before a read
// that may wait.
var (
	WriteByte = system("write-byte", Unit, Byte)
	WriteInt  = system("write-int", Unit, Int)
	// WriteFlt writes as few digits as tell the flt from all others, always around a point and never
	// with an exponent; or inf, -inf or nan.
	WriteFlt = system("write-flt", Unit, Flt)
	// ReadByte gives the next byte of standard input, or -1 at its end.
	ReadByte = system("read-byte", Int)
	// ArgumentCount leaves out the program's own name, and so does Argument.
	ArgumentCount = system("argument-count", Int)

	systemOps = []*Op{WriteByte, WriteInt, WriteFlt, ReadByte, ArgumentCount}
)

// Operations of the runtime that take or give a list of bytes.
var (
	WriteText = withBufferTwin(system("write-text", Unit, TextType))
	// ReadText gives all that is left of standard input.
	ReadText = withBufferTwin(system("read-text", TextType))
	// ArgumentText needs 0 <= index < ArgumentCount.
	ArgumentText = withBufferTwin(system("argument-text", TextType, Int))
	// RealToText formats as C's %.15g does, but every NaN as nan.
	RealToText = withBufferTwin(system("real-to-text", TextType, Real))
	// TextToReal needs a decimal number, such as -1.5 or 2e-3, and gives the nearest real.
	TextToReal = withBufferTwin(system("text-to-real", Real, TextType))
	// ReadFile takes a path, and WriteFile a path and the contents. After either, FileError gives
	// the cause of its failure in the words of C's strerror, or nothing if it went well.
	ReadFile  = withBufferTwin(system("read-file-text", TextType, TextType))
	WriteFile = withBufferTwin(system("write-file-text", Unit, TextType, TextType))
	FileError = withBufferTwin(system("file-error-text", TextType))

	textOps = []*Op{WriteText, ReadText, ArgumentText, RealToText, TextToReal, ReadFile, WriteFile, FileError}
)

func system(name string, result Type, params ...Type) *Op {
	return &Op{Name: name, Params: params, Result: result, Effect: Changes}
}

// withBufferTwin gives op a twin, with "bytes" for "text" in its name, that takes each list as a
// window and gives a list as a new buffer filled from slot 0.
func withBufferTwin(op *Op) *Op {
	bytes := &BufferType{Elem: Byte}
	twin := system(strings.Replace(op.Name, "text", "bytes", 1), op.Result)
	for _, param := range op.Params {
		if param == TextType {
			twin.Params = append(twin.Params, bytes, Int, Int)
		} else {
			twin.Params = append(twin.Params, param)
		}
	}
	if op.Result == TextType {
		twin.Result = bytes
	}
	op.OnBuffers = twin
	return op
}

func bufferTwins(ops []*Op) []*Op {
	twins := make([]*Op, len(ops))
	for i, op := range ops {
		twins[i] = op.OnBuffers
	}
	return twins
}
