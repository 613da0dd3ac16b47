// Package explore shows a whole compilation on one HTML page.
//
// The program after each pass is a listing: its text, cut into tokens. Every token knows its origin,
// the run of source tokens that it came from, and the variable that it names, if any. That is all
// that the page needs to follow an expression through the passes: a token is lit when its origin
// lies within the chosen one. The scripts in page/ do no more than that, and draw.
package explore

import (
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/passes/pass"
)

// Exploration is all that a page shows. Its exported fields are the data of page/data.js.
type Exploration struct {
	Listings  []*listing `json:"listings"` // the first is the source
	Origins   []extent   `json:"origins"`
	Steps     []*step    `json:"steps"`
	Functions []function `json:"functions"`
	Faults    []int      `json:"faults"` // the source tokens that errors point at

	compilation *pipeline.Compilation
	tracer      *tracer
}

// step is one pass at work.
type step struct {
	Name string `json:"name"`
	// Whole is the name of the sequence that this step ends, and else Name.
	Whole string `json:"whole"`
	// Before and After index the listings. They are equal if the pass changed nothing.
	Before int `json:"before"`
	After  int `json:"after"` // none if the pass failed
	comparison

	pass     *pass.Pass
	replaced bool
	messages string // its warnings, or why it failed
}

// function is one that the page can show alone.
type function struct {
	Name   string `json:"name"`
	Origin int    `json:"origin"`
	Family int    `json:"family"`
	// Listing is the first that defines it by name. In earlier ones only its origin can find it.
	Listing int  `json:"listing"`
	Library bool `json:"-"`
}

// none stands for a listing or a line that does not exist.
const none = -1

// Run compiles c, and shows observe each stage. If a pass fails, it returns that error together
// with the Exploration up to there.
func Run(c *pipeline.Compilation, observe func(pipeline.Stage)) (*Exploration, error) {
	t := newTracer(c.Start)
	e := &Exploration{compilation: c, tracer: t, Listings: []*listing{t.source}, Functions: []function{}, Faults: []int{}}
	var previous pipeline.Stage
	_, err := c.Run(func(stage pipeline.Stage) error {
		observe(stage)
		before := len(e.Listings) - 1
		if stage.Pass != nil && stage.Program != previous.Program {
			e.add(t.list(stage, previous, e.Listings[before]), stage.Library())
		}
		if stage.Pass != c.Start.Pass {
			e.record(stage.Pass, before, len(e.Listings)-1, report.Style{}.Diagnostics(stage.File, stage.Warnings))
		}
		previous = stage
		return nil
	})
	if err != nil {
		messages, _ := report.Style{}.Error(err)
		e.record(c.Passes()[len(e.Steps)], len(e.Listings)-1, none, messages)
		e.Faults = append(e.Faults, t.faults(err)...)
	}
	e.findFunctions()
	t.finishSource(e.Listings[1:])
	e.Origins = t.origins
	return e, err
}

// add keeps l unless it repeats the listing before it.
func (e *Exploration) add(l *listing, library map[string]bool) {
	for i, p := range l.parts {
		l.parts[i].Library = library[p.Name]
	}
	if last := len(e.Listings) - 1; last == 0 || e.Listings[last].text != l.text {
		e.Listings = append(e.Listings, l)
	}
}

func (e *Exploration) record(p *pass.Pass, before, after int, messages string) {
	s := &step{Name: p.Name, Before: before, After: after, pass: p, messages: messages, replaced: e.compilation.Replacements[p] != nil}
	s.Whole = pipeline.Stage{FrontEnd: e.compilation.Start.FrontEnd, Pass: p}.Whole().Name()
	switch {
	case after == none || after == before:
	case before == 0:
		s.comparison = e.tracer.besideSource(e.Listings[after])
	default:
		s.comparison = compare(e.Listings[before], e.Listings[after])
	}
	e.Steps = append(e.Steps, s)
}

// findFunctions lists the program's own functions in the order of the source, and then the
// library's. The support code in the LLVM module is no part of the program.
func (e *Exploration) findFunctions() {
	seen := map[string]bool{}
	for i, l := range e.Listings {
		for _, p := range l.parts {
			if seen[p.Name] || l.syntax == llvmSyntax {
				continue
			}
			f := function{p.Name, p.origin, e.tracer.globalFamily(p.Name, p.origin), i, p.Library}
			if i == 1 && p.origin != nowhere { // the parser of lcases gives a definition the span of its name alone
				f.Origin = e.tracer.hull(l, p)
			}
			seen[p.Name], e.Functions = true, append(e.Functions, f)
		}
	}
	place := func(f function) int {
		switch {
		case f.Library:
			return len(e.Listings[0].tokens) + 1
		case f.Origin == nowhere:
			return len(e.Listings[0].tokens)
		}
		return e.tracer.origins[f.Origin][0]
	}
	slices.SortStableFunc(e.Functions, func(a, b function) int { return place(a) - place(b) })
}
