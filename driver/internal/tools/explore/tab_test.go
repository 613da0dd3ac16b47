//go:build browser

package explore

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"albsc/driver/internal/tools/clitest"
)

// tab is a page of the explorer in headless Chromium. It fails its test if the page throws, logs an
// error or asks for anything outside its address.
type tab struct {
	*testing.T
	ctx     context.Context
	dir     clitest.Dir
	address string
}

func newTab(t *testing.T) *tab {
	t.Helper()
	chromium, err := exec.LookPath("chromium")
	if err != nil {
		t.Fatalf("%v: make test-browser installs it", err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.WSURLReadTimeout(2*time.Minute))
	ctx, stopWaiting := context.WithTimeout(context.Background(), 10*time.Minute)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b := &tab{T: t, ctx: ctx, dir: clitest.NewDir(t)}
	b.address = (&url.URL{Scheme: "file", Path: filepath.Join(b.dir.Path, "page.html")}).String()

	var mutex sync.Mutex
	var problems, requests []string
	t.Cleanup(func() {
		closeTab()
		stopBrowser()
		stopWaiting()
		mutex.Lock()
		defer mutex.Unlock()
		if problems != nil || slices.ContainsFunc(requests, func(url string) bool { return !strings.HasPrefix(url, b.address) }) {
			t.Errorf("the page reported %q, and asked for %q", problems, requests)
		}
	})
	b.must(chromedp.Listen(ctx, func(event any) {
		mutex.Lock()
		defer mutex.Unlock()
		switch event := event.(type) {
		case *runtime.EventExceptionThrown:
			problems = append(problems, event.ExceptionDetails.Exception.Description)
		case *log.EventEntryAdded:
			problems = append(problems, event.Entry.Text)
		case *network.EventRequestWillBeSent:
			if !strings.HasPrefix(event.Request.URL, "data:") {
				requests = append(requests, event.Request.URL)
			}
		}
	}))
	b.do(chromedp.EmulateViewport(1600, 900))
	return b
}

func (b *tab) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

func (b *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	b.must(chromedp.Do(b.ctx, actions...))
}

// explore runs albsc explore on a program, and opens the page.
func (b *tab) explore(name, text string, flags ...string) clitest.Result {
	b.Helper()
	result := b.dir.Write(name, text).Run(append([]string{"explore", "-o", "page.html", name}, flags...)...)
	b.open("")
	return result
}

// open loads the page anew, with a fragment in its address.
func (b *tab) open(fragment string) {
	b.Helper()
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(b.address+fragment))
	b.want(`document.body.className`, "ready")
}

// want waits until a JavaScript expression, as a string, has a value.
func (b *tab) want(expression, want string) {
	b.Helper()
	var got string
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		var err error
		if got, err = chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")")); err != nil {
			b.Fatalf("%s: %v", expression, err)
		} else if got == want {
			return
		}
	}
	b.Fatalf("%s is %q, want %q", expression, got, want)
}

func quote(text string) string {
	encoded, _ := json.Marshal(text)
	return string(encoded)
}

// shown is the JavaScript for the elements that match a selector and are not hidden.
func shown(selector string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%s)].filter((e) => e.checkVisibility())", quote(selector))
}

// textOf is the JavaScript for their text, run together.
func textOf(selector string) string { return shown(selector) + `.map((e) => e.textContent).join("")` }

func (b *tab) wantText(selector, want string) {
	b.Helper()
	b.want(textOf(selector), want)
}

func (b *tab) wantWithin(selector, piece string) {
	b.Helper()
	b.want(fmt.Sprintf("(text => text.includes(%s) || text)(%s)", quote(piece), textOf(selector)), "true")
}

// wantInView wants some element that matches to be what a click on it would hit.
func (b *tab) wantInView(selector string) {
	b.Helper()
	b.want(shown(selector)+`.some((e) => {
		const box = e.getClientRects()[0];
		return e.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
	})`, "true")
}

// click uses the mouse on the nth element, from 0, that matches a selector and has the given text.
func (b *tab) click(selector, text string, nth int) {
	b.Helper()
	element := fmt.Sprintf("%s.filter((e) => e.textContent === %s)[%d]", shown(selector), quote(text), nth)
	b.want(element+" !== undefined", "true")
	point, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]float64](`((e) => {
		e.scrollIntoView({ block: "nearest" });
		const box = e.getClientRects()[0];
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+element+`)`))
	b.must(err)
	b.do(chromedp.MouseClickXY(point[0], point[1]))
}

func (b *tab) press(keys string, options ...chromedp.KeyOption) {
	b.Helper()
	b.do(chromedp.KeyEvent(keys, options...))
}
