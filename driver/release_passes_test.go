package driver_test

import (
	"path"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// releasedPass is what went into one pass and came out, for one program at one level.
type releasedPass struct {
	program, level, name string
	source, output       string // of the program
	header               string // of the pass's input; none for source text
	dump                 string // after the pass
	repeats              bool   // the dump has the same program as an earlier one
}

func (r release) passes(t *testing.T) (all []releasedPass) {
	dumps := r.archive(t, "dumps")
	for line := range strings.Lines(r.read(t, "recorded/headers")) {
		words := strings.Fields(line)
		p := releasedPass{program: words[0], level: words[1], name: words[2], header: strings.Join(words[3:], " ")}
		p.source, p.output = r.read(t, "programs/"+p.program), r.read(t, "programs/"+p.program+".out")
		p.dump = dumps[p.String()+".il"]
		header, body, _ := strings.Cut(p.dump, "\n")
		if other, found := strings.CutPrefix(body, "same as "); found {
			_, body, _ = strings.Cut(dumps[strings.TrimSpace(other)], "\n")
			p.dump, p.repeats = header+"\n"+body, true
		}
		all = append(all, p)
	}
	if len(all) != len(dumps) {
		t.Fatalf("%s has %d headers for %d dumps", r, len(all), len(dumps))
	}
	return all
}

func (p releasedPass) String() string { return path.Join(p.program, p.level, p.name) }

func (r release) eachPass(t *testing.T, test func(t *testing.T, p releasedPass, dir clitest.Dir)) {
	for _, p := range r.passes(t) {
		t.Run(p.String(), func(t *testing.T) {
			t.Parallel()
			test(t, p, clitest.NewDir(t).Write(p.program, p.source).Write("saved.il", p.dump))
		})
	}
}

// wantOutput takes a file through the passes that are left. It runs natively only where there is
// nothing later to interpret, since linking is slow.
func (p releasedPass) wantOutput(t *testing.T, dir clitest.Dir, flagsAndFile ...string) {
	t.Helper()
	run := []string{"run", p.level}
	if p.name != "limit-arity" && p.name != "select-instructions" {
		run = append(run, "--after=limit-arity")
	}
	if got := dir.Run(append(run, flagsAndFile...)...).WantStatus(0).Stdout; got != p.output {
		t.Errorf("the program prints %q, not %q", got, p.output)
	}
}

func TestReleasePassNames(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		dir, today := clitest.NewDir(t), map[string][]string{}
		for _, p := range r.passes(t) {
			run := p.program + p.level
			if today[run] == nil {
				today[run] = firstWords(dir.Write(p.program, p.source).Run("passes", p.level, p.program).WantStatus(0).Stdout)
			}
			i := slices.Index(today[run], p.name)
			if i < 0 {
				t.Fatalf("albsc passes lacks %s, or has it before a pass that it followed", p)
			}
			today[run] = today[run][i+1:]
		}
	})
}

func TestReleaseDumps(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		r.eachPass(t, func(t *testing.T, p releasedPass, dir clitest.Dir) {
			if p.repeats {
				dir.Run("check", "saved.il").WantStatus(0)
				return
			}
			if p.name != "select-instructions" {
				dir.Run("run", "--interpret", "saved.il").WantStatus(0).WantStdout(p.output)
			}
			p.wantOutput(t, dir, "saved.il")
		})
	})
}

// Each pass is replaced by a command that keeps what it is given, and answers as the release did.
func TestReleaseReplacedPasses(t *testing.T) {
	eachRelease(t, func(t *testing.T, r release) {
		grammars := r.grammars(t)
		r.eachPass(t, func(t *testing.T, p releasedPass, dir clitest.Dir) {
			dir.Run(p.level, "--replace-pass="+p.name+"=cat >given.il; cat saved.il", "--emit=llvm", p.program).WantStatus(0)
			given := dir.Read("given.il")
			if p.header == "" {
				if given != p.source {
					t.Errorf("the first pass is not given the source, but:\n%s", given)
				}
				return
			}
			if header, _, _ := strings.Cut(given, "\n"); header != p.header {
				t.Fatalf("the replacement is given the header\n%s\nwhere the release gave\n%s", header, p.header)
			}
			_, language, _ := strings.Cut(p.header, "language ")
			language, _, _ = strings.Cut(language, ",")
			if err := grammars[language].check(given); err != nil {
				t.Errorf("the replacement's input is not in the released language %s: %v", language, err)
			}
			dir.Run("check", "given.il").WantStatus(0)
		})
	})
}
