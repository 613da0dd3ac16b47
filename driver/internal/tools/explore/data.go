package explore

import (
	"path/filepath"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/passes/pass"
)

// Outline is what the page needs before it can show any pass. As JSON it is the Outline of page/data.js.
type Outline struct {
	File      string     `json:"file"` // without its folder, since a page is made to be shared
	Optimise  bool       `json:"optimise"`
	Source    *listing   `json:"source"`
	Origins   []extent   `json:"origins"`
	Types     []int      `json:"types,omitempty"` // the origins that are of types
	Passes    []step     `json:"passes"`
	Functions []function `json:"functions,omitempty"`
	Faults    []int      `json:"faults,omitempty"`
	Details   []Detail   `json:"details,omitempty"` // of all the passes, or of none
}

// step is one pass at work.
type step struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	// Whole is the name of the sequence that this step ends, and else Name.
	Whole  string `json:"whole"`
	StepOf string `json:"stepOf,omitempty"`
	// Before and After number the listings. After is none if the pass failed, and both are if an earlier one did.
	Before   int    `json:"before"`
	After    int    `json:"after"`
	Replaced bool   `json:"replaced,omitempty"`
	Messages string `json:"messages,omitempty"` // its warnings, or why it failed

	pass *pass.Pass
}

// Detail is what the page needs to show one pass. As JSON it is the Detail of page/data.js.
type Detail struct {
	Input  *listing `json:"input,omitempty"`  // left out if the Detail before it in an Outline has it
	Output *listing `json:"output,omitempty"` // left out if the pass failed, or changed nothing
	// Origins go on from those of the Outline, as each listing may add some.
	Origins []extent `json:"origins,omitempty"`
	// Functions replace those of the Outline, if passes that ran after it have made more.
	Functions []function `json:"functions,omitempty"`
	Note      note       `json:"note"`
	comparison
}

func (e *Exploration) record(p *pass.Pass, before, after int, messages string) {
	e.steps = append(e.steps, e.newStep(p, before, after, messages))
}

func (e *Exploration) newStep(p *pass.Pass, before, after int, messages string) step {
	c := e.compilation
	s := step{
		Name: p.Name, Summary: p.Summary, Whole: pipeline.Stage{FrontEnd: c.Start.FrontEnd, Pass: p}.Whole().Name(),
		Before: before, After: after, Replaced: c.Replacements[p] != nil, pass: p,
		Messages: strings.ReplaceAll(messages, c.Path, filepath.Base(c.Path)),
	}
	if sequence := pipeline.SequenceOf(c.Start.FrontEnd, p); sequence != nil {
		s.StepOf = sequence.Name
	}
	return s
}

// Outline has no Details.
func (e *Exploration) Outline() Outline {
	c, passes := e.compilation, append([]step{}, e.steps...)
	for i, p := range e.passes[len(passes):] {
		before, after := len(e.stages)-1+i, len(e.stages)+i
		if e.err != nil {
			before, after = none, none
		}
		passes = append(passes, e.newStep(p, before, after, ""))
	}
	return Outline{filepath.Base(c.Path), c.Optimise, e.tracer.source, e.tracer.origins[:e.tracer.outlined], e.tracer.types, passes, e.functions, e.faults, nil}
}

// PassesRun counts the first passes of the Outline, up to and with one that failed.
func (e *Exploration) PassesRun() int { return len(e.steps) }

// Detail takes the index of one of those.
func (e *Exploration) Detail(index int) Detail {
	e.findFunctions()
	s := e.steps[index]
	d := Detail{Input: e.listing(s.Before), Note: noteOn(s.pass)}
	if len(e.functions) > e.outlinedFunctions {
		d.Functions = e.functions
	}
	switch {
	case s.After == none:
	case s.Before == 0:
		d.Output = e.listing(s.After)
		d.comparison = e.tracer.besideSource(d.Output)
	case e.listing(s.After).text != d.Input.text:
		d.Output = e.listing(s.After)
		d.comparison, d.Note.Tallies = compare(d.Input, d.Output), tallies(d.Input, d.Output)
	}
	d.Origins = e.tracer.origins[e.tracer.outlined:]
	return d
}

// Whole is the Outline with all its Details.
func (e *Exploration) Whole() Outline {
	whole := e.Outline()
	for i, s := range e.steps {
		d := e.Detail(i)
		if d.Origins = nil; i > 0 || s.Before == 0 {
			d.Input = nil
		}
		whole.Details = append(whole.Details, d)
	}
	whole.Origins = e.tracer.origins
	return whole
}
