package driver_test

import (
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestRanges(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("twice.albs", "{{int : int} : int} twice = f [ rtn f (f 1); ]\n{int : int} next = n [ rtn n + 3; ]\nprint twice next;\n")
	dump := func(flags ...string) string {
		return dir.Run(append(flags, "twice.albs")...).WantStatus(0).Stdout
	}
	const middle = "normalize..closure-convert"
	dir.Run("--dump-after="+middle, "twice.albs").WantOnly(dump("--dump-after=closure-convert"))
	dir.Run("--dump-before="+middle, "twice.albs").WantOnly(dump("--dump-before=normalize"))
	dir.Run("-O0", "--diff="+middle, "twice.albs").WantStdout("(apply f.1", "(call-closure f.1")

	// A replaced range is given what its first pass is, and the pass after it cannot tell.
	dir.Write("after.il", dump("-O0", "--dump-after=closure-convert"))
	const replaced = "--replace-pass=" + middle + "=cat >given.il; cat after.il"
	for _, flag := range []string{"--dump-after=closure-convert", "--dump-after=" + middle, "--dump-before=flatten-lists"} {
		dir.Run("-O0", replaced, flag, "twice.albs").WantOnly(dir.Read("after.il"))
	}
	dir.Shell("cat given.il").WantOnly(dump("--dump-before=normalize"))
	dir.Run("run", "--interpret", replaced, "twice.albs").WantOnly("7\n")
	dir.Run("verify", "--interpret", replaced, "twice.albs").WantStatus(0).WantStdout("ok   " + middle)
	dir.Run("explore", replaced, "-o", "page.html", "twice.albs").WantStatus(0)
	const front = "--replace-pass=parse..check-recursion=albsc --lang=albs --dump-after=check-recursion -"
	dir.Run(front, "--dump-before=find-known-calls", "twice.albs").WantOnly(dump("--dump-before=find-known-calls"))

	for want, flags := range map[string][]string{
		"the range is infer..normalize":           {"--dump-after=normalize..infer"},
		"a range is two passes":                   {"--dump-after=infer.."},
		`unknown pass "nomalize"`:                 {"--dump-after=infer..nomalize"},
		"-O0 leaves out the pass inline":          {"-O0", "--dump-after=normalize..inline"},
		"inline is a step of " + middle:           {replaced, "--dump-after=inline"},
		"starts inside " + middle:                 {replaced, "--dump-before=closure-convert"},
		"infer..closure-convert and " + middle:    {replaced, "--replace-pass=infer..closure-convert=cat"},
		"names both " + middle + " and its step ": {"--replace-pass=inline=cat", replaced},
	} {
		dir.Run(append(flags, "twice.albs")...).WantStatus(2).WantStderr(want)
	}
}
