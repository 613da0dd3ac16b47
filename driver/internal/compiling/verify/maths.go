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
	if ir, ok := last.Program.(*form.Text); ok && mathsDeclaration.MatchString(ir.Body) {
		precise := last
		precise.Program = &form.Text{Body: mathsDeclaration.ReplaceAllStringFunc(ir.Body, definePrecisely)}
		if path, remove, err = c.Build(precise, tools, toolchain.Executable); err == nil {
			return path, remove, nil
		}
		// Either the C library has no 128-bit functions, or the IR is wrong and is refused again below.
	}
	return c.Build(last, tools, toolchain.Executable)
}

var mathsDeclaration = regexp.MustCompile(`(?m)^declare .*double @(a?sin|a?cos|a?tan|exp|log|log10|pow)\(.*$`)

// preciseDefinition calls the 128-bit function, and rounds as the interpreter does: first to 80 of
// the 113 bits, by Veltkamp's splitting with 2^33 + 1, and then to a double.
const preciseDefinition = `declare fp128 @NAMEf128(fp128 <, fp128>)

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

// onlyInPow matches the parts of preciseDefinition in angle brackets, which are for a second argument.
var onlyInPow = regexp.MustCompile(`<(.*)>`)

func definePrecisely(declaration string) string {
	name, kept := mathsDeclaration.FindStringSubmatch(declaration)[1], ""
	if name == "pow" {
		kept = "$1"
	}
	return strings.ReplaceAll(onlyInPow.ReplaceAllString(preciseDefinition, kept), "NAME", name)
}
