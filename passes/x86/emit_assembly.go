package x86

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// EmitAssembly writes the text that an assembler takes.
var EmitAssembly = pass.New(pass.Info{
	Name: "emit-assembly", From: x86.Linear, To: x86.Assembly,
	Summary: "Write each instruction, and the program's data, in the assembler's notation",
	Purpose: `
A register is named by the part of it that the instruction uses, and a symbol is reached relative to
the instruction pointer, so that the program can be loaded anywhere:

    (addl (at -8 %rbp) %rbx)  =>  addl -8(%rbp), %ebx

The runtime calls program-start as albsc_main. The directives that start with .cfi tell a debugger
where a frame's return address is.`,
	Example: sumExample,
}, emitAssembly)

type emitter struct {
	text    strings.Builder
	origins []source.Span // of each line of text
	origin  source.Span   // of the lines being written
	symbols map[x86.Symbol]string
	labels  map[*core.Label]string
	taken   core.Names
	strings []string // that instructions name, in the order of their labels
}

func emitAssembly(p *x86.Program) *form.Text {
	e := &emitter{symbols: map[x86.Symbol]string{}, labels: map[*core.Label]string{}, taken: core.Names{}}
	e.line("\t.text")
	for _, f := range p.Functions {
		e.function(f)
	}
	e.origin = source.Span{}
	e.line("\n\t.globl albsc_main, albsc_release_globals")
	e.line("albsc_main:\n\tjmp %s\nalbsc_release_globals:\n\tjmp %s", e.symbol(x86.InCode, core.Entry), e.symbol(x86.InCode, core.Exit))
	e.data(p)
	return &form.Text{Body: e.text.String(), Origins: e.origins}
}

func (e *emitter) line(format string, args ...any) {
	fmt.Fprintf(&e.text, format+"\n", args...)
	for range strings.Count(format, "\n") + 1 {
		e.origins = append(e.origins, e.origin)
	}
}

// fresh makes a name that the assembler accepts, and that no other has.
func (e *emitter) fresh(name string) string {
	plain := strings.Map(func(r rune) rune {
		if r == '.' || r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return '_'
	}, name)
	return strings.Replace(string(e.taken.Fresh(form.Name(plain))), "~", "$", 1)
}

func (e *emitter) symbol(space x86.Space, name form.Name) string {
	key := x86.Symbol{Space: space, Name: name}
	if space == x86.InRuntime {
		return string(name)
	} else if e.symbols[key] == "" {
		e.symbols[key] = e.fresh(map[x86.Space]string{x86.InCode: "fn.", x86.InData: "data."}[space] + string(name))
	}
	return e.symbols[key]
}

func (e *emitter) function(f *x86.Function) {
	name := e.symbol(x86.InCode, f.Name)
	clear(e.labels) // a copy of a function may share its labels
	for _, b := range f.Blocks {
		e.labels[b.Label] = e.fresh(".L" + b.Label.Name)
	}
	e.origin = source.Span{}
	e.line("")
	e.origin = f.Span()
	e.line("%s%s\n\t.p2align 4\n\t.type %s, @function", x86.FunctionComment, strings.Trim(fmt.Sprintf("%q", f.Name), `"`), name)
	e.line("%s:\n\t.cfi_startproc", name)
	for _, b := range f.Blocks {
		e.origin = source.Span{}
		e.line("%s:", e.labels[b.Label])
		afterLeave := false
		for _, i := range b.Code {
			e.origin = i.Span()
			e.instruction(i)
			afterLeave = e.describeFrame(i, afterLeave)
		}
	}
	e.origin = source.Span{}
	e.line("\t.cfi_endproc\n\t.size %s, .-%[1]s", name)
}

