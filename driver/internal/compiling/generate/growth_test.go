package generate_test

import (
	"fmt"
	"testing"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/form"
)

const fewRounds, manyRounds = 60, 480

func TestOptimisingKeepsTheOrderOfGrowth(t *testing.T) {
	t.Parallel()
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		if fault := worseGrowth(t, seed, nil); fault != "" {
			t.Errorf("-seed=%d: %s\n%s", seed, fault, generate.Loop(seed, manyRounds))
		}
	}
}

// A loop that borrows its lists keeps every version alive, so it has to copy.
func TestWorseGrowthIsFound(t *testing.T) {
	t.Parallel()
	borrowAll := rewriting(func(f *core.Function) form.Node {
		if len(f.Params) < 2 || f.Params[0].Type != core.Int || f.Borrowed() != nil { // not the loop
			return f
		}
		f = form.Copy(f)
		f.Body = &core.Block{Stmts: []core.Stmt{&core.Borrows{Params: core.Uses(f.Params)}}, Result: f.Body}
		return f
	})
	for seed := range uint64(100) {
		if worseGrowth(t, seed, borrowAll) != "" {
			return
		}
	}
	t.Error("no program shows the fault")
}

// worseGrowth says how a loop's cost grows faster at -O2 than at -O0, or gives "".
func worseGrowth(t *testing.T, seed uint64, planted pipeline.Replacement) string {
	var costs [2][2]float64
	for level, optimise := range []bool{false, true} {
		for i, rounds := range []int32{fewRounds, manyRounds} {
			if costs[level][i] = costOf(t, generate.Loop(seed, rounds), optimise, planted); costs[0][i] == 0 {
				return "" // too dear to compare
			}
		}
	}
	plain, optimised := costs[0], costs[1]
	if optimised[1] == 0 || optimised[1] > plain[1] && optimised[1]/optimised[0] > 1.5*plain[1]/plain[0] {
		return fmt.Sprintf("%d and %d rounds cost %.0f at -O0, but %.0f at -O2", fewRounds, manyRounds, plain, optimised)
	}
	return ""
}

// costOf counts operations and allocated words, once references are counted. It is 0 past the limits.
func costOf(t *testing.T, source string, optimise bool, planted pipeline.Replacement) float64 {
	c, err := pipeline.New(&textfile.File{Path: "random", Text: source}, "albs")
	if err != nil {
		t.Fatal(err)
	}
	inferBorrows, _ := pipeline.PassNamed(c.Start.FrontEnd, "infer-borrows")
	c.Optimise, c.Replacements[inferBorrows] = optimise, planted
	last, err := c.Until(func(s pipeline.Stage) bool { return s.Name() == lastInterpreted })
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	run, err := verify.Trial{MaxSteps: 10_000_000, MaxAllocated: 400 << 20, Measure: true}.Interpret(last)
	if err != nil || run.Broken != "" {
		t.Fatalf("%v %s\n%s", err, run.Broken, source)
	}
	if run.Unfinished != "" {
		return 0
	}
	return float64(run.Cost.Operations + run.Cost.Words)
}
