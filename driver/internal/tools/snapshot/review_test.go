//go:build unix

package snapshot_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"

	"albsc/driver/internal/tools/clitest"
)

// terminal is a review that is under way in a pseudo-terminal.
type terminal struct {
	t       *testing.T
	command *exec.Cmd
	device  *os.File
	unread  string
}

func (c course) review() *terminal {
	c.t.Helper()
	ctx, cancel := context.WithTimeout(c.t.Context(), 5*time.Minute) // a review that hangs fails
	command := exec.CommandContext(ctx, clitest.Binary(c.t), "snapshots", "review")
	command.Dir, command.Env = c.Path, append(os.Environ(), "NO_COLOR=1")
	device, err := pty.Start(command)
	if err != nil {
		c.t.Fatal(err)
	}
	c.t.Cleanup(func() {
		cancel()
		_ = device.Close()
	})
	return &terminal{t: c.t, command: command, device: device}
}

// await reads up to the end of marker.
func (term *terminal) await(marker string) (screen string) {
	term.t.Helper()
	for chunk := make([]byte, 4096); !strings.Contains(term.unread, marker); {
		n, err := term.device.Read(chunk)
		if term.unread += string(chunk[:n]); err != nil {
			term.t.Fatalf("no %q in\n%s", marker, term.unread)
		}
	}
	screen, term.unread, _ = strings.Cut(term.unread, marker)
	return screen
}

// answer waits for a prompt, wants shown above it, and types keys.
func (term *terminal) answer(shown, keys string) *terminal {
	term.t.Helper()
	if screen := term.await("[?]: "); !strings.Contains(screen, shown) {
		term.t.Fatalf("no %q in\n%s", shown, screen)
	}
	if _, err := term.device.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
	return term
}

func (term *terminal) ends(saying string, status int) {
	term.t.Helper()
	term.await(saying)
	if _ = term.command.Wait(); term.command.ProcessState.ExitCode() != status {
		term.t.Fatalf("review ended with %v, want status %d", term.command.ProcessState, status)
	}
}

func newAgedCourse(t *testing.T) course {
	c := newCourse(t)
	c.age("one.albs", "closure-convert", "1001")
	c.age("one.albs", "insert-refcounts", "1002")
	c.age("week 2/two.albs", "closure-convert", "1001")
	return c
}

func TestReviewOneByOne(t *testing.T) {
	c := newAgedCourse(t)
	c.review().
		answer("Folded (d shows them): defunctionalise, flatten-lists", "d\n").answer("--- one.albs.snap/flatten-lists.il", "what\n").answer("a  accept", "s\n").
		answer("[2/3] one.albs: insert-refcounts.il differs", "r\n").answer("(behaviour unchanged)", "a\n").
		ends("1 accepted, 1 rejected, 1 left for later\r\nTo mend:\r\none.albs: insert-refcounts.il", 1)
	c.wantPending("one.albs: closure-convert.il", "one.albs: insert-refcounts.il")
	c.review().answer("[1/2]", "R\n").ends("0 accepted, 2 rejected", 1)
	c.review().answer("[1/2]", "A\n").ends("2 accepted", 0)
	c.review().ends("up to date", 0)
}

func TestReviewAPassAtOnce(t *testing.T) {
	c := newAgedCourse(t)
	c.review().answer("[1/3]", "ps\n").answer("[2/3]", "q\n").ends("0 accepted, 0 rejected, 3 left", 1)
	c.review().answer("[1/3]", "pa\n").answer("[2/3]", "\x04").ends("2 accepted", 1)
	c.wantPending("one.albs: insert-refcounts.il")
}

func TestReviewAsksAboutEachChangedOutput(t *testing.T) {
	c := newCourse(t)
	c.edit("one.albs", "1000", "2000")
	c.edit("week 2/two.albs", "1000", "2000")
	c.review().answer("(BEHAVIOUR CHANGED)", "pa\n").
		answer("+2007", "pa\n").answer("never accepted in bulk", "a\n").
		answer("two.albs: parse.il differs", "A\n").answer("+2004", "r\n").ends("3 accepted, 1 rejected", 1)
	c.wantPending("week 2/two.albs: output.txt differs")
}

func TestInterruptedReviewLosesNothing(t *testing.T) {
	c := newAgedCourse(t)
	c.Write("new.albs", "print 5;\n")
	c.review().answer("print 5;", "a\n").answer("[2/4]", "\x03").ends("", -1)
	c.wantPending("one.albs: closure-convert.il", "one.albs: insert-refcounts.il", "two.albs: closure-convert.il")
}
