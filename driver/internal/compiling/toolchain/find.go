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
)

// Toolchain is a set of programs that were found.
type Toolchain struct {
	cc       []string // clang, or the C compiler that goes with llc, with any flags of its own
	opt, llc string   // "" if cc is clang; opt alone may be missing
}

// ErrNotInstalled matches what Find gives when it was left to choose and nothing will serve.
var ErrNotInstalled = errors.New("no LLVM toolchain is installed")

// Absence is an ErrNotInstalled that says why, and what to do.
type Absence struct{ Reason, Advice string }

func (a *Absence) Error() string { return a.Reason + ": " + a.Advice }

func (a *Absence) Unwrap() error { return ErrNotInstalled }

// Distributions install LLVM's programs as clang-19, llc-19 and so on.
const oldestLLVM, newestLLVM = 14, 30

// Find returns the toolchain of choice, a clang or an llc given by name or path. Without a choice
// it takes $ALBSC_TOOLCHAIN, and without that the first that is installed.
func Find(choice string) (*Toolchain, error) { return FindFor(Executable, choice) }

// FindFor is Find for any product. Only an executable needs the runtime.
func FindFor(product Product, choice string) (*Toolchain, error) {
	return find(runtime.GOOS, product, choice)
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
		"install clang (Debian and Ubuntu: apt-get install clang; macOS: xcode-select --install), or llc and a C compiler"}
}

func named(name string) (*Toolchain, error) {
	path, err := look(name)
	if err != nil {
		return nil, fmt.Errorf("the toolchain %s is not installed", name)
	}
	dir, base := filepath.Split(path)
	if strings.Contains(base, "clang") {
		return &Toolchain{cc: []string{path}}, nil
	}
	if !strings.Contains(base, "llc") {
		return nil, fmt.Errorf("the toolchain must be a clang or an llc, not %s", name)
	}
	t := &Toolchain{llc: path}
	t.opt, _ = look(filepath.Join(dir, strings.Replace(base, "llc", "opt", 1)))
	compilers := [][]string{{"cc"}, {"gcc"}}
	if chosen := strings.Fields(os.Getenv("CC")); len(chosen) > 0 {
		compilers = [][]string{chosen}
	}
	for _, t.cc = range compilers {
		if t.cc[0], err = look(t.cc[0]); err == nil {
			return t, nil
		}
	}
	return nil, fmt.Errorf("%s needs a C compiler to link with: install gcc, or set CC", name)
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
	if t.llc == "" {
		return filepath.Base(t.cc[0])
	}
	return filepath.Base(t.llc) + " with " + filepath.Base(t.cc[0])
}
