package clitest

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"
)

// Running is an albsc that goes on until it is interrupted.
type Running struct {
	FirstLine string // of its standard output
	// Interrupt does what Ctrl-C does, and waits. The end of the test does it too.
	Interrupt func() Result
}

// Start runs albsc until it has written a line.
func (d Dir) Start(args ...string) Running {
	d.t.Helper()
	var stderr strings.Builder
	cmd := exec.Command(Binary(d.t), args...)
	cmd.Dir, cmd.Env, cmd.Stderr = d.Path, append(os.Environ(), d.env...), &stderr
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		d.t.Fatal(err)
	}
	limit := time.AfterFunc(5*time.Minute, func() { _ = cmd.Process.Kill() })
	line, err := bufio.NewReader(stdout).ReadString('\n')
	interrupt := sync.OnceValue(func() Result {
		_ = cmd.Process.Signal(os.Interrupt)
		_ = cmd.Wait()
		if !limit.Stop() {
			d.t.Errorf("%q had to be killed", args)
		}
		return Result{d.t, args, line, stderr.String(), cmd.ProcessState.ExitCode()}
	})
	d.t.Cleanup(func() { interrupt() })
	if err != nil {
		d.t.Fatalf("%q wrote no line: %s", args, interrupt().Stderr)
	}
	return Running{line, interrupt}
}
