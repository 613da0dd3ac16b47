package cli

import (
	"cmp"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/passes/back"
	"albsc/passes/x86"
)

// draw writes graphs of the stage that --dump-after names. By default that is a dump as it is, the
// allocation of the x86 back end, or else the first basic blocks.
func (b *builder) draw(s *session, c *pipeline.Compilation, input string) (err error) {
	if len(b.views.afterNames) > 1 || len(b.views.beforeNames)+len(b.views.diffNames) > 0 {
		return report.Usagef("--emit=dot draws the output of one pass: name it with --dump-after")
	}
	last := back.ExplicateControl
	switch {
	case len(b.views.afterNames) == 1 && b.views.afterNames[0] != c.Start.Name():
		if last, err = c.PassNamed(b.views.afterNames[0]); err != nil {
			return err
		}
	case len(b.views.afterNames) == 1 || c.Start.HasBlocks() || c.Start.IsLast():
		last = c.Start.Pass
	case c.BackEnd() == pipeline.X86:
		last = x86.AllocateRegisters
	}
	output := cmp.Or(b.output, "-")
	if err := checkOutput(output, input); err != nil {
		return err
	}
	stage, err := s.compile(c, func(stage pipeline.Stage) bool { return stage.IsAfter(last) })
	if err != nil {
		return err
	}
	graphs, err := b.views.look.Dot(stage)
	if err != nil {
		return err
	}
	return s.write(output, []byte(graphs), 0o666)
}
