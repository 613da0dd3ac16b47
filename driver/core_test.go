package driver_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

const coreHeader = "; after find-known-calls, language known-calls, source albs, format 1\n"

// TestCore covers what Core allows and no front end is sure to produce.
func TestCore(t *testing.T) {
	paths, err := filepath.Glob("testdata/core/*.il")
	if err != nil || len(paths) == 0 {
		t.Fatal("no programs", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			want := ""
			for _, line := range regexp.MustCompile(`; out: (.*\n)`).FindAllSubmatch(text, -1) {
				want += string(line[1])
			}
			checkCore(t, string(text), want)
		})
	}
}

// A header can say that 254 fields are counted, and a free list holds 64 words.
func TestCoreWideObjects(t *testing.T) {
	for _, width := range []int{63, 64, 255} {
		var fields strings.Builder
		for i := range width {
			fmt.Fprintf(&fields, " (f.%d (cell int))", i+1)
		}
		checkCore(t, coreHeader+fmt.Sprintf(`(program
			(data wide (case wide%s))
			(function program-start () int (block
				(let (w.1 (data wide)) (construct wide wide%s (make-cell 7)))
				(do (match w.1 (case wide (%s) (write-int (cell-get f.%d)))))
				(do (call keep w.1))
				0))
			(function keep ((w.1 (data wide))) (unit) (write-byte 10b)))`,
			strings.Repeat(" (cell int)", width), strings.Repeat(" (make-cell 1)", width-1), &fields, width), "7\n")
	}
}

func checkCore(t *testing.T, program, want string) {
	dir := clitest.NewDir(t).Write("program.il", program)
	dir.Run("run", "--interpret", "program.il").WantOnly(want)
	dir.Run("verify", "-O0", "program.il").WantStatus(0)
	dir.Run("verify", "-O2", "program.il").WantStatus(0)
}
