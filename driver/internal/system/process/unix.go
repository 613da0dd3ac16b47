//go:build unix

package process

import (
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"
)

// Shell gives the arguments that run a command line.
func Shell(line string) []string { return []string{"/bin/sh", "-c", line} }

// ExecutableSuffix ends the name of an executable.
const ExecutableSuffix = ""

// prepare has cmd start a process group of its own.
func prepare(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func killGroup(leader *os.Process) { _ = syscall.Kill(-leader.Pid, syscall.SIGKILL) }

// dieOf ends the process by the signal itself, which tells a shell to stop its loop or script too.
func dieOf(s syscall.Signal) {
	signal.Reset(s)
	_ = syscall.Kill(os.Getpid(), s)
	time.Sleep(time.Second)
	os.Exit(StatusOf(s))
}
