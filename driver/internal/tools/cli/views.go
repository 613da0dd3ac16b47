package cli

import (
	"cmp"
	"slices"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
	"albsc/passes/pass"
)

// views are the dumps and diffs that a build was asked for.
type views struct {
	afterNames, beforeNames, diffNames []string
	only                               string

	// Stages are known by the pass that made them, so a dump before a pass is one after another.
	dumps, diffs map[*pass.Pass]bool // those still to show
	previous     pipeline.Stage
	shown        bool
	onlyFound    bool
	functions    []string // that --only could have named
}

func declareViews(flags *pflag.FlagSet) *views {
	v := &views{dumps: map[*pass.Pass]bool{}, diffs: map[*pass.Pass]bool{}}
	flags.StringSliceVar(&v.afterNames, "dump-after", nil, "print the program after `PASS` (or A,B or all); stop unless -o")
	flags.StringSliceVar(&v.beforeNames, "dump-before", nil, "the same, before `PASS`")
	flags.StringSliceVar(&v.diffNames, "diff", nil, "the same, but print what `PASS` changed")
	flags.StringVar(&v.only, "only", "", "narrow dumps and diffs to `FUNCTION` and what passes make of it")
	return v
}

// choose looks the passes up in c's pipeline.
func (v *views) choose(c *pipeline.Compilation) error {
	makers := append([]*pass.Pass{c.Start.Pass}, c.Passes()...)
	each := func(names []string, do func(*pass.Pass)) error {
		if slices.Contains(names, "all") {
			names = append(slices.DeleteFunc(names, func(name string) bool { return name == "all" }), pipeline.Names(c.Passes())...)
		}
		for _, name := range names {
			p, err := c.PassNamed(name)
			if err != nil {
				return err
			}
			do(p)
		}
		return nil
	}
	if i := slices.Index(v.afterNames, c.Start.Name()); i >= 0 && c.Start.Pass != nil {
		v.dumps[c.Start.Pass], v.afterNames = true, slices.Delete(v.afterNames, i, i+1) // lays a dump out anew
	}
	err := cmp.Or(
		each(v.afterNames, func(p *pass.Pass) { v.dumps[p] = true }),
		each(v.beforeNames, func(p *pass.Pass) { v.dumps[makers[slices.Index(makers, p)-1]] = true }),
		each(v.diffNames, func(p *pass.Pass) { v.diffs[p] = true }),
	)
	if err == nil && v.only != "" && v.isEmpty() {
		return report.Usagef("--only needs --dump-after, --dump-before or --diff")
	}
	return err
}

// isEmpty reports whether there is nothing left to show.
func (v *views) isEmpty() bool { return len(v.dumps)+len(v.diffs) == 0 }

func (v *views) show(s *session, stage pipeline.Stage) error {
	var texts []string
	if v.diffs[stage.Pass] {
		changes := diff.Unified("before "+stage.Name(), "after "+stage.Name(), v.text(v.previous), v.text(stage), report.StyleFor(s.stdout))
		if changes != "" {
			texts = append(texts, changes)
		} else if v.only == "" || v.onlyFound {
			s.say("albsc: %s changed nothing\n", stage.Name())
		}
	}
	if v.dumps[stage.Pass] {
		if text := v.text(stage); text != "" {
			texts = append(texts, stage.Header()+text)
		}
	}
	delete(v.diffs, stage.Pass)
	delete(v.dumps, stage.Pass)
	v.previous = stage
	for _, text := range texts {
		if v.shown {
			text = "\n" + text
		}
		v.shown = true
		if err := s.print(text); err != nil {
			return err
		}
	}
	return nil
}

func (v *views) text(stage pipeline.Stage) string {
	if v.only == "" {
		return stage.Text()
	}
	text, all := stage.Only(v.only)
	v.onlyFound, v.functions = v.onlyFound || text != "", append(v.functions, all...)
	return text
}

// finish complains of an --only that matched nothing.
func (v *views) finish() error {
	if v.only == "" || v.onlyFound {
		return nil
	}
	return report.Unknown("function", v.only, v.functions, "there is none by that name at this pass, though -O0 may keep one that is inlined")
}
