package draw

import "strings"

// A program that does more than this is drawn again: every pass will have to run it.
const (
	maxWork   = 20_000
	maxOutput = 8 << 10
)

// Program is source text, and a function that does what the text means. The generator builds the
// two side by side, so the function owes nothing to the compiler.
type Program struct {
	Source string
	Stdin  string
	Mean   func(*Run)
}

// Run records one evaluation.
type Run struct {
	Stdin     string // what is left of it
	Stdout    strings.Builder
	Status    int
	Failed    bool // with a run-time error
	Abandoned bool
	work      int
}

// halt unwinds an evaluation.
type halt struct{}

// Evaluate runs p to its end, its first error, or the limits.
func (p Program) Evaluate() (r *Run) {
	r = &Run{Stdin: p.Stdin}
	defer func() {
		if cause := recover(); cause != nil && cause != (halt{}) {
			panic(cause)
		}
	}()
	p.Mean(r)
	return r
}

// Work counts steps against the limit.
func (r *Run) Work(steps int) {
	if r.work += steps; r.work > maxWork || r.Stdout.Len() > maxOutput {
		r.Abandon()
	}
}

// Abandon gives up a program that is of no use as a test.
func (r *Run) Abandon() {
	r.Abandoned = true
	panic(halt{})
}

// Print adds to the output.
func (r *Run) Print(text string) {
	r.Stdout.WriteString(text)
	r.Work(1)
}

// Require stops the program with a run-time error unless ok.
func (r *Run) Require(ok bool) {
	if !ok {
		r.Failed = true
		panic(halt{})
	}
}

// Arithmetic applies + - * or /. Go's integers wrap and truncate as those of the languages do.
func Arithmetic[N int32 | int64 | float32 | float64](operator string, a, b N) N {
	switch operator {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	return a / b
}
