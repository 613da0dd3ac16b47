package passes_test

import (
	"testing"

	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

// mayDoNothing has the mandatory passes whose input is already in their output language, and why.
// A pass of a front end is named after it, as in "albs infer".
var mayDoNothing = map[string]string{
	"albs localise-globals":    "a global that could be local is still right, and only lives longer",
	"lcases check-cases":       "it warns, and a row that nothing reaches does no harm",
	"lcases group-wide-tuples": "a tuple that is left wide is still right, and only makes more code",
	"lcases inline-values":     "a value that is left lazy is still right, and only slower",
	"lcases sink-values":       "a value that is left lazy is still right, and only slower",
	"lcases order-values":      "it ends in sink-values, and both its languages are those of the first release",
	"ltcl propagate-constants": "a built-in that is called through its variable is still right, and only slower",
	"ltcl delay-functions":     "a closure that is made early is still right, and only needs more boxes",
}

// A language that takes its pass's input does not enforce its summary: the pass could be left out.
func TestNoMandatoryPassCanDoNothing(t *testing.T) {
	excused := map[string]bool{}
	for _, frontEnd := range passes.FrontEnds {
		for _, p := range pass.WithSteps(frontEnd.Pipeline()...) {
			// A pass that was Added has to keep its language, for the sake of older replacements.
			if p.Optimises || p.Added || p.Example.Language != frontEnd.Name {
				continue
			}
			name := p.Name
			if passes.Phase(p) == "front-end" {
				name = frontEnd.Name + " " + name
			}
			accepted := !p.To.Check(exampleInput(t, frontEnd, p)).HasErrors()
			if excused[name] = accepted; accepted && mayDoNothing[name] == "" {
				t.Errorf("%s could do nothing to its example, and %s would accept that", name, p.To.Name)
			}
		}
	}
	for name := range mayDoNothing {
		if !excused[name] {
			t.Errorf("%s needs no exception", name)
		}
	}
}

// exampleInput takes the example of p through the mandatory passes before it.
func exampleInput(t *testing.T, frontEnd *passes.FrontEnd, p *pass.Pass) form.Node {
	var program form.Node = &form.Text{Body: p.Example.Source}
	for _, step := range pass.Steps(frontEnd.Pipeline()...) {
		if step == pass.Steps(p)[0] {
			break
		}
		if !step.Optimises {
			output, problems := step.Run(program)
			if problems.HasErrors() {
				t.Fatalf("%s rejects the example of %s: %v", step.Name, p.Name, problems)
			}
			program = output
		}
	}
	return program
}
