// Package toolchain has LLVM turn IR into assembly, an object file or an executable: through
// clang, or through opt, llc and a C compiler.
package toolchain

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"albsc/driver/internal/system/sandbox"
)

// Toolchain is a set of programs that were found.
type Toolchain struct {
	clang       string   // "" if llc compiles the IR
	opt, llc    string   // opt alone may be missing
	cc          []string // compiles the runtime and links, with any flags of its own
	target      target
	static      bool
	sandbox     *sandbox.Sandbox
	irIsOurs    bool
	irIsDynamic bool // it is of a dynamically typed language
}

// ErrNotInstalled matches what Find gives when it was left to choose and nothing will serve.
var ErrNotInstalled = errors.New("no LLVM toolchain is installed")

// Absence is an ErrNotInstalled that says why, and what to do.
type Absence struct{ Reason, Advice string }

func (a *Absence) Error() string { return a.Reason + ": " + a.Advice }

func (a *Absence) Unwrap() error { return ErrNotInstalled }

// Distributions install LLVM's programs as clang-19, llc-19 and so on.
const oldestLLVM, newestLLVM = 14, 30

// Request says what toolchain is wanted.
type Request struct {
	Tool   string // a clang or an llc, by name or path; by default $ALBSC_TOOLCHAIN, or the first that is installed
	Target string // a triple; by default $ALBSC_TARGET, or this machine
	Static bool   // link the C library in
	// Assembly asks for the tools of the x86 back end, which needs no LLVM.
	Assembly bool
}

// Find returns the toolchain that makes executables with this Tool.
func Find(tool string) (*Toolchain, error) { return Request{Tool: tool}.Find(Executable) }

// Find returns the toolchain for a product. Only an executable needs the runtime and a linker.
func (r Request) Find(product Product) (*Toolchain, error) {
	target, err := r.target()
	if err != nil {
		return nil, err
	}
	var t *Toolchain
	if r.Assembly {
		t, err = findAssembler(target, product)
	} else {
		t, err = find(runtime.GOOS, product, r.Tool)
	}
	if err != nil {
		return nil, err
	}
	if t.target, t.static = target, r.Static; product == Executable {
		if err := t.findLinker(); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// Check refuses a target that no toolchain could serve.
func (r Request) Check() error {
	_, err := r.target()
	return err
}

func (r Request) target() (target, error) {
	return parseTarget(cmp.Or(r.Target, os.Getenv("ALBSC_TARGET")))
}

func find(system string, product Product, choice string) (*Toolchain, error) {
	if choice = cmp.Or(choice, os.Getenv("ALBSC_TOOLCHAIN")); choice != "" {
		return named(choice)
	}
	if system == "windows" && product == Executable {
		return nil, &Absence{"the runtime does not build on Windows", "use WSL for native code"}
	}
	for _, tool := range []string{"clang", "llc"} {
		if t, err := named(tool); err == nil {
			return t, nil
		}
		for version := newestLLVM; version >= oldestLLVM; version-- {
			if t, err := named(fmt.Sprintf("%s-%d", tool, version)); err == nil {
				return t, nil
			}
		}
	}
	return nil, &Absence{ErrNotInstalled.Error(),
		"install clang (Debian and Ubuntu: apt-get install clang llvm; macOS: xcode-select --install), or llc and a C compiler"}
}

func named(name string) (*Toolchain, error) {
	path, err := look(name)
	if err != nil {
		return nil, fmt.Errorf("the toolchain %s is not installed", name)
	}
	dir, base := filepath.Split(path)
	if strings.Contains(base, "clang") {
		return &Toolchain{clang: path, cc: []string{path}}, nil
	}
	if !strings.Contains(base, "llc") {
		return nil, fmt.Errorf("the toolchain must be a clang or an llc, not %s", name)
	}
	t := &Toolchain{llc: path}
	t.opt, _ = look(filepath.Join(dir, strings.Replace(base, "llc", "opt", 1)))
	if t.cc, err = findCC("cc", "gcc"); err != nil {
		return nil, fmt.Errorf("%s needs a C compiler to link with: install gcc, or set CC", name)
	}
	return t, nil
}

// look gives an absolute path, because tools run in a temporary folder.
func look(name string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

func (t *Toolchain) String() string {
	if t.clang == t.cc[0] || t.takesAssembly() {
		return filepath.Base(t.cc[0])
	}
	return filepath.Base(cmp.Or(t.clang, t.llc)) + " with " + filepath.Base(t.cc[0])
}
