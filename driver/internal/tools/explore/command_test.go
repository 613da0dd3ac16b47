package explore

import (
	"compress/gzip"
	"encoding/base64"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestMain(m *testing.M) { clitest.Main(m) }

func TestThePageIsTheSameWhereverItIsMade(t *testing.T) {
	dir := clitest.NewDir(t).Write("adder.albs", adder).Write("deep/adder.albs", adder)
	dir.Run("explore", "adder.albs").WantStatus(0).WantStderr("wrote adder.html")
	dir.Run("explore", "deep/adder.albs", "-o", "-").WantOnly(dir.Read("adder.html"))
	dir.WithStdin(adder).Run("explore", "--lang=albs", "-").WantStatus(0).WantStderr("wrote a.html")
}

func TestMessagesInThePageNameNoFolder(t *testing.T) {
	dir := clitest.NewDir(t).Write("my secret/bad.albs", "print 1 + true;")
	for _, path := range []string{"my secret/bad.albs", filepath.Join(dir.Path, "my secret/bad.albs")} {
		dir.Run("explore", path, "-o", "bad.html").WantStatus(1).WantStderr(path + ":1:")
		if page := unpacked(t, dir.Read("bad.html")); strings.Contains(page, "secret") || !strings.Contains(page, `"messages":"bad.albs:1:`) {
			t.Errorf("the page for %s names its folder, or not its file", path)
		}
	}
}

func TestAProgramWithErrorsGetsAPageAndFails(t *testing.T) {
	dir := clitest.NewDir(t).Write("bad.albs", "print 1 + true;").Write("empty.albs", "")
	dir.Run("explore", "bad.albs").WantStatus(1).WantStderr("bad.albs:1:", "error:", "wrote bad.html")
	if page := unpacked(t, dir.Read("bad.html")); !strings.Contains(page, `"after":-1,"messages":"bad.albs:1:`) {
		t.Error("the page does not say that a pass failed")
	}
	dir.Run("explore", "--replace-pass=normalize=exit 3", "empty.albs").WantStatus(1).WantStderr("the command for normalize", "wrote empty.html")
	dir.Run("explore", "--replace-pass=normalize=echo oops", "empty.albs").WantStatus(1).WantStderr("<output of normalize>:1:1", "wrote empty.html")
}

func TestExploreRefuses(t *testing.T) {
	dir := clitest.NewDir(t).Write("adder.albs", adder).Write("torn.il", strings.TrimSuffix(tripler, ")\n"))
	dir.Run("explore").WantStatus(2).WantStderr("no FILE")
	dir.Run("explore", "adder.albs", "-o", "adder.albs").WantStatus(2).WantStderr("would overwrite")
	dir.Run("explore", "adder.albs", "-o", "no/page.html").WantStatus(1).WantStderr("cannot write no/page.html")
	dir.Run("explore", "torn.il").WantStatus(1).WantStderr("torn.il:", "error:")
	dir.Shell("albsc --dump-after=select-instructions adder.albs >last.il; albsc explore last.il").WantStatus(2).WantStderr("nothing left to explore")
	if pages, err := filepath.Glob(filepath.Join(dir.Path, "*.html")); err != nil || pages != nil {
		t.Errorf("it wrote %q (%v)", pages, err)
	}
}

func TestNoScriptCanEndTheElementThatHoldsIt(t *testing.T) {
	scripts, err := filepath.Glob("page/*.js")
	if err != nil || scripts == nil {
		t.Fatalf("page/ has no scripts (%v)", err)
	}
	for _, path := range scripts {
		if text := read(filepath.Base(path)); strings.Contains(text, "</script") || strings.Contains(text, "<!--") {
			t.Errorf("%s could", path)
		}
	}
}

// unpacked is the JSON in a page.
func unpacked(t *testing.T, page string) string {
	t.Helper()
	_, data, _ := strings.Cut(page, `<div id="data" hidden>`)
	data, _, _ = strings.Cut(data, "<")
	unzipper, err := gzip.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(data)))
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(unzipper)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
