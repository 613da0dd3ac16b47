//go:build browser

package explore

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	inSource = `#source `
	inInput  = `#sides [data-side="0"] `
	inOutput = `#sides [data-side="1"] `
	anyToken = `[data-token]`
)

func (b *tab) choose(pass string) {
	b.Helper()
	b.click("nav span", pass, 0)
	b.wantPass(pass)
}

func (b *tab) wantPass(pass string) {
	b.Helper()
	b.wantText("nav [aria-current] span", pass)
	b.wantWithin("h2", pass)
	b.want(`location.hash.split("?")[0]`, "#"+pass)
}

func TestBrowserShowsAPass(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder, "-O0").WantStatus(0)
	b.wantPass("parse")
	b.want(textOf("nav")+`.includes("inline")`, "false")
	b.choose("closure-convert")
	b.wantText(inSource+".line", strings.ReplaceAll(adder, "\n", ""))
	b.wantWithin(inInput+".changed", "lambda")
	b.wantWithin(inOutput+".changed", "make-closure adder/add")
	b.wantWithin(".purpose", "A lambda may outlive")
	b.wantWithin(".grammar .added", "(make-closure ")
	b.wantWithin(".grammar .removed", "(lambda ")
	b.wantWithin(".tallies", "lambda 1 → 0")
	b.want(`new Set(["k", "t", "n", "g", "v"].map((c) => getComputedStyle(document.querySelector("#sides ." + c)).color)).size`, "5")

	isDimmed := `getComputedStyle(document.querySelector('nav [href="#%s"] span')).color !== getComputedStyle(document.body).color`
	b.want(fmt.Sprintf(isDimmed, "desugar-strings"), "true")
	b.want(fmt.Sprintf(isDimmed, "infer"), "false")
	b.choose("desugar-strings")
	b.wantWithin("h3", "nothing changed")
	b.wantText("#sides .changed", "")
}

func TestBrowserKeysAndAddress(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder).WantStatus(0)
	b.press(kb.ArrowLeft + kb.ArrowRight + kb.ArrowDown)
	b.wantPass("declare-functions")
	b.press(kb.ArrowUp, chromedp.KeyModifiers(kb.ModifierShift))
	b.wantPass("parse")
	b.choose("flatten-lists")
	b.want(`history.back()`, "undefined")
	b.wantPass("parse")

	b.open("#select-instructions")
	b.press(kb.ArrowRight)
	b.wantPass("emit-llvm")
	b.open("#no-such-pass?only=%zz")
	b.wantPass("parse")

	b.press("e")
	b.wantText(".purpose", "")
	b.click("button", "Keys", 0)
	b.wantInView("#keys")
}

func TestBrowserShowsOneFunction(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder).WantStatus(0)
	b.choose("closure-convert")
	b.do(chromedp.Focus(chromedp.CSS("#only")))
	b.press(kb.ArrowDown)
	b.want(`location.hash`, "#closure-convert?only=adder")
	b.wantText(inOutput+".G", "adder/add"+"adder")
	b.wantWithin("nav .unchanged", "expand-io") // which changes only the print
	b.choose("emit-llvm")
	b.wantText(inOutput+".G", `@"fn.adder/add"`+"@fn.adder")
	b.choose("parse")
	b.wantWithin(inOutput+anyToken, "define adder")
	b.want(textOf("#sides")+`.includes("print")`, "false")

	b.open("#closure-convert?only=adder%2Fadd")
	b.wantText(inOutput+".G", "adder/add")
	b.wantWithin(inInput+anyToken, "lambda")
}

func TestBrowserFoldsTheLibrary(t *testing.T) {
	const showsLibrary = `document.getElementById("sides").textContent.includes("write-int")`
	b := newTab(t)
	b.explore("adder.albs", adder, "-O0").WantStatus(0)
	b.want(`[...document.querySelectorAll("#only > option")].map((o) => o.value)`, ",adder,adder/add,program-start")
	b.want(`document.querySelector('#only > optgroup:last-child [value^="print/"]') !== null`, "true")
	b.choose("normalize")
	b.want(showsLibrary, "false")
	b.wantWithin(inOutput+".fold", "print/")
	b.press("l")
	b.want(showsLibrary, "true")
	b.choose("closure-convert")
	b.want(showsLibrary, "true")
	b.press("l")
	b.want(showsLibrary, "false")
	b.do(chromedp.Click(chromedp.CSS(inOutput + `[data-fold^="print/"]`)))
	b.wantWithin(inOutput+".G", "print/")
	b.click(inOutput+".fold", "fold", 0)
	b.want(textOf(inOutput+".G")+`.includes("print/")`, "false")
}

