// Package explore shows a whole compilation on one HTML page.
//
// The program after each pass is a listing: its text, cut into tokens. Every token knows its origin,
// the run of source tokens that it came from, and the variable that it names, if any. That is all
// that the page needs to follow an expression through the passes: a token is lit when its origin
// lies within the chosen one. The scripts in page/ do no more than that, and draw.
//
// Listing and comparing the stages costs far more than compiling, so it is done on demand. [Run]
// compiles; [Exploration.Outline] and [Exploration.Detail] give what mount, in page/mount.js, shows;
// and [Exploration.Page] packs all of it into one file. [Begin] puts off the later passes as well.
package explore

import (
	"iter"
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// Exploration is a compilation, with every stage so far kept.
type Exploration struct {
	compilation  *pipeline.Compilation
	passes       []*pass.Pass
	last         pipeline.Stage // that was made
	pastFrontEnd bool
	err          error // of the pass that failed
	faults       []int // the source tokens that it points at

	tracer   *tracer
	stages   []pipeline.Stage // the first stands for the source
	listings []*listing       // of each stage; nil until it is asked for
	steps    []step           // of the passes that have run

	functions         []function
	searchedStages    int // how many the functions come from
	outlinedFunctions int // how many the Outline has
}

// function is one that the page can show alone.
type function struct {
	Name   string `json:"name"`
	Origin int    `json:"origin"`
	Family int    `json:"family"`
	// Listing is the first that defines it by name. In earlier ones only its origin can find it.
	Listing int  `json:"listing"`
	Library bool `json:"library,omitempty"`
}

// none stands for a listing or a line that does not exist.
const none = -1

// Run compiles c, and shows observe, which may be nil, each stage. If a pass fails, it returns that
// error together with the Exploration up to there.
func Run(c *pipeline.Compilation, observe func(pipeline.Stage)) (*Exploration, error) {
	if observe == nil {
		observe = func(pipeline.Stage) {}
	}
	e := newExploration(c)
	for observe(e.last); e.Advance(); {
		observe(e.last)
	}
	e.traceSource()
	return e, e.err
}

// Begin runs only the front end, which finds all the errors that a program can have. The Outline
// takes it that the other passes will succeed, and [Exploration.Advance] runs them.
func Begin(c *pipeline.Compilation) *Exploration {
	e := newExploration(c)
	for e.Advance() && !e.pastFrontEnd {
	}
	e.traceSource()
	return e
}

func newExploration(c *pipeline.Compilation) *Exploration {
	t := newTracer(c.Start)
	return &Exploration{compilation: c, tracer: t, passes: c.Passes(), last: c.Start, stages: []pipeline.Stage{c.Start}, listings: []*listing{t.source}}
}

// Advance runs the next pass. It reports false if that fails, or if there is none to run.
func (e *Exploration) Advance() bool {
	if e.err != nil || len(e.steps) == len(e.passes) {
		return false
	}
	p, before := e.passes[len(e.steps)], len(e.stages)-1
	stage, err := e.compilation.Step(p, e.last)
	if err != nil {
		messages, _ := report.Style{}.Error(err)
		e.record(p, before, none, messages)
		e.err, e.faults = err, e.tracer.faults(err)
		return false
	}
	// Past the front end every pass counts as a stage, so that an Outline can number those to come.
	if before == 0 || e.pastFrontEnd || stage.Program != e.last.Program {
		e.stages, e.listings = append(e.stages, stage), append(e.listings, nil)
	}
	if stage.Replaced { // the tracer is about to forget what the earlier stages' spans mean
		for i := range e.stages {
			e.listing(i)
		}
	}
	e.last, e.pastFrontEnd = stage, e.pastFrontEnd || stage.PastFrontEnd()
	e.record(p, before, len(e.stages)-1, report.Style{}.Diagnostics(stage.File, stage.Warnings))
	return true
}

// Err is why a pass failed, if one has.
func (e *Exploration) Err() error { return e.err }

// traceSource works out what the Outline says of the source.
func (e *Exploration) traceSource() {
	e.tracer.resolveSourceNames(e.frontListings())
	e.findFunctions()
	e.tracer.placeSource()
	e.outlinedFunctions = len(e.functions)
}

// listing gives that of a stage.
func (e *Exploration) listing(i int) *listing {
	switch {
	case e.listings[i] != nil:
	case i > 1 && e.stages[i].Program == e.stages[i-1].Program:
		e.listings[i] = e.listing(i - 1)
	default:
		l := e.tracer.list(e.stages[i], e.stages[i-1], func() *listing { return e.listing(i - 1) })
		library := e.stages[i].Library()
		for n, p := range l.parts {
			l.parts[n].Library = library[p.Name]
		}
		e.listings[i] = l
	}
	return e.listings[i]
}

// frontListings yields the listings up to the first in Core, by when every name has its meaning.
func (e *Exploration) frontListings() iter.Seq[*listing] {
	return func(yield func(*listing) bool) {
		for i := 1; i < len(e.stages) && yield(e.listing(i)) && !e.stages[i].InCore(); i++ {
		}
	}
}

// findFunctions lists the program's own functions in the order of the source, and then the
// library's. The support code in the LLVM module is no part of the program.
func (e *Exploration) findFunctions() {
	t, seen := e.tracer, map[string]bool{}
	for _, f := range e.functions {
		seen[f.Name] = true
	}
	add := func(i int, p part) {
		if !seen[p.Name] {
			f := function{p.Name, p.origin, t.globalFamily(p.Name, p.origin), i, p.Library}
			if i == 1 && p.origin != nowhere { // the parser of lcases gives a definition the span of its name alone
				f.Origin = t.hull(e.listing(1), p)
			}
			seen[p.Name], e.functions = true, append(e.functions, f)
		}
	}
	for ; e.searchedStages < len(e.stages); e.searchedStages++ {
		i, stage := e.searchedStages, e.stages[e.searchedStages]
		switch l := e.listings[i]; {
		case i == 0 || stage.InLLVM():
		case l != nil:
			for _, p := range l.parts {
				add(i, p)
			}
		default:
			form.Walk(stage.Program, func(n form.Node) bool {
				d, isDefinition := n.(form.Definition)
				if isDefinition && !seen[string(d.DefinedName())] {
					name := string(d.DefinedName())
					add(i, part{Name: name, Library: stage.Library()[name], origin: t.originOf(d.Span())})
				}
				return !isDefinition
			})
		}
	}
	place := func(f function) int {
		switch {
		case f.Library:
			return len(t.source.tokens) + 1
		case f.Origin == nowhere:
			return len(t.source.tokens)
		}
		return t.origins[f.Origin][0]
	}
	slices.SortStableFunc(e.functions, func(a, b function) int { return place(a) - place(b) })
}
