// Package process makes child processes and temporary files that do not outlive albsc, even when
// it is interrupted.
package process

import (
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"sync"
	"syscall"
)

// held lists what an interrupt must undo, oldest first.
var held struct {
	sync.Mutex
	releases []*func()
}

// Acquire calls get, and if that succeeds sees to it that undo is called once: by the returned
// function, or by an interrupt. No interrupt can fall between the two.
func Acquire(get func() error, undo func()) (release func(), err error) {
	held.Lock()
	defer held.Unlock()
	if err := get(); err != nil {
		return nil, err
	}
	held.releases = append(held.releases, &undo)
	return func() {
		held.Lock()
		defer held.Unlock()
		if i := slices.Index(held.releases, &undo); i >= 0 {
			held.releases = slices.Delete(held.releases, i, i+1)
			undo()
		}
	}, nil
}

// TempDir makes a folder that lasts until remove is called.
func TempDir() (dir string, remove func(), err error) {
	remove, err = Acquire(func() (err error) {
		if dir, err = filepath.Abs(os.TempDir()); err == nil {
			dir, err = os.MkdirTemp(dir, "albsc-")
		}
		return err
	}, func() { _ = os.RemoveAll(dir) })
	if err != nil {
		return "", nil, fmt.Errorf("cannot make a temporary folder: %w", err)
	}
	return dir, remove, nil
}

// ReleaseAll cleans up after work that was abandoned.
func ReleaseAll() {
	held.Lock()
	defer held.Unlock()
	undoAll()
}

func undoAll() {
	for _, undo := range slices.Backward(held.releases) {
		(*undo)()
	}
	held.releases = nil
}

// CleanUpOnSignal makes an interrupt release all that is held before it ends the process.
func CleanUpOnSignal() {
	// A write to a closed pipe now fails, where it would have ended the process on the spot.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		received := <-signals
		held.Lock() // for good: the rest of the program stops at its next Acquire or release
		undoAll()
		dieOf(received.(syscall.Signal))
	}()
}
