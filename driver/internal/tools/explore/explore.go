// Package explore shows a whole compilation on one HTML page.
//
// The program after each pass is a listing: its text, cut into tokens. Every token knows its origin,
// the run of source tokens that it came from, and the variable that it names, if any. That is all
// that the page needs to follow an expression through the passes: a token is lit when its origin
// lies within the chosen one. The scripts in page/ do no more than that, and draw.
//
// Listing and comparing the stages costs far more than compiling, so it is done on demand. [Run]
// compiles; [Exploration.Outline] and [Exploration.Detail] give what mount, in page/mount.js, shows;
// and [Exploration.Page] packs all of it into one file.
package explore

import (
	"iter"
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/lang/form"
)

// Exploration is a compilation, with every stage of it kept.
type Exploration struct {
	compilation *pipeline.Compilation
	tracer      *tracer
	stages      []pipeline.Stage // the first stands for the source
	listings    []*listing       // of each stage; nil until it is asked for
	steps       []step
	functions   []function
	faults      []int // the source tokens that errors point at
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
	t := newTracer(c.Start)
	e := &Exploration{compilation: c, tracer: t, stages: []pipeline.Stage{c.Start}, listings: []*listing{t.source}}
	_, err := c.Run(func(stage pipeline.Stage) error {
		if observe != nil {
			observe(stage)
		}
		before := len(e.stages) - 1
		if stage.Pass != nil && (before == 0 || stage.Program != e.stages[before].Program) {
			e.stages, e.listings = append(e.stages, stage), append(e.listings, nil)
		}
		if stage.Replaced { // the tracer is about to forget what the earlier stages' spans mean
			for i := range e.stages {
				e.listing(i)
			}
		}
		if stage.Pass != c.Start.Pass {
			e.record(stage.Pass, before, len(e.stages)-1, report.Style{}.Diagnostics(stage.File, stage.Warnings))
		}
		return nil
	})
	if err != nil {
		messages, _ := report.Style{}.Error(err)
		e.record(c.Passes()[len(e.steps)], len(e.stages)-1, none, messages)
		e.faults = t.faults(err)
	}
	t.resolveSourceNames(e.frontListings())
	e.findFunctions()
	t.placeSource()
	return e, err
}

// listing gives that of a stage.
func (e *Exploration) listing(i int) *listing {
	if e.listings[i] == nil {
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
	add := func(i int, p part) {
		if !seen[p.Name] {
			f := function{p.Name, p.origin, t.globalFamily(p.Name, p.origin), i, p.Library}
			if i == 1 && p.origin != nowhere { // the parser of lcases gives a definition the span of its name alone
				f.Origin = t.hull(e.listing(1), p)
			}
			seen[p.Name], e.functions = true, append(e.functions, f)
		}
	}
	for i, stage := range e.stages {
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
