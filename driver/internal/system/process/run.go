package process

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync/atomic"
	"syscall"
	"time"
)

// Command is a child process whose output is collected.
type Command struct {
	Args      []string // the program, then its arguments
	Dir       string
	Env       []string // added to albsc's own environment
	Stdin     []byte
	Input     io.Reader     // in place of Stdin, for input that is still being made
	Echo      io.Writer     // if there is one, it is shown standard error as that is written
	Timeout   time.Duration // 0 for none
	MaxOutput int           // bytes of standard output; 0 for no limit
	MaxMemory int64         // bytes that it and its children hold, on Linux; 0 for no limit
}

// Result is how a Command ended.
type Result struct {
	Stdout, Stderr []byte
	Status         int    // 128 + the signal, if one ended it
	Abnormal       string // why it did not end by itself, worded to follow its name; or ""
	Stopped        bool   // it passed its Timeout, MaxOutput or MaxMemory
	// CPU is the processor time that it and the children it waited for took, if it ended by itself.
	CPU time.Duration
}

// Problem words a failure to follow the command's name. It is "" if the command succeeded.
func (r Result) Problem() string {
	if r.Abnormal == "" && r.Status != 0 {
		return fmt.Sprintf("exited with status %d", r.Status)
	}
	return r.Abnormal
}

const maxStderr = 1 << 20

// Run runs c to its end, and then ends any process that c left behind. The error is only for a
// command that could not be started.
func (c Command) Run() (Result, error) {
	cmd := exec.Command(c.Args[0], c.Args[1:]...)
	cmd.Dir, cmd.Env, cmd.Stdin = c.Dir, append(os.Environ(), c.Env...), bytes.NewReader(c.Stdin)
	if c.Input != nil {
		cmd.Stdin = c.Input
	}
	cmd.WaitDelay = time.Second // a process left behind may hold the pipes open
	prepare(cmd)
	var stopped atomic.Pointer[string]
	stop := func(why string) {
		stopped.CompareAndSwap(nil, &why)
		killGroup(cmd.Process)
	}
	stdout := &LimitedBuffer{Limit: c.MaxOutput, Full: func() { stop(fmt.Sprintf("wrote more than %d bytes", c.MaxOutput)) }}
	stderr := &LimitedBuffer{Limit: maxStderr}
	cmd.Stdout, cmd.Stderr = stdout, stderr
	if c.Echo != nil {
		cmd.Stderr = io.MultiWriter(stderr, c.Echo)
	}
	release, err := Acquire(cmd.Start, func() { killGroup(cmd.Process) })
	if err != nil {
		return Result{}, err
	}
	defer release()
	if c.Timeout > 0 {
		defer time.AfterFunc(c.Timeout, func() { stop(fmt.Sprintf("did not finish in %v", c.Timeout)) }).Stop()
	}
	if c.MaxMemory > 0 {
		defer watchMemory(cmd.Process.Pid, c.MaxMemory, func() { stop(fmt.Sprintf("used more than %d MiB of memory", c.MaxMemory>>20)) })()
	}
	result, err := wait(cmd)
	if why := stopped.Load(); why != nil {
		result.Abnormal, result.Stopped = *why, true
	}
	result.Stdout, result.Stderr = stdout.Bytes(), stderr.Bytes()
	return result, err
}

// Attach runs a program on the user's own streams, and calls started once it is under way. The
// program stays in albsc's process group, so that it may read the terminal.
func Attach(args []string, stdin io.Reader, stdout, stderr io.Writer, started func()) (Result, error) {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, stdout, stderr
	release, err := Acquire(cmd.Start, func() { _ = cmd.Process.Kill() })
	if err != nil {
		return Result{}, err
	}
	defer release()
	started()
	return wait(cmd)
}

func wait(cmd *exec.Cmd) (Result, error) {
	if err := cmd.Wait(); cmd.ProcessState == nil {
		return Result{}, err
	}
	if status, ok := cmd.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return Result{Status: StatusOf(status.Signal()), Abnormal: fmt.Sprintf("was ended by a signal (%v)", status.Signal())}, nil
	}
	return Result{Status: cmd.ProcessState.ExitCode(), CPU: cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()}, nil
}

// StatusOf is the exit status that a shell gives a program which a signal ended.
func StatusOf(s syscall.Signal) int { return 128 + int(s) }

// ErrTooMuchOutput is what a LimitedBuffer with a Full function gives once it is full.
var ErrTooMuchOutput = errors.New("too much output")

// LimitedBuffer keeps the first Limit bytes written to it, or all if Limit is 0.
type LimitedBuffer struct {
	Limit int
	// Full, if there is one, is called by a write past the limit, which then fails. Otherwise the
	// excess is dropped quietly.
	Full func()
	kept []byte
}

func (b *LimitedBuffer) Write(data []byte) (int, error) {
	room := len(data)
	if b.Limit > 0 {
		room = min(room, b.Limit-len(b.kept))
	}
	b.kept = append(b.kept, data[:room]...)
	if room < len(data) && b.Full != nil {
		b.Full()
		return room, ErrTooMuchOutput
	}
	return len(data), nil
}

// Bytes returns what was kept.
func (b *LimitedBuffer) Bytes() []byte { return b.kept }
