package trace

import (
	"cmp"
	"debug/dwarf"
	"errors"
	"io"
	"slices"
	"sort"

	"albsc/lang/source"
)

// frame is a place in one function, and the number of the frame that the function was inlined into.
// Code with no column has no place: it is the library's, or a tail call, or made of several calls.
type frame struct {
	place  source.Pos
	caller int
}

// The first two frames are for addresses outside the program, and for code that is not described.
const (
	outside = iota
	undescribed
)

// stretch is the code from an address up to that of the next stretch.
type stretch struct {
	address uint64
	frame
}

// code is what an object's DWARF says of its instructions.
type code struct {
	stretches []stretch
	frames    []frame
	numbers   map[frame]int
}

func readCode(data *dwarf.Data) (*code, error) {
	c := &code{frames: make([]frame, undescribed+1), numbers: map[frame]int{{}: undescribed}}
	var scopes []scope
	reader, callers := data.Reader(), []int{outside} // of the entries that the reader is inside
	for {
		entry, err := reader.Next()
		if err != nil {
			return nil, err
		} else if entry == nil {
			c.apply(scopes)
			return c, nil
		}
		caller := callers[len(callers)-1]
		switch entry.Tag {
		case 0:
			callers = callers[:max(1, len(callers)-1)]
		case dwarf.TagCompileUnit:
			err = c.readLines(data, entry)
		case dwarf.TagInlinedSubroutine:
			line, _ := entry.Val(dwarf.AttrCallLine).(int64)
			column, _ := entry.Val(dwarf.AttrCallColumn).(int64)
			caller = c.number(frame{placeAt(int(line), int(column)), caller})
			fallthrough
		case dwarf.TagSubprogram:
			var ranges [][2]uint64
			ranges, err = data.Ranges(entry)
			scopes = append(scopes, scope{ranges, caller})
		}
		if err != nil {
			return nil, err
		} else if entry.Children {
			callers = append(callers, caller)
		}
	}
}

func placeAt(line, column int) source.Pos {
	if line == 0 || column == 0 {
		return source.Pos{}
	}
	return source.Pos{Line: int32(line), Column: int32(column)}
}

func (c *code) number(f frame) int {
	if c.numbers[f] == outside {
		c.numbers[f], c.frames = len(c.frames), append(c.frames, f)
	}
	return c.numbers[f]
}

func (c *code) readLines(data *dwarf.Data, unit *dwarf.Entry) error {
	lines, err := data.LineReader(unit)
	for lines != nil && err == nil {
		var row dwarf.LineEntry
		if err = lines.Next(&row); row.EndSequence {
			c.stretches = append(c.stretches, stretch{address: row.Address})
		} else if err == nil {
			c.stretches = append(c.stretches, stretch{row.Address, frame{place: placeAt(row.Line, row.Column)}})
		}
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// scope is the code of a function, or of one inlined call.
type scope struct {
	ranges [][2]uint64
	caller int
}

// apply gives each stretch the caller of the innermost scope that it is in. Outer scopes come first.
// A place ends with its scope, though the line table may let it run on into other code.
func (c *code) apply(scopes []scope) {
	var ends []stretch
	for _, s := range scopes {
		for _, r := range s.ranges {
			ends = append(ends, stretch{address: r[1]})
		}
	}
	c.stretches = append(ends, c.stretches...) // of several at one address, the last counts
	slices.SortStableFunc(c.stretches, func(a, b stretch) int { return cmp.Compare(a.address, b.address) })
	for _, s := range scopes {
		for _, r := range s.ranges {
			first := sort.Search(len(c.stretches), func(i int) bool { return c.stretches[i].address >= r[0] })
			for i := first; c.stretches[i].address < r[1]; i++ {
				c.stretches[i].caller = s.caller
			}
		}
	}
}
