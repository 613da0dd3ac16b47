package debuginfo

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"runtime"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/metadata"

	"albsc/lang/form"
)

// variables is what the frames of a module share: the notes, the types and the globals.
type variables struct {
	*Notebook
	d        *description
	dwarf    map[string]metadata.Field // by the name of the type
	mirrors  map[form.Name]string
	globals  []metadata.Field
	dataText strings.Builder
}

func newVariables(d *description, n *Notebook) *variables {
	return &variables{Notebook: n, d: d, dwarf: map[string]metadata.Field{}, mirrors: map[form.Name]string{}}
}

// global gives the slot that mirrors a global, whose own words may lie apart or be optimised away.
func (v *variables) global(n note, t string) string {
	if v.mirrors[n.global] == "" {
		variable := define(v.d, &metadata.DIGlobalVariable{
			Distinct: true, Name: n.name, Scope: v.d.unit, File: v.d.file, Line: int64(n.declared.Line), Type: v.typeOf(n.t),
			IsLocal: true, IsDefinition: true, // a local one is found before the C library's of that name
		})
		whole := define(v.d, &metadata.DIGlobalVariableExpression{Var: variable, Expr: expression()})
		v.mirrors[n.global], v.globals = fmt.Sprint("@albsc.mirror.", len(v.globals)), append(v.globals, whole)
		fmt.Fprintf(&v.dataText, "%s = hidden global %s zeroinitializer, !dbg %s\n", v.mirrors[n.global], t, whole.Ident())
	}
	return v.mirrors[n.global]
}

// finish gives the definitions that the module needs for its variables.
func (v *variables) finish() string {
	if len(v.dwarf) == 0 {
		return ""
	}
	v.d.unit.Globals = tuple(v.globals...)
	v.dataText.WriteString("declare void @llvm.dbg.declare(metadata, metadata, metadata)\n")
	if runtime.GOOS == "linux" { // the section is ELF's
		v.dataText.WriteString(v.script().LLString() + "\n")
	}
	return v.dataText.String()
}

//go:embed printers.py
var printers string

// script is the section from which gdb loads the printers, with the shapes of this program's types.
func (v *variables) script() *ir.Global {
	const inlinePython = "\x04"
	shapes, err := json.Marshal(v.types.shapes)
	if err != nil {
		panic(err)
	}
	text := fmt.Sprintf("%salbsc-printers.py\n%s\nregister(%+q, %+q)\n\x00", inlinePython, printers, v.types.language, shapes)
	section := ir.NewGlobalDef("albsc.printers", constant.NewCharArrayFromString(text))
	section.Immutable, section.Section, section.Align = true, ".debug_gdb_scripts", 1
	return section
}
