package driver_test

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/tools/clitest"
)

func inUTF16(order binary.AppendByteOrder) func(string) string {
	return func(text string) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune("\ufeff" + strings.ReplaceAll(text, "\n", "\r\n"))) {
			data = order.AppendUint16(data, unit)
		}
		return string(data)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	t.Parallel()
	ways := map[string]func(string) string{
		"a byte-order mark": func(text string) string { return "\ufeff" + text },
		"UTF-16LE":          inUTF16(binary.LittleEndian),
		"UTF-16BE":          inUTF16(binary.BigEndian),
		"CRLF":              strings.NewReplacer("\n", "\r\n").Replace,
		"CR":                strings.NewReplacer("\n", "\r").Replace,
		"no final newline":  strings.TrimSpace,
		"a #! line":         func(text string) string { return "#!/usr/bin/env -S albsc run\n" + text },
		"no-break spaces":   strings.NewReplacer(" ", "\u00a0").Replace,
		"zero-width spaces": strings.NewReplacer("(", "(\u200b").Replace,
		"curly quotes":      strings.NewReplacer(`"café€"`, "“café€”").Replace,
		"Windows-1252":      strings.NewReplacer(`"café€"`, "\x93caf\xe9\x80\x94").Replace,
	}
	programs := map[string]string{
		"a.ALBS": "// greets\nprint (\"café€\");\n",
		"a.Lc":   "main : IO\n  = print_line(\"café€\")\n",
		"a.LTCL": ":: greets\ncall println(\"café€\")\n",
	}
	dir := clitest.NewDir(t)
	programs["a.IL"] = dir.WithStdin(programs["a.LTCL"]).Run("--dump-after=parse", "--lang=ltcl", "-").WantStdout(`"café€"`).Stdout
	for name, text := range programs {
		for way, save := range ways {
			if got := dir.Write(name, save(text)).Run("run", "--interpret", name); got.Status != 0 || got.Stdout != "café€\n" {
				t.Errorf("%s with %s: status %d, %q, %s", name, way, got.Status, got.Stdout, got.Stderr)
			}
		}
	}
	dir.Write("a.albs", "#!albsc\r\n\r\nprint \"é\" § 2;").Run("check", "a.albs").WantStatus(1).WantStderr("a.albs:3:11: error: ", "U+00A7")
	dir.Write("a.albs", "\x7fELF\x02\x00\x00").Run("check", "a.albs").WantStatus(1).WantStderr("a.albs is a binary file")
}

func TestAwkwardPaths(t *testing.T) {
	t.Parallel()
	const path = `-ré "sumé" \1.albs`
	dir := clitest.NewDir(t).Write(path, "print 1;\nprint head (tail [1]);").Write("temp é/x", "")
	dir.WithEnv("TMPDIR=temp é").Run("--", path).WantOnly("")
	dir.Exec("./" + strings.TrimSuffix(path, ".albs")).WantStatus(1).WantStdout("1\n").WantStderr(path + ":2:7: runtime error: ")
	dir.WithEnv("TMPDIR=temp é").Run("run", "--", path).WantStatus(1).WantStderr(path + ":2:7: runtime error: ")
}

func TestLimits(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t)
	for text, want := range map[string]string{
		strings.Repeat(" ", pipeline.MaxSourceSize+1):                 "larger than the limit of 16 MiB",
		"print " + strings.Repeat("(", 1_000_000):                     "1000",
		"print 1" + strings.Repeat(" + 1", 1_000_000) + ";":           "error: ",
		"print " + strings.Repeat("!", 1_000_000) + "true;":           "1000",
		strings.Repeat("if true [", 5000) + strings.Repeat("]", 5000): "1000",
	} {
		if got := dir.Write("big.albs", text).Run("check", "big.albs").WantStatus(1).WantStderr(want); len(got.Stderr) > 2000 {
			t.Errorf("the refusal takes %d bytes", len(got.Stderr))
		}
	}
}

func TestLongFlatPrograms(t *testing.T) {
	t.Parallel()
	repeat := func(n int, format string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, format, i)
		}
		return text.String()
	}
	const n = "int n = listLength input;\n"
	for name, c := range map[string]struct{ text, want string }{
		"list":       {"print listLength [" + repeat(100_000, "%d, ") + "0];", "100001\n"},
		"statements": {n + repeat(10_000, "int v%[1]d = n + %[1]d;\n") + "print v9999;", "9999\n"},
		"else-if":    {n + repeat(5000, "if n + 4999 == %[1]d [ print %[1]d; ] else ") + "[ print 0; ]", "4999\n"},
		"sum":        {n + "print 0" + repeat(10_000, " + (n + %d)") + ";", "49995000\n"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := clitest.NewDir(t).Write("long.albs", c.text)
			dir.Run("run", "--interpret", "long.albs").WantOnly(c.want)
			dir.Run("--emit=llvm", "long.albs", "-o", "long.ll").WantOnly("")
		})
	}
}