func TestBrowserFollowsAnExpression(t *testing.T) {
	b := newTab(t)
	for _, test := range []struct{ name, text, operator, expression string }{
		{"adder.albs", adder, "*", "n * 3"},
		{"scaler.lc", scaler, "*", "n * 3"},
		{"counter.ltcl", counter, "*", "step * 3"},
		{"tripler.il", tripler, "int*", "(int* n.7 3)"},
	} {
		b.explore(test.name, test.text).WantStatus(0)
		b.click(inSource+anyToken, test.operator, 0)
		b.wantText(inSource+".lit", test.expression)
		changes, err := chromedp.Run(b.ctx, chromedp.Evaluate[int](shown("nav a:not(.unchanged)")+".length"))
		b.must(err)
		for range changes {
			b.wantInView(inOutput + ".lit")
			b.press(kb.ArrowRight, chromedp.KeyModifiers(kb.ModifierShift))
		}
		b.wantPass("emit-llvm")
		b.wantWithin(inOutput+".lit", "mul i")

		b.want(shown("nav b")+`.every((count) => count.textContent > 0)`, "true")

		b.press(kb.Escape)
		b.wantText(".lit, nav b", "")
		b.click(inOutput+anyToken, "mul", 0)
		b.wantText(inSource+".lit", test.expression)
		b.wantWithin(inInput+".lit", "* ")
	}
}

func TestBrowserWidensAndShowsWhatStandsIn(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder).WantStatus(0)
	b.choose("emit-llvm")
	b.click(inSource+anyToken, "3", 0)
	b.wantWithin(inOutput+".near", "mul i32")
	for _, wider := range []string{"n * 3", "n * 3 + step"} {
		b.click(inSource+anyToken, "3", 0)
		b.wantText(inSource+".lit", wider)
	}

	b.explore("inlined.albs", `{<int> : int} area = xs [ rtn listLength xs * 7; ]
{int : int} up = k [ if k > 99 [ rtn k; ] rtn up (area [k, k]); ]
print up (listLength input);`)
	b.choose("inline")
	b.click(inSource+".g", "area", 0)
	b.click(inSource+".g", "area", 0)
	b.wantWithin("#status", "inlined from area")
	b.wantWithin(inOutput+".near", "(int* ")

	b.explore("library.albs", "print [listLength input];", "-O0")
	b.choose("normalize")
	b.click(inSource+anyToken, "print", 0)
	b.click(inSource+anyToken, "print", 0)
	b.wantWithin(inOutput+".near", "write-int")
}

func TestBrowserFollowsAVariable(t *testing.T) {
	b := newTab(t)
	b.explore("shadow.albs", "int n = 4;\n"+adder+"print n;").WantStatus(0)
	litLines := shown(inSource+".has-lit") + `.map((e) => e.dataset.number)`
	b.click(inSource+anyToken, "n", 2)
	b.want(litLines, "3")
	b.wantText(inOutput+".lit", "nn")
	b.click(inSource+anyToken, "n", 3)
	b.want(litLines, "1,7")
	b.wantText(inSource+".line:first-child .binding", "n")

	b.choose("closure-convert")
	b.click(inOutput+".v", "step.1", 0)
	b.wantText(inOutput+".lit", "step.1step.1") // the closure's copy, and not adder's parameter
	b.wantText(inOutput+".binding", "step.1")
	b.want(litLines, "2,3")
	b.choose("emit-llvm")
	b.wantWithin(inOutput+".binding", "%step.1")

	b.explore("counter.ltcl", counter).WantStatus(0)
	b.click(inSource+anyToken, "total", 1)
	b.want(litLines, "2,3")
	b.wantText(inOutput+".lit", strings.Repeat("total", 3))
}

func TestBrowserKeepsATrailWhileItsCodeLasts(t *testing.T) {
	b := newTab(t)
	for _, test := range []struct {
		example, line, word string
		nth                 int
		pass, state, want   string
	}{
		{"fractions.lc", "30", "bottom", 1, "place-rows", ".lit", "bottom."},
		{"closures.albs", "12", "2", 0, "emit-llvm", ":has(> .lit)", "mul i32 2"},
		{"closures.albs", "13", "steps", 0, "split-tuples", ".near", "(buffer "},
	} {
		text, err := os.ReadFile("../../../../docs/examples/" + test.example)
		b.must(err)
		b.explore(test.example, string(text)).WantStatus(0)
		b.click(inSource+`[data-number="`+test.line+`"] `+anyToken, test.word, test.nth)
		b.choose(test.pass)
		b.wantWithin(inOutput+test.state, test.want)
	}

	b.explore("dead.albs", "{int : int} f = n [ int unused = 7; if n > 9 [ rtn f (n - 7) * 2; ] rtn n; ]\nprint f (listLength input);")
	b.click(inSource+anyToken, "7", 0)
	b.choose("emit-llvm")
	b.wantWithin("#status", "nothing of it")
}

