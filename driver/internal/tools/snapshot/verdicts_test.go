package snapshot_test

import (
	"maps"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// alike has pairs of programs that behave differently, and have one output file in format 1.
var alike = []struct{ one, other, inFormat1 string }{
	{"{<<chr>> : int} main = args [ rtn 3; ]", `print "[exit status 3]";`, "[exit status 3]\n"},
	{"print nothing;", `print "[does not compile]";`, "[does not compile]\n"},
	{"print 1 / 0;", `print "[1:9: runtime error: division by zero: 1 / 0]";`, "[1:9: runtime error: division by zero: 1 / 0]\n"},
}

func TestEndingsAreNotOutput(t *testing.T) {
	c := course{clitest.NewDir(t), t}
	programs, swapped, inFormat1 := map[string]string{}, map[string]string{}, map[string]string{}
	for i, pair := range alike {
		one, other := string(rune('a'+i))+"1.albs", string(rune('a'+i))+"2.albs"
		programs[one], programs[other], swapped[one], swapped[other] = pair.one, pair.other, pair.other, pair.one
		inFormat1[one], inFormat1[other] = pair.inFormat1, pair.inFormat1
	}
	write := func(files map[string]string) {
		for name, text := range files {
			c.Write(name, text)
		}
	}
	wantSwapSeen := func() {
		t.Helper()
		write(swapped)
		listed := c.Run("snapshots", "check", "--pass=output").WantStatus(1).Stdout
		if strings.Count(listed, "(BEHAVIOUR CHANGED)") != len(programs) {
			t.Fatalf("every program has changed, but check lists\n%s", listed)
		}
		write(programs)
	}
	write(programs)
	c.Run("snapshots", "accept").WantStatus(0)
	inFormat2 := c.files()
	wantSwapSeen()

	for name, output := range inFormat1 {
		c.Write(name+".snap/output.txt", output)
		c.edit(name+".snap/passes.txt", "format 2", "format 1")
	}
	c.wantUpToDate()
	wantSwapSeen()

	for name := range programs { // accepting any change brings the whole folder into format 2
		c.remove(name + ".snap/parse.il")
	}
	c.Run("snapshots", "accept").WantStatus(0)
	if !maps.Equal(inFormat2, c.files()) {
		t.Error("the folders were not upgraded")
	}
}

func TestFiltersSayWhatTheyLeftOut(t *testing.T) {
	c := newCourse(t)
	c.Write("one.albs.snap/output.txt", "other").Write("one.albs.snap/old-pass.il", "(program)\n")
	for filter, want := range map[string]string{
		"--pass=infer": "--pass=infer left out 2 differing files.", "--program=two": "--program=two left 2 of 3 programs unchecked.",
	} {
		for _, command := range []string{"check", "accept", "review --html -o -"} {
			if said := c.Shell("albsc snapshots " + command + " " + filter).WantStatus(0).WantStdout(want).Stdout; strings.Contains(said, "up to date") {
				t.Errorf("%s %s says\n%s", command, filter, said)
			}
		}
	}
	const both = "--program=one left 2 of 3 programs unchecked.\n--pass=output left out 1 differing file."
	c.Run("snapshots", "check", "--program=one", "--pass=output").WantStatus(1).WantStderr(both)
	c.Run("snapshots", "review", "--html", "-o", "-", "--program=one", "--pass=output").WantStdout(both)
}

func TestWhiteSpaceIsShown(t *testing.T) {
	c := newCourse(t)
	c.edit("one.albs.snap/output.txt", "1007", "\t1007 ")
	c.Run("snapshots", "check", "--diff").WantStatus(1).WantStdout("output.txt differs in white space only", "-→1007·\n", "+1007\n")
	c.Run("snapshots", "review", "--html", "-o", "-").WantStdout("→1007·")
}

func TestHeadlinesSayWhatCompiles(t *testing.T) {
	c := newCourse(t)
	c.Write("one.albs", "print nothing;\n").Write("wrong.albs", "print 1;\n")
	c.Run("snapshots", "check").WantStatus(1).
		WantStdout("one.albs: stops compiling (1:7: error: ", "one.albs: parse.il", "wrong.albs: starts to compile", "wrong.albs: parse.il")
}

func TestHeadlinesSayWhatWarns(t *testing.T) {
	const quiet, warned = "var x = 1\n", "while (1) { 2 }\n"
	c := course{clitest.NewDir(t), t}
	c.Write("better.ltcl", warned).Write("worse.ltcl", quiet).Run("snapshots", "accept").WantStatus(0)
	c.Write("better.ltcl", quiet).Write("worse.ltcl", warned).Run("snapshots", "check").WantStatus(1).
		WantStdout("better.ltcl: has lost its warnings", "worse.ltcl: has new warnings")
}

func TestIndexMustNameItsFormat(t *testing.T) {
	c := newCourse(t)
	c.edit("one.albs.snap/passes.txt", "; albsc snapshots, format 2", "; snapshots, third edition")
	before := c.files()
	c.Run("snapshots", "accept").WantStatus(1).WantStderr("one.albs: BROKEN", "passes.txt does not start with")
	if !maps.Equal(before, c.files()) {
		t.Error("the folder was written to")
	}
	c.remove("one.albs.snap/passes.txt")
	c.Run("snapshots", "accept").WantStatus(0)
	c.wantUpToDate()
}

func TestInputsSavedAsUTF16(t *testing.T) {
	c := course{clitest.NewDir(t), t}
	c.Write("a.albs", "{<<chr>> : int} main = args [ print head args; print input; rtn 0; ]\n").
		Write("a.albs.args", "\xff\xfeh\x00i\x00\r\x00\n\x00").Write("a.albs.stdin", "\xff\xfe!\x00")
	c.Run("snapshots", "accept").WantStatus(0)
	if got := c.Read("a.albs.snap/output.txt"); got != "hi\n!\n" {
		t.Errorf("the program printed %q", got)
	}
}
