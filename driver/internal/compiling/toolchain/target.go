package toolchain

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/system/report"
)

// Targets are the usual triples.
var Targets = []string{"aarch64-linux-gnu", "x86_64-linux-gnu"}

// processors has LLVM's name for each name of a processor on which it guarantees tail calls.
var processors = map[string]string{"aarch64": "aarch64", "arm64": "aarch64", "x86_64": "x86_64", "amd64": "x86_64"}

// debianNames has Debian's names for a processor: in the packages of gcc, and in those of libraries.
var debianNames = map[string]struct{ gcc, libraries string }{"aarch64": {"aarch64", "arm64"}, "x86_64": {"x86-64", "amd64"}}

// target is the machine that a build is for.
type target struct {
	triple    string // for LLVM; "" leaves it to its default
	processor string
	system    string // as Go calls it
	library   string // the C library on Linux
}

var tripleParts = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\w+)(?:-\w+)?-(?:(linux)(?:-(gnu|musl))?|(darwin|macosx?)[\d.]*|(windows)(?:-\w+)?)$`)
})

func parseTarget(triple string) (target, error) {
	if triple == "" {
		return target{processor: processors[runtime.GOARCH], system: runtime.GOOS, library: "gnu"}, nil
	}
	parts := tripleParts().FindStringSubmatch(triple)
	choices := "albsc builds for x86_64 and aarch64, as in " + strings.Join(Targets, " or ")
	if parts == nil {
		return target{}, report.Unknown("target", triple, Targets, choices)
	} else if processors[parts[1]] == "" {
		return target{}, report.Unknown("processor", parts[1], slices.Sorted(maps.Keys(processors)), choices)
	}
	t := target{processor: processors[parts[1]], system: cmp.Or(parts[2], parts[5], "darwin"), library: cmp.Or(parts[3], "gnu")}
	t.triple = t.processor + strings.TrimPrefix(triple, parts[1])
	if t.system == "linux" && parts[3] == "" {
		t.triple += "-gnu"
	}
	return t, nil
}

// isCross reports whether t needs a C compiler of its own. Apple's serves both its processors.
func (t target) isCross() bool {
	return t.triple != "" && t.system == "linux" && (t.isForeign() || t.library != "gnu")
}

func (t target) isForeign() bool {
	return t.triple != "" && (t.system != runtime.GOOS || t.processor != processors[runtime.GOARCH])
}

// prefix starts the names of t's cross tools, and names the folder of its libraries.
func (t target) prefix() string { return t.processor + "-linux-" + t.library }

// packages names what Debian has for building executables for t.
func (t target) packages() string {
	names := debianNames[t.processor]
	switch {
	case !t.isCross():
		return " (Debian and Ubuntu: apt-get install libc6-dev; Fedora: dnf install glibc-static)"
	case t.library == "gnu":
		return fmt.Sprintf(" (Debian and Ubuntu: apt-get install gcc-%s-linux-gnu libc6-dev-%s-cross)", names.gcc, names.libraries)
	case !t.isForeign():
		return " (Debian and Ubuntu: apt-get install musl-tools)"
	}
	return ""
}

// findLinker gives t the C compiler that makes executables for its target.
func (t *Toolchain) findLinker() error {
	switch {
	case t.static && t.target.system != "linux":
		return report.Usagef("--static works only for Linux")
	case t.target.isCross():
		name := t.target.prefix() + "-gcc"
		path, err := look(name)
		if err != nil {
			return fmt.Errorf("an executable for %s needs the cross compiler %s: install it%s", t.target.triple, name, t.target.packages())
		}
		t.cc = []string{path}
	case t.target.triple == "" || t.target.system == "linux":
	case t.target.system == "darwin" && runtime.GOOS == "darwin":
		t.cc = append(slices.Clone(t.cc), "--target="+t.target.triple)
	default:
		return fmt.Errorf("albsc cannot link an executable for %s here; --emit=obj and --emit=asm need no linker", t.target.triple)
	}
	return nil
}

var missingLibrary = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`cannot find (-l|\S*crt\w*\.o)|unable to find library|\.h: No such file`)
})

// advise adds what to install, if err is that a cross or static build lacks the C library.
func (t *Toolchain) advise(err error) error {
	var failure *ToolError
	if errors.As(err, &failure) && (t.static || t.target.isCross()) && missingLibrary().MatchString(failure.Output) {
		return fmt.Errorf("%w\nthe C library for this build is missing: install it%s", err, t.target.packages())
	}
	return err
}

// Emulator gives the command to run t's executables under: none, unless they are for another processor.
func (t *Toolchain) Emulator() ([]string, error) {
	switch {
	case !t.target.isForeign() || t.target.system == "darwin": // which has an emulator of its own
		return nil, nil
	case t.target.system != runtime.GOOS:
		return nil, fmt.Errorf("an executable for %s cannot run here", t.target.triple)
	}
	name := "qemu-" + t.target.processor
	path, err := look(name)
	if err != nil {
		return nil, fmt.Errorf("to run an executable for %s, install %s (Debian and Ubuntu: apt-get install qemu-user)", t.target.triple, name)
	}
	return []string{path, "-L", cmp.Or(os.Getenv("QEMU_LD_PREFIX"), "/usr/"+t.target.prefix())}, nil
}
