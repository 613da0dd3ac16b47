package watch

import (
	"bufio"
	"cmp"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/tools/clitest"
	"albsc/driver/internal/tools/explore"
)

func TestMain(m *testing.M) { clitest.Main(m) }

// reader asks a watcher for what a browser would.
type reader struct {
	*testing.T
	address string
	events  *bufio.Reader
}

func newReader(t *testing.T, address string) reader {
	r := reader{T: t, address: strings.TrimSpace(address)}
	r.events = bufio.NewReader(r.ask("GET", "", "news").Body)
	return r
}

func (r reader) must(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r reader) ask(method, host, path string) *http.Response {
	r.Helper()
	request, err := http.NewRequest(method, r.address+path, nil)
	r.must(err)
	request.Host = cmp.Or(host, request.Host)
	response, err := (&http.Client{Timeout: 2 * time.Minute}).Do(request)
	r.must(err)
	r.Cleanup(func() { _ = response.Body.Close() })
	return response
}

// await reads the news until some has a piece of text, and gives its version.
func (r reader) await(piece string) string {
	r.Helper()
	for {
		line, err := r.events.ReadString('\n')
		if err != nil {
			r.Fatalf("no news has %q: %v", piece, err)
		}
		if strings.Contains(line, piece) {
			var heard struct{ Version string }
			r.must(json.Unmarshal([]byte(strings.TrimPrefix(line, "data:")), &heard))
			return heard.Version
		}
	}
}

func TestEveryKindOfSaveIsSeen(t *testing.T) {
	dir := clitest.NewDir(t).Write("a.albs", "print 101;").Write("my pass.sh", "echo first >&2; exit 11")
	albsc := dir.Start("explore", "--watch", "a.albs", "--replace-pass=normalize=sh 'my pass.sh'")
	r, path := newReader(t, albsc.FirstLine), filepath.Join(dir.Path, "a.albs")
	r.await("status 11")
	dir.Write("my pass.sh", "exit 12")
	r.await("status 12")
	dir.Write("a.albs", "print missing;")
	r.await("a.albs:1:7: error:")
	dir.Write("new", "print 102;")
	r.must(os.Rename(filepath.Join(dir.Path, "new"), path))
	r.await("print 102;")
	r.must(os.Remove(path))
	r.await("cannot read a.albs")
	dir.Write("a.albs", "\x00\xff")
	r.await("a.albs is a binary file")
	dir.Write("a.albs", "print 103;")
	r.await("print 103;")
	if said := albsc.Interrupt().WantStderr("watching a.albs", "first", "a.albs:1:7: error:").Stderr; strings.Contains(said, "goroutine") {
		t.Errorf("Ctrl-C made it say %s", said)
	}
	if pages, _ := filepath.Glob(filepath.Join(dir.Path, "*.html")); pages != nil {
		t.Errorf("it wrote %s", pages)
	}
}

func TestTheTerminalHearsThatErrorsAreMended(t *testing.T) {
	dir := clitest.NewDir(t).Write("a.albs", "print missing;")
	albsc := dir.Start("explore", "--watch", "a.albs")
	r := newReader(t, albsc.FirstLine)
	r.await("error:")
	dir.Write("a.albs", "print 101;")
	r.await("print 101;")
	albsc.Interrupt().WantStderr("a.albs compiles without errors")
}

// stalledBrowser is one that takes nothing of its reply until it is resumed.
type stalledBrowser struct {
	*httptest.ResponseRecorder
	stalled, resumed chan bool
}

func (b stalledBrowser) Write(data []byte) (int, error) {
	b.stalled <- true
	<-b.resumed
	return len(data), nil
}

func TestABrowserThatStopsReadingHoldsNothingUp(t *testing.T) {
	c, err := pipeline.Load("-", "albs", strings.NewReader("print 101;"))
	if err != nil {
		t.Fatal(err)
	}
	exploration, _ := explore.Run(c, nil)
	s, browser := newSite(), stalledBrowser{httptest.NewRecorder(), make(chan bool), make(chan bool)}
	s.publish(exploration, "")
	go s.sendDetail(browser, httptest.NewRequest("GET", "/detail?pass=0&version="+s.news.Version, nil))
	<-browser.stalled
	defer close(browser.resumed)
	if !s.mutex.TryLock() {
		t.Error("the site is locked while it sends")
	}
}

