package toolchain

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// identifyCC has a wrapped C compiler say what it would run, which shows its version, its target
// and any flags that the wrapper adds.
func (b build) identifyCC() string {
	return b.identify(b.cc, "-###", "-S", "-x", "c", os.DevNull, "-o", "-")
}

// plannedProgram finds the programs in what a C compiler says that it would run.
var plannedProgram = regexp.MustCompile(`(?m)^ (?:"(.+?)"|(\S+))`)

// identify gives a text that changes when the tool does, or "" if it cannot tell. A compiler's own
// file is enough. Only a wrapper is asked the question, since that takes as long as a small build.
func (b build) identify(tool []string, question ...string) string {
	identity := stamp(tool[0])
	if identity == "" || !isWrapper(tool[0]) {
		return identity
	}
	command := b.command(slices.Concat(tool, question))
	command.Dir = filepath.Dir(tool[0]) // the answer may name the folder, and a build's is new each time
	result, err := b.runTool(command)
	if err != nil {
		return ""
	}
	answer := string(result.Stdout) + string(result.Stderr)
	for _, program := range plannedProgram.FindAllStringSubmatch(answer, -1) {
		identity += stamp(program[1] + program[2])
	}
	return identity + answer
}

func stamp(path string) string {
	info, err := os.Stat(path)
	if err != nil {
		return ""
	}
	return fmt.Sprintln(path, info.Size(), info.ModTime().UnixNano())
}

var compilerName = regexp.MustCompile(`clang|gcc|llc`)

// isWrapper reports whether the tool may hand its work on: a script, a program of another name such
// as ccache, or one of the stand-ins that macOS has for the chosen Xcode.
func isWrapper(tool string) bool {
	path, err := filepath.EvalSymlinks(tool)
	if err != nil || !compilerName.MatchString(filepath.Base(path)) || runtime.GOOS == "darwin" && strings.HasPrefix(path, "/usr/bin/") {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return true
	}
	defer func() { _ = file.Close() }()
	start, _ := io.ReadAll(io.LimitReader(file, 2))
	return string(start) == "#!"
}
