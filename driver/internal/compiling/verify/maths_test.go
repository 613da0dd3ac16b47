package verify_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// mathsProgram prints each result on a line, followed by its low 26 bits, which 15 digits hide.
const mathsProgram = `
results : Real => ListOf(Real)s
  = x =>
    [ sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), exp(x), ln(x), log(x), sqrt(x)
    , 8.0 ^ x, 10.0 ^ x, x ^ x, x ^ 1e9, x ^ 34, x ^ 2, x ^ 0.5, x ^ (-1), log(x * 1e308), sin(x * 1e308)
    ]

low_bits : Real => Real
  = y => y * 134217729.0 -> c => y - (c - (c - y))

show_all : ListOf(Real)s => IO
  = cases
    empty_l => do_nothing
    non_empty_l:l => print_line(to_string(l.head) + " " + to_string(low_bits(l.head))) ; show_all(l.tail)

each : ListOf(String)s => IO
  = cases
    empty_l => do_nothing
    non_empty_l:l => show_all(results(from_string(l.head))) ; each(l.tail)

main : IO
  = get_input ;> split_to_words o> each
`

func mathsArguments() string {
	r := rand.New(rand.NewPCG(5, 6))
	xs := []float64{0, math.Copysign(0, -1), 1, -1, 3, 23, 709.5, 709.8, -745, 11350, 0x1p-53, 1 - 40*0x1p-53}
	for n := range 300 {
		xs = append(xs, r.NormFloat64(), r.NormFloat64()*400, math.Ldexp(r.Float64(), r.IntN(2048)-1023), math.Ldexp(r.Float64(), -1022),
			1+math.Ldexp(r.NormFloat64(), -r.IntN(53)), float64(r.IntN(1e6))*math.Pi/2, math.Pow10(2*n-300))
	}
	return strings.Trim(fmt.Sprintf("%.17e", xs), "[]")
}

// The interpreter's results are tested against math/big in lang/internal/precise.
func TestMathsIsAlikeInEveryMode(t *testing.T) {
	t.Parallel()
	tools, err := toolchain.Find("")
	must(t, err)
	input := mathsArguments()
	trial := func() verify.Trial { return verify.Trial{Stdin: strings.NewReader(input), Timeout: time.Minute} }
	var plain []string
	for _, optimise := range []bool{false, true} {
		c, err := pipeline.New(&textfile.File{Path: "a.lc", Text: mathsProgram}, "lcases")
		must(t, err)
		c.Optimise = optimise
		want, err := trial().Interpret(c.Start)
		must(t, err)
		last, err := c.Run(func(pipeline.Stage) error { return nil })
		must(t, err)

		got, err := trial().Native(c, last, tools)
		must(t, err)
		if difference := got.Difference(want, report.Style{}); difference != "" || want.Status != 0 {
			t.Fatalf("a trial must get every bit of the interpreter's: %s%s", difference, want.Error)
		}

		executable, remove, err := c.Build(last, tools, toolchain.Executable)
		must(t, err)
		t.Cleanup(remove)
		result, err := process.Command{Args: []string{executable}, Stdin: []byte(input), Timeout: time.Minute, MaxOutput: 1 << 24}.Run()
		must(t, err)
		plain = append(plain, string(result.Stdout))
		checkDigits(t, strings.Split(string(result.Stdout), "\n"), strings.Split(want.Stdout, "\n"))
	}
	if plain[0] != plain[1] {
		t.Error("-O0 and -O2 give different bits")
	}
}

// checkDigits lets one result in a thousand be out by one in its 15th digit.
func checkDigits(t *testing.T, got, want []string) {
	if len(got) != len(want) {
		t.Fatalf("got %d results, want %d", len(got), len(want))
	}
	differing := 0
	for i := range want {
		a, _, _ := strings.Cut(got[i], " ")
		b, _, _ := strings.Cut(want[i], " ")
		if a == b {
			continue
		}
		differing++
		x, _ := strconv.ParseFloat(a, 64)
		y, _ := strconv.ParseFloat(b, 64)
		if !(math.Abs(x/y-1) < 1.1e-14) {
			t.Errorf("result %d is %s, want %s", i, a, b)
		}
	}
	if differing > len(want)/1000 {
		t.Errorf("%d of %d results differ in the last digit", differing, len(want))
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestMathsIsAlikeThroughX86(t *testing.T) {
	t.Parallel()
	tools, err := toolchain.Request{Assembly: true}.Find(toolchain.Executable)
	must(t, err)
	c, err := pipeline.New(&textfile.File{Path: "a.lc", Text: mathsProgram}, "lcases")
	must(t, err)
	must(t, c.UseBackEnd(pipeline.X86))
	want, err := verify.Trial{Stdin: strings.NewReader(mathsArguments())}.Interpret(c.Start)
	must(t, err)
	got, err := verify.Trial{Stdin: strings.NewReader(mathsArguments()), Timeout: time.Minute}.Native(c, c.Start, tools)
	must(t, err)
	if difference := got.Difference(want, report.Style{}); difference != "" || want.Status != 0 {
		t.Errorf("a trial must get every bit of the interpreter's: %s%s", difference, want.Error)
	}
}
