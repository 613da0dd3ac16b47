package playground

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/analysis"
	"albsc/driver/internal/tools/explore"
	"albsc/passes/pass"
)

func program(name, text string) request {
	return request{Name: name, Text: text, Optimise: true, BackEnd: "llvm"}
}

// ask goes through JSON, as the page does.
func ask[Value any](t *testing.T, method string, r request) (value Value, problem string) {
	t.Helper()
	encoded, _ := json.Marshal(r)
	var reply struct {
		Value Value
		Error string
	}
	if err := json.Unmarshal(Answer(method, encoded), &reply); err != nil {
		t.Fatal(err)
	}
	return reply.Value, reply.Error
}

func TestARunSaysHowItEnded(t *testing.T) {
	for _, c := range []struct{ name, text, output, problem string }{
		{"a.albs", "print listLength input;", "4\n", ""},
		{"a.albs", "print 1;\nprint 8 / (4 - listLength input);", "1\n", "a.albs:2:9: runtime error: "},
		{"a.ltcl", `while (1 < 2) { call println("abc") }`, strings.Repeat("abc\n", maxOutput/4), "It was stopped after 256 KiB of output."},
		{"a.ltcl", "call println(7)\nwhile (1 < 2) { 0 }", "7\n", "It was stopped after 20 million steps."},
	} {
		r := program(c.name, c.text)
		r.Stdin = "four"
		got, problem := ask[outcome](t, "run", r)
		if problem != "" || got.Output != c.output || !strings.HasPrefix(got.Problem, c.problem) || (got.Problem == "") != (c.problem == "") {
			t.Errorf("%s: printed %.40q, and said %q %q", c.text, got.Output, got.Problem, problem)
		}
	}
}

func TestEveryDumpResumes(t *testing.T) {
	for _, backEnd := range []string{"llvm", "x86"} {
		r := program("a.albs", "print 6 * 7;")
		r.BackEnd = backEnd
		c, err := r.compilation()
		if err != nil {
			t.Fatal(err)
		}
		passes := c.Passes()
		for i, p := range passes {
			r.Pass = p.Name
			text, _ := ask[string](t, "dump", r)
			resumed := program("a.il", text)
			resumed.BackEnd = backEnd
			outline, problem := ask[struct{ Passes []struct{ Name string } }](t, "outline", resumed)
			if left := len(passes) - i - 1; len(outline.Passes) != left || left == 0 && !strings.Contains(problem, "no pass comes after "+p.Name) {
				t.Errorf("after %s there are %d passes, not %d: %s", p.Name, len(outline.Passes), left, problem)
			}
			if got, problem := ask[outcome](t, "run", resumed); got.Output != "42\n" && !strings.Contains(got.Problem, "only runs natively") {
				t.Errorf("after %s: %+v %s", p.Name, got, problem)
			}
		}
	}
}

func TestTheShownVersionOutlastsHalfTypedOnes(t *testing.T) {
	for i, text := range []string{"print 12345;", "print (", "print (1"} {
		r := program("a.albs", text)
		r.Version = i + 1
		ask[any](t, "outline", r)
		if got, problem := ask[struct{ Output struct{ Text string } }](t, "detail", request{Version: 1}); !strings.Contains(got.Output.Text, "12345") {
			t.Errorf("after %q, version 1 has %q: %s", text, got.Output.Text, problem)
		}
	}
}

func TestOnlyAPassOfTheProgramHasADump(t *testing.T) {
	r := program("a.albs", "print 1;")
	r.Pass, r.Optimise = "inline", false
	if text, problem := ask[string](t, "dump", r); text != "" || !strings.Contains(problem, `no pass "inline"`) {
		t.Errorf("got %.40q, and %q", text, problem)
	}
}

func TestPassesThatArePutOffComeOutTheSame(t *testing.T) {
	type function struct{ Name string }
	type step struct {
		Name          string
		Before, After int
	}
	type outline struct {
		Passes    []step
		Functions []function
	}
	type detail struct {
		Input, Output struct{ Text string }
		Functions     []function
	}
	lastDetail := func(r request, o outline) *detail {
		for r.Step = len(o.Passes) - 1; ; {
			if d, problem := ask[*detail](t, "detail", r); problem != "" {
				t.Fatal(problem)
			} else if d != nil {
				return d
			}
		}
	}
	for i, backEnd := range []string{"llvm", "x86"} {
		r := program("a.albs", "{int : int} f = n [ {int : int} g = m [ rtn m * n; ] rtn g 2; ]\nprint f (listLength input);")
		r.BackEnd, r.Optimise, r.Version = backEnd, i == 0, 100+2*i
		early, _ := ask[outline](t, "outline", r)
		if run := latest.PassesRun(); run == len(early.Passes) || latest.Err() != nil {
			t.Fatalf("%d of %d passes ran for the outline: %v", run, len(early.Passes), latest.Err())
		}
		late := lastDetail(r, early)

		r.AllPasses, r.Version = true, r.Version+1
		whole, _ := ask[outline](t, "outline", r)
		if !slices.Equal(early.Passes, whole.Passes) {
			t.Errorf("the passes were foretold as %v, and are %v", early.Passes, whole.Passes)
		}
		if want := lastDetail(r, whole); late.Input != want.Input || late.Output != want.Output || want.Output.Text == "" {
			t.Errorf("%s: the last pass gave\n%s\nnot\n%s", backEnd, late.Output.Text, want.Output.Text)
		}
		if !slices.Equal(late.Functions, whole.Functions) {
			t.Errorf("the functions are %v, not %v", late.Functions, whole.Functions)
		}
	}
}

func TestALatePassThatFailsIsReported(t *testing.T) {
	c, err := program("a.albs", "print 1;").compilation()
	if err != nil {
		t.Fatal(err)
	}
	last := len(c.Passes()) - 1
	c.Replacements[c.Passes()[last-1]] = func(*pass.Pass, pipeline.Stage) (pipeline.Stage, error) { panic("broken") }
	latest.Exploration, latest.version = explore.Begin(c), 200
	for {
		if d, problem := ask[any](t, "detail", request{Version: 200, Step: last}); strings.Contains(problem, "broken") {
			return
		} else if d != nil || problem != "" {
			t.Fatalf("got a detail, or %q", problem)
		}
	}
}

func TestPlacesCountUTF16(t *testing.T) {
	got, _ := ask[[]remark](t, "diagnostics", program("a.albs", "print 1;\nprint \"😀\"; print nope;"))
	if len(got) != 1 || got[0].From != (analysis.Position{Line: 1, Character: 18}) || got[0].To.Character != 22 {
		t.Errorf("got %+v", got)
	}
}
