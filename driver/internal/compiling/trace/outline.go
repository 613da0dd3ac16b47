package trace

import (
	"slices"
	"sort"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// Outline divides a file among its functions. Each region lasts until the next starts.
type Outline []region

type region struct {
	start    source.Pos
	function string
	// isHeading is set for the name of a definition. Calls that are placed there are the compiler's own.
	isHeading bool
}

// OutlineOf takes the tree that a source file or a dump was read into.
func OutlineOf(program form.Node) Outline {
	const topLevel = "<top level>"
	outline := Outline{{function: topLevel}}
	var visit func(n form.Node, around string)
	visit = func(n form.Node, around string) {
		if d, ok := n.(*lcases.Definition); ok && d.Span().End.Compare(d.Body.Span().Start) <= 0 {
			outline = append(outline, region{d.Span().Start, lcases.Spell(d.Name), true}, region{d.Span().End, around, false})
		}
		name, span := functionIn(n, around == topLevel)
		if span.IsZero() {
			form.EachChild(n, func(child form.Node) { visit(child, around) })
			return
		}
		outline = append(outline, region{span.Start, name, false})
		form.EachChild(n, func(child form.Node) { visit(child, name) })
		outline = append(outline, region{span.End, around, false})
	}
	visit(program, topLevel)
	slices.SortStableFunc(outline, func(a, b region) int { return a.start.Compare(b.start) })
	return outline
}

// functionIn gives no span unless n defines a function. In lcases a lambda or a where value often
// involves no call, so it counts as part of the definition that it is in.
func functionIn(n form.Node, atTopLevel bool) (name string, span source.Span) {
	switch n := n.(type) {
	case *albs.NamedDefine:
		return n.Name.Text, n.Span()
	case *albs.Define:
		return n.Var.Name, n.Span()
	case *ltcl.LocalFunction:
		return n.Var.Name, n.Span()
	case *core.LocalFunction:
		return n.Var.Name, n.Span()
	case *ltcl.Definition:
		return string(n.Name), n.Span()
	case *ltcl.Anonymous:
		return "<anonymous>", n.Span()
	case *lcases.Definition:
		if atTopLevel || n.Place.IsZero() { // a function cannot need itself, so it has no place
			return lcases.Spell(n.Name), n.Body.Span()
		}
	case form.Definition:
		return string(n.DefinedName()), n.Span()
	}
	return "", source.Span{}
}

// FunctionAt names the innermost function that place is in.
func (o Outline) FunctionAt(place source.Pos) string { return o.regionAt(place).function }

// showsCallAt reports whether a call at place is one that the program wrote.
func (o Outline) showsCallAt(place source.Pos) bool {
	return !place.IsZero() && !o.regionAt(place).isHeading
}

func (o Outline) regionAt(place source.Pos) region {
	return o[sort.Search(len(o), func(i int) bool { return o[i].start.Compare(place) > 0 })-1]
}
