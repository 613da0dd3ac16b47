//go:build browser

package explore

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const chosenBlock = `#graph [aria-selected="true"] .label`

func TestBrowserDrawsTheFlowGraph(t *testing.T) {
	b := newTab(t)
	b.explore("collatz.albs", collatz).WantStatus(0)
	b.inEachWindow(func(width int64) {
		b.press("g")
		b.want(shown("#flow")+".length", "0") // there are no blocks yet
		b.want(`location.hash = "explicate-control"`, "explicate-control")
		b.wantWithin("h2", "explicate-control")
		b.want(shown("#flow")+".length > 0", fmt.Sprint(width == 1440))

		b.press("g")
		b.wantRoom()
		b.wantText("#graph-name", "collatz")
		b.want(`[".edge", ".edge.back"].map((kind) => document.querySelectorAll(kind).length)`, "7,2")
		b.wantText(chosenBlock, "start.1")
		b.press(kb.ArrowDown + kb.ArrowDown + kb.ArrowLeft)
		b.wantText(chosenBlock, "then.1")
		b.wantInView(chosenBlock)
		b.wantText(`#graph [aria-selected="true"] [data-name]`, "steps.2")
		b.wantInView("#sides .pointed .k")
		b.press(kb.Enter + kb.End + kb.ArrowLeft)
		b.wantText(".cursor", "steps.2")
		b.press(kb.Enter)
		b.wantText("#graph .followed", strings.Repeat("steps.2", 5))

		b.click("#graph tspan", "n.2", 0)
		b.wantText("#graph .followed", strings.Repeat("n.2", 4))
		b.want(`history.back()`, "undefined")
		b.wantText("#graph .followed", strings.Repeat("steps.2", 5))
	})

	b.click(inSource+anyToken, "*", 0)
	b.choose("emit-llvm")
	b.wantText("#graph .has-lit .label", "else.2")
	b.press(kb.Escape)
	b.want(shown(inOutput+".G")+`.find((e) => e.textContent === "@fn.program-start").scrollIntoView() !== null`, "true")
	b.wantText("#graph-name", "program-start")
}

func TestBrowserLaysOutLargeGraphsAndLeavesHugeOnes(t *testing.T) {
	const apart = `((boxes) => boxes.length > 60 && boxes.every((a) => boxes.every((z) =>
		a === z || a.right <= z.left || z.right <= a.left || a.bottom <= z.top || z.bottom <= a.top)))(%s.map((e) => e.getBoundingClientRect()))`
	branches := func(name string, count int) string {
		return "{int : int} " + name + " = n [\n" + strings.Repeat("if n > 3 [ print n; ] else [ if n > 1 [ rtn 1; ] ]\n", count) + "rtn n; ]\nprint " + name + " 2;\n"
	}
	b := newTab(t)
	b.explore("long.albs", branches("large", 20)+branches("huge", 80), "-O0", "--backend=x86").WantStatus(0)
	b.open("#uncover-live?only=large")
	b.want(fmt.Sprintf(apart, shown("#graph rect")), "true")
	b.open("#uncover-live?only=huge")
	b.wantWithin("#graph", "too many to draw")
	b.press("g" + kb.Enter)
}
