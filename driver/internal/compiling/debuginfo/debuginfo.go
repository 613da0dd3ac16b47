// Package debuginfo describes a compiled program to debuggers and profilers, in the metadata that
// LLVM turns into DWARF. It adds to what the passes wrote, so no pass knows a path, and no dump
// has metadata.
package debuginfo

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/source"
)

// Source is the file that a module's origins point into.
type Source struct {
	Path      string
	Directory string          // that Path is relative to; may be empty
	Library   map[string]bool // the functions that are not the program's own
	Optimised bool
	// FunctionAt names the function of the source that a place is in.
	FunctionAt func(source.Pos) string
}

// dwarfVersion is the newest that valgrind reads whole.
const dwarfVersion = 4

// description is the metadata of one module.
type description struct {
	Source
	text      strings.Builder // the nodes so far
	nextID    int64
	file      *metadata.DIFile
	unit      *metadata.DICompileUnit
	signature *metadata.DISubroutineType // of every function: nothing reads it

	inlinedFunctions map[string]*metadata.DISubprogram
	variables        *variables // nil without -g
}

func newDescription(ir string, src Source) *description {
	d := &description{Source: src, nextID: firstFreeID(ir), inlinedFunctions: map[string]*metadata.DISubprogram{}}
	d.file = define(d, &metadata.DIFile{Filename: src.Path, Directory: src.Directory})
	d.signature = define(d, &metadata.DISubroutineType{Types: tuple[metadata.Field]()})
	d.unit = &metadata.DICompileUnit{
		Distinct: true, Language: enum.DwarfLangC99, File: d.file, Producer: "albsc", IsOptimized: src.Optimised,
		EmissionKind: enum.EmissionKindFullDebug, // line tables alone would leave out the functions' names
	}
	d.number(d.unit) // and finish writes it
	return d
}

var nodeDefinition = regexp.MustCompile(`^(\d+)\s*=`)

func firstFreeID(ir string) (id int64) {
	for _, rest := range strings.Split(ir, "\n!")[1:] {
		if match := nodeDefinition.FindStringSubmatch(rest); match != nil {
			taken, _ := strconv.ParseInt(match[1], 10, 32)
			id = max(id, taken+1)
		}
	}
	return id
}

func (d *description) number(node metadata.Definition) {
	node.SetID(d.nextID)
	d.nextID++
}

func (d *description) write(node metadata.Definition) {
	d.text.WriteString(node.Ident() + " = " + node.LLString() + "\n")
}

// define adds a node to the module.
func define[N metadata.Definition](d *description, node N) N {
	d.number(node)
	d.write(node)
	return node
}

// tuple is written where it is used.
func tuple[F metadata.Field](fields ...F) *metadata.Tuple {
	t := &metadata.Tuple{MetadataID: -1}
	for _, field := range fields {
		t.Fields = append(t.Fields, field)
	}
	return t
}

// finish gives the text that goes after the module.
func (d *description) finish() string {
	flag := func(name string, value int64) string {
		const warnOnConflict = 2
		return define(d, tuple[metadata.Field](
			constant.NewInt(types.I32, warnOnConflict), &metadata.String{Value: name}, constant.NewInt(types.I32, value))).Ident()
	}
	var data string
	if d.variables != nil {
		data = d.variables.finish()
	}
	d.write(d.unit)
	version, format := flag("Dwarf Version", dwarfVersion), flag("Debug Info Version", 3)
	return fmt.Sprintf("%s\n!llvm.dbg.cu = !{%s}\n!llvm.module.flags = !{%s, %s}\n%s", data, d.unit.Ident(), version, format, &d.text)
}
