package pass

import (
	"fmt"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Sequence declares a pass that runs steps, one after another. Each step is a pass in its own
// right, and the sequence's name stands for the whole run. That is how a pass is split without
// breaking what was written against it. Steps are not sequences themselves.
func Sequence(info Info, steps ...*Pass) *Pass {
	language := info.From
	for _, step := range steps {
		if step.From != language || step.Steps != nil || info.Recovers && !step.Recovers || info.Optimises && !step.Optimises {
			panic(fmt.Sprintf("%s does not fit its place in %s", step.Name, info.Name))
		}
		language = step.To
	}
	if language != info.To {
		panic(fmt.Sprintf("the steps of %s end in the language %s", info.Name, language.Name))
	}
	info.Purpose = strings.TrimSpace(info.Purpose)
	return &Pass{Info: info, Steps: steps, Run: func(program form.Node) (form.Node, source.Diagnostics) {
		var all source.Diagnostics
		for _, step := range steps {
			var found source.Diagnostics
			program, found = step.Run(program)
			if all = append(all, found...); all.HasErrors() && !step.Recovers {
				break
			}
		}
		return program, all
	}}
}

// Steps lists what really runs for the given passes: each sequence gives way to its steps.
func Steps(list ...*Pass) []*Pass {
	var steps []*Pass
	for _, p := range list {
		if p.Steps == nil {
			steps = append(steps, p)
		}
		steps = append(steps, p.Steps...)
	}
	return steps
}

// WithSteps lists all that has a name among the given passes: each sequence follows its steps.
func WithSteps(list ...*Pass) []*Pass {
	var all []*Pass
	for _, p := range list {
		all = append(append(all, p.Steps...), p)
	}
	return all
}
