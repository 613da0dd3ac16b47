//go:build unix

package driver_test

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"

	"albsc/driver/internal/tools/clitest"
)

// completions maps what is typed to the words that the shell then gives albsc, joined by |.
var completions = map[string]string{
	"veri\t":                                    "verify",
	"run --inte\tx":                             "run|--interpret|x",
	"course gr\t":                               "course|grade",
	"help snapshots rev\t":                      "help|snapshots|review",
	"completion z\t":                            "completion|zsh",
	"--emit as\t":                               "--emit|asm",
	"--diff=closure-c\t":                        "--diff=closure-convert",
	"--dump-after closure-c\tadd\t":             "--dump-after|closure-convert|adder.albs",
	"--dump-after=parse,closure-c\t":            "--dump-after=parse,closure-convert",
	"--dump-before parse,infer,closure-c\t":     "--dump-before|parse,infer,closure-convert",
	"--replace-pass=closure-c\tcat":             "--replace-pass=closure-convert=cat",
	"exam\tinn\t":                               "examples/inner.albs",
	"run exam\tinn\t":                           "run|examples/inner.albs",
	"my\t":                                      "my program.albs",
	`check my\ p` + "\tadd\t":                   "check|my program.albs|adder.albs",
	`check "my p` + "\t":                        "check|my program.albs",
	`my\ program.albs --diff closure-c` + "\t":  "my program.albs|--diff|closure-convert",
	"run two\tdee\t":                            "run|two words/deep.lc",
	"--output=exam\tinn\t":                      "--output=examples/inner.albs",
	"-o exam\tinn\t":                            "-o|examples/inner.albs",
	"run adder.albs exam\tinn\t":                "run|adder.albs|examples/inner.albs",
	"course new closure-c\texam\tx":             "course|new|closure-convert|examples/x",
	"course grade --tests=wor\tx":               "course|grade|--tests=work/x",
	"snapshots check wor\tx":                    "snapshots|check|work/x",
	"course grade flat\t":                       "course|grade|flatten-lists",
	"course grade closure-convert -- ./adder\t": "course|grade|closure-convert|--|./adder.albs",
	"--lang=lc\t":                               "--lang=lcases",
	"--lang=adde\t":                             "--lang=adde",
}

// A stand-in for albsc shows the words that it is run with, and passes on requests for completion.
const showWords = `#!/bin/sh
case "$1 $2" in "completion --"*) exec "$ALBSC" "$@" ;; esac
IFS='|'; printf '\nwords: %s\n' "$*"
`

func TestTabCompletes(t *testing.T) {
	for name, shell := range map[string]struct{ start, load string }{
		"bash":           {"bash --norc --noprofile", `eval "$("$ALBSC" completion bash)"`},
		"zsh, sourced":   {"zsh -f", `source <("$ALBSC" completion zsh)`},
		"zsh, installed": {"zsh -f", `"$ALBSC" completion zsh >~/_albsc; fpath+=~; autoload compinit; compinit -u`},
		"fish":           {"fish --private", `$ALBSC completion fish | source`},
	} {
		t.Run(name, func(t *testing.T) {
			dir := withAdder(t)
			for _, file := range []string{"examples/inner.albs", "my program.albs", "two words/deep.lc", "work/a.albs", "worry.albs"} {
				dir.Write(file, "")
			}
			enter := openShell(t, dir, strings.Fields(shell.start))
			enter(shell.load + "; albsc loaded")
			for typed, want := range completions {
				if got := enter("albsc " + typed); got != want {
					t.Errorf("%q became %s, want %s", typed, got, want)
				}
			}
		})
	}
}

// openShell starts a shell on a terminal. enter types a line, and gives the words that reach albsc.
func openShell(t *testing.T, dir clitest.Dir, args []string) (enter func(line string) string) {
	// Without that folder, fish would start to index the manual pages.
	home := clitest.NewDir(t).Write("bin/albsc", showWords).Write(".local/share/fish/generated_completions/none", "").
		Write(".cache/fish/generated_completions/none", "").Path
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	shell := exec.CommandContext(ctx, args[0], args[1:]...)
	shell.Dir = dir.Path
	shell.Env = []string{"TERM=dumb", "HOME=" + home, "ALBSC=" + clitest.Binary(t), "PATH=" + filepath.Join(home, "bin") + ":" + os.Getenv("PATH")}
	terminal, err := pty.StartWithSize(shell, &pty.Winsize{Rows: 50, Cols: 200})
	t.Cleanup(cancel)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { cancel(); _, _ = shell.Wait(), terminal.Close() })
	screen := bufio.NewScanner(terminal)
	return func(line string) string {
		if _, err := terminal.WriteString(line + "\n"); err != nil {
			t.Fatal(err)
		}
		for screen.Scan() {
			if words, ok := strings.CutPrefix(screen.Text(), "words: "); ok {
				return strings.TrimSpace(words)
			}
		}
		t.Fatalf("the shell ended after %q", line)
		return ""
	}
}

func TestCompletionScriptsLoadQuietly(t *testing.T) {
	dir := withAdder(t)
	for _, shell := range []string{"bash", "zsh", "fish"} {
		dir.Write("script", dir.Run("completion", shell).Stdout).WithEnv("HOME="+dir.Path).Exec(shell, "-c", "source ./script").WantOnly("")
	}
}

func TestCompletionKnowsItsPlace(t *testing.T) {
	dir := withAdder(t)
	for line, want := range map[string]string{
		"course new pars":              "none\nparse\n",
		"--lang=albs --diff=monom":     "none\n",
		"a.lc --diff=monom":            "none\n--diff=monomorphise\n",
		"--diff=parse,pars":            "none\n",
		"--dump-after infer,closure-c": "none\ninfer,closure-convert\n",
		"-O":                           "none\n-O0\n-O1\n-O2\n-O3\n-Os\n",
		"run a.albs --inte":            "files\n",
		"course new --starter py":      "none\npython\n",
	} {
		dir.Shell("albsc completion --paths --words -- " + line).WantOnly(want)
	}
	dir.Run("completion", "--words", "--", "--diff", "al").WantStdout("all\n")
	dir.Run("completion", "--words", "--", "veri").WantOnly("verify\n")
}
