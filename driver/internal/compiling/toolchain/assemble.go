package toolchain

import (
	"os"
	"runtime"
	"strings"
)

// findAssembler gives the toolchain of the x86 back end, which is a C compiler alone.
func findAssembler(target target, product Product) (*Toolchain, error) {
	if product == Assembly {
		return &Toolchain{cc: []string{"albsc"}}, nil
	}
	if target.system != "linux" || target.processor != "x86_64" {
		return nil, &Absence{"the x86 back end writes code for x86-64 Linux alone", "--emit=asm shows it anywhere, and --backend=llvm builds for other machines"}
	}
	cc, err := findCC("cc", "gcc", "clang")
	if err != nil {
		return nil, &Absence{"no C compiler is installed", "install gcc, or set CC"}
	}
	return &Toolchain{cc: cc}, nil
}

// findCC gives $CC, or else the first of names that is installed.
func findCC(names ...string) (cc []string, err error) {
	if cc = strings.Fields(os.Getenv("CC")); len(cc) > 0 {
		cc[0], err = look(cc[0])
		return cc, err
	}
	for _, name := range names {
		if name, err = look(name); err == nil {
			return []string{name}, nil
		}
	}
	return nil, err
}

// ForAssembly gives a toolchain whose Build takes assembly in place of LLVM IR.
func (t *Toolchain) ForAssembly() *Toolchain {
	return &Toolchain{cc: t.cc, target: t.target, static: t.static}
}

// Serves reports whether t can build what a back end gives: assembly, or else LLVM IR.
func (t *Toolchain) Serves(assembly bool) bool {
	if assembly {
		return t.target.system == "linux" && t.target.processor == "x86_64"
	}
	return !t.takesAssembly()
}

func (t *Toolchain) takesAssembly() bool { return t.clang == "" && t.llc == "" }

// assemble calls the assembler itself where it can, which spares starting the C compiler.
func (b build) assemble(product Product) (err error) {
	if product == Assembly {
		return nil
	}
	if as, missing := look("as"); missing == nil && runtime.GOOS == "linux" && !b.target.isForeign() {
		_, err = b.run([]string{as}, string(Assembly), "-o", string(product))
	} else {
		_, err = b.run(b.cc, "-c", string(Assembly), "-o", string(product))
	}
	return err
}
