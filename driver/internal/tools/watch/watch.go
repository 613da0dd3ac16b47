// Package watch serves the explorer to a browser on this machine, and compiles again whenever a file is saved.
package watch

import (
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/tools/explore"
)

// Watcher says what to watch, and how to compile it.
type Watcher struct {
	File     string
	Commands []string // lines for the shell; the files that they name are watched too
	// Compile gives what to show, or else a complaint.
	Compile func() (e *explore.Exploration, complaint string)
	Say     func(format string, args ...any)
	// Patience is how long a compilation may hold up a newer save before its commands are stopped.
	Patience time.Duration
}

// tick is how often the files are looked at. Polling works alike on every system and file system,
// and however an editor saves.
const tick = 50 * time.Millisecond

// mostReruns ends the circle of a command that writes something new to a watched file each time.
const mostReruns = 5

// Listen opens a port of the loopback address; 0 is any that is free.
func Listen(port uint16) (net.Listener, error) {
	listener, err := net.Listen("tcp4", net.JoinHostPort(loopback, strconv.Itoa(int(port))))
	if err != nil {
		return nil, fmt.Errorf("cannot serve the page: %w", err)
	}
	return listener, nil
}

// Serve goes on until the listener fails or is closed.
func (w Watcher) Serve(listener net.Listener) error {
	s, ended := newSite(), make(chan error, 1)
	server := &http.Server{Handler: s.handler(), ReadHeaderTimeout: time.Minute}
	defer func() { _ = server.Close() }() // which ends the streams of news
	go func() { ended <- server.Serve(listener) }()
	var compiled versions
	last, reruns := w.look(), 0
	for {
		// A save can take several steps, so the files must first stand still for a tick.
		now := w.look()
		if now.same(last) && (compiled == nil || !now.same(compiled)) {
			compiled = w.compile(s, now)
			if reruns++; compiled == nil || w.withNamedFilesNow(compiled).same(compiled) {
				reruns = 0
			} else if reruns > mostReruns {
				const circle = "albsc: a file that a command names changes every time that it runs; waiting for the next save\n"
				w.Say(circle)
				s.publish(nil, circle)
				compiled, reruns = w.withNamedFilesNow(compiled), 0
			}
		}
		last = now
		select {
		case err := <-ended:
			return err
		case <-time.After(tick):
		}
	}
}

// withNamedFilesNow keeps v's version of File, and takes the present one of all the others.
func (w Watcher) withNamedFilesNow(v versions) versions {
	now := w.look()
	if delete(now, w.File); v[w.File] != nil {
		now[w.File] = v[w.File]
	}
	return now
}

// compile publishes a compilation, and gives the versions of the files that it stands for. One that
// had to be stopped stands for none, and is not published, since its failure would only mislead.
func (w Watcher) compile(s *site, before versions) versions {
	contents := before.digests()
	delete(contents, w.File) // no command writes it, so a save counts even if it changes nothing
	var (
		exploration *explore.Exploration
		complaint   string
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		exploration, complaint = w.Compile()
	}()
	if !closesWithin(done, w.Patience) {
		s.publish(nil, "Still compiling. If a command is stuck, mend it and save: it is then stopped.")
		if w.isSavedBefore(done, before, contents) {
			w.Say("albsc: a file was saved, so any command that is still running is stopped\n")
			for ended := false; !ended; ended = closesWithin(done, tick) {
				process.ReleaseAll() // again and again, since another may start
			}
			return nil
		}
	}
	s.publish(exploration, complaint)
	return before.withRewritten(w.look(), contents)
}

// isSavedBefore waits until a file is saved or done is closed, and says whether the save came first.
func (w Watcher) isSavedBefore(done <-chan struct{}, known versions, contents map[string]uint32) bool {
	for !closesWithin(done, tick) {
		if now := w.look(); !now.same(known) {
			if known = known.withRewritten(now, contents); !now.same(known) {
				return true
			}
		}
	}
	return false
}

func closesWithin(done <-chan struct{}, limit time.Duration) bool {
	select {
	case <-done:
		return true
	case <-time.After(limit):
		return false
	}
}
