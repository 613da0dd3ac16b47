package driver_test

import (
	"slices"
	"strings"
	"testing"
)

func TestPassesCommand(t *testing.T) {
	dir := withAdder(t).Write("empty.ltcl", "")
	dir.Run("passes").WantStatus(0).WantStdout("\ndesugar-strings ", "\nresolve-scopes ", "\ninfer ", "\nuncurry-calls ",
		"\nclosure-convert ", "\nflatten-lists ", "\nselect-instructions ")
	dir.Run("passes", "empty.ltcl").WantOnly(dir.Run("passes", "--lang=ltcl").Stdout)
	if rest := dir.Shell("albsc --dump-before=select-instructions adder.albs | albsc passes --lang=il -").Stdout; !strings.HasPrefix(rest, "choose-layouts ") {
		t.Errorf("a dump from before the last pass has these left:\n%s", rest)
	}
}

func TestEveryDumpResumes(t *testing.T) {
	dir := withAdder(t)
	var dumps []string
	belowLayout := false
	for line := range strings.Lines(dir.Run("passes", "adder.albs").Stdout) {
		name := strings.Fields(line)[0]
		dump := dir.Run("--dump-after="+name, "adder.albs").WantStatus(0).WantStdout("; after "+name+", language ", ", source albs, format 1\n").Stdout
		if before := dir.Run("--dump-before="+name, "adder.albs").WantStatus(0).Stdout; len(dumps) > 0 && !slices.Contains(dumps, before) {
			t.Errorf("the dump before %s is not one from after an earlier pass:\n%s", name, before)
		}
		dumps = append(dumps, dump)
		dir.Write("saved.il", dump).Run("--dump-after="+name, "saved.il").WantOnly(dump)
		dir.Run("run", "--after="+name, "adder.albs").WantOnly("7\n")
		if belowLayout = belowLayout || name == "choose-layouts"; !belowLayout {
			dir.Run("run", "--interpret", "saved.il").WantOnly("7\n")
		}
		if slices.Contains([]string{"parse", "closure-convert", "expand-objects", "select-instructions"}, name) {
			dir.Run("run", "saved.il").WantOnly("7\n")
		}
	}
	dir.Run("--dump-after=all", "adder.albs").WantOnly(strings.Join(dumps, "\n"))
	dir.Run("--dump-before=parse", "adder.albs").WantOnly(adder)
	dir.Run("--dump-after=infer", "saved.il").WantStatus(2).WantStderr("infer has run already")
	dir.Run("run", "--interpret", "saved.il").WantStatus(2).WantStderr("only runs natively")
	wantFiles(t, dir.Path, "adder.albs saved.il")
}

func TestDumpsGoOnToBuildWithAnOutput(t *testing.T) {
	dir := withAdder(t)
	dir.Run("--dump-after=infer,parse", "adder.albs", "-o", "out").WantStatus(0).WantStdout("; after parse", "; after infer")
	dir.Exec("./out").WantOnly("7\n")
}

func TestDumpsUpToAnError(t *testing.T) {
	dir := withAdder(t).Write("bad.albs", "print 1 + true;")
	dir.Run("--dump-after=parse", "bad.albs").WantStatus(0)
	dir.Run("--dump-after=all", "bad.albs").WantStatus(1).WantStdout("; after resolve-scopes").WantStderr("bad.albs:1:")
}

func TestBadDumps(t *testing.T) {
	dir := withAdder(t)
	dump := dir.Run("-O0", "--dump-after=closure-convert", "adder.albs").Stdout
	for _, c := range []struct{ old, edited, want string }{
		{"; after", "after", "bad.il:1:1: error: a dump must start with"},
		{"format 1", "format 2", "is in format 2"},
		{"closure-convert", "closure-covert", "did you mean closure-convert?"},
		{"language closures", "language core", "is in the language closures, not core"},
		{"source albs", "source cobol", "unknown source language"},
		{"(call-closure", "(apply", "has no form apply"},
		{"(program", "((program", "bad.il:2:1: error: this ( is never closed"},
	} {
		dir.Write("bad.il", strings.Replace(dump, c.old, c.edited, 1)).Run("check", "bad.il").WantStatus(1).WantStderr(c.want)
	}
	dir.Write("bad.il", "; after select-instructions, language llvm, source albs, format 1\n\nnonsense\n")
	dir.Run("bad.il").WantStatus(1).WantStderr("LLVM refuses bad.il", "bad.il:3:1")
}

