package pipeline

import (
	"slices"
	"strings"

	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes"
	"albsc/passes/pass"
)

// The values of --backend.
const (
	LLVM = "llvm"
	X86  = "x86"
)

// BackEnds lists them; the first is the default.
var BackEnds = []string{LLVM, X86}

// WithBackEnd gives the front end of f's language whose pipeline ends in the named back end.
func WithBackEnd(f *passes.FrontEnd, name string) (*passes.FrontEnd, error) {
	switch name {
	case LLVM:
		return FrontEndNamed(f.Name)
	case X86:
		return f.ToX86(), nil
	}
	return nil, report.Unknown("back end", name, BackEnds, "choose from "+strings.Join(BackEnds, ", "))
}

// FindPass is PassNamed for either back end. It gives the front end whose pipeline has the pass: f, if that does.
func FindPass(f *passes.FrontEnd, name string) (*passes.FrontEnd, *pass.Pass, error) {
	p, err := passIn(f, name)
	if err == nil {
		return f, p, nil
	}
	other := f.ToX86()
	if other == f {
		other, _ = WithBackEnd(f, LLVM)
	}
	if p, otherErr := passIn(other, name); otherErr == nil {
		return other, p, nil
	}
	return f, nil, err
}

// BackEnd names the back end that c ends in.
func (c *Compilation) BackEnd() string { return backEndOf(c.Start.FrontEnd) }

func backEndOf(f *passes.FrontEnd) string {
	if f == f.ToX86() {
		return X86
	}
	return LLVM
}

// UseBackEnd fails if c starts from a dump of the other back end, or replaces one of its passes.
func (c *Compilation) UseBackEnd(name string) error {
	f, err := WithBackEnd(c.Start.FrontEnd, name)
	if err != nil {
		return err
	}
	steps := pass.Steps(f.Pipeline()...)
	if c.Start.Pass != nil && !slices.Contains(steps, lastStep(c.Start.Pass)) {
		return report.Usagef("%s is a dump from the %s back end", c.Path, c.BackEnd())
	}
	for p := range c.Replacements {
		if !slices.Contains(steps, lastStep(p)) {
			return report.Usagef("%s is a pass of the %s back end", p.Name, c.BackEnd())
		}
	}
	c.Start.FrontEnd = f
	return nil
}

// IsLast reports whether no pass is left: s is LLVM IR, or assembly.
func (s Stage) IsLast() bool { return s.InLLVM() || s.InAssembly() }

// InAssembly reports whether s is where the x86 back end ends.
func (s Stage) InAssembly() bool { return s.Language() == x86.Assembly }

// limitRegisters leaves the allocator only the first c.Registers of each class.
func (c *Compilation) limitRegisters(program form.Node) form.Node {
	p, ok := program.(*x86.Program)
	if !ok || c.Registers == nil || len(p.Allowed) == 0 {
		return program
	}
	left := map[bool]int{false: *c.Registers, true: *c.Registers}
	allowed := slices.DeleteFunc(p.AllowedRegisters(), func(r x86.Register) bool {
		left[r.IsFloat()]--
		return left[r.IsFloat()] < 0
	})
	p = form.Copy(p)
	p.Allowed = []*x86.Allowed{{Registers: allowed}}
	return p
}
