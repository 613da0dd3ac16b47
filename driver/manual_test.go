package driver_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/clitest"
)

// TestManual runs each page from top to bottom, in a folder with a copy of docs/ and snapshots/.
//
//	```console         each line that starts "$ " is run by sh, and the lines below are its output.
//	                   A line "..." stands for any lines, and "..." at an end for the rest of a line
//	```albs            a whole program, which must pass albsc check; lcases and ltcl likewise
//	```albs NAME       a file that is saved for the commands below, in any language
//	```albs fragment   left alone, as all other blocks are
func TestManual(t *testing.T) {
	pages, err := filepath.Glob("../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range append(pages, "../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			dir := clitest.NewDir(t)
			for _, folder := range []string{"docs", "snapshots"} {
				if err := os.CopyFS(filepath.Join(dir.Path, folder), os.DirFS("../"+folder)); err != nil {
					t.Error(err)
				}
			}
			for _, b := range fencedBlocks(page, strings.ReplaceAll(string(text), "\r\n", "\n")) {
				b.run(t, dir)
			}
		})
	}
}

type block struct{ place, syntax, name, body string }

func fencedBlocks(page, text string) []block {
	var blocks []block
	var open *block
	indent := ""
	for i, line := range strings.Split(text, "\n") {
		before, info, isFence := strings.Cut(line, "```")
		isFence = isFence && strings.TrimSpace(before) == ""
		switch {
		case isFence && open == nil:
			open, indent = &block{place: fmt.Sprintf("%s:%d", page, i+1)}, before
			open.syntax, open.name, _ = strings.Cut(info, " ")
		case isFence:
			blocks, open = append(blocks, *open), nil
		case open != nil:
			open.body += strings.TrimPrefix(line, indent) + "\n"
		}
	}
	return blocks
}

func (b block) run(t *testing.T, dir clitest.Dir) {
	switch {
	case b.syntax == "console":
		b.runCommands(t, dir)
	case b.name == "fragment":
	case b.name != "":
		dir.Write(b.name, b.body)
	case slices.Contains(pipeline.Languages(), b.syntax):
		if result := dir.WithStdin(b.body).Run("check", "--lang="+b.syntax, "-"); result.Status != 0 {
			t.Errorf("%s: the sample does not compile:\n%s", b.place, result.Stderr)
		}
	}
}

func (b block) runCommands(t *testing.T, dir clitest.Dir) {
	const showStatus = "echo $?"
	steps := strings.Split("\n"+strings.TrimSuffix(b.body, "\n"), "\n$ ")[1:]
	status := 0
	for i, step := range steps {
		command, want, _ := strings.Cut(step+"\n", "\n")
		script := strings.ReplaceAll(command, "go run ./cmd/albsc", "albsc")
		result := dir.Shell(fmt.Sprintf("exec 2>&1; (exit %d); %s", status, script))
		status = result.Status
		mayFail := strings.Contains(want, "error") || i+1 < len(steps) && strings.HasPrefix(steps[i+1], showStatus)
		if !matchesShown(want, result.Stdout) || status != 0 && !mayFail {
			t.Errorf("%s: $ %s\nshows:\n%sbut exits with %d and prints:\n%.3000s", b.place, command, cmp.Or(want, "(nothing)\n"), status, result.Stdout)
		}
	}
}

// matchesShown overlooks spaces at the ends of lines, which a page cannot show.
func matchesShown(shown, output string) bool {
	pattern := ""
	for line := range strings.Lines(strings.TrimRight(shown, "\n")) {
		switch start, elided := strings.CutSuffix(strings.TrimRight(line, " \n"), "..."); {
		case elided && strings.TrimSpace(start) == "":
			pattern += `(?:.*\n)*`
		case elided:
			pattern += regexp.QuoteMeta(start) + `.*\n`
		default:
			pattern += regexp.QuoteMeta(start) + ` *\n`
		}
	}
	return regexp.MustCompile(`\A` + pattern + `\n*\z`).MatchString(output + "\n")
}

func TestMatchesShown(t *testing.T) {
	for _, c := range []struct {
		shown, output string
		want          bool
	}{
		{"a\n", "a\n", true}, {"a\n", "a", true}, {"a\n", "a\nb\n", false}, {"", "a\n", false},
		{"a\n...\nd\n", "a\nb\nc\nd\n", true}, {"a\n...\nd\n", "a\nb\n", false}, {"a...\n", "abc\n", true}, {"a...\n", "abc\nd\n", false},
	} {
		if got := matchesShown(c.shown, c.output); got != c.want {
			t.Errorf("matchesShown(%q, %q) = %v", c.shown, c.output, got)
		}
	}
}
