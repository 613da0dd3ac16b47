//go:build browser

package explore

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserKeepsItsViewOfAWatchedFile(t *testing.T) {
	var others strings.Builder
	for i := range 12 {
		fmt.Fprintf(&others, "{int : int} f%d = n [ rtn n - %d; ]\nprint f%[1]d 1;\n", i, i+100)
	}
	program := others.String() + collatz
	b := newTab(t)
	b.address = strings.TrimSpace(b.dir.Write("a.albs", program).Start("explore", "--watch", "-O0", "a.albs").FirstLine)
	b.inEachWindow(func(int64) {
		b.dir.Write("a.albs", program)
		b.want(textOf(inSource+".line")+`.startsWith("{int")`, "true")
		b.want(`document.getElementById("source").scrollTop = 1e9`, "1000000000")
		b.click(inSource+anyToken, "*", 0)
		b.press("l")
		b.want(`(document.getElementById("sides").scrollTop -= 10, window.mark = "stayed")`, "stayed")
		const litTop = `Math.round(document.querySelector("#sides .has-lit")?.getBoundingClientRect().top / 3)`
		top, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+litTop+")"))
		b.must(err)
		wantKept := func(lit string) {
			b.Helper()
			b.wantText(inSource+".lit", lit)
			b.wantWithin("h2", "closure-convert")
			b.want(litTop, top)
			b.want(`[window.mark, document.querySelectorAll('.fold[aria-expanded="false"]').length]`, "stayed,0")
		}

		edited := "int first = 1;\n{int : int} more = n [ rtn n * n; ]\nprint more first;\n" + strings.Replace(program, "3 * n", "5 * n", 1)
		b.dir.Write("a.albs", edited)
		wantKept("5 * n")
		b.dir.Write("a.albs", edited+"print (;")
		b.wantWithin("#heading .messages", "error:")
		b.must(os.Remove(filepath.Join(b.dir.Path, "a.albs")))
		b.wantWithin("#complaint", "cannot read a.albs")
		b.dir.Write("a.albs", program)
		wantKept("3 * n")
		b.wantText("#complaint", "")
	})

	b.open("#normalize?only=collatz")
	b.click(inOutput+".v", "steps.1", 0)
	b.dir.Write("a.albs", strings.Replace(collatz, "27", "28", 1))
	b.wantWithin(inSource+".line", "28")
	b.want(`location.hash.startsWith("#normalize?only=collatz&follow=")`, "true")
	b.wantText(inSource+".lit", strings.Repeat("steps", 4))
	b.want(shown("nav b")+`.every((count) => count.textContent > 0)`, "true")
	b.do(chromedp.Navigate("about:blank"))
}
