package course

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/explain"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/closures"
	"albsc/passes/pass"
)

// Core serves three source languages. These words mark the forms that no ALBS program has.
var notInALBS = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b(data|construct|match|dismantle|array|long|real|file)\b`)
})

// onlyALBS reports whether the programs of the language l can have none of notInALBS.
func (a *Assignment) onlyALBS(l *form.Language) bool {
	for _, g := range a.builtIn() {
		if slices.ContainsFunc(g.programs, func(p program) bool { return p.language() != passes.ALBS.Name }) {
			return false
		}
	}
	// Two passes make such forms of their own: that which turns closures into data, and layout.
	later := pipeline.Stage{FrontEnd: a.FrontEnd, Pass: a.pass}.Remaining()
	return !l.Extends(core.Layouts) && (!a.optimises() || slices.Contains(later, closures.Defunctionalise))
}

// forms lists the productions of l that an answer can meet.
func (a *Assignment) forms(l *form.Language) []form.Production {
	all := l.Grammar()
	if a.onlyALBS(l) {
		for i := range all {
			all[i].Shape = strings.NewReplacer(" long 5L,", "", ", real 1.5", "").Replace(all[i].Shape)
		}
		all = slices.DeleteFunc(all, func(p form.Production) bool { return notInALBS().MatchString(p.Shape) })
	}
	return reachable(all)
}

var sortInShape = regexp.MustCompile(` ([A-Z]\w+)(\.\.\.)?|\(([A-Z]\w+)`)

// reachable drops the sorts that nothing mentions, and the lists of a sort that has no form.
func reachable(all []form.Production) (kept []form.Production) {
	if len(all) == 0 {
		return nil
	}
	sorts := []string{all[0].Sort}
	for i := 0; i < len(sorts); i++ {
		for _, p := range all {
			if p.Sort != sorts[i] {
				continue
			}
			p.Shape = sortInShape.ReplaceAllStringFunc(p.Shape, func(mention string) string {
				sort := strings.Trim(mention, " (.")
				exists := slices.ContainsFunc(all, func(q form.Production) bool { return q.Sort == sort })
				if exists && !slices.Contains(sorts, sort) {
					sorts = append(sorts, sort)
				} else if !exists && strings.HasSuffix(mention, "...") {
					return ""
				}
				return mention
			})
			kept = append(kept, p)
		}
	}
	return kept
}

// folded puts the forms that are one word on one line, and so the operations of one signature.
func folded(all []form.Production) (lines []form.Production) {
	lineOf := map[form.Production]int{}
	for _, p := range all {
		name, signature, hasOperands := strings.Cut(p.Shape, " ")
		if hasOperands && !strings.Contains(signature, " : ") || !hasOperands && name[0] == '(' {
			lines = append(lines, p)
			continue
		}
		key := form.Production{Sort: p.Sort, Shape: signature}
		switch i, seen := lineOf[key]; {
		case !seen:
			lineOf[key], lines = len(lines), append(lines, p)
		case !hasOperands:
			lines[i].Shape += " | " + name
		case strings.Contains(lines[i].Shape, likewise):
			lines[i].Shape += " " + name[1:]
		default:
			lines[i].Shape += likewise + name[1:]
		}
	}
	return lines
}

const likewise = "   likewise "

// inputGrammar is "" for source text.
func (a *Assignment) inputGrammar(l *form.Language) string {
	if l.IsText() {
		return ""
	}
	return grammarArticle("The input", l, explain.Section{Heading: "Grammar", Code: explain.Grammar("", folded(a.forms(l))), Syntax: "text"},
		rules("Invariants", l.Invariants))
}

// outputGrammar gives only what differs from the input's, if that is the shorter.
func (a *Assignment) outputGrammar(input *form.Language) string {
	to := a.pass.To
	before, after := a.forms(input), a.forms(to)
	removed, added := folded(without(before, after)), folded(without(after, before))
	grammar := explain.Section{Heading: "Grammar", Prose: "That of the input."}
	switch whole := folded(after); {
	case len(removed)+len(added) >= len(whole):
		grammar = explain.Section{Heading: "Grammar", Code: explain.Grammar("", whole), Syntax: "text"}
		return grammarArticle("The output", to, grammar, rules("Invariants", to.Invariants))
	case len(removed)+len(added) > 0:
		grammar.Prose = "That of the input, without the forms marked - and with those marked +."
		grammar.Code, grammar.Syntax = explain.Grammar("- ", removed)+explain.Grammar("+ ", added), "diff"
	}
	return grammarArticle("The output", to, grammar,
		rules("Invariants besides those of the input", newRules(to, input)), rules("Invariants that need not hold any more", newRules(input, to)))
}

func without[T comparable](these, others []T) []T {
	return slices.DeleteFunc(slices.Clone(these), func(x T) bool { return slices.Contains(others, x) })
}

func newRules(l, old *form.Language) []form.Invariant {
	return slices.DeleteFunc(slices.Clone(l.Invariants), func(i form.Invariant) bool {
		return slices.ContainsFunc(old.Invariants, func(j form.Invariant) bool { return i.Rule == j.Rule })
	})
}

func rules(heading string, invariants []form.Invariant) (s explain.Section) {
	for _, invariant := range invariants {
		s.Heading, s.Prose = heading, strings.TrimSpace(s.Prose+"\n- "+invariant.Rule)
	}
	return s
}

func grammarArticle(role string, l *form.Language, sections ...explain.Section) string {
	return explain.Article{Title: role + ": the language " + l.Name, Summary: l.Summary, Sections: sections}.Markdown(2)
}

// Has reports whether the input or the output has a form that starts with a keyword.
func (h handoutParts) Has(keyword string) bool {
	return slices.Contains(keywords(slices.Concat(h.forms(h.input), h.forms(h.pass.To))), keyword)
}

func keywords(grammar []form.Production) (words []string) {
	for _, p := range grammar {
		if word, isList := strings.CutPrefix(strings.Fields(p.Shape)[0], "("); isList {
			words = append(words, strings.TrimSuffix(word, ")"))
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// Origins has a row of a table for each earlier pass that brought in a few forms of the input. One
// that brings in many has opened a whole language, and explains none of them.
func (h handoutParts) Origins() (rows []string) {
	const most = 8
	wanted, steps := keywords(h.forms(h.input)), pass.Steps(h.FrontEnd.Pipeline()...)
	for _, p := range slices.Backward(steps[:slices.Index(steps, pass.Steps(h.pass)[0])]) {
		brought := without(wanted, keywords(p.From.Grammar()))
		if wanted = without(wanted, brought); len(brought) > 0 && len(brought) <= most && p.To.Extends(p.From) {
			words := strings.ReplaceAll(strings.Join(brought, "`, `"), "|", `\|`)
			rows = append(rows, fmt.Sprintf("| `%s` | `albsc explain %s --lang=%s` |", words, p.Name, h.FrontEnd.Name))
		}
	}
	slices.Reverse(rows)
	return rows
}

var (
	meanings   = regexp.MustCompile(`(?s)\n## What the forms mean\n.*?(\n## |$)`)
	meaningRow = regexp.MustCompile("(?m)^\\| `\\(([^ )]+).*\n")
)

// withoutAbsentForms drops from the shared tables of forms.md the rows that a does not need.
func (h handoutParts) withoutAbsentForms(handout string) string {
	present := keywords(slices.Concat(h.forms(h.input), h.forms(h.pass.To)))
	return meanings.ReplaceAllStringFunc(handout, func(section string) string {
		return meaningRow.ReplaceAllStringFunc(section, func(row string) string {
			if slices.Contains(present, meaningRow.FindStringSubmatch(row)[1]) {
				return row
			}
			return ""
		})
	})
}