func TestDiff(t *testing.T) {
	dir := withAdder(t)
	dir.Run("-O0", "--diff=closure-convert", "adder.albs").WantStatus(0).
		WantStdout("--- before closure-convert\n+++ after closure-convert\n@@ ", "\n-", "(lambda", "\n+", "(make-closure")
	dir.Write("plain.albs", "print 1;").Run("--diff=closure-convert", "plain.albs").WantStatus(0).WantStderr("closure-convert changed nothing")
}

func TestDiffsApplyWithPatch(t *testing.T) {
	dir := withAdder(t)
	for _, flags := range []string{"parse", "infer", "normalize", "closure-convert -O0", "closure-convert -O0 --only=adder",
		"closure-convert --hide-library --with-source", "select-instructions"} {
		dir.Shell(strings.ReplaceAll(`albsc --dump-before=FLAGS adder.albs >dump && albsc --diff=FLAGS adder.albs 2>said | patch --silent --fuzz=0 dump && cat dump`, "FLAGS", flags)).
			WantOnly(dir.Shell("albsc adder.albs --dump-after=" + flags).WantStatus(0).Stdout)
	}
}

func TestOnly(t *testing.T) {
	dir := withAdder(t)
	for _, view := range []string{"--dump-after=infer", "--dump-after=closure-convert", "--diff=closure-convert", "--dump-after=select-instructions"} {
		if got := dir.Run("-O0", view, "--only=adder", "adder.albs").WantStatus(0).WantStdout("adder", "step").Stdout; strings.Contains(got, "twice") {
			t.Errorf("%s shows more than adder:\n%s", view, got)
		}
	}
	dir.Run("-O0", "--dump-after=closure-convert", "--only=adder", "adder.albs").WantStdout("(function adder/add")
	dir.Run("--dump-after=infer", "--only=addre", "adder.albs").WantStatus(2).WantStderr("did you mean adder?")
}

func TestTimePasses(t *testing.T) {
	withAdder(t).Run("--time-passes", "--emit=llvm", "adder.albs").WantStatus(0).
		WantStderr("6 lines\n", "\ninfer ", " ms ", " forms\n", "\nselect-instructions ", "\ntotal ")
}

func TestExplain(t *testing.T) {
	dir := withAdder(t)
	dir.Run("explain", "closure-convert").WantStatus(0).
		WantStdout("closure-convert: ", "- ", "(lambda ", "+ ", "(make-closure ", "Example:", "Before", "(lambda ", "After", "(make-closure ")
	dir.Run("explain", "closures").WantStatus(0).WantStdout("Grammar:", "(make-closure ", "Invariants:")
	dir.Run("explain", "parse").WantStatus(0).WantStderr("--lang=lcases or --lang=ltcl")
	dir.Run("explain", "--lang=ltcl", "parse").WantStatus(0).WantStdout("From the language ltcl")
	dir.Run("explain").WantStatus(0).WantStdout("\ncore ", "\nllvm ")
}

