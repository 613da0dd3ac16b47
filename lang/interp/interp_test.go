package interp

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
)

var languages = map[string]*form.Language{
	"core": core.Core, "closures": core.Closures, "buffers": core.Buffers, "fused": core.Fused, "registers": core.Registers,
}

func read(t *testing.T, language *form.Language, text string) *core.Program {
	t.Helper()
	program, diagnostics := language.Read("(program " + text + "\n)")
	for _, d := range diagnostics {
		t.Errorf("%v: %s", d.Span.Start, d.Message)
	}
	if program == nil {
		t.FailNow()
	}
	return program.(*core.Program)
}

func mainOf(t *testing.T, statements string) *core.Program {
	t.Helper()
	return read(t, core.Core, "(function program-start () int (block "+statements+" 0))")
}

// ending words a Result as the programs in testdata do.
func ending(r Result) string {
	switch {
	case r.Failure != nil:
		return fmt.Sprintf("failure at %v: %s", r.Failure.Place, r.Failure.Message)
	case r.Fault != "":
		return "fault: " + r.Fault
	case r.OutOfSteps:
		return "out of steps"
	}
	return fmt.Sprint("status ", r.Status)
}

// TestPrograms runs the programs in testdata. Each starts at a line "-- LANGUAGE name --", and has
// the declarations at the top of its file. Its comments "; out:" together give its output, and
// "; ends:" gives the start of its ending, unless that is status 0.
func TestPrograms(t *testing.T) {
	header := regexp.MustCompile(`(?m)^-- (\S+) (.+) --$`)
	expected := func(kind, text string) (all string) {
		for _, match := range regexp.MustCompile(`; `+kind+`: (.*)`).FindAllStringSubmatch(text, -1) {
			all += match[1]
		}
		return all
	}
	files, _ := filepath.Glob("testdata/*.txt")
	if len(files) == 0 {
		t.Fatal("no programs")
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		bodies := header.Split(string(text), -1)
		for i, match := range header.FindAllStringSubmatch(string(text), -1) {
			for _, measure := range []bool{false, true} {
				t.Run(fmt.Sprint(match[2], ", measured ", measure), func(t *testing.T) {
					language, body, out := languages[match[1]], bodies[i+1], &strings.Builder{}
					result := Run(read(t, language, bodies[0]+body), Options{
						Args: []string{"one", "two"}, Stdin: strings.NewReader("abc"), Stdout: out,
						Counted: core.CountsReferences(language), MaxSteps: 20_000_000, Dir: t.TempDir(), Measure: measure,
					})
					if want := expected("out", body); out.String() != want {
						t.Errorf("wrote %q, want %q", out, want)
					}
					want := expected("ends", body)
					if want == "" {
						want = "status 0"
					}
					if got := ending(result); !strings.HasPrefix(got, want) {
						t.Errorf("ended with %q, want %q", got, want)
					}
				})
			}
		}
	}
}

// TestScalarsAgreeWithEval holds the instructions to the definition that constant folding uses,
// with each operand in a register and in the instruction, as a value and as a condition.
func TestScalarsAgreeWithEval(t *testing.T) {
	samples := map[core.Scalar]string{
		core.Bool: "true false", core.Byte: "0b 97b 255b", core.Int: "-2147483648 -7 -1 0 2 2147483647",
		core.Long: "-9223372036854775808L -1L 0L 4294967296L 9223372036854775807L",
		core.Flt:  "-0.0f 0.0f 0.1f 3.0f 3e38f +nanf", core.Real: "-1.5 0.0 0.1 1e308 +nan",
	}
	literal := func(word string) *core.Const {
		n, _ := (*core.Const).ParseWord(nil, word)
		return n.(*core.Const)
	}
	for scalar, words := range samples {
		kinds := []core.Kind{core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge}
		if scalar != core.Bool && scalar != core.Byte {
			kinds = append(kinds, core.Add, core.Sub, core.Mul, core.Div, core.Rem)
		}
		for _, kind := range kinds {
			for a := range strings.FieldsSeq(words) {
				for b := range strings.FieldsSeq(words) {
					checkScalar(t, kind.On(scalar), literal(a), literal(b))
				}
			}
		}
	}
}