// describeFrame follows the instructions that assign-frames wrote, and reports whether i took the
// frame down. Then the next instruction leaves, and the code below that has its frame again.
func (e *emitter) describeFrame(i x86.Instruction, wasDown bool) (isDown bool) {
	operation, _ := i.(*x86.Operation)
	switch {
	case wasDown:
		e.line("\t.cfi_def_cfa %%rbp, 16")
	case operation == nil:
	case operation.Op == x86.Push && operation.Operands[0] == x86.RBP:
		e.line("\t.cfi_def_cfa_offset 16\n\t.cfi_offset %%rbp, -16")
	case operation.Op == x86.Move && operation.Operands[1] == x86.RBP:
		e.line("\t.cfi_def_cfa_register %%rbp")
	case operation.Op.Name == "leave":
		e.line("\t.cfi_def_cfa %%rsp, 8")
		return true
	}
	return false
}

func (e *emitter) instruction(i x86.Instruction) {
	switch i := i.(type) {
	case *x86.Operation:
		operands := make([]string, len(i.Operands))
		for n, o := range i.Operands {
			operands[n] = e.operand(o, i.Op.Params[n].Bytes)
		}
		mnemonic := i.Op.Name
		if from, _, isCopy := x86.Copied(i); isCopy && from.IsFloat() {
			mnemonic = "movaps" // which the processor does by renaming, in no time
		}
		e.line("\t%s", strings.TrimSpace(mnemonic+" "+strings.Join(operands, ", ")))
	case *x86.Jump:
		e.line("\tjmp %s", e.labels[i.Target])
	case *x86.JumpIf:
		e.line("\tj%s %s", i.Condition, e.labels[i.Target])
	case *x86.Call:
		e.line("\tcall %s", e.target(i.Target))
	case *x86.TailCall:
		e.line("\tjmp %s", e.target(i.Target))
	case *x86.Return:
		e.line("\tret")
	}
}

func (e *emitter) target(o x86.Operand) string {
	if symbol, ok := o.(*x86.Symbol); ok {
		return e.symbol(symbol.Space, symbol.Name)
	}
	return "*" + e.operand(o, core.WordBytes)
}

func (e *emitter) operand(o x86.Operand, bytes int) string {
	switch o := o.(type) {
	case x86.Register:
		return o.Name(bytes)
	case *x86.Memory:
		index := ""
		for _, scaled := range o.Index {
			index = fmt.Sprintf(",%s,%d", e.operand(scaled.Index, core.WordBytes), scaled.Scale)
		}
		return fmt.Sprintf("%d(%s%s)", o.Offset, e.operand(o.Base, core.WordBytes), index)
	case *x86.Symbol:
		return strings.TrimSuffix(fmt.Sprintf("%s%+d", e.symbol(o.Space, o.Name), o.Offset), "+0") + "(%rip)"
	case *x86.String:
		e.strings = append(e.strings, o.Bytes)
		return fmt.Sprintf(".L.text%d(%%rip)", len(e.strings))
	}
	return o.(*x86.Immediate).Word()
}

func (e *emitter) data(p *x86.Program) {
	e.line("\n\t.data")
	for _, g := range p.Globals {
		e.origin = g.Span()
		// A reference starts as 1, an immediate, which is safe to release.
		e.line("\t.p2align 3\n%s:\n\t.quad %d", e.symbol(x86.InData, g.Name), core.FromBool(g.Type == core.Address))
	}
	for _, s := range p.Statics {
		e.origin = s.Span()
		e.line("\t.p2align 3\n%s:", e.symbol(x86.InData, s.Name))
		for _, item := range s.Items {
			e.line("\t%s", e.item(item))
		}
	}
	e.origin = source.Span{}
	e.line("\n\t.section .rodata")
	for n, text := range e.strings {
		e.line(".L.text%d:\n\t.asciz %s", n+1, x86.Quote(text))
	}
	e.line("\t.section .note.GNU-stack,\"\",@progbits")
}

// item is the directive for one field of a static object.
func (e *emitter) item(item core.Expr) string {
	switch item := item.(type) {
	case *core.AddressOf:
		return ".quad " + e.symbol(x86.InData, item.Name)
	case *core.FuncRef:
		return ".quad " + e.symbol(x86.InCode, item.Name)
	case *core.Text:
		return ".ascii " + x86.Quote(item.Bytes)
	}
	literal := item.(*core.Const)
	return fmt.Sprint(map[int32]string{1: ".byte ", 4: ".long ", 8: ".quad "}[core.SizeOf(literal.Type)], bitsOf(literal))
}
