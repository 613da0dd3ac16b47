package toolchain

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// TraceTable makes, from the program's object file, one more to link with it; or nil.
type TraceTable func(object []byte) ([]byte, error)

const tableName = "traces.o"

// linkArgs also writes the table, if the program has one.
func (b build) linkArgs() ([]string, error) {
	args := []string{string(Object), runtimeName, "-o", string(Executable), "-lm", "-pthread"}
	object, err := os.ReadFile(filepath.Join(b.dir, string(Object)))
	if err != nil {
		return nil, err
	}
	table, err := b.table(object)
	if table == nil {
		return args, err
	}
	// gcc leaves the index of the unwind tables out of a static executable, unless it is asked.
	return append(args, tableName, "-Wl,--eh-frame-hdr"), os.WriteFile(filepath.Join(b.dir, tableName), table, 0o666)
}

// link makes the executable. Starting clang takes longer than linking a small program does, so on
// Linux the C compiler is asked once how it would call the linker, and the answer is cached. If
// that shortcut fails for any reason, the C compiler links after all.
func (b build) link() error {
	linkArgs, err := b.linkArgs()
	if err != nil {
		return err
	}
	if b.static {
		_, err := b.run(b.cc, append([]string{"-static"}, linkArgs...)...)
		return err
	}
	if runtime.GOOS == "linux" && !b.target.isCross() {
		line, err := cached("link", b.ccIdentity(), []byte(strings.Join(slices.Concat(b.cc, linkArgs), " ")), func() ([]byte, error) { return b.askLinker(linkArgs) })
		if err == nil {
			if _, err = b.run(strings.Split(string(line), "\n")); err == nil {
				return nil
			}
		}
	}
	_, err = b.run(b.cc, linkArgs...)
	return err
}

// askLinker gives the linker's command, a word a line.
func (b build) askLinker(linkArgs []string) ([]byte, error) {
	plan, err := b.run(b.cc, append([]string{"-###"}, linkArgs...)...)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(plan.Stderr)) {
		words := strings.Fields(strings.ReplaceAll(line, `"`, ""))
		if !strings.HasPrefix(line, " ") || !slices.Contains(words, runtimeName) {
			continue
		}
		if filepath.Base(words[0]) == "collect2" && len(b.cc) == 1 { // gcc's wrapper for ld
			if words[0], err = look("ld"); err != nil {
				return nil, err
			}
		}
		if _, err := os.Stat(words[0] + ".gold"); err == nil {
			words[0] += ".gold" // a third faster
		}
		// The plugin is for link-time optimisation, which is not in use.
		words = slices.DeleteFunc(words, func(word string) bool {
			return strings.HasPrefix(word, "-plugin") || strings.HasSuffix(word, "liblto_plugin.so")
		})
		return []byte(strings.Join(words, "\n")), nil
	}
	return nil, errors.New("the C compiler does not say how it links")
}
