package trace

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"fmt"
	"slices"

	"albsc/lang/source"
)

// Addresses in the table count from anchor, so the linker has nothing to relocate.
const (
	tableSymbol = "albsc_trace_table"
	anchor      = "albsc_main"
)

// Table makes, from a program's object file, another that holds the table which
// runtime/c/trace_table.c reads. It gives nil for an object that cannot have traces.
// docs/architecture.md says what a back end must provide.
func (s Source) Table(object []byte) ([]byte, error) {
	if !bytes.HasPrefix(object, []byte(elf.ELFMAG)) {
		return nil, nil
	}
	file, err := elf.NewFile(bytes.NewReader(object))
	if err != nil {
		return nil, err
	}
	text, origin := findCode(file)
	if text == nil || file.Class != elf.ELFCLASS64 || file.Data != elf.ELFDATA2LSB || file.Section(".debug_line") == nil {
		return nil, nil
	}
	data, err := file.DWARF()
	if err != nil {
		return nil, fmt.Errorf("cannot read the program's line table: %w", err)
	}
	c, err := readCode(data)
	if err != nil {
		return nil, fmt.Errorf("cannot read the program's line table: %w", err)
	}
	addresses := c.addresses(origin, text.Size)
	return objectOf(object, tableSymbol, s.encode(addresses, c.frames)), nil
}

// findCode gives the only section of code, and where the anchor is in it. With several there would
// be no telling their addresses apart.
func findCode(file *elf.File) (text *elf.Section, origin uint64) {
	symbols, _ := file.Symbols()
	i := slices.IndexFunc(symbols, func(s elf.Symbol) bool { return s.Name == anchor })
	for number, section := range file.Sections {
		if section.Flags&elf.SHF_EXECINSTR == 0 || section.Size == 0 {
			continue
		} else if i < 0 || number != int(symbols[i].Section) {
			return nil, 0
		}
		text, origin = section, symbols[i].Value
	}
	return text, origin
}

// entry holds from its Key up to that of the next.
type entry struct{ Key, Value int64 }

func keyOf(place source.Pos) int64 { return int64(place.Line)<<32 | int64(place.Column) }

// addresses numbers the innermost frame of each stretch.
func (c *code) addresses(origin, size uint64) []entry {
	entries := []entry{{-int64(origin), undescribed}}
	for i, s := range c.stretches {
		if i+1 == len(c.stretches) || c.stretches[i+1].address > s.address {
			entries = append(entries, entry{int64(s.address - origin), int64(c.number(s.frame))})
		}
	}
	entries = slices.CompactFunc(entries, func(a, b entry) bool { return a.Value == b.Value })
	return append(entries, entry{int64(size - origin), outside})
}

func (s Source) encode(addresses []entry, frames []frame) []byte {
	type entries struct{ Start, Count uint32 }
	var header struct {
		Code, Frames, Functions entries
		Path, IsSource          uint32
	}
	table, texts := make([]byte, binary.Size(header)), map[string]int{}
	addText := func(text string) int {
		if texts[text] == 0 {
			texts[text], table = len(table), append(table, text+"\x00"...)
		}
		return texts[text]
	}
	add := func(list []entry) entries {
		table = aligned(table)
		added := entries{uint32(len(table)), uint32(len(list))}
		table = appendBinary(table, list)
		return added
	}
	var places, functions []entry
	for _, f := range frames {
		if !s.Outline.showsCallAt(f.place) {
			f.place = source.Pos{}
		}
		places = append(places, entry{keyOf(f.place), int64(f.caller)})
	}
	for _, r := range s.Outline {
		functions = append(functions, entry{keyOf(r.start), int64(addText(r.function))})
	}
	header.Code, header.Frames, header.Functions, header.Path = add(addresses), add(places), add(functions), uint32(addText(s.Path))
	if !s.IsDump {
		header.IsSource = 1
	}
	copy(table, appendBinary(nil, header))
	return table
}
