//go:build browser

package explore

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// inEachWindow runs a test in a phone's window, a zoomed laptop's and a desktop's.
func (b *tab) inEachWindow(test func(width int64)) {
	for _, size := range [][2]int64{{390, 720}, {853, 480}, {1440, 900}} {
		b.Logf("at %d by %d", size[0], size[1])
		b.do(chromedp.EmulateViewport(size[0], size[1]))
		b.open("#closure-convert")
		test(size[0])
	}
}

// wantRoom wants the page to fit its window with no overlap, and the code to have room.
func (b *tab) wantRoom() {
	b.Helper()
	b.want(`((boxes) => boxes.every((a) => a.right <= innerWidth + 1 && a.bottom <= innerHeight + 1 &&
		boxes.every((z) => a === z || a.right <= z.left + 1 || z.right <= a.left + 1 || a.bottom <= z.top + 1 || z.bottom <= a.top + 1)))(`+
		shown("header > *, nav, .pane, #graph, h2, h3, #explanation, footer > *")+`.map((e) => e.getBoundingClientRect()))`, "true")
	b.want(shown("main .pane")+`.every((e) => e.clientWidth >= 380 && e.clientHeight >= 90)`, "true")
}

func TestBrowserFitsEachWindow(t *testing.T) {
	b := newTab(t)
	b.explore(strings.Repeat("long", 17)+".albs", adder).WantStatus(0)
	b.inEachWindow(func(width int64) {
		b.wantRoom()
		b.want(shown("#before")+".length > 0", fmt.Sprint(width == 390))
		b.want(shown("nav, #explanation")+".length > 0", fmt.Sprint(width == 1440))
		b.click(inSource+anyToken, "*", 0)
		b.wantInView(`main :is(#before, .line[data-side="0"]) .lit`)
		b.wantInView("#sides .lit")
		b.click("button", "←", 0)
		b.want(textOf("h2")+`.startsWith("closure-convert")`, "false")
		b.click("button", "→", 0)
		b.wantWithin("h2", "closure-convert")

		if width == 1440 {
			b.press("123")
		} else {
			b.press("2")
		}
		b.want(shown("nav, aside, #explanation")+".length", "0")
		for _, panel := range [][2]string{{"Passes", "nav [aria-current]"}, {"Explanation", ".purpose p"}, {"Source", inSource + ".lit"}} {
			b.click("button", panel[0], 0)
			b.wantInView(panel[1])
			b.wantRoom()
		}
	})
}

func TestBrowserDimsNoNameTooFar(t *testing.T) {
	const contrast = `(e) => {
		const luminance = (colour) => colour.match(/[\d.]+/g).slice(0, 3).map((c) => c / 255)
			.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
			.reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
		let behind = e;
		while (getComputedStyle(behind).backgroundColor === "rgba(0, 0, 0, 0)") behind = behind.parentElement;
		const ratio = luminance(getComputedStyle(e).color) / luminance(getComputedStyle(behind).backgroundColor);
		return getComputedStyle(e).opacity * Math.max(ratio, 1 / ratio);
	}`
	b := newTab(t)
	b.explore("adder.albs", adder, "--replace-pass=emit-llvm=false", "--replace-pass=closure-convert=false").WantStatus(1)
	b.open("#parse?only=adder")
	for range 2 {
		for _, dimmed := range []string{"nav .unchanged span", "nav .unreached span", ".aside [data-token]"} {
			b.want(fmt.Sprintf("(all => all.length > 0 && Math.min(...all) >= 4.5 || all)(%s.map(%s))", shown(dimmed), contrast), "true")
		}
		b.press("t")
	}
}

