package course

import (
	"fmt"
	"math/rand/v2"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/textfile"
)

// The defaults of Options. The seed is fixed, so that a student sees the marks that a grader will.
const DefaultSeed, DefaultRandom = 1, 20

const randomGroup, randomPoints = "random", 20

// generate makes the random cases, from small to large. It passes over programs that give the
// pass nothing to do.
func (e *Exam) generate(options Options) (cases []*testCase, err error) {
	const smallest, largest, triesPerCase = 3, 16, 50
	seed, n, prefix := options.Seed, options.Random, "program"
	if options.ShowSeed {
		prefix = fmt.Sprint("seed-", seed)
	}
	seeds := rand.NewPCG(seed, 0)
	for tries := 0; len(cases) < n; tries++ {
		if tries == triesPerCase*n {
			return nil, fmt.Errorf("the seed %d gives too few programs that need %s; try another", seed, e.Name)
		}
		sample := generate.Sized(e.FrontEnd.Name, seeds.Uint64(), smallest+(largest-smallest)*len(cases)/n)
		name := fmt.Sprintf("%s-%d", prefix, len(cases)+1)
		k, err := e.prepare(program{name: name, file: &textfile.File{Path: name + e.FrontEnd.Extension, Text: sample.Source}}, cheap)
		if err == nil && k.refusal == nil && e.needsPass(k) {
			cases = append(cases, k)
		}
	}
	return cases, nil
}

// needsPass reports whether handing the input back unchanged is a wrong answer, or an idle one.
func (e *Exam) needsPass(k *testCase) bool {
	switch {
	case e.runsNatively():
		return k.changed && k.want.Stdout != ""
	case e.improves():
		return k.changed
	case e.warns():
		return len(k.warnings) == 0 // to catch false alarms
	}
	return e.examine(k, process.Result{Stdout: []byte(k.dump)}) != nil
}
