package verify

import (
	"regexp"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/lang/form"
)

// buildWithPreciseMaths makes an executable whose maths functions give the interpreter's results.
//
// Those of the C library now and then round the wrong way, which is no pass's fault. No tolerance
// in comparing output could allow for that, since a program can make anything of one bit.
func buildWithPreciseMaths(c *pipeline.Compilation, last pipeline.Stage, tools *toolchain.Toolchain) (path string, remove func(), err error) {
	if last, err = last.ToLast(); err != nil {
		return "", nil, err
	}
	withPreciseMaths := preciseLLVM
	if last.InAssembly() {
		withPreciseMaths = preciseAssembly
	}
	if text := withPreciseMaths(last.Text()); text != last.Text() {
		precise := last
		precise.Program = &form.Text{Body: text}
		if path, remove, err = c.Build(precise, tools, toolchain.Executable); err == nil {
			return path, remove, nil
		}
		// Either the C library has no 128-bit functions, or the text is wrong and is refused again below.
	}
	return c.Build(last, tools, toolchain.Executable)
}

const mathsFunctions = `(a?sin|a?cos|a?tan|exp|log|log10|pow)`

var (
	mathsDeclaration = regexp.MustCompile(`(?m)^declare .*double @` + mathsFunctions + `\(.*$`)
	mathsCall        = regexp.MustCompile(`(?m)^\s*(?:call|jmp)\s+` + mathsFunctions + `$`)
)

func preciseLLVM(module string) string {
	return mathsDeclaration.ReplaceAllStringFunc(module, func(declaration string) string {
		return define(mathsDeclaration.FindStringSubmatch(declaration)[1], llvmDefinition)
	})
}

// preciseAssembly adds local functions, which the assembler prefers to the C library's of the same names.
func preciseAssembly(assembly string) string {
	defined := map[string]bool{}
	for _, call := range mathsCall.FindAllStringSubmatch(assembly, -1) {
		if name := call[1]; !defined[name] {
			assembly, defined[name] = assembly+define(name, assemblyDefinition), true
		}
	}
	return assembly
}

// llvmDefinition calls the 128-bit function, and rounds as the interpreter does: first to 80 of
// the 113 bits, by Veltkamp's splitting with 2^33 + 1, and then to a double.
const llvmDefinition = `declare fp128 @NAMEf128(fp128 <, fp128>)

define internal double @NAME(double %x <, double %y>) nobuiltin {
  %wide.x = fpext double %x to fp128
  <%wide.y = fpext double %y to fp128>
  %wide = call fp128 @NAMEf128(fp128 %wide.x <, fp128 %wide.y>)
  %splitter = uitofp i64 8589934593 to fp128
  %scaled = fmul fp128 %wide, %splitter
  %excess = fsub fp128 %scaled, %wide
  %trusted = fsub fp128 %scaled, %excess
  %overflowed = fcmp uno fp128 %trusted, %trusted
  %chosen = select i1 %overflowed, fp128 %wide, fp128 %trusted
  %result = fptrunc fp128 %chosen to double
  ret double %result
}`

// assemblyDefinition does the same, with the C compiler's routines for 128-bit arithmetic.
const assemblyDefinition = `
	.text
NAME:
	subq $40, %rsp
	<movsd %xmm0, 32(%rsp); movaps %xmm1, %xmm0; call __extenddftf2; movaps %xmm0, (%rsp); movsd 32(%rsp), %xmm0>
	call __extenddftf2
	<movaps (%rsp), %xmm1>
	call NAMEf128
	movaps %xmm0, (%rsp)    # wide
	movq $8589934593, %rdi; call __floatditf
	movaps (%rsp), %xmm1; call __multf3
	movaps %xmm0, 16(%rsp)  # scaled
	movaps (%rsp), %xmm1; call __subtf3
	movaps %xmm0, %xmm1; movaps 16(%rsp), %xmm0; call __subtf3
	movaps %xmm0, 16(%rsp)  # trusted
	movaps %xmm0, %xmm1; call __unordtf2
	movaps 16(%rsp), %xmm0
	testl %eax, %eax; je 1f
	movaps (%rsp), %xmm0
1:	addq $40, %rsp
	jmp __trunctfdf2
`

// onlyInPow matches the parts of a definition in angle brackets, which are for a second argument.
var onlyInPow = regexp.MustCompile(`<(.*)>`)

func define(name, definition string) string {
	kept := ""
	if name == "pow" {
		kept = "$1"
	}
	return strings.ReplaceAll(onlyInPow.ReplaceAllString(definition, kept), "NAME", name)
}
