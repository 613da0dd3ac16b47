package course

import (
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/process"
	"albsc/lang/x86"
)

// chain has, for each program, how far a student's stages have taken it. An output is handed on only
// if it is right. Otherwise the reference does that stage, so the next is never blamed for it.
type chain map[*testCase]link

type link struct {
	reached pipeline.Stage // the last right output
	by      []string       // the stages that had a hand in it
}

// mark runs one more stage on each program. The exam is that stage's, with the programs of the chain.
func (c chain) mark(s stage, e *Exam, submission Submission, progress Progress) *Marks {
	// A program of the chain may give a stage nothing to do, and copying it must earn nothing.
	doesTheFirst := sync.OnceValue(func() bool { return e.judge(e.easiest(), submission) == nil })
	return e.mark(func(_ *Group, k *testCase) (outcome, *Failure) {
		f := c.extend(k, s, e, submission)
		if f == nil && !doesTheFirst() {
			f = &Failure{Kind: NotRun, Summary: "the chain counts only once the stage passes its first case alone"}
		}
		return outcome{}, f
	}, progress)
}

func (c chain) extend(k *testCase, s stage, e *Exam, submission Submission) *Failure {
	last, begun := c[k]
	if !begun {
		last.reached = k.compilation.Start
	}
	own := *k
	err := own.resume(e.Assignment, last.reached)
	if err != nil {
		return &Failure{Kind: NotRun, Summary: "the reference cannot go on from the stages before", Detail: unblamed(err)}
	}
	var written process.Result
	f := e.judge(&own, func(dump string) process.Result {
		written = submission(dump)
		return written
	})
	if f != nil && begun {
		f.Detail = strings.TrimSpace(f.Detail + "\nThe input is right, and came through your stages " + strings.Join(last.by, ", ") + ".")
	}
	if f == nil {
		if output, err := e.read(&own, written.Stdout); err == nil {
			c[k] = link{output, append(slices.Clip(last.by), s.Name)}
		}
	}
	return f
}

// resume has the reference take the program from where the chain has got to a's input.
func (k *testCase) resume(a *Assignment, reached pipeline.Stage) (err error) {
	c := &pipeline.Compilation{Path: k.file.Path, Start: reached, Registers: k.compilation.Registers}
	if k.input, err = a.inputFrom(c); err != nil {
		return err
	}
	if k.dump = k.input.Dump(); a.annotates() { // the answer is compared with the reference's, on the same code
		output, err := c.Step(a.pass, k.input)
		k.annotated, _ = output.Program.(*x86.Program)
		return err
	}
	return nil
}
