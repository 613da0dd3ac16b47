package pipeline

import (
	"fmt"
	"strings"

	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/lang/x86"
)

// Dot draws, for Graphviz, a graph for each function that the view shows. It is the interference
// graph where s has one or has its colours, and else the flow graph.
func (v View) Dot(s Stage) (string, error) {
	if !s.HasBlocks() {
		return "", report.Usagef("the output of %s has no basic blocks to draw: choose explicate-control or a later pass that writes no text", s.Name())
	}
	var out strings.Builder
	library := s.Library()
	eachDefinition(s.Program, func(d form.Definition) {
		name := string(d.DefinedName())
		if v.Only != "" && !isMadeFrom(name, v.Only) || v.HideLibrary && library[name] {
			return
		}
		p := newPicture(d)
		if f, ok := d.(*x86.Function); ok && len(f.Graph)+len(f.Homes) > 0 {
			fmt.Fprintf(&out, "  subgraph %s {\n    label=%s; edge [dir=none];\n%s  }\n", quote("cluster "+name), quote(name), p.interference(f))
		} else {
			fmt.Fprintf(&out, "  subgraph %s {\n    label=%s; node [shape=box];\n%s  }\n", quote("cluster "+name), quote(name), p.flow(d))
		}
	})
	if out.Len() == 0 {
		return "", report.Unknown("function", v.Only, s.FunctionNames(), "there is none by that name after "+s.Name())
	}
	return "digraph {\n  node [fontname=monospace];\n" + out.String() + "}\n", nil
}

// picture draws one function, under the names that its dump has.
type picture struct {
	function string
	texts    map[form.Node]string
}

func newPicture(d form.Definition) picture {
	text, marks := form.PrintMarked(d)
	p := picture{string(d.DefinedName()), map[form.Node]string{}}
	for _, mark := range marks {
		if _, seen := p.texts[mark.Node]; !seen {
			indent := mark.Start - strings.LastIndexByte(text[:mark.Start], '\n') - 1
			p.texts[mark.Node] = strings.ReplaceAll(text[mark.Start:mark.End], "\n"+strings.Repeat(" ", indent), "\n")
		}
	}
	return p
}

func (p picture) id(n form.Node) string { return quote(p.function + " " + p.texts[n]) }

func (p picture) flow(d form.Definition) string {
	var out strings.Builder
	graph := FlowGraph(d)
	for _, b := range graph {
		fmt.Fprintf(&out, "    %s [label=%s];\n", p.id(b.Label), quote(p.texts[b.Code]+"\n"))
		for _, next := range b.Next {
			fmt.Fprintf(&out, "    %s -> %s;\n", p.id(b.Label), p.id(graph[next].Label))
		}
	}
	return out.String()
}

// interference gives each register a hue of its own. A variable with no register yet, or in a slot, stays white.
func (p picture) interference(f *x86.Function) string {
	var out strings.Builder
	homes := map[*x86.Var]x86.Operand{}
	for _, home := range f.Homes {
		homes[home.Var] = home.Place
	}
	for _, v := range f.Vars() {
		label, colour := p.texts[v], "white"
		if homes[v] != nil {
			label += " " + form.Brief(homes[v])
		}
		if r, ok := homes[v].(x86.Register); ok {
			const hues, step = 16, 7 // neighbouring registers get distant hues
			colour = fmt.Sprintf("%.3f 0.35 1", float64(int(r)*step%hues)/hues)
		}
		fmt.Fprintf(&out, "    %s [label=%s, style=filled, fillcolor=%s];\n", p.id(v), quote(label), quote(colour))
	}
	drawn := map[[2]x86.Location]bool{}
	f.EachConflict(func(_ x86.Instruction, a, b x86.Location) {
		_, aIsVar := a.(*x86.Var)
		if _, bIsVar := b.(*x86.Var); aIsVar && bIsVar && !drawn[[2]x86.Location{a, b}] {
			drawn[[2]x86.Location{a, b}], drawn[[2]x86.Location{b, a}] = true, true
			fmt.Fprintf(&out, "    %s -> %s;\n", p.id(a), p.id(b))
		}
	})
	return out.String()
}

// quote ends each line with \l, which Graphviz sets flush left.
func quote(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\l`).Replace(text) + `"`
}
