package generate_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/report"
)

var (
	firstSeed   = flag.Uint64("seed", 0, "the seed of the first random program")
	programs    = flag.Uint64("programs", 40, "how many random programs to try in each language")
	duration    = flag.Duration("for", 0, "try random programs for this long in all, however many that is")
	nativeEvery = flag.Uint64("native-every", 13, "if this divides a seed, also try its program at -O0, and natively")
	patience    = flag.Duration("patience", 10*time.Minute, "how long one program may take before the compiler is taken to hang")
	quick       = flag.Bool("quick", false, "look at each stage only of a program that goes wrong, and leave out -O0")
	size        = flag.Int("size", 0, "the size of every random program, if not the one that its seed chooses")
)

const (
	rereadEvery  = 23
	maxFindings  = 3
	shrinkBudget = 400
)

func TestRandomPrograms(t *testing.T) { eachSeed(t, trySample) }

// TestSearchesAndReaders runs natively, since only there are slots given back.
func TestSearchesAndReaders(t *testing.T) {
	tools, err := toolchain.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for language, seeds := range map[string][]uint64{
		"albs":   {1_000_002, 1_000_005, 1_000_008, 1_000_011, 1_000_000, 1_000_003},
		"lcases": {1_000_000, 1_000_003},
	} {
		for _, seed := range seeds {
			if err := trySample(t, examination{language: language, levels: []bool{true}, tools: tools}, seed); err != nil {
				t.Errorf("%s, -seed=%d: %v", language, seed, err)
			}
		}
	}
}

func trySample(t *testing.T, e examination, seed uint64) error {
	sample := sampleOf(e.language, seed)
	e.stdin = sample.Stdin
	for e.backEnd = range strings.SplitSeq(*backEnds, ",") {
		if err := e.try(t, seed, sample); err != nil {
			return fmt.Errorf("by %s, with the input %q: %w", e.backEnd, e.stdin, err)
		}
		if e.tools == nil {
			break
		}
	}
	return nil
}

func (e examination) try(t *testing.T, seed uint64, sample generate.Sample) error {
	got, found := e.watch(seed, sample.Source)
	switch {
	case found == nil:
		return disagreement(sample, got)
	case e.quick:
		e.quick = false
		return cmp.Or(e.try(t, seed, sample), fmt.Errorf("only once: %v", found))
	case found.blamesProgram(): // any ill-typed or endless program would pass for a smaller case
		return fmt.Errorf("%v\n%s", found, sample.Source)
	}
	return e.shrunk(t, sample.Source, found)
}

// TestMutatedPrograms wants a diagnostic for each mutant, or else the same from every pass. It
// stops at the first mutant of a program that compiles, since those cost far more.
func TestMutatedPrograms(t *testing.T) {
	const mostMutants = 8
	corpus := handWritten(t)
	eachSeed(t, func(t *testing.T, e examination, seed uint64) error {
		source := generate.Sized(e.language, seed, 3).Source
		if programs := corpus[e.language]; seed%3 != 0 {
			source = programs[seed%uint64(len(programs))]
		}
		for i := range uint64(mostMutants) {
			mutant := generate.Mutate(e.language, source, seed*mostMutants+i)
			if _, found := e.watch(seed, mutant); found == nil {
				break
			} else if !found.blamesProgram() {
				return e.shrunk(t, mutant, found)
			}
		}
		return nil
	})
}

// handWritten gives the short test programs of each language, but none that might write a file.
func handWritten(t *testing.T) map[string][]string {
	corpus := map[string][]string{}
	for _, language := range generate.Languages() {
		paths, _ := filepath.Glob("../../../testdata/" + language + "/*.txt")
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, program := range regexp.MustCompile(`(?m)^-- .+ --\r?\n`).Split(string(text), -1)[1:] {
				if len(program) < 3000 && !strings.Contains(program, "write_file") && !strings.Contains(program, " heavy") {
					corpus[language] = append(corpus[language], program)
				}
			}
		}
		if len(corpus[language]) == 0 {
			t.Fatalf("no test programs in %s", language)
		}
	}
	return corpus
}

// eachSeed calls try on all cores, for the seeds that the flags ask for, in each language.
func eachSeed(t *testing.T, try func(*testing.T, examination, uint64) error) {
	tools, err := toolchain.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for _, language := range generate.Languages() {
		t.Run(language, func(t *testing.T) {
			var next, tried, native, findings atomic.Uint64
			deadline := time.Now().Add(*duration / time.Duration(len(generate.Languages())))
			wanted := func(n uint64) bool {
				return findings.Load() < maxFindings && (*duration == 0 && n < *programs || time.Now().Before(deadline))
			}
			var workers sync.WaitGroup
			for range runtime.GOMAXPROCS(0) {
				workers.Go(func() {
					for n := next.Add(1) - 1; wanted(n); n = next.Add(1) - 1 {
						seed := *firstSeed + n
						e := examinationOf(language, seed, tools)
						if tried.Add(1); e.tools != nil {
							native.Add(1)
						}
						if err := try(t, e, seed); err != nil {
							findings.Add(1)
							t.Errorf("-seed=%d: %v", seed, err)
						}
					}
				})
			}
			workers.Wait()
			t.Logf("%d seeds from %d, %d of them also natively", tried.Load(), *firstSeed, native.Load())
		})
	}
}

// examinationOf spends the dearer checks on a few seeds each.
func examinationOf(language string, seed uint64, tools *toolchain.Toolchain) examination {
	e := examination{language: language, levels: []bool{true}, quick: *quick, reread: seed%rereadEvery == 1 && !*quick}
	if seed%*nativeEvery == 0 && !*quick {
		e.levels = []bool{false, true}
	}
	if seed%*nativeEvery == 0 && !testing.Short() {
		e.tools = tools
	}
	return e
}

func sampleOf(language string, seed uint64) generate.Sample {
	if *size > 0 {
		return generate.Sized(language, seed, *size)
	}
	return generate.New(language, seed)
}

// watch is run with a watchdog. Only a panic can end a pass that loops, and it shows where.
func (e examination) watch(seed uint64, source string) (verify.Behaviour, *finding) {
	defer time.AfterFunc(*patience, func() {
		debug.SetTraceback("all")
		panic(fmt.Sprintf("-seed=%d hangs the compiler:\n%s", seed, source))
	}).Stop()
	return e.run(source)
}

func (e examination) shrunk(t *testing.T, source string, found *finding) error {
	t.Logf("shrinking a fault of %s", found.pass)
	small, found := e.shrink(source, found, shrinkBudget)
	return fmt.Errorf("%v\nshrunk from %d lines to:\n%s", found, strings.Count(source, "\n"), small)
}

// disagreement holds the front end to the generator's own evaluation, which knows that a program
// fails but not in what words.
func disagreement(sample generate.Sample, got verify.Behaviour) error {
	want := verify.Behaviour{Stdout: sample.Stdout, Status: sample.Status}
	if sample.Fails {
		if want.Error, want.Status = got.Error, report.StatusError; got.Error == "" {
			want.Error = "a run-time error"
		}
	}
	if difference := got.Difference(want, report.Style{}); difference != "" {
		return fmt.Errorf("the front end and the generator disagree (-size=2 finds short cases): %s\n%s", difference, sample.Source)
	}
	return nil
}
