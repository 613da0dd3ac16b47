package driver_test

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"albsc/driver/internal/tools/clitest"
)

// release is a folder of things that a released albsc made or ran. They are never edited to make a
// test pass: see docs/compatibility.md.
type release string

func eachRelease(t *testing.T, test func(t *testing.T, r release)) {
	t.Parallel()
	folders, _ := filepath.Glob("testdata/release-*")
	if len(folders) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) { test(t, release(folder)) })
	}
}

func (r release) read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(string(r), name))
	if err != nil || len(data) == 0 {
		t.Fatalf("%s of %s is missing or empty: %v", name, r, err)
	}
	return string(data)
}

// archive gives the files of one part of the record, by their paths.
func (r release) archive(t *testing.T, part string) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, file := range txtar.Parse([]byte(r.read(t, "recorded/"+part+".txtar"))).Files {
		files[file.Name] = string(file.Data)
	}
	return files
}

func (r release) unpack(t *testing.T, part string) clitest.Dir {
	t.Helper()
	dir := clitest.NewDir(t)
	for name, text := range r.archive(t, part) {
		dir.Write(name, text)
	}
	return dir
}

func firstWords(text string) (words []string) {
	for line := range strings.Lines(text) {
		if fields := strings.Fields(line); len(fields) > 0 {
			words = append(words, fields[0])
		}
	}
	return words
}

func wantReleased(t *testing.T, where string, released, today []string) {
	t.Helper()
	for _, name := range released {
		if !slices.Contains(today, name) {
			t.Errorf("%s lacks the released %s", where, name)
		}
	}
}

// helpFlag matches a flag in a command's help, with its letter and whether it takes a value.
var helpFlag = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[\w-]+=?)`)

func flagsIn(help string) (flags []string) {
	for _, match := range helpFlag.FindAllStringSubmatch(help, -1) {
		flags = append(flags, match[2])
		if match[1] != "" {
			flags = append(flags, match[1]+" for "+match[2])
		}
	}
	return flags
}

func TestReleaseCommandsAndFlags(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir := clitest.NewDir(t)
		for command, help := range r.archive(t, "help") {
			today := dir.Run(append(strings.Split(command, "-"), "--help")...).WantStatus(0).Stdout
			wantReleased(t, "the help of "+command, flagsIn(help), flagsIn(today))
			// An unknown command is taken for a file to build, and so gets the help of build.
			if usage := "Usage: albsc " + strings.ReplaceAll(command, "-", " "); strings.Contains(help, usage) && !strings.Contains(today, usage) {
				t.Errorf("the released command %s is gone", command)
			}
		}
		wantReleased(t, "course list", firstWords(r.read(t, "recorded/assignment-names")), firstWords(dir.Run("course", "list").Stdout))
	})
}

// Passes may improve and split, so dumps may differ. What the programs do may not.
func TestReleaseSnapshots(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir := r.unpack(t, "snapshots")
		check := dir.Run("snapshots", "check")
		said := check.Stdout + check.Stderr
		if bad := regexp.MustCompile(`BROKEN|BEHAVIOUR CHANGED|no output recorded|is gone|orphaned|output\.txt|error:`).FindString(said); bad != "" || check.Status > 1 {
			t.Fatalf("snapshots check gives status %d, and says %q:\n%s", check.Status, bad, said)
		}
		dir.Run("snapshots", "accept").WantStatus(0) // which it is not if an output has changed
		dir.Run("snapshots", "check").WantStatus(0)

		// Each recorded output is really compared.
		dir = r.unpack(t, "snapshots")
		for name, text := range r.archive(t, "snapshots") {
			if folder, file := path.Split(name); file == "output.txt" {
				program := strings.TrimSuffix(folder, ".snap/")
				dir.Write(name, "spoilt\n"+text).Run("snapshots", "check", "--program="+program).WantStatus(1).WantStdout("BEHAVIOUR CHANGED")
			}
		}
	})
}

func TestReleaseAssignments(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir, files := r.unpack(t, "assignments"), r.archive(t, "assignments")
		for name := range files {
			assignment, found := strings.CutSuffix(name, "/assignment.json")
			if !found {
				continue
			}
			t.Run(assignment, func(t *testing.T) {
				t.Parallel()
				report := dir.Shell("cd " + assignment + " && albsc course grade")
				if report.Status != 0 || !strings.Contains(report.Stdout, "100 of 100 points") {
					t.Fatalf("a released answer has lost marks:\n%s%s", report.Stdout, report.Stderr)
				}
				samples := []string{"check"}
				for sample := range files {
					if strings.HasPrefix(sample, assignment+"/samples/") && path.Ext(sample) == ".il" {
						samples = append(samples, sample)
						if group := path.Base(path.Dir(sample)); !strings.Contains(report.Stdout, " "+group+" ") {
							t.Errorf("the released group %s is not graded", group)
						}
					}
				}
				if opened := dir.Run(samples...); opened.Status != 0 {
					t.Errorf("a released sample does not open:\n%s", opened.Stderr)
				}
			})
		}
	})
}

// The grader tries ALBS at -O0 alone, but a student may use an answer on any program.
func TestReleaseAnswerOnEveryLanguage(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir := r.unpack(t, "assignments")
		for _, p := range r.passes(t) {
			if p.name == "closure-convert" {
				p.wantOutput(t, dir.Write(p.program, p.source), "--replace-pass=closure-convert=python3 closure-convert/solution.py", p.program)
			}
		}
	})
}

func TestReleaseRuntime(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		answer := r.read(t, "answers/runtime.ll")
		promised := regexp.MustCompile(`\balbsc_\w+`).FindAllString(r.archive(t, "assignments")["select-instructions/README.md"], -1)
		used := regexp.MustCompile(`(?m)^(?:  |define ).*`).FindAllString(answer, -1)
		wantReleased(t, "runtime.ll", promised, regexp.MustCompile(`albsc_\w+`).FindAllString(strings.Join(used, "\n"), -1))

		dir := clitest.NewDir(t).Write("runtime.ll", answer).Write("any.albs", "print 1;").WithStdin("xyz")
		for _, level := range []string{"-O0", "-O2"} {
			dir.Run(level, "--replace-pass=select-instructions=cat runtime.ll", "any.albs").WantStatus(0)
			for _, checked := range []clitest.Dir{dir, dir.WithEnv("ALBSC_CHECK_HEAP=1")} {
				checked.Exec("./any", "note").WantOnly(r.read(t, "answers/runtime.ll.out"))
			}
			dir.Exec("./any").WantStatus(1).WantStderr("any.albs:3:14: runtime error: true c -5 5000000000 0.5 2.25 25 %\n")
		}
	})
}