func checkScalar(t *testing.T, op *core.Op, a, b *core.Const) {
	want := "fault: in program-start: " + op.Name + " needs a divisor other than 0"
	if b.Bits != 0 || b.Type.IsFloat() || op.Kind != core.Div && op.Kind != core.Rem {
		want = "failure at 0:0: " + argument{scalar: op.Result, bits: op.Eval(a.Bits, b.Bits)}.String()
	}
	ways := []core.Expr{op.Of(a, b), op.Of(a, &core.Block{Result: b})}
	if op.Result == core.Bool {
		for _, cond := range ways {
			ways = append(ways, &core.If{Cond: cond, Then: core.Boolean(true), Else: core.Boolean(false)},
				&core.If{Cond: core.Not.On(core.Bool).Of(cond), Then: core.Boolean(false), Else: core.Boolean(true)})
		}
	}
	for _, e := range ways {
		show := &core.Function{Name: core.Entry, Result: core.Int, Body: &core.Fail{Message: "{}", Args: []core.Expr{e}}}
		if got := ending(Run(&core.Program{Functions: []*core.Function{show}}, Options{})); got != want {
			t.Errorf("%s ended with %q, want %q", form.Brief(e), got, want)
		}
	}
}

func TestRunawayAllocationFails(t *testing.T) {
	for _, runaway := range []string{
		`(let (xs (list byte)) (join (jump more (text "ab")) (point more ((ys (list byte))) (jump more (list-concat ys ys)))))`,
		`(let (f (fn () int)) (join (jump more (lambda () int 1))
		   (point more ((g (fn () int))) (jump more (lambda () int (apply g))))))`,
		`(let (a (array int)) (make-array 2000000000 0))`,
	} {
		if got := ending(runWithin(mainOf(t, runaway), Options{}, 64<<20)); got != "failure at 0:0: out of memory" {
			t.Errorf("%s ended with %q", runaway, got)
		}
	}
}

func TestCyclesAreFreedAlongTheWay(t *testing.T) {
	program := read(t, core.Counted, `(data ring (case none) (case link (cell (data ring))))
	  (function program-start () int (join (jump again 2000000) (point again ((n int)) (block
	    (let (none (data ring)) (construct ring none)) (let (c (cell (data ring))) (make-cell none))
	    (retain c) (let (link (data ring)) (construct ring link c)) (do (cell-set c link)) (release c)
	    (let (done bool) (int= n 0)) (let (m int) (int- n 1)) (if done 0 (jump again m))))))`)
	if got := ending(runWithin(program, Options{Counted: true}, 64<<20)); got != "status 0" {
		t.Error(got)
	}
}

func TestDepthCountsOnlyCallsThatWait(t *testing.T) {
	program := read(t, core.Core, `(function down ((n int)) int (if (int= n 0) 0 (call down (int- n 1))))
	  (function program-start () int (int+ 1 (call down 100)))`)
	if r := Run(program, Options{}); r.Depth != 2 || r.Steps != 102 {
		t.Errorf("%+v, want a depth of 2 and 102 steps", r)
	}
}

type closedPipe struct{}

func (closedPipe) Write([]byte) (int, error) { return 0, os.ErrClosed }

func TestWriteErrorStopsTheProgram(t *testing.T) {
	for _, writer := range []string{`(do (write-int 1))`, `(do (join (jump again) (point again () (block (do (write-int 1)) (jump again)))))`} {
		if r := Run(mainOf(t, writer), Options{Stdout: closedPipe{}, MaxSteps: 1e6}); !errors.Is(r.WriteError, os.ErrClosed) || r.OutOfSteps {
			t.Errorf("%s: %+v", writer, r)
		}
	}
}

func TestPromptIsWrittenBeforeARead(t *testing.T) {
	var echo bytes.Buffer // what is written can be read, but only once it has been flushed
	Run(mainOf(t, `(do (write-byte 63b)) (do (write-int (read-byte))) (do (write-text (read-text)))`), Options{Stdin: &echo, Stdout: &echo})
	if echo.String() != "63" {
		t.Errorf("wrote %q, want the code of the prompt", echo.String())
	}
}
