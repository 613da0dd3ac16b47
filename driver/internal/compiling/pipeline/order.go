package pipeline

import (
	"slices"
	"strings"

	"albsc/driver/internal/system/report"
	"albsc/passes"
	"albsc/passes/pass"
)

// Names lists the names of passes.
func Names(list []*pass.Pass) []string {
	names := make([]string, len(list))
	for i, p := range list {
		names[i] = p.Name
	}
	return names
}

// Named lists the passes of a front end's pipeline, and their steps.
func Named(f *passes.FrontEnd) []*pass.Pass { return pass.WithSteps(f.Pipeline()...) }

// PassNamed finds a pass, a step or a range A..B in the pipeline of a front end.
func PassNamed(f *passes.FrontEnd, name string) (*pass.Pass, error) {
	owner, p, err := FindPass(f, name)
	if owner != f {
		return nil, report.Usagef("%s is in the %s back end: give --backend=%[2]s", name, backEndOf(owner))
	}
	return p, err
}

func passIn(f *passes.FrontEnd, name string) (*pass.Pass, error) {
	if from, to, isRange := strings.Cut(name, rangeMark); isRange {
		return rangeNamed(f, from, to)
	}
	all := Named(f)
	if i := slices.Index(Names(all), name); i >= 0 {
		return all[i], nil
	}
	return nil, report.Unknown("pass", name, Names(all), "albsc passes --lang="+f.Name+" lists them")
}

// SequenceOf gives the pass of f's pipeline that p is a step of, or nil.
func SequenceOf(f *passes.FrontEnd, p *pass.Pass) *pass.Pass {
	for _, whole := range f.Pipeline() {
		if slices.Contains(whole.Steps, p) {
			return whole
		}
	}
	return nil
}

func firstStep(p *pass.Pass) *pass.Pass { return pass.Steps(p)[0] }

func lastStep(p *pass.Pass) *pass.Pass {
	if p == nil || p.Steps == nil {
		return p
	}
	return p.Steps[len(p.Steps)-1]
}

// IsAfter reports whether s is the output of p, which may be a sequence. Source text is after nil.
func (s Stage) IsAfter(p *pass.Pass) bool { return lastStep(s.Pass) == lastStep(p) }

// Whole is s under the name of the sequence that it ends, if it ends one.
func (s Stage) Whole() Stage {
	s.Pass = lastStep(s.Pass)
	if whole := SequenceOf(s.FrontEnd, s.Pass); whole != nil && s.IsAfter(whole) {
		s.Pass = whole
	}
	return s
}

// AsInput is s as the next pass is given it: under the name that it had at the first release,
// before any pass was split or added.
func (s Stage) AsInput() Stage {
	if s.beforeAdded != nil {
		s.Pass = s.beforeAdded
	}
	return s.Whole()
}

// Remaining lists the steps after s, optimisations included.
func (s Stage) Remaining() []*pass.Pass {
	all := pass.Steps(s.FrontEnd.Pipeline()...)
	return all[slices.Index(all, lastStep(s.Pass))+1:]
}

// Passes lists what Run will run. A sequence gives way to its steps, unless it is replaced whole.
func (c *Compilation) Passes() []*pass.Pass {
	var list []*pass.Pass
	for _, p := range c.Start.Remaining() {
		if p = c.runsAs(p); c.Optimise || !p.Optimises {
			list = append(list, p)
		}
	}
	return slices.Compact(list)
}

// runsAs gives the replaced sequence that a step is in, or else the step.
func (c *Compilation) runsAs(step *pass.Pass) *pass.Pass {
	for p, replacement := range c.Replacements {
		if replacement != nil && slices.Contains(p.Steps, step) {
			return p
		}
	}
	return step
}

// Named lists the passes whose output Run will make, each sequence after its steps.
func (c *Compilation) Named() []*pass.Pass {
	return slices.DeleteFunc(Named(c.Start.FrontEnd), func(p *pass.Pass) bool { return !c.makes(p) })
}

// makes reports whether Run makes the output of p. A range answers to the name of its end as well.
func (c *Compilation) makes(p *pass.Pass) bool {
	last := lastStep(p)
	maker := c.runsAs(last)
	return slices.Contains(c.Start.Remaining(), last) && len(c.StepsOf(last)) > 0 &&
		(maker == p || maker == last || lastStep(maker) == last && (IsRange(maker) || IsRange(p)))
}

// PassNamed finds a pass whose output c will make.
func (c *Compilation) PassNamed(name string) (*pass.Pass, error) {
	p, err := PassNamed(c.Start.FrontEnd, name)
	switch {
	case err != nil:
		return nil, err
	case c.makes(p):
		return p, nil
	case !slices.Contains(c.Start.Remaining(), lastStep(p)):
		return nil, report.Usagef("%s is a dump from after %s, so %s has run already", c.Path, c.Start.Name(), name)
	case lastStep(p).Optimises && !c.Optimise:
		return nil, report.Usagef("-O0 leaves out the pass %s", name[strings.LastIndex(name, ".")+1:])
	}
	return nil, report.Usagef("%s is a step of %s, which is replaced whole", name, c.runsAs(lastStep(p)).Name)
}

// Before gives the pass whose output is p's input in c: nil for source text.
func (c *Compilation) Before(p *pass.Pass) (*pass.Pass, error) {
	if !slices.Contains(c.Start.Remaining(), firstStep(p)) {
		return nil, report.Usagef("%s is a dump from after %s, so %s has begun already", c.Path, c.Start.Name(), p.Name)
	}
	before := c.Start.Pass
	for _, next := range c.Passes() {
		if slices.Index(next.Steps, firstStep(p)) > 0 {
			return nil, report.Usagef("%s starts inside %s, which is replaced whole", p.Name, next.Name)
		} else if overlap(next, p) {
			break
		}
		before = next
	}
	return before, nil
}