func TestBrowserThemes(t *testing.T) {
	const isLight = `getComputedStyle(document.body).backgroundColor === "rgb(255, 255, 255)"`
	b := newTab(t)
	b.explore("adder.albs", adder)
	b.want(isLight, "true")
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia,
		emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}}})
	b.must(err)
	b.want(isLight, "false")
	b.click("button", "Theme", 0)
	b.want(isLight, "true")
	b.open("")
	b.want(isLight, "true")
	b.press("t")
	b.want(isLight, "false")
}

func TestBrowserShowsErrors(t *testing.T) {
	b := newTab(t)
	b.explore("bad.albs", "int n = 1;\nprint n + missing;").WantStatus(1)
	b.wantPass("link-names")
	b.wantWithin(".messages", "bad.albs:2:11: error:")
	b.wantText(inSource+".fault", "missing")
	b.wantWithin("nav .unreached", "emit-llvm")
	b.press(kb.ArrowRight + strings.Repeat(kb.ArrowLeft, 3))
	b.wantPass("parse")
	b.wantWithin(inOutput+anyToken, "(+ n missing)")

	b.explore("torn.albs", `print "no end`).WantStatus(1)
	b.wantPass("parse")
	b.wantWithin(".messages", "torn.albs:1:7: error:")

	b.explore("empty.albs", "").WantStatus(0)
	b.wantWithin(inOutput+anyToken, "(program)")
}

func TestBrowserShowsAReplacedPass(t *testing.T) {
	b := newTab(t)
	b.explore("adder.albs", adder, "--replace-pass=normalize=albsc --dump-after=normalize --lang=il - | sed s/int+/int-/").WantStatus(0)
	b.choose("normalize")
	b.wantWithin("h3", "--replace-pass")
	b.wantWithin(inOutput+".changed", "int-")
	b.click(inSource+anyToken, "+", 0)
	b.wantWithin(inOutput+".lit", "(int- ")
	b.choose("emit-llvm")
	b.click(inOutput+anyToken, "mul", 0)
	b.wantText(inSource+".lit", "n * 3")
}

func TestBrowserKeepsTextAsText(t *testing.T) {
	const markup = `</script><script>document.title = 1</script><!-- <img src=x> &amp; é😀`
	b := newTab(t)
	line := "print \"" + markup + "\";\tprint 6 * 7; // " + markup
	b.explore("<b>.albs", line).WantStatus(0)
	b.wantText(inSource+".line", line)
	b.wantWithin("h1", "<b>.albs")
	b.click(inSource+anyToken, "*", 0)
	b.wantText(inSource+".lit", "6 * 7")
	b.click(inSource+".s", `"`+markup+`"`, 0)
	b.wantWithin("#status", "</script>")

	b.explore("bad.albs", "print 1 + \""+markup+"\" + true;").WantStatus(1)
	b.wantWithin(".messages", markup)
	b.want(`document.scripts.length + document.images.length`, "1")
}

// What keeps the page quick is that it colours only what is near the screen.
func TestBrowserDrawsLittleOfALongProgram(t *testing.T) {
	var program strings.Builder
	for i := range 200 {
		fmt.Fprintf(&program, "{int : {int : int}} adder%d = step [\n    {int : int} add = n [ rtn n * %d + step; ]\n    rtn add;\n]\n", i, i+1000)
		fmt.Fprintf(&program, "print listGet [adder%[1]d 1, adder%[1]d 10] (listLength input) 5;\n", i)
	}
	b := newTab(t)
	b.explore("long.albs", program.String()).WantStatus(0)
	if size := len(b.dir.Read("page.html")); size > 2<<20 {
		t.Errorf("the page has %d bytes", size)
	}
	b.want(`document.getElementById("source").scrollTop = 1e9`, "1000000000")
	b.click(inSource+`[data-number="997"] `+anyToken, "*", 0)
	for _, pass := range []string{"closure-convert", "emit-llvm"} {
		b.choose(pass)
		b.wantInView(inOutput + ".lit")
		b.wantWithin(inOutput+".lit", "1199")
		b.want(`document.querySelectorAll("[data-token]").length < 20000`, "true")
	}
	b.want(`document.getElementById("sides").textContent.includes("fn.adder100")`, "true") // for the browser's search

	b.press(kb.Escape)
	b.choose("closure-convert")
	b.wantWithin("#place-count", "changed 1 of ")
	b.press("p")
	b.wantInView(inOutput + ".changed")
	b.want(`document.getElementById("sides").scrollTop > 10000`, "true")
}