func TestItServesThePageAndNothingElse(t *testing.T) {
	dir := clitest.NewDir(t).Write("a.albs", "print 101;")
	r := newReader(t, dir.Start("explore", "--watch", "a.albs").FirstLine)
	if !strings.HasPrefix(r.address, "http://127.0.0.1:") {
		t.Errorf("it serves at %s", r.address)
	}
	detail := "detail?version=" + r.await("print 101;") + "&pass="
	for _, test := range []struct {
		method, host, path string
		status             int
		piece              string
	}{
		{"GET", "", "", 200, "<!DOCTYPE html>"},
		{"GET", "localhost:8000", detail + "0", 200, "101"},
		{"GET", "", detail + "-1", 404, ""},
		{"GET", "", detail + "999", 404, ""},
		{"GET", "", "detail?version=old&pass=0", 204, ""},
		{"GET", "", "a.albs", 404, ""},
		{"GET", "", "../a.albs", 404, ""},
		{"POST", "", "", 405, ""},
		{"GET", "other.example", "", 403, ""},
		{"GET", "localhost.other.example", "news", 403, ""},
	} {
		response := r.ask(test.method, test.host, test.path)
		body, err := io.ReadAll(response.Body)
		if err != nil || response.StatusCode != test.status || !strings.Contains(string(body), test.piece) {
			t.Errorf("%v: got %s, %.80q (%v)", test, response.Status, body, err)
		}
	}
	port := strings.Trim(r.address[strings.LastIndexByte(r.address, ':'):], ":/")
	dir.Run("explore", "--watch", "--port="+port, "a.albs").WantStatus(1).WantStderr("cannot serve the page")
}

func TestWatchRefuses(t *testing.T) {
	dir := clitest.NewDir(t).Write("a.albs", "")
	dir.Run("explore", "--watch").WantStatus(2).WantStderr("no FILE")
	dir.Run("explore", "--watch", "b.albs").WantStatus(2).WantStderr("cannot read b.albs")
	dir.Run("explore", "--watch", "--lang=albs", "-").WantStatus(2).WantStderr("standard input")
	dir.Run("explore", "--watch", "--lang=albs", os.DevNull).WantStatus(2).WantStderr("a device")
	dir.Run("explore", "--watch", "a.albs", "-o", "a.html").WantStatus(2).WantStderr("no -o")
	dir.Run("explore", "--port=8000", "a.albs").WantStatus(2).WantStderr("goes with --watch")
}

// serveScript watches a script, and runs it in place of compiling. The news is what it prints.
func serveScript(t *testing.T, dir clitest.Dir, patience time.Duration) reader {
	script := filepath.Join(dir.Path, "script")
	w := Watcher{File: script, Commands: []string{filepath.Join(dir.Path, "log")}, Say: t.Logf, Patience: patience}
	w.Compile = func() (*explore.Exploration, string) {
		result, _ := process.Command{Args: []string{"sh", script}, Dir: dir.Path, MaxOutput: 100}.Run()
		return nil, string(result.Stdout)
	}
	listener, err := Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	ended := make(chan error)
	go func() { ended <- w.Serve(listener) }()
	t.Cleanup(func() { _, _ = listener.Close(), <-ended })
	return newReader(t, "http://"+listener.Addr().String()+"/")
}

func TestASaveStopsACommandThatIsStuck(t *testing.T) {
	const script = "sh module"
	dir := clitest.NewDir(t).Write("script", script).Write("module", "sleep 300")
	r := serveScript(t, dir, tick)
	for try := range mostReruns + 1 { // none of these is taken for the command's own writing
		r.await("Still compiling")
		dir.Write("log", strconv.Itoa(try))
	}
	r.await("Still compiling")
	dir.Write("module", "echo mended").Write("script", script) // unchanged, and the module is not watched
	r.await("mended")
}

func TestACommandThatWritesAWatchedFileDoesNotRunForEver(t *testing.T) {
	dir := clitest.NewDir(t).Write("script", "echo more >>log")
	r := serveScript(t, dir, time.Hour)
	r.await("changes every time")
	dir.Write("script", "echo mended")
	r.await("mended")
	if runs := strings.Count(dir.Read("log"), "more"); runs > mostReruns+1 {
		t.Errorf("it ran %d times", runs)
	}
}

func TestTheFilesThatACommandNames(t *testing.T) {
	t.Setenv("HOME", "/home/me")
	for command, want := range map[string]string{
		`python3 pass.py|cat`:          "pass.py",
		`racket "my pass.rkt" --fast`:  "my pass.rkt",
		`./my\ pass`:                   "my pass",
		`sh -c 'python3 deep/pass.py'`: "deep/pass.py",
		`sed --file=rules.sed`:         "rules.sed",
		`cd work && python3 pass.py`:   "work/pass.py",
		`~/pass`:                       "/home/me/pass",
		`"$HOME"/pass`:                 "/home/me/pass",
		`go run fil*.go`:               "files.go",
	} {
		if got := pathsIn(command); !slices.Contains(got, want) {
			t.Errorf("%s names %q, want %s among them", command, got, want)
		}
	}
	for _, command := range []string{`awk '{ print $1 * 2 }'`, `./pass 2>files.go`, `sh -c './pass >> files.go'`} {
		if got := pathsIn(command); slices.Contains(got, "files.go") {
			t.Errorf("%s names %q, want no files.go among them", command, got)
		}
	}
}
