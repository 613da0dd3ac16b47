package lcases

import (
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

const readIntDefinition = `read_int : (Int)FromIO
  = get_line ;> (line => wrap_with_io(from_string(line)))`

// DrawReader is Draw for a program that reads, in its actions and before each step of main. The
// optimiser cannot work out what depends on that.
func DrawReader(dice draw.Dice, size int) draw.Program {
	program := drawProgram(dice, size, true)
	program.Source += "\n" + readIntDefinition + "\n"
	for range 8 * size {
		program.Stdin += draw.Pick(dice, "00", "01", "02", "03", "07", "-1", "-3", "10") + "\n"
	}
	return program
}

// reader is an action that reads a t, or nil if the program has none.
func (g *generator) reader(t *typ) *expr {
	action := func(name string, read func(*frame) value) *expr {
		return &expr{name, operand, fromIO.of(t), func(f *frame) value { return value{call: func(value) value { return read(f) }} }}
	}
	switch {
	case !g.reads:
		return nil
	case t.is(stringType):
		return action("get_line", func(f *frame) value { return textValue(f.line()) })
	case t == intType:
		return action("read_int", func(f *frame) value {
			n, err := strconv.ParseInt(f.line(), 10, 64)
			f.Require(err == nil)
			return value{number: n}
		})
	case t == charType:
		return action("get_char", func(f *frame) value {
			f.Require(f.Stdin != "")
			char := f.Stdin[0]
			f.Stdin = f.Stdin[1:]
			return value{number: int64(char)}
		})
	}
	return nil
}

func (f *frame) line() (line string) {
	f.Require(f.Stdin != "")
	line, f.Stdin, _ = strings.Cut(f.Stdin, "\n")
	return line
}

// afterReading draws an action that may use what is read just before it.
func (g *generator) afterReading(action func() *expr) *expr {
	if !g.reads {
		return action()
	}
	v, outer := g.fresh(draw.Pick(g.Dice, intType, intType, intType, stringType)), g.place
	v.inferred, g.locals = true, append(slices.Clone(g.locals), v)
	body := action()
	g.place = outer
	return using(g.reader(v.typ), closure(v.name+" => "+body.within(sequence), arrow.of(v.typ, ioType), binding(v), body))
}
