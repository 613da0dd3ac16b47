// Package snapshots holds small programs, with what every pass makes of each. See docs/snapshots.md.
package snapshots

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver"
	"albsc/passes"
	"albsc/passes/back"
	"albsc/passes/pass"
)

type outcome struct {
	stdout, stderr string
	status         int
}

func albsc(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := driver.Main(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{stdout.String(), stderr.String(), status}
}

// Each source language has a folder of its own name.
var extensions = map[string]string{"albs": ".albs", "lcases": ".lc", "ltcl": ".ltcl"}

func programs(t *testing.T, language string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(language, "*"+extensions[language]))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no programs in %s: %v", language, err)
	}
	return paths
}

func pipeline(language string) []*pass.Pass {
	return passes.FrontEnds[slices.IndexFunc(passes.FrontEnds, func(f *passes.FrontEnd) bool { return f.Name == language })].Pipeline()
}

// records lists the names that dumps are kept under: a sequence's own stands for its last step.
func records(p *pass.Pass) (names []string) {
	steps := pass.Steps(p)
	for _, step := range steps[:len(steps)-1] {
		names = append(names, step.Name)
	}
	return append(names, p.Name)
}

func isMeantToFail(program string) bool { return strings.HasPrefix(filepath.Base(program), "error-") }

func TestSnapshotsAreUpToDate(t *testing.T) {
	if got := albsc("", "snapshots", "check", "--diff", "."); got.status != 0 {
		t.Errorf("\n%s%s", got.stdout, got.stderr)
	}
}

func TestNoFileIsStray(t *testing.T) {
	belongs := regexp.MustCompile(`^[\w-]+\.(albs|lc|ltcl)(\.stdin|\.args|\.snap|\.snap/([\w-]+\.(il|ll|s)|(passes|output|messages)\.txt))?$`)
	for language := range extensions {
		outer, _ := filepath.Glob(language + "/[^.]*")
		inner, _ := filepath.Glob(language + "/*/[^.]*")
		for _, path := range slices.Concat(outer, inner) {
			name := filepath.ToSlash(path)[len(language)+1:]
			_, err := os.Stat(filepath.Join(language, strings.Split(name, ".")[0]+extensions[language]))
			if !belongs.MatchString(name) || err != nil {
				t.Errorf("%s belongs to no program", path)
			}
		}
	}
}

func TestOnlyErrorProgramsFailToCompile(t *testing.T) {
	for language := range extensions {
		for _, program := range programs(t, language) {
			if got := albsc("", "check", program); isMeantToFail(program) && got.status != 1 || !isMeantToFail(program) && got.status != 0 {
				t.Errorf("checking %s ended with status %d\n%s", program, got.status, got.stderr)
			}
		}
	}
}

// A pass leaves a dump only where it changes the program. A shared pass may show itself in any
// language; the passes of a front end are in no other pipeline, or else have to show in each.
func TestEveryPassChangesSomeProgram(t *testing.T) {
	for language := range extensions {
		for _, p := range pipeline(language) {
			folder := language
			if slices.Contains(passes.Shared, p) {
				folder = "*"
			}
			for _, name := range records(p) {
				dumps, _ := filepath.Glob(filepath.Join(folder, "*.snap", name+".[il]l"))
				if onlyWarns := p.Added && !p.Optimises; len(dumps) == 0 && !onlyWarns {
					t.Errorf("the pass %s changes no program in snapshots/%s: add one that shows it", name, folder)
				}
			}
		}
	}
}

func TestEveryDumpReadsBackAndResumes(t *testing.T) {
	for language := range extensions {
		named := pass.WithSteps(pipeline(language)...)
		for _, program := range slices.DeleteFunc(programs(t, language), isMeantToFail) {
			t.Run(program, func(t *testing.T) {
				t.Parallel()
				checkResuming(t, program, named)
			})
		}
	}
}

// checkResuming resumes from each dump in turn, through every later pass that the interpreter can
// run. The last dump is LLVM IR, and runs natively.
func checkResuming(t *testing.T, program string, named []*pass.Pass) {
	stdin, _ := os.ReadFile(program + ".stdin") // most have none
	args, _ := os.ReadFile(program + ".args")
	run := func(path, flag string) outcome {
		lines := strings.FieldsFunc(string(args), func(r rune) bool { return r == '\n' || r == '\r' })
		got := albsc(string(stdin), append([]string{"run", flag, path}, lines...)...)
		_, got.stderr, _ = strings.Cut(got.stderr, "runtime error: ") // not the path, nor any warning
		got.stderr, _, _ = strings.Cut(got.stderr, "\n")              // nor the trace, which has the dump's lines
		return got
	}
	dumps := regexp.MustCompile(`(?m)^; after `).Split(albsc("", "--dump-after=all", program).stdout, -1)[1:]
	if len(dumps) != len(named) {
		t.Fatalf("%d dumps of %d passes", len(dumps), len(named))
	}
	want, saved := run(program, "--interpret"), filepath.Join(t.TempDir(), "dump.il")
	lastInterpreted := slices.Index(named, back.LimitArity)
	for i, p := range named {
		dump := "; after " + strings.TrimRight(dumps[i], "\n") + "\n"
		if err := os.WriteFile(saved, []byte(dump), 0o666); err != nil {
			t.Fatal(err)
		}
		if again := albsc("", "--dump-after="+p.Name, saved); again.stdout != dump {
			t.Errorf("the dump after %s reads back as\n%s%s", p.Name, again.stdout, again.stderr)
		}
		how := "--after=" + back.LimitArity.Name
		if i == len(named)-1 {
			how = "-O2"
		} else if i > lastInterpreted {
			continue // it reads back as it was, so it leads to the last dump
		}
		if got := run(saved, how); got != want {
			t.Errorf("resuming after %s gives %+v, want %+v", p.Name, got, want)
		}
	}
}