func TestReplacePass(t *testing.T) {
	dir := withAdder(t).Write("other.albs", "print 99;")
	const reference = "--replace-pass=closure-convert=albsc -O0 --dump-after=closure-convert --lang=il -"
	dir.Run("run", "-O0", reference, "adder.albs").WantOnly("7\n")
	dir.Run("verify", "--interpret", "-O0", reference, "adder.albs").WantStatus(0)
	for _, name := range []string{"parse", "infer", "flatten-lists", "select-instructions"} {
		swap := "--replace-pass=" + name + "=albsc --dump-after=" + name + " other.albs"
		dir.Run("run", swap, "adder.albs").WantOnly("99\n")
		if name != "select-instructions" {
			dir.Run("run", "--interpret", swap, "adder.albs").WantOnly("99\n")
		}
		dir.Run("verify", swap, "adder.albs").WantStatus(1).WantStdout("FAIL "+name+": ", "-7\n+99\n")
	}
	for command, want := range map[string]string{
		"cat":                   "error: the language closures has no form",
		"echo '(program'":       "<output of closure-convert>:1:1: error: ",
		"echo oops >&2; exit 3": "oops\nalbsc: error: the command for closure-convert exited with status 3",
		"true":                  "wrote nothing",
	} {
		dir.Run("-O0", "--replace-pass=closure-convert="+command, "adder.albs").WantStatus(1).WantStderr(want)
	}
}

func TestVerify(t *testing.T) {
	dir := withAdder(t).WithStdin("abc")
	dir.Write("echo.albs", "{<<chr>> : void} main = args [ print input; print head args; print 1 / (listLength args - 1); ]")
	dir.Run("verify", "echo.albs", "--word").WantStatus(0).WantStdout("ok   parse ", "ran natively\n", "echo.albs behaves the same")
	dir.Write("loop.albs", "{int : int} f = n [ rtn f n; ] print f 1;")
	dir.Run("verify", "--max-steps=1000", "loop.albs").WantStatus(1).WantStderr("cannot verify loop.albs", "1000 steps")
	dir.Write("bad.albs", "print x;").Run("verify", "bad.albs").WantStatus(1).WantStderr("bad.albs:1:7: error: ")
}

func TestStepsOfASplitPass(t *testing.T) {
	dir := withAdder(t)
	before := dir.Run("--dump-before=select-instructions", "adder.albs").WantStdout("; after limit-arity, language registers").Stdout
	dir.Run("--dump-before=choose-layouts", "adder.albs").WantOnly(before)
	dir.Run("--diff=select-instructions", "adder.albs").WantStdout("-(program", "+define ")
	dir.Run("passes").WantStdout("optimiser  -O2 ", "back-end", "step of select-instructions: Choose the tag")

	const padding = `--replace-pass=choose-layouts=albsc --dump-after=choose-layouts --lang=il - | sed 's/(bytes 24) (at 16 int)/(bytes 40) (at 28 int)/'`
	dir.Run("-O0", padding, "--dump-after=expand-objects", "adder.albs").WantStdout("(load field int self.1 28)", "(allocate 5 65000 0)")
	dir.Run("verify", "-O0", padding, "adder.albs").WantStatus(0).WantStdout("ran natively\nok   allocate-statics ", "\nok   select-instructions ")
	dir.Run("verify", "--interpret", "adder.albs").WantStatus(0).WantStdout("only checked\n")
	const misplaced = `--replace-pass=expand-objects=albsc --dump-after=expand-objects --lang=il - | sed 's/(int+ /(int- /'`
	dir.Run("verify", "-O0", misplaced, "adder.albs").WantStatus(1).WantStdout("FAIL expand-objects: the program's output differs")

	const whole = "--replace-pass=select-instructions=cat"
	dir.Run(whole, "--dump-after=expand-objects", "adder.albs").WantStatus(2).WantStderr("a step of select-instructions, which is replaced whole")
	dir.Run(padding, whole, "adder.albs").WantStatus(2).WantStderr("both select-instructions and its step choose-layouts")
	dir.Write("half.il", dir.Run("--dump-after=expand-objects", "adder.albs").Stdout)
	dir.Run(whole, "half.il").WantStatus(2).WantStderr("select-instructions has begun already")
	dir.Run("--dump-after=select-instructions", "half.il").WantOnly(dir.Run("--dump-after=select-instructions", "adder.albs").Stdout)
}
