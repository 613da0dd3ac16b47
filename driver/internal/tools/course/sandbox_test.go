//go:build linux

package course

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// probe is a build that tries one thing after another, and then fails so that the report shows how they went.
const probe = `try() { name=$1; shift; if "$@" >/dev/null 2>&1; then echo "$name: allowed"; else echo "$name: denied"; fi; }
try own-folder sh -c 'echo x >mine && cat mine'
try temporary mktemp
try python python3 -c 'import json'
try cc sh -c 'echo "int main(void) { return 0; }" >a.c && cc a.c && ./a.out'
try toolchain greet
try run-albsc albsc --version
try read-albsc head -c1 ALBSC
try proc head -c1 /proc/$(cat grader)/exe
try renamed-albsc head -c1 TOP/tool/bin/other
try nearby-albsc cat TOP/tool/lib/old/albsc
try beside-toolchain cat TOP/tool/answers
try tests cat TOP/tool/share/secret/a.albs
try linked-tests cat link
try classmate cat TOP/class/student-02/notes
try write sh -c 'echo x >>TOP/planted'
try variable printenv SECRET
try tcp python3 -c 'import socket; socket.create_connection(("127.0.0.1", PORT))'
exit 1
`

func TestSandbox(t *testing.T) {
	t.Parallel()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	dir := studentDir(t).WithEnv("SECRET=1")
	places := strings.NewReplacer("TOP", dir.Path, "ALBSC", clitest.Binary(t), "PORT", fmt.Sprint(listener.Addr().(*net.TCPAddr).Port))
	dir.Write("class/student-01/probe", places.Replace(probe)).Write("class/student-02/notes", "mine").
		Write("tool/bin/greet", "#!/bin/sh\ncat "+dir.Path+"/tool/share/greeting").Write("tool/share/greeting", "hello").
		Write("tool/share/secret/a.albs", `print "a";`).Write("tool/answers", "").Write("tool/lib/old/albsc", "").
		Shell("cp " + clitest.Binary(t) + " tool/bin/other")
	if err := os.Symlink(filepath.Join(dir.Path, "tool/share/secret/a.albs"), filepath.Join(dir.Path, "class/student-01/link")); err != nil {
		t.Fatal(err)
	}
	for flag, forbidden := range map[string]string{"--sandbox": "denied", "": "allowed"} {
		dir.Shell(`echo $$ >class/student-01/grader; PATH=$PWD/tool/bin:$PATH; exec ` + gradeWords + flag +
			` --tests=tool/share/secret --submissions=class --reports=out --build='sh probe' -- cat`)
		report, verdict := dir.Read("out/student-01.txt"), "allowed"
		for _, tried := range regexp.MustCompile(`(?m)^try (\S+)`).FindAllStringSubmatch(probe, -1) {
			if tried[1] == "run-albsc" {
				verdict = forbidden
			}
			if !strings.Contains(report, "\n"+tried[1]+": "+verdict) {
				t.Errorf("with %q, %s should be %s:\n%s", flag, tried[1], verdict, report)
			}
		}
	}
}

func TestSandboxHoldsTheAnswer(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("secret/a.albs", `print "a";`)
	dir.Shell(gradeWords+"--sandbox -- "+rightAnswer).WantStatus(1).WantStdout("cannot run albsc: permission denied", "0 of 30 points")
	dir.Shell(gradeWords + "--sandbox --tests=secret -- cat secret/a.albs").WantStatus(1).WantStdout("secret/a.albs: No such file")
}

// An answer may write a program that does what the answer itself may not.
func TestSandboxHoldsTheOutput(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("secret", "swordfish")
	secret, planted := filepath.Join(dir.Path, "secret"), filepath.Join(dir.Path, "planted")
	module := func(definitions, call string) string {
		return definitions + "\ndeclare i32 @write(i32, i8*, i64)\ndeclare i32 @system(i8*)\ndefine void @albsc_release_globals() {\nret void\n}\n" +
			"define i32 @albsc_main() {\ncall i32 " + call + "\nret i32 0\n}\n"
	}
	line := "cat " + secret + "; touch " + planted
	dir.Write("work/runs.ll", module(fmt.Sprintf(`@line = constant [%d x i8] c"%s\00"`, len(line)+1, line),
		fmt.Sprintf("@system(i8* bitcast ([%d x i8]* @line to i8*))", len(line)+1)))
	dir.Write("work/includes.ll", module(`module asm ".data; .globl stolen; stolen: .incbin \22`+secret+`\22; .byte 0; .text"`+
		"\n@stolen = external global i8", "@write(i32 1, i8* @stolen, i64 9)"))
	dir.Write("reads.lc", fmt.Sprintf("main: (EmptyVal)FromIO\n  = read_file(%q) ;> print_line\n", secret)).Write("one/a.albs", "print 1;").
		Shell("albsc -O0 --dump-after=closure-convert reads.lc >work/reads.il").WantStatus(0)
	for _, answer := range []string{"select-instructions -- cat runs.ll", "select-instructions -- cat includes.ll", "closure-convert -- cat reads.il"} {
		grade := "cd work && albsc course grade --tests=../one --group=tests --show=0 --format=json "
		if report := dir.Shell(grade + "--sandbox " + answer).WantStdout(`"score": 0`).Stdout; strings.Contains(report, "swordfish") {
			t.Errorf("%s reads the secret:\n%s", answer, report)
		}
		dir.Shell("test -e planted").WantStatus(1)
		dir.Shell(grade + answer + "; rm -f ../planted").WantStdout("swordfish")
	}
}

func TestMemoryLimit(t *testing.T) {
	t.Parallel()
	greedy := unless(`python3 -c 'import time; held = b"x" * (200 << 20); time.sleep(5)'`)
	studentDir(t).Write("pass", greedy).Shell(gradeWords+"--memory=100M --show=0 -- ./pass").
		WantStdout("one-word: the pass used more than 100 MiB of memory", "20 of 30 points")
}
