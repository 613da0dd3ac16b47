package generate_test

import (
	"errors"
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"albsc/driver/internal/generate"
	"albsc/driver/internal/report"
	"albsc/driver/internal/toolchain"
	"albsc/driver/internal/verify"
)

var (
	firstSeed   = flag.Uint64("seed", 0, "the seed of the first random program")
	programs    = flag.Uint64("programs", 100, "how many random programs to try in each language")
	duration    = flag.Duration("for", 0, "try random programs for this long in all, however many that is")
	nativeEvery = flag.Uint64("native-every", 13, "if this divides a seed, also try its program at -O0, and natively")
	patience    = flag.Duration("patience", 10*time.Minute, "how long one program may take before the compiler is taken to hang")
	size        = flag.Int("size", 0, "the size of every random program, if not the one that its seed chooses")
)

const (
	rereadEvery  = 23
	maxFindings  = 3
	shrinkBudget = 400
)

func TestRandomPrograms(t *testing.T) {
	tools, err := toolchain.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for _, language := range generate.Languages() {
		t.Run(language, func(t *testing.T) {
			var next, tried, native, findings atomic.Uint64
			var workers sync.WaitGroup
			began := time.Now()
			for range runtime.GOMAXPROCS(0) {
				workers.Go(func() {
					for findings.Load() < maxFindings {
						n := next.Add(1) - 1
						if *duration == 0 && n >= *programs || *duration > 0 && time.Since(began) > *duration/time.Duration(len(generate.Languages())) {
							return
						}
						seed := *firstSeed + n
						e := examinationOf(language, seed, tools)
						if e.tools != nil {
							native.Add(1)
						}
						tried.Add(1)
						if err := try(e, seed); err != nil {
							findings.Add(1)
							t.Errorf("-seed=%d: %v", seed, err)
						}
					}
				})
			}
			workers.Wait()
			t.Logf("%d programs from seed %d, %d of them also natively", tried.Load(), *firstSeed, native.Load())
		})
	}
}

// examinationOf spends the dearer checks on a few seeds each.
func examinationOf(language string, seed uint64, tools *toolchain.Toolchain) examination {
	e := examination{language: language, levels: []bool{true}, reread: seed%rereadEvery == 1}
	if seed%*nativeEvery == 0 {
		if e.levels = []bool{false, true}; !testing.Short() {
			e.tools = tools
		}
	}
	return e
}

func try(e examination, seed uint64) error {
	// Only a panic can end a pass that loops, and it shows where.
	watchdog := time.AfterFunc(*patience, func() {
		debug.SetTraceback("all")
		panic(fmt.Sprintf("the %s program of -seed=%d hangs the compiler", e.language, seed))
	})
	sample := generate.New(e.language, seed)
	if *size > 0 {
		sample = generate.Sized(e.language, seed, *size)
	}
	got, found := e.run(sample.Source)
	watchdog.Stop()
	var rejection *report.Rejection
	switch {
	case found == nil:
		return disagreement(sample, got)
	case errors.As(found.problem, &rejection) || errors.Is(found.problem, errEndless):
		return fmt.Errorf("%v\n%s", found, sample.Source) // any ill-typed or endless program would pass for a smaller case
	}
	small, found := e.shrink(sample.Source, found, shrinkBudget)
	return fmt.Errorf("%v\nshrunk from %d lines to:\n%s", found, strings.Count(sample.Source, "\n"), small)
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
