package explore

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
)

// graphAfter spells the flow graph of a function: each block as LABEL[LIVE]>[NEXT], without the numbers
// of variables, and sorted, since a pass may move blocks.
func (e *Exploration) graphAfter(t *testing.T, pass, function string) string {
	t.Helper()
	l := e.listing(e.steps[slices.IndexFunc(e.steps, func(s step) bool { return s.Name == pass })].After)
	p := l.parts[slices.IndexFunc(l.parts, func(p part) bool { return p.Name == function })]
	var spelt []string
	for _, b := range p.Blocks {
		var live, next []string
		for _, name := range b.Live {
			live = append(live, strings.TrimPrefix(withoutNumber(name), "%"))
		}
		for _, i := range b.Next {
			next = append(next, withoutNumber(p.Blocks[i].Label))
		}
		slices.Sort(next)
		spelt = append(spelt, fmt.Sprint(withoutNumber(b.Label), live, ">", next))
	}
	slices.Sort(spelt)
	return strings.Join(spelt, " ")
}

func TestFlowGraphsHaveTheirEdgesAndWhatIsLive(t *testing.T) {
	const graph = "else[n steps]>[else then] else[n steps]>[loop] loop[n steps]>[else then] start[n steps]>[loop] then[n steps]>[loop] then[steps]>[]"
	receiving := strings.Replace(graph, "start[n steps]", "start[]", 1) // an x86 function starts by receiving its arguments
	llvm, c := explored(t, compilation(t, "albs", collatz)), compilation(t, "albs", collatz)
	if err := c.UseBackEnd(pipeline.X86); err != nil {
		t.Fatal(err)
	}
	x86 := explored(t, c)
	for _, test := range []struct {
		e          *Exploration
		pass, want string
	}{
		{llvm, "closure-convert", ""},
		{llvm, "explicate-control", graph},
		{llvm, "emit-llvm", graph},
		{x86, "select-x86", receiving},
		{x86, "uncover-live", receiving},
		// The arguments stay where they arrive, and blocks run into the next.
		{x86, "order-blocks", strings.NewReplacer("n steps", "rdi rsi", "steps", "rsi").Replace(graph)},
	} {
		if got := test.e.graphAfter(t, test.pass, "collatz"); got != test.want {
			t.Errorf("after %s the graph is\n%s, want\n%s", test.pass, got, test.want)
		}
	}
}

func TestFlowGraphsAreBounded(t *testing.T) {
	var p part
	p.setGraph(make([]block, mostBlocks+1), func() [][]string { panic("nothing needs to know what is live") })
	if p.Blocks != nil || p.Size != mostBlocks+1 {
		t.Errorf("it keeps %d blocks of %d", len(p.Blocks), p.Size)
	}
	p.setGraph(make([]block, 1), func() [][]string { return [][]string{make([]string, mostLive+5)} })
	if b := p.Blocks[0]; len(b.Live) != mostLive || b.More != 5 {
		t.Errorf("it names %d variables, and counts %d more", len(b.Live), b.More)
	}
}
