package parser

import (
	"fmt"
	"slices"
	"strings"

	"albsc/lang/source"
)

// The author of lcases went on to change its syntax. A program in that dialect would get an error
// on nearly every line, and none would name the cause, so it is recognised before it is parsed.

// respelling is a piece of the later dialect, with what to write instead.
type respelling struct {
	span         source.Span
	theirs, ours string
	// proves says that no program of our dialect has this piece, and that it is no common slip.
	proves bool
}

var laterKeywords = map[string]string{
	"TUPLE TYPE": "tuple_type", "OR TYPE": "or_type", "TYPE NICKNAME": "type_nickname",
	"TYPE PROPOSITION": "type_proposition", "TYPE THEOREM": "type_theorem",
}

// laterDialect lists the first piece of each kind, if the program is in the later dialect.
func (p *parser) laterDialect() (found []respelling) {
	declared := map[string]bool{} // a program may have a type Program of its own
	for i, t := range p.tokens {
		if t.first && slices.Contains(partKeywords, t.text) {
			declared[p.token(i+1).text] = true
		}
	}
	for i := range p.tokens {
		r := p.respell(i, declared)
		if r.ours != "" && !slices.ContainsFunc(found, func(other respelling) bool { return other.ours == r.ours }) {
			found = append(found, r)
		}
	}
	if !slices.ContainsFunc(found, func(r respelling) bool { return r.proves }) {
		return nil
	}
	return found
}

func (p *parser) respell(i int, declared map[string]bool) respelling {
	t, next := p.token(i), p.token(i+1)
	both := t.span.To(next.span)
	if t.first && t.kind == word && next.kind == word && !next.first {
		if keyword := laterKeywords[strings.ToUpper(t.text+" "+next.text)]; keyword != "" {
			return respelling{both, t.text + " " + next.text, keyword, true}
		}
	}
	mainIs := func(name string) bool {
		return t.first && t.is("main") && next.is(":") && p.token(i+2).is(name) && !declared[name]
	}
	switch {
	case t.first && t.is("IMPLEMENTATION") && next.first && next.is("("):
		return respelling{t.span, t.text, "type_theorem", false}
	case mainIs("Program"):
		return respelling{p.token(i + 2).span, "Program", "IO", true}
	case mainIs("ProgramWith"):
		return respelling{p.token(i + 2).span, "ProgramWith(A)", "(A)FromIO", true}
	case t.first && p.definesWithUnderscores(i):
		return respelling{t.span, "f(_)to(_), where it is defined,", "f()to", true}
	case t.kind == broken && t.text == "?":
		return respelling{t.span, "?", "cases", next.first || next.is(",") || next.is(")")}
	case t.is("=") && next.is("..."):
		return respelling{both, "[x, xs = ...]", "non_empty_l:(x, xs)", false}
	}
	switch p.symbolsAt(i) {
	case ">>":
		return respelling{both, ">>", ";> (or ; if the result is not used)", true}
	case "==":
		return respelling{both, "==", "=", false}
	case "--":
		return respelling{both, "case--value", "case:value", false}
	}
	return respelling{}
}

// definesWithUnderscores looks for words and parenthesised underscores that touch, and then a colon.
func (p *parser) definesWithUnderscores(start int) bool {
	i, underscores := start, false
	for ; i == start || p.token(i).joined && !p.token(i).is(":"); i++ {
		if !p.token(i).is("(") {
			if p.token(i).kind != word {
				return false
			}
			continue
		}
		for i += 2; p.token(i-1).is("_") && p.token(i).is(","); {
			i += 2
		}
		if underscores = p.token(i-1).is("_") && p.token(i).is(")"); !underscores {
			return false
		}
	}
	return underscores && p.token(i).is(":")
}

func reportDialect(found []respelling, log *source.Log) {
	advice := func(r respelling) string { return fmt.Sprintf("for %s write %s", r.theirs, r.ours) }
	first := slices.IndexFunc(found, func(r respelling) bool { return r.proves })
	d := log.Errorf(found[first].span, "this is written in a later dialect of lcases; albsc compiles the original one").
		WithHint("%s", advice(found[first]))
	for _, r := range slices.Delete(found, first, first+1) {
		d.WithNote(r.span, "%s", advice(r))
	}
}
