package textfile

import (
	"os"
	"path/filepath"
	"testing"
)

func TestMixedEncodings(t *testing.T) {
	for saved, want := range map[string]string{
		"\x93CAF\xc9\x94":  "“CAFÉ”\n",
		"日本\ncaf\xe9":      "日本\ncafé\n",
		"\ufeffé\xa0“\x80": "é\u00a0“€\n",
	} {
		if file, err := Decode("f", []byte(saved)); err != nil || file.Text != want {
			t.Errorf("%q gives %+v, %v; want %q", saved, file, err, want)
		}
	}
}

func TestWriteGoesThroughALinkAndLeavesNoDraft(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	for _, err := range []error{Write(target, []byte("old"), 0o666), os.Symlink(target, link), Write(link, []byte("new"), 0o666)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	got, _ := os.ReadFile(target)
	if entries, _ := os.ReadDir(dir); string(got) != "new" || len(entries) != 2 {
		t.Errorf("the target holds %q, and the folder %v", got, entries)
	}
}