func TestBrowserByKeyboardAlone(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder).WantStatus(0)
	b.inEachWindow(func(width int64) {
		tabs := 9 // past the eight controls of the bar that can be used
		if width == 1440 {
			tabs++ // and the list of passes
		}
		b.press(strings.Repeat(kb.Tab, tabs))
		b.want(`document.activeElement.id`, "source")
		b.want(`getComputedStyle(document.activeElement).borderColor !== "rgba(0, 0, 0, 0)"`, "true")
		b.press(kb.ArrowDown + kb.End + strings.Repeat(kb.ArrowLeft, 5))
		b.wantText(".cursor", "*")
		b.press(kb.Enter)
		b.wantText(inSource+".lit", "n * 3")
		b.press(kb.Enter)
		b.wantText(inSource+".lit", "n * 3 + step")
		b.wantWithin("h2", "closure-convert")
		for _, keys := range []string{"b", "a", "]", "["} {
			b.press(keys)
			b.wantInView("main .lit.cursor")
		}
		b.press(kb.Escape + kb.Enter) // on the first lit form, which is the product
		b.wantText(inSource+".lit", "n * 3")

		b.do(chromedp.Focus(chromedp.CSS("#only")))
		b.press("t]" + kb.ArrowDown + kb.ArrowDown)
		b.want(`[document.activeElement.id, document.activeElement.value, document.documentElement.dataset.theme]`, "only,adder/add,")
		b.wantWithin("h2", "closure-convert")
	})

	b.open("#normalize")
	b.press("a" + strings.Repeat(kb.PageUp, 3))
	for range 200 {
		if onFold, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool](`document.querySelector(".fold.cursor") !== null`)); onFold {
			break
		}
		b.press(kb.ArrowDown)
	}
	b.press(kb.Enter)
	b.want(shown(inOutput+`.fold[aria-expanded="true"]`)+".length", "1")
}

func TestBrowserGoesBack(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder).WantStatus(0)
	b.inEachWindow(func(int64) {
		b.click("button", "→", 0)
		b.do(chromedp.Focus(chromedp.CSS("#only")))
		b.press(kb.ArrowDown)
		b.click(inSource+anyToken, "*", 0)
		b.click(inSource+anyToken, "step", 0)
		b.wantText(inSource+".lit", "stepstep")
		for _, view := range []string{"n * 3,adder", ",adder", ","} {
			b.want(`history.back()`, "undefined")
			b.want("["+textOf(inSource+".lit")+`, document.getElementById("only").value]`, view)
		}
		b.want(`history.forward()`, "undefined")
		b.want(`document.getElementById("only").value`, "adder")
	})

	for token, lit := range map[string]string{"*": "n * 3", "step": "stepstep"} {
		b.click(inSource+anyToken, token, 0)
		b.choose("emit-llvm")
		fragment, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("location.hash"))
		b.must(err)
		b.open(fragment)
		b.wantText(inSource+".lit", lit)
		b.wantInView(inOutput + ".lit")
	}
	for _, nonsense := range []string{"9999-3", "0-0", "99.1", "0.-1", "x"} {
		b.open("#parse?follow=" + nonsense)
		b.want(`location.hash`, "#parse")
	}
}

func TestBrowserAnswersOddClicks(t *testing.T) {
	b := newTab(t)
	b.explore("odd.albs", "int n = listLength input;\nprint n * 3; // thrice\n").WantStatus(0)
	point, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]float64](
		`((box) => [box.x + 8, box.y + 8])(document.querySelector('#source [data-number="2"]').getBoundingClientRect())`))
	b.must(err)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
	b.wantWithin(inSource+".lit", "print n * 3")
	b.click(inSource+anyToken, "// thrice", 0)
	b.wantWithin("#status", "comment")
	b.wantWithin(inSource+".lit", "print n * 3")
}

func TestBrowserShowsAPassThatOnlyRenames(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder, "--replace-pass=check-recursion=albsc --dump-after=check-recursion --lang=il - | sed s/step/stride/g").WantStatus(0)
	b.choose("check-recursion")
	b.wantWithin("h3", "only the names of variables changed")
	b.wantText(inOutput+".changed", "stride.1stride.1")
	b.choose("normalize")
	b.want(textOf("h3")+`.includes("only the names")`, "false")
}
