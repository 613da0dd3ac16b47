// Package explain describes passes and languages from their own declarations, for the terminal and
// for the manual.
package explain

import (
	"fmt"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

// Article is the explanation of one pass or language.
type Article struct {
	Title, Summary string
	Sections       []Section
}

// Section has prose, in which indented lines are code, and then code.
type Section struct {
	Heading, Prose, Code string
	Syntax               string // of Code, for a Markdown fence
}

// BeforeAndAfter runs a pass's example up to and through the pass.
func BeforeAndAfter(p *pass.Pass) (before, after pipeline.Stage, err error) {
	c, err := pipeline.Example(p)
	if err != nil {
		return before, after, err
	}
	maker, err := c.Before(p)
	if err == nil {
		before, err = c.Until(func(s pipeline.Stage) bool { return s.IsAfter(maker) })
	}
	if err == nil {
		after, err = c.Step(p, before)
	}
	if err != nil {
		err = &report.Fault{Pass: p.Name, Message: "its example does not compile: " + err.Error()}
	}
	return before, after, err
}

// Pass gives a pass's purpose, its change to the grammar, and what it does to its example.
func Pass(p *pass.Pass) (Article, error) {
	before, after, err := BeforeAndAfter(p)
	if err != nil {
		return Article{}, err
	}
	languages := fmt.Sprintf("From the language %s to %s.", p.From.Name, p.To.Name)
	if p.From == p.To {
		languages = fmt.Sprintf("It stays within the language %s.", p.To.Name)
	}
	if p.Optimises {
		languages += " -O0 leaves it out."
	}
	if p.Steps != nil {
		languages += " Its steps are " + strings.Join(pipeline.Names(p.Steps), ", ") + "."
	}
	if whole := pipeline.SequenceOf(after.FrontEnd, p); whole != nil {
		languages += " It is a step of " + whole.Name + "."
	}
	a := Article{Title: p.Name, Summary: p.Summary + ".", Sections: []Section{{Prose: p.Purpose}}}
	if reasons := order(p); reasons != "" {
		a.Sections = append(a.Sections, Section{Heading: "Order", Prose: reasons})
	}
	a.Sections = append(a.Sections, change("Grammar", languages, p.From, p.To))
	a.Sections = append(a.Sections, Section{Heading: "Example", Code: p.Example.Source, Syntax: p.Example.Language})
	if len(after.Warnings) > 0 {
		a.Sections = append(a.Sections, Section{Heading: "Warnings", Code: report.Style{}.Diagnostics(after.File, after.Warnings), Syntax: "text"})
	}
	if before.Text() == after.Text() {
		return a, nil
	}
	beforeText, afterText, heading := changedParts(before, after)
	if before.Pass != nil {
		a.Sections = append(a.Sections, Section{Heading: "Before" + heading, Code: beforeText, Syntax: "lisp"})
	}
	syntax := "lisp"
	if after.InLLVM() {
		syntax = "llvm"
	} else if after.InAssembly() {
		syntax = "gas"
	}
	a.Sections = append(a.Sections, Section{Heading: "After" + heading, Code: afterText, Syntax: syntax})
	return a, nil
}

// order lists why p runs where it does.
func order(p *pass.Pass) string {
	var after, before []string
	for _, c := range passes.Order {
		switch p {
		case c.Then:
			after = append(after, fmt.Sprintf("- %s runs before it: %s.", c.First.Name, c.Because))
		case c.First:
			before = append(before, fmt.Sprintf("- It runs before %s: %s.", c.Then.Name, c.Because))
		}
	}
	return strings.Join(append(after, before...), "\n")
}

// changedParts leaves out the top-level forms, which blank lines set apart, that a pass left alone.
func changedParts(before, after pipeline.Stage) (beforeText, afterText, remark string) {
	old, updated := strings.SplitAfter(before.Text(), "\n\n"), strings.SplitAfter(after.Text(), "\n\n")
	elide := func(parts, others []string) string {
		var kept []string
		for i, part := range parts {
			if i > 0 && i < len(parts)-1 && slices.Contains(others, part) {
				part, remark = "  ...\n\n", " (... is unchanged)"
			}
			kept = append(kept, part)
		}
		return strings.Join(slices.Compact(kept), "")
	}
	beforeText, afterText = elide(old, updated), elide(updated, old)
	return beforeText, afterText, remark
}

// change is the section on how one language differs from another.
func change(heading, prose string, from, to *form.Language) Section {
	if !from.IsText() && !to.IsText() && to.Extends(from) {
		added, removed := form.Difference(from, to)
		for _, invariant := range to.Invariants {
			if !slices.ContainsFunc(from.Invariants, func(i form.Invariant) bool { return i.Rule == invariant.Rule }) {
				prose += "\nNew invariant: " + invariant.Rule
			}
		}
		return Section{Heading: heading, Prose: prose, Code: Grammar("- ", removed) + Grammar("+ ", added), Syntax: "diff"}
	}
	return Section{Heading: heading, Prose: prose + "\nThe two share no grammar: albsc explain " + to.Name + " describes the new one."}
}

// Language gives a language's whole grammar and its invariants.
func Language(l *form.Language) Article {
	a := Article{Title: l.Name, Summary: l.Summary, Sections: []Section{{Prose: usage(l)}}}
	if !l.IsText() {
		a.Sections = append(a.Sections, Section{Heading: "Grammar", Code: Grammar("", l.Grammar()), Syntax: "text"})
	}
	var rules []string
	for _, invariant := range l.Invariants {
		rules = append(rules, "- "+invariant.Rule)
	}
	if rules != nil {
		a.Sections = append(a.Sections, Section{Heading: "Invariants", Prose: strings.Join(rules, "\n")})
	}
	return a
}

// usage says which passes write and read a language.
func usage(l *form.Language) string {
	var writers, readers []string
	for _, f := range passes.FrontEnds {
		for _, p := range slices.Concat(pipeline.Named(f), passes.X86) {
			if p.To == l && !slices.Contains(writers, p.Name) {
				writers = append(writers, p.Name)
			}
			if p.From == l && !slices.Contains(readers, p.Name) {
				readers = append(readers, p.Name)
			}
		}
	}
	var sentences []string
	if writers != nil {
		sentences = append(sentences, "Written by "+strings.Join(writers, ", ")+".")
	}
	if readers != nil {
		sentences = append(sentences, "Read by "+strings.Join(readers, ", ")+".")
	}
	return strings.Join(sentences, "\n")
}

// Languages lists every language: those of each front end, and then the shared ones.
func Languages() []*form.Language {
	var all []*form.Language
	add := func(l *form.Language) {
		if !slices.Contains(all, l) {
			all = append(all, l)
		}
	}
	for _, f := range passes.FrontEnds {
		for _, p := range pass.Steps(f.Passes...) {
			add(p.From)
		}
	}
	for _, p := range pass.Steps(slices.Concat(passes.Shared, passes.X86)...) {
		add(p.From)
		add(p.To)
	}
	return all
}

// Grammar lays productions out, each after a sign.
func Grammar(sign string, productions []form.Production) string {
	width := 0
	for _, p := range productions {
		width = max(width, len(p.Sort))
	}
	var out strings.Builder
	for i, p := range productions {
		sort, separator := p.Sort, "::="
		if i > 0 && productions[i-1].Sort == sort {
			sort, separator = "", "  |"
		}
		fmt.Fprintf(&out, "%s%-*s %s %s\n", sign, width, sort, separator, p.Shape)
	}
	return out.String()
}
