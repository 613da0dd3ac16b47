package pipeline

import (
	"fmt"
	"strings"

	"albsc/lang/x86"
)

// IR is the text to give LLVM or the assembler: the last stage, and the path that run-time errors
// name. No pass knows the path, so that a dump is the same in every folder.
func (c *Compilation) IR(last Stage) string {
	text, end := last.Text(), endingOf(last)
	if strings.Contains(text, "\n"+end.pathLabel) {
		return text
	}
	return text + end.definePath(end.pathLabel, c.Path)
}

// ending has what differs between the texts that the back ends end in.
type ending struct {
	tool       string // that takes the text
	pathLabel  string // starts the line that defines the path
	definePath func(label, path string) string
}

func endingOf(last Stage) ending {
	if last.InAssembly() {
		return ending{"the assembler or the linker", "albsc_source_path:", pathInAssembly}
	}
	return ending{"LLVM", "@albsc_source_path =", pathInLLVM}
}

func pathInLLVM(label, path string) string {
	var escaped strings.Builder
	for _, b := range []byte(path + "\x00") {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&escaped, `\%02X`, b)
		} else {
			escaped.WriteByte(b)
		}
	}
	return fmt.Sprintf("\n%s constant [%d x i8] c\"%s\"\n", label, len(path)+1, &escaped)
}

func pathInAssembly(label, path string) string {
	return "\t.data\n\t.globl albsc_source_path\n" + label + "\n\t.asciz " + x86.Quote(path) + "\n"
}

// ToLast takes s to the last stage, by the compiler's own passes and with no further optimisation.
func (s Stage) ToLast() (Stage, error) { return (&Compilation{Start: s}).Run(nil) }
