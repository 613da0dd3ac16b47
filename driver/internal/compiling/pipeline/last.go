package pipeline

import (
	"fmt"
	"strings"

	"albsc/lang/x86"
)

// IR is the module to give LLVM: the last stage, and the path that run-time errors name. No pass
// knows the path, so that a dump is the same in every folder.
func (c *Compilation) IR(last Stage) string {
	if last.InAssembly() {
		return c.assembly(last)
	}
	const symbol = "@albsc_source_path ="
	ir := last.Text()
	if strings.Contains(ir, "\n"+symbol) {
		return ir
	}
	var escaped strings.Builder
	for _, b := range []byte(c.Path + "\x00") {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&escaped, `\%02X`, b)
		} else {
			escaped.WriteByte(b)
		}
	}
	return fmt.Sprintf("%s\n%s constant [%d x i8] c\"%s\"\n", ir, symbol, len(c.Path)+1, &escaped)
}

func (c *Compilation) assembly(last Stage) string {
	if strings.Contains(last.Text(), "\nalbsc_source_path:") {
		return last.Text()
	}
	return last.Text() + "\t.data\n\t.globl albsc_source_path\nalbsc_source_path:\n\t.asciz " + x86.Quote(c.Path) + "\n"
}

// ToLast takes s to the last stage, by the compiler's own passes and with no further optimisation.
func (s Stage) ToLast() (Stage, error) { return (&Compilation{Start: s}).Run(nil) }
