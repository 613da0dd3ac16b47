package trace

import (
	"debug/elf"
	"encoding/binary"
	"strings"
)

const alignment = 8

// objectOf makes an ELF object, for the same machine as model, in which symbol names some constant
// data. Starting an assembler for that would take as long as linking does.
func objectOf(model []byte, symbol string, data []byte) []byte {
	var header elf.Header64
	_, _ = binary.Decode(model, binary.LittleEndian, &header) // the model has been read whole
	names := "\x00.rodata\x00.strtab\x00.symtab\x00.note.GNU-stack\x00" + symbol + "\x00"
	nameOf := func(name string) uint32 { return uint32(strings.Index(names, name)) }

	file, sections := make([]byte, header.Ehsize), make([]elf.Section64, 1)
	add := func(name string, kind elf.SectionType, section elf.Section64, content []byte) uint16 {
		section.Name, section.Type, section.Addralign = nameOf(name), uint32(kind), alignment
		section.Off, section.Size = uint64(len(file)), uint64(len(content))
		file, sections = aligned(append(file, content...)), append(sections, section)
		return uint16(len(sections) - 1)
	}
	home := add(".rodata", elf.SHT_PROGBITS, elf.Section64{Flags: uint64(elf.SHF_ALLOC)}, data)
	header.Shstrndx = add(".strtab", elf.SHT_STRTAB, elf.Section64{}, []byte(names))
	symbols := []elf.Sym64{{}, {Name: nameOf(symbol), Info: elf.ST_INFO(elf.STB_GLOBAL, elf.STT_OBJECT), Shndx: home, Size: uint64(len(data))}}
	const firstGlobal = 1
	add(".symtab", elf.SHT_SYMTAB, elf.Section64{Link: uint32(header.Shstrndx), Info: firstGlobal, Entsize: elf.Sym64Size}, appendBinary(nil, symbols))
	add(".note.GNU-stack", elf.SHT_PROGBITS, elf.Section64{}, nil) // without it, the linker makes the stack executable

	header.Shoff, header.Shnum = uint64(len(file)), uint16(len(sections))
	copy(file, appendBinary(nil, header))
	return appendBinary(file, sections)
}

func aligned(data []byte) []byte { return append(data, make([]byte, -len(data)&(alignment-1))...) }

func appendBinary(data []byte, value any) []byte {
	data, err := binary.Append(data, binary.LittleEndian, value)
	if err != nil {
		panic(err) // value has no fixed size
	}
	return data
}
