package playground

import (
	"bytes"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/interp"
)

// The limits of a run. The page adds one of time.
const (
	maxSteps  = 20_000_000
	maxHeap   = 256 << 20
	maxOutput = 256 << 10
)

// outcome is how a run went.
type outcome struct {
	Output  string `json:"output"`
	Problem string `json:"problem"` // why it did not start, or did not end by itself
	Status  int    `json:"status"`
	// Pass made the program that ran; it is "" if none did. Counts are those of --stats, each after its name.
	Pass   string      `json:"pass"`
	Counts [][2]string `json:"counts"`
}

// run interprets the last stage that the interpreter can, as albsc run --stats does.
func run(r request) (outcome, error) {
	c, err := r.compilation()
	if err != nil {
		return outcome{}, err
	} else if c.Start.BelowLayout() {
		return outcome{Problem: fmt.Sprintf("The output of %s only runs natively: save it, and give it to albsc run.", c.Start.Name())}, nil
	}
	stage, err := c.Until(func(s pipeline.Stage) bool { return pipeline.Stage{Pass: s.Remaining()[0]}.BelowLayout() })
	if err != nil {
		return outcome{}, err
	}
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(maxHeap)) // which the interpreter obeys
	var output limitedOutput
	result, err := stage.Interpret(interp.Options{Stdin: strings.NewReader(r.Stdin), Stdout: &output, MaxSteps: maxSteps, Measure: true})
	if err != nil {
		return outcome{}, err
	}
	o := outcome{Output: output.kept.String(), Status: result.Status, Pass: stage.Name()}
	for i, count := range pipeline.StatsOf(result.Cost, result.Steps, result.Depth) {
		o.Counts = append(o.Counts, [2]string{pipeline.StatNames[i], count})
	}
	switch {
	case result.WriteError != nil:
		o.Problem = fmt.Sprintf("It was stopped after %d KiB of output.", maxOutput>>10)
	case result.OutOfSteps:
		o.Problem = fmt.Sprintf("It was stopped after %d million steps. It may never end; albsc run has no such limit.", maxSteps/1_000_000)
	case result.Fault != "":
		o.Problem = fmt.Sprintf("The program after %s is broken: %s", stage.Name(), result.Fault)
	case result.Failure != nil:
		o.Problem = fmt.Sprintf("%s:%s\n%s", c.Path, pipeline.RuntimeError(result.Failure), c.Trace(stage, result.Failure.Place, result.Stack))
	}
	return o, nil
}

type limitedOutput struct{ kept bytes.Buffer }

func (o *limitedOutput) Write(data []byte) (int, error) {
	n, _ := o.kept.Write(data[:min(len(data), maxOutput-o.kept.Len())])
	if n < len(data) {
		return n, errors.New("too much output")
	}
	return n, nil
}
