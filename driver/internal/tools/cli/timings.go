package cli

import (
	"fmt"
	"strings"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
)

// timings is the table that --time-passes prints.
type timings struct {
	rows  [][2]string
	total time.Duration
	// steps is the time of the steps so far of the sequence that is running.
	steps time.Duration
}

func (t *timings) addStage(stage pipeline.Stage) {
	if t.rows != nil {
		t.add(stage.Name(), stage.Elapsed, sizeOf(stage))
		if pipeline.SequenceOf(stage.FrontEnd, stage.Pass) != nil {
			t.steps += stage.Elapsed
		}
		if whole := stage.Whole(); whole.Pass != stage.Pass {
			t.addRow(whole.Name(), t.steps, "in all steps")
			t.steps = 0
		}
		return
	}
	t.rows = [][2]string{
		{"pass", fmt.Sprintf("%12s %14s", "time", "size")},
		{"(input)", fmt.Sprintf("%12s %14s", "", sizeOf(stage))},
	}
}

func sizeOf(stage pipeline.Stage) string {
	if stage.Language().IsText() {
		return fmt.Sprint(strings.Count(stage.Text(), "\n"), " lines")
	}
	return fmt.Sprint(form.Size(stage.Program), " forms")
}

func (t *timings) add(name string, elapsed time.Duration, size string) {
	t.total += elapsed
	t.addRow(name, elapsed, size)
}

func (t *timings) addRow(name string, elapsed time.Duration, size string) {
	t.rows = append(t.rows, [2]string{name, strings.TrimRight(fmt.Sprintf("%9.2f ms %14s", elapsed.Seconds()*1000, size), " ")})
}

func (t timings) String() string {
	t.add("total", t.total, "")
	return columns(t.rows)
}
