package course

import (
	"fmt"
	"go/scanner"
	"go/token"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"albsc/passes/pass"
)

const repository = "../../../../"

// packagesOf has the passes that go on in a package of their own.
var packagesOf = map[string]string{"parse": "albs/internal/parser", "infer": "albs/internal/infer", "emit-llvm": "back/internal/llvm"}

// referenceLines counts the lines with code in the files of the steps that run at -O0.
func referenceLines(t *testing.T, p *pass.Pass) (lines int) {
	var paths []string
	for _, step := range pass.Steps(p) {
		if step.Optimises && !p.Optimises {
			continue
		}
		first, _ := filepath.Glob(repository + "passes/*/" + strings.ReplaceAll(step.Name, "-", "_") + ".go")
		first = slices.DeleteFunc(first, regexp.MustCompile(`passes/(lcases|ltcl)/`).MatchString)
		if len(first) != 1 {
			t.Fatalf("the files named after %s are %q", step.Name, first)
		}
		more, _ := filepath.Glob(strings.TrimSuffix(first[0], ".go") + "_*.go")
		if own := packagesOf[step.Name]; own != "" {
			inPackage, _ := filepath.Glob(repository + "passes/" + own + "/*.go")
			more = append(more, inPackage...)
		}
		paths = slices.Concat(paths, first, slices.DeleteFunc(more, func(path string) bool { return strings.HasSuffix(path, "_test.go") }))
	}
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var s scanner.Scanner
		file, withCode := token.NewFileSet().AddFile(path, -1, len(text)), map[int]bool{}
		s.Init(file, text, nil, 0)
		for at, kind, _ := s.Scan(); kind != token.EOF; at, kind, _ = s.Scan() {
			withCode[file.Line(at)] = true
		}
		lines += len(withCode)
	}
	return lines
}

// The sizes are round figures, so that not every edit to a pass is an edit to the syllabus.
func TestSyllabusHasEachStageAndItsSize(t *testing.T) {
	page, err := os.ReadFile(repository + "docs/syllabus.md")
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string]string{}
	for _, s := range stages {
		rows[s.Passes] = fmt.Sprintf("| %d | %s ", s.Week, s.Name)
	}
	for _, extra := range []string{"remove-dead-code", "inline", "expand-objects", "select-x86", "uncover-live", "build-interference", "allocate-registers"} {
		rows[extra] = ""
	}
	for name, start := range rows {
		a, err := lookUp(name, "")
		if err != nil {
			t.Fatal(err)
		}
		start += "| `" + name + "` |"
		lines, said := referenceLines(t, a.pass), 0
		if row := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(start) + `.* (\d+) \|$`).FindSubmatch(page); row != nil {
			said, _ = strconv.Atoi(string(row[1]))
		}
		if math.Abs(float64(said-lines)) > max(5, float64(lines)/5) {
			t.Errorf("the row %q should end in about %d, not %d", start, lines, said)
		}
	}
}
