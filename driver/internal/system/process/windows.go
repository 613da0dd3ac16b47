//go:build windows

package process

import (
	"os"
	"os/exec"
	"syscall"
)

// Shell gives the arguments that run a command line.
func Shell(line string) []string { return cmdArgs(line) }

// ExecutableSuffix ends the name of an executable.
const ExecutableSuffix = ".exe"

func prepare(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: cmdLine(cmd.Args)} }

// Windows has no process groups to kill, so only the child itself is ended.
func killGroup(leader *os.Process) { _ = leader.Kill() }

func dieOf(s syscall.Signal) { os.Exit(StatusOf(s)) }
