package parser

import (
	"fmt"
	"slices"
	"strings"

	"albsc/lang/source"
	"albsc/passes/internal/token"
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
	for i, t := range p.Tokens {
		if t.StartsLine && slices.Contains(partKeywords, t.Text) {
			declared[p.At(i+1).Text] = true
		}
	}
	for i := range p.Tokens {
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
	t, next := p.At(i), p.At(i+1)
	both := t.Span.To(next.Span)
	if t.StartsLine && t.Kind == token.Name && next.Kind == token.Name && !next.StartsLine {
		if keyword := laterKeywords[strings.ToUpper(t.Text+" "+next.Text)]; keyword != "" {
			return respelling{both, t.Text + " " + next.Text, keyword, true}
		}
	}
	mainIs := func(name string) bool {
		return t.StartsLine && t.Is("main") && next.Is(":") && p.At(i+2).Is(name) && !declared[name]
	}
	switch {
	case t.StartsLine && t.Is("IMPLEMENTATION") && next.StartsLine && next.Is("("):
		return respelling{t.Span, t.Text, "type_theorem", false}
	case mainIs("Program"):
		return respelling{p.At(i + 2).Span, "Program", "IO", true}
	case mainIs("ProgramWith"):
		return respelling{p.At(i + 2).Span, "ProgramWith(A)", "(A)FromIO", true}
	case t.StartsLine && p.definesWithUnderscores(i):
		return respelling{t.Span, "f(_)to(_), where it is defined,", "f()to", true}
	case t.Kind == token.Broken && t.Text == "?":
		return respelling{t.Span, "?", "cases", next.StartsLine || next.Is(",") || next.Is(")")}
	case t.Is("=") && next.Is("..."):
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
	for ; i == start || p.At(i).Joined && !p.At(i).Is(":"); i++ {
		if !p.At(i).Is("(") {
			if p.At(i).Kind != token.Name {
				return false
			}
			continue
		}
		for i += 2; p.At(i-1).Is("_") && p.At(i).Is(","); {
			i += 2
		}
		if underscores = p.At(i-1).Is("_") && p.At(i).Is(")"); !underscores {
			return false
		}
	}
	return underscores && p.At(i).Is(":")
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
