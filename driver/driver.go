// Package driver is the albsc command. Passes are pure, so all that touches the world is here, in
// three groups. Each imports only the groups after it.
//
// In internal/tools is what people use:
//
//	cli        the table of commands, with a file for each
//	course     sets and grades assignments
//	explain    describes passes and languages
//	explore    shows every pass of a program on one page
//	watch      serves that page, and updates it on every save
//	playground is the explorer with an editor, and the compiler in the browser
//	analysis   answers an editor's questions about a program or a dump
//	lsp        the language server
//	snapshot   keeps what each pass makes of some programs, and reviews what changes
//	bench      times albsc beside its peers, for make bench
//	clitest    runs the built command for tests
//
// In internal/compiling is what takes a program through the passes:
//
//	pipeline   runs the pass table over a file; dumps; runs a program at any stage
//	toolchain  finds LLVM or a C compiler, and has it build an executable
//	debuginfo  adds line tables and variables to the finished module
//	trace      says which calls led to a run-time error
//	verify     finds the first pass that breaks a program
//	generate   writes random programs, and shrinks those that fail
//
// In internal/system is what knows nothing of passes:
//
//	report     errors, their exit statuses, and how they look
//	textfile   reads files as people save them, and writes files whole or not at all
//	process    child processes and temporary folders that never outlive albsc
//	sandbox    confines what a student wrote
//	diff       unified diffs
package driver

import (
	"io"
	"os"
	"runtime"
	"runtime/debug"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/tools/cli"
)

// Main does what the command line args (without the program's name) says, and returns the exit
// status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	return cli.Main(args, stdin, stdout, stderr)
}

// ballast is never touched, so it costs no memory. It counts as live heap, which makes collections
// rare while the heap is small.
var ballast []byte //nolint:unused // it works by being there

// OwnProcess makes the settings that only the owner of a process may make: it tunes Go's collector
// for a short life, and cleans up when the process is interrupted.
func OwnProcess() {
	process.CleanUpOnSignal()
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(1600)       // the first collection is at 64 MiB, which a small program never reaches
		ballast = make([]byte, 16<<20) // from fresh pages, which Go need not clear
		runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, 200)
	}
}
