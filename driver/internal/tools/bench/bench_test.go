package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

const sources = "../../../../docs/benchmarks"

func TestMain(m *testing.M) { clitest.Main(m) }

func newBench(t *testing.T) *bench {
	return &bench{albsc: clitest.Binary(t), sources: sources, scratch: t.TempDir()}
}

func TestProgramsGiveTheirAnswers(t *testing.T) {
	for _, s := range suites {
		for _, p := range s.programs {
			path := s.ours.name + "/" + p.name
			t.Run(path, func(t *testing.T) {
				t.Parallel()
				command, err := newBench(t).prepare(s.ours, path, p.tiny)
				if err != nil {
					t.Fatal(err)
				}
				if result, err := execute(command); err != nil || string(result.Stdout) != p.answer+"\n" {
					t.Errorf("printed %q (%v), but the answer is %s", result.Stdout, err, p.answer)
				}
			})
		}
	}
}

func TestTheTableListsEveryFile(t *testing.T) {
	var want []string
	for _, s := range suites {
		for _, p := range s.programs {
			compilers := append([]compiler{s.ours}, s.peersOf(p)...)
			if p.interpreted > 0 {
				compilers = append(compilers, python)
			}
			for _, c := range compilers {
				want = append(want, filepath.Join(sources, s.ours.name, p.name+c.extension))
			}
		}
	}
	slices.Sort(want)
	if got, err := filepath.Glob(sources + "/[a-z]*/*"); err != nil || !slices.Equal(got, want) {
		t.Errorf("the files are %v (%v), but the table has %v", got, err, want)
	}
}

func TestGeneratedProgramsCompile(t *testing.T) {
	check := func(language compiler, text string) {
		clitest.NewDir(t).Write("a"+language.extension, text).Run("check", "a"+language.extension).WantOnly("")
	}
	for _, g := range slices.Concat(growths, shapes) {
		check(g.language, g.program(30))
	}
	programs, err := newBench(t).builtTwins()
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range programs {
		check(p.language, p.ours)
	}
	if ours, twin := strings.Count(manyFunctions(10_000), "\n"), strings.Count(manyFunctionsInOCaml(10_000), "\n"); ours != 10_002 || twin != ours {
		t.Errorf("the twins have %d and %d lines", ours, twin)
	}
}

func TestBadFlags(t *testing.T) {
	for flag, want := range map[string]string{
		"--programs=albs/nothing": `no program "albs/nothing"`,
		"--peers=cobol":           `no peer "cobol"`,
		"--sections=speed":        `no section "speed"`,
		"--repeats=0":             "at least one repeat",
		"fib":                     "only flags",
	} {
		if err := run([]string{flag}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, which lacks %q", flag, err, want)
		}
	}
}

func TestSummary(t *testing.T) {
	var out strings.Builder
	table := (&bench{out: &out}).table("title", "program", "ratio")
	table.row([]string{"a"}, 0.5)
	table.row([]string{"b"}, 8)
	table.uncountedRow([]string{"c"}, 0.01)
	table.summarise()
	if got, want := strings.Join(strings.Fields(out.String()), " "), "| geometric mean | 2.00 | | median | 4.25 | | worst | 8.00 |"; !strings.HasSuffix(got, want) {
		t.Errorf("got %s, which does not end in %s", got, want)
	}
}
