package interp

import (
	"math"
	"strconv"
	"strings"

	"albsc/lang/core"
)

// argument is a scalar or a text, on its way between the program and the world.
type argument struct {
	scalar core.Type // nil for a text
	bits   core.Bits
	text   string
}

func number(n int) argument { return argument{bits: core.Bits(n)} }

// arguments reads operands of the given types. A text is a list, or a buffer, a start and a length.
// The result is good until the next call.
func (m *machine) arguments(r []value, words []register, types []core.Type) []argument {
	args := m.spareArguments[:0]
	for i := 0; i < len(words); i++ {
		switch t := types[i].(type) {
		case *core.ListType:
			args = append(args, argument{text: m.textOf(windowOf(r[words[i]]))})
		case *core.BufferType:
			args = append(args, argument{text: m.textOf(windowAt(r, words[i:]))})
			i += 2
		default:
			args = append(args, argument{scalar: t, bits: r[words[i]].bits})
		}
	}
	m.spareArguments = args
	return args
}

func (m *machine) textOf(w window) string {
	var text strings.Builder
	items := m.view(sequence{stride: 1}, w)
	text.Grow(len(items))
	for _, item := range items {
		text.WriteByte(byte(item.bits))
	}
	return text.String()
}

// newText gives a value that serves as a list of text's bytes, and as their buffer.
func (m *machine) newText(made *origin, text string) value {
	return fillText(m.allocate(made, len(text)), text)
}

func fillText(buffer *object, text string) value {
	for i := range len(text) {
		buffer.items[i].bits = core.Bits(text[i])
	}
	return list(buffer, 0, len(text))
}

// String gives a as output and run-time errors show it.
func (a argument) String() string {
	switch a.scalar {
	case nil:
		return a.text
	case core.Bool:
		return strconv.FormatBool(a.bits != 0)
	case core.Byte:
		return string([]byte{byte(a.bits)})
	case core.Flt:
		return formatFlt(a.bits.Float())
	case core.Real:
		return formatReal(a.bits.Float())
	}
	return strconv.FormatInt(a.bits.Int(), 10)
}

func formatFlt(x float64) string {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return formatReal(x)
	}
	text := strconv.FormatFloat(x, 'f', -1, 32)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}

// formatReal is C's %.15g.
func formatReal(x float64) string {
	return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(x, 'g', 15, 64), "+"))
}
