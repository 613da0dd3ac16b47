//go:build editors

package lsp_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestMain(m *testing.M) { clitest.Main(m) }

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// home makes a home folder with the manual under albsc, the manual's lines for an editor as init.EXTENSION,
// the script that drives it, and a sample of each language.
func home(t *testing.T, syntax, extension string) clitest.Dir {
	dir := clitest.NewDir(t)
	if err := os.CopyFS(filepath.Join(dir.Path, "albsc/docs/editors"), os.DirFS("../../../../docs/editors")); err != nil {
		t.Fatal(err)
	}
	_, lines, _ := strings.Cut(read(t, "../../../../docs/editors.md"), "```"+syntax+"\n")
	lines, _, _ = strings.Cut(lines, "```")
	return dir.WithEnv("HOME="+dir.Path).Write("init."+extension, lines).Write("drive."+extension, read(t, "testdata/drive."+extension)).
		Write("a.albs", "{int : int} twice = n [ rtn n * 2; ]\r\nprint \"😀\"; print twoce 4;\r\n").
		Write("a.lc", "twice : Int => Int\n  = cases\n    n => n * 2\n\nmain : IO\n  = print(\"é😀\") ; print(twoce(4))\n").
		Write("a.ltcl", "def twice(n) { n * 2 }\ncall println(\"😀\") call println(call twoce(4))\n").
		Write("a.il", "; after lift-top-level, language ltcl-top-level, source ltcl, format 1\n"+
			"(program\n  (function twice (n.1) (* @1:1 n.1 2))\n  (call @2:1\n(function-ref twoce) 4))\n")
}

func TestNeovim(t *testing.T) {
	home(t, "lua", "lua").Shell(`nvim --headless -n -i NONE -u init.lua -c 'luafile drive.lua'`).WantStdout("ok\n")
}

func TestEmacs(t *testing.T) {
	home(t, "elisp", "el").Shell(`emacs --batch -f package-initialize -l init.el -l drive.el`).WantStdout("ok\n")
}

// TestVSCode packages the extension, and tests the grammars that are in the package.
func TestVSCode(t *testing.T) {
	ci, err := filepath.Abs("../../../../.ci")
	if err != nil {
		t.Fatal(err)
	}
	clitest.NewDir(t).WithEnv("CI_DIR=" + ci).
		Shell(`"$CI_DIR/vsix" a.vsix && unzip -q a.vsix && EXTENSION=$PWD/extension node --test "$CI_DIR/editors/extension.test.mjs"`).WantStatus(0)
}
