package course

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"albsc/lang/sexp"
	"albsc/lang/source"
)

// edit changes the text of a dump.
type edit func(string) string

// replace is an edit by regular expression.
func replace(expression, replacement string) edit {
	re := regexp.MustCompile(expression)
	return func(text string) string { return re.ReplaceAllString(text, replacement) }
}

// rewrite is an edit by pattern, innermost first. ?x stands for one S-expression, the same each
// time, and *x for any number. In the template, ?new and ?other are fresh variables.
func rewrite(pattern, template string) edit {
	from, to := parse(pattern), parse(template)
	return func(text string) string {
		count := 0
		var visit func(*sexp.Expr) *sexp.Expr
		visit = func(e *sexp.Expr) *sexp.Expr {
			for i, item := range e.Items {
				e.Items[i] = visit(item)
			}
			found := match([]*sexp.Expr{from}, []*sexp.Expr{e}, bindings{})
			if found == nil {
				return e
			}
			count++
			found["?new"] = []*sexp.Expr{{Text: fmt.Sprint("new.", count)}}
			found["?other"] = []*sexp.Expr{{Text: fmt.Sprint("other.", count)}}
			return found.fill(to)[0]
		}
		header, _, _ := strings.Cut(text, "(")
		return header + flat(visit(parse(text))) + "\n"
	}
}

type bindings map[string][]*sexp.Expr

// match gives nil if the patterns do not fit the items.
func match(patterns, items []*sexp.Expr, so bindings) bindings {
	if len(patterns) == 0 {
		if len(items) > 0 {
			return nil
		}
		return so
	}
	p, rest := patterns[0], patterns[1:]
	with := func(n int) bindings {
		more := maps.Clone(so)
		more[p.Text] = items[:n]
		return match(rest, items[n:], more)
	}
	switch {
	case len(p.Text) > 1 && p.Text[0] == '*':
		for n := range len(items) + 1 {
			if found := with(n); found != nil {
				return found
			}
		}
	case len(items) == 0:
	case p.Kind == sexp.List && items[0].Kind == sexp.List:
		if inner := match(p.Items, items[0].Items, so); inner != nil {
			return match(rest, items[1:], inner)
		}
	case strings.HasPrefix(p.Text, "?") && so[p.Text] == nil:
		return with(1)
	case flat(so.fill(p)[0]) == flat(items[0]):
		return match(rest, items[1:], so)
	}
	return nil
}

func (b bindings) fill(template *sexp.Expr) []*sexp.Expr {
	if bound, ok := b[template.Text]; ok {
		return bound
	}
	filled := &sexp.Expr{Kind: template.Kind, Text: template.Text}
	for _, item := range template.Items {
		filled.Items = slices.Concat(filled.Items, b.fill(item))
	}
	return []*sexp.Expr{filled}
}

func parse(text string) *sexp.Expr { return sexp.Parse(text, &source.Log{}) }

func flat(e *sexp.Expr) string {
	switch e.Kind {
	case sexp.Word:
		return e.Text
	case sexp.String:
		return sexp.Quote(e.Text)
	}
	parts := make([]string, len(e.Items))
	for i, item := range e.Items {
		parts[i] = flat(item)
	}
	return "(" + strings.Join(parts, " ") + ")"
}
