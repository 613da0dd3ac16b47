package cli

import (
	"cmp"
	"slices"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explore"
	"albsc/passes/pass"
)

// views are the dumps and diffs that a build was asked for.
type views struct {
	afterNames, beforeNames, diffNames []string
	look                               pipeline.View

	pending []*view // in the order that they were asked for
	shown   bool
	// For --only: the stages so far, and what has been shown or said of the function.
	history             pipeline.History
	onlyFound, toldFate bool
}

// view is one dump or diff. It is due when the output of the pass after has been made.
type view struct {
	after   *pass.Pass
	asInput bool // it is the dump before the next pass
	// A diff is from the output of the pass before, which it keeps in old.
	isDiff bool
	before *pass.Pass
	old    pipeline.Stage
}

func declareViews(flags *pflag.FlagSet) *views {
	v := &views{}
	flags.StringSliceVar(&v.afterNames, "dump-after", nil, "print the program after `PASS` (or A,B or all); stop unless -o")
	flags.StringSliceVar(&v.beforeNames, "dump-before", nil, "the same, before `PASS`")
	flags.StringSliceVar(&v.diffNames, "diff", nil, "the same, but print what `PASS` changed")
	flags.StringVar(&v.look.Only, "only", "", "narrow dumps and diffs to `FUNCTION` and what passes make of it")
	flags.BoolVar(&v.look.HideLibrary, "hide-library", false, "leave library code out of dumps and diffs")
	flags.BoolVar(&v.look.WithSource, "with-source", false, "put each source line as a comment above what it became")
	return v
}

// choose looks the passes up in c's pipeline.
func (v *views) choose(c *pipeline.Compilation) error {
	each := func(names []string, all func() []*pass.Pass, add func(*pass.Pass) error) error {
		if slices.Contains(names, "all") {
			names = append(slices.DeleteFunc(names, func(name string) bool { return name == "all" }), pipeline.Names(all())...)
		}
		for _, name := range names {
			p, err := c.PassNamed(name)
			if err == nil {
				err = add(p)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	if i := slices.Index(v.afterNames, c.Start.Name()); i >= 0 && c.Start.Pass != nil {
		v.pending, v.afterNames = []*view{{after: c.Start.Pass}}, slices.Delete(v.afterNames, i, i+1) // lays a dump out anew
	}
	err := cmp.Or(
		each(v.diffNames, c.Passes, func(p *pass.Pass) error {
			before, err := c.Before(p)
			v.pending = append(v.pending, &view{after: p, isDiff: true, before: before})
			return err
		}),
		each(v.afterNames, c.Named, func(p *pass.Pass) error {
			v.pending = append(v.pending, &view{after: p})
			return nil
		}),
		each(v.beforeNames, c.Passes, func(p *pass.Pass) error {
			before, err := c.Before(p)
			v.pending = append(v.pending, &view{after: before, asInput: true})
			return err
		}),
	)
	if err == nil && v.look != (pipeline.View{}) && v.isEmpty() {
		return report.Usagef("--only needs --dump-after, --dump-before or --diff, and so do --hide-library and --with-source")
	}
	return err
}

func (v *views) wereAskedFor() bool { return len(v.afterNames)+len(v.beforeNames)+len(v.diffNames) > 0 }

// isEmpty reports whether there is nothing left to show.
func (v *views) isEmpty() bool { return len(v.pending) == 0 }

func (v *views) show(s *session, stage pipeline.Stage) error {
	if v.look.Only != "" && !v.isEmpty() {
		v.history = append(v.history, stage)
	}
	var texts []string
	for _, view := range v.pending {
		if view.isDiff && stage.IsAfter(view.before) {
			view.old = stage
		}
		if !stage.IsAfter(view.after) {
			continue
		}
		if text := v.render(s, view, stage); text != "" && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	v.pending = slices.DeleteFunc(v.pending, func(view *view) bool { return stage.IsAfter(view.after) })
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

func (v *views) render(s *session, view *view, stage pipeline.Stage) string {
	if view.asInput {
		stage = stage.AsInput()
	} else {
		stage.Pass = view.after
	}
	style := report.StyleFor(s.stdout)
	before := ""
	if view.isDiff {
		before, _ = v.look.Text(view.old)
	}
	after, hidden := v.look.Text(stage)
	if v.look.Only != "" && before == "" && after == "" {
		v.tellFate(s)
		return ""
	}
	v.onlyFound = true
	if !view.isDiff {
		return explore.Paint(stage, withHeader(stage, after), style)
	}
	if hidden > 0 {
		s.say("albsc: after %s, %s\n", stage.Name(), pipeline.Hidden(hidden))
	}
	switch {
	case before != after:
		return diff.Unified("before "+stage.Name(), "after "+stage.Name(), withHeader(view.old.AsInput(), before), withHeader(stage, after), style)
	case hidden > 0:
		s.say("albsc: %s changed nothing in the program's own code\n", stage.Name())
	default:
		s.say("albsc: %s changed nothing\n", stage.Name())
	}
	return ""
}

func withHeader(stage pipeline.Stage, text string) string {
	if text == "" {
		return ""
	}
	return stage.Header() + text
}

// tellFate says, once, where the function that --only names has gone.
func (v *views) tellFate(s *session) {
	if v.toldFate {
		return
	}
	if fate := v.history.Fate(v.look.Only); fate != "" {
		s.say("albsc: %s\n", fate)
		v.toldFate, v.onlyFound = true, true
	}
}

// finish complains of an --only that matched nothing.
func (v *views) finish() error {
	name := v.look.Only
	if name == "" || v.onlyFound {
		return nil
	}
	var functions []string
	for _, stage := range v.history {
		functions = append(functions, stage.FunctionNames()...)
	}
	slices.Sort(functions)
	if owner := v.history.Owner(name); owner != "" {
		advised := owner
		if lifted := owner + "/" + name; slices.Contains(functions, lifted) {
			advised = lifted
		}
		return report.Usagef("%s is local to %s; try --only=%s", name, owner, advised)
	}
	advice := "there is none by that name up to this pass"
	if len(functions) == 0 {
		advice = "none can be picked by name this early, so try a later pass"
	}
	return report.Unknown("function", name, slices.Compact(functions), advice)
}
