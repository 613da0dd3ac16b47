//go:build browser

package explore

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"albsc/driver/internal/compiling/pipeline"
)

// trailEnds follows every token of the source through some passes, and lists where the page would say that it is gone.
const trailEnds = `async (outline, details) => {
	const data = new Exploration(outline, async (index) => details[index]);
	const steps = Object.keys(details).map((index) => data.steps[index]);
	for (const index in details) await data.load(index);
	const [source] = data.listings;
	const trails = source.lengths.map((_, token) => source.classes[token] !== "c" && Trail.at(data, source, token, "token"));
	return [...new Map(trails.filter(Boolean).map((trail) => [trail.address, trail])).values()].flatMap((trail) => {
		const gone = steps.map(({ after }) => trail.lightIn(data.listings[after]).remark === GONE);
		const end = gone.indexOf(true);
		return end < 0 ? [] : { line: source.lines[trail.extent[0]], text: trail.title, pass: steps[end].name, returns: gone.includes(false, end) };
	});
}`

type trailEnd struct {
	Line       int
	Text, Pass string
	Returns    bool
}

// trailEnds looks at the last pass and at every tenth before it, since a span that is lost stays lost.
func (b *tab) trailEnds(c *pipeline.Compilation) []trailEnd {
	b.Helper()
	e, details := explored(b.T, c), map[int]Detail{}
	for i := e.PassesRun() - 1; i >= 0; i -= 10 {
		details[i] = e.Detail(i)
	}
	arguments, err := json.Marshal([]any{e.Outline(), details})
	b.must(err)
	script := fmt.Sprintf("{ %s; (%s)(...JSON.parse(%s)) }", bundle("trail.js", map[string]bool{}), trailEnds, quote(string(arguments)))
	ends, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]trailEnd](script, chromedp.EvalAwaitPromise))
	b.must(err)
	return ends
}

// The examples have no dead code, so all that may go is the declaration of a type.
func TestBrowserEndsATrailOnlyWhereItsCodeIsGone(t *testing.T) {
	b := newTab(t)
	examples, err := filepath.Glob("../../../../docs/examples/*")
	if err != nil || examples == nil {
		t.Fatalf("there are no examples (%v)", err)
	}
	for _, path := range examples {
		text, err := os.ReadFile(path)
		b.must(err)
		lines := strings.Split(string(text), "\n")
		for _, end := range b.trailEnds(compilation(t, pipeline.LanguageOf(path), string(text))) {
			first := end.Line
			for first > 0 && lines[first-1] != "" && !strings.HasPrefix(lines[first-1], "//") {
				first--
			}
			if word, _, _ := strings.Cut(lines[first], " "); end.Returns || !slices.Contains([]string{"type_nickname", "tuple_type", "or_type"}, word) {
				t.Errorf("%s:%d: the trail of %q ends by %s (and returns: %v)", filepath.Base(path), end.Line+1, end.Text, end.Pass, end.Returns)
			}
		}
	}

	var gone []string
	for _, end := range b.trailEnds(compilation(t, "albs", "{int : int} f = n [ int unused = 7; if n > 9 [ rtn f (n - 7) * 2; ] rtn n; ]\nprint f (listLength input);")) {
		gone = append(gone, end.Text)
	}
	if want := []string{"int unused = 7;", "unused", "7"}; !slices.Equal(gone, want) {
		t.Errorf("of dead code, the trails of %q end, want %q", gone, want)
	}
}
