package course

import (
	"errors"
	"fmt"
	"regexp"
	"time"
)

// Deadline is when grading must stop. The zero Deadline never comes.
type Deadline struct{ at time.Time }

// DeadlineIn leaves a little of the time for writing the report.
func DeadlineIn(allowed time.Duration) Deadline {
	const mostSpared = 5 * time.Second
	return Deadline{time.Now().Add(allowed - min(allowed/10, mostSpared))}
}

var errLate = errors.New("the deadline for grading had passed")

func (d Deadline) passed() bool { return !d.at.IsZero() && time.Until(d.at) <= 0 }

// clip shortens a time limit, so that a process ends just after the wait for it does.
func (d Deadline) clip(limit time.Duration) time.Duration {
	if d.at.IsZero() {
		return limit
	}
	const justAfter = 50 * time.Millisecond
	return min(limit, max(time.Until(d.at), 0)+justAfter)
}

// share is the deadline of one of so many that have to take turns in the time that is left.
func (d Deadline) share(turns int) Deadline {
	if d.at.IsZero() {
		return d
	}
	return Deadline{time.Now().Add(time.Until(d.at) / time.Duration(turns))}
}

// before gives what work gives, or errLate. The interpreter cannot be interrupted, so late work is
// left to end by its own limits, and must write to nothing that the caller reads.
func before[T any](d Deadline, work func() (T, error)) (none T, err error) {
	if d.at.IsZero() {
		return work()
	} else if d.passed() {
		return none, errLate
	}
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = work()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-time.After(time.Until(d.at)):
		return none, errLate
	}
}

// So many time-outs in a row end a group, and so many end the run. The gap between them gives
// two more groups a try, for an answer that loops on only one kind of program.
const timeOutsToEndGroup, timeOutsToEndRun = 3, 5

// patience decides, case by case, whether a submission is still worth waiting for.
type patience struct {
	deadline Deadline
	timeOuts int    // in a row
	last     *Group // of the latest case
}

// try fills in c by calling judge on a copy, unless the time for that has run out.
func (p *patience) try(g *Group, c *CaseMarks, judge func(*CaseMarks)) {
	if p.timeOuts >= timeOutsToEndRun || p.timeOuts >= timeOutsToEndGroup && g == p.last {
		c.Failure = &Failure{Kind: NotRun, Summary: fmt.Sprintf("not run, after %d time-outs in a row", p.timeOuts)}
		return
	}
	own := *c
	if _, err := before(p.deadline, func() (any, error) { judge(&own); return nil, nil }); err != nil {
		c.Failure = &Failure{Kind: NotRun, Summary: "not graded: " + err.Error()}
		return
	}
	if *c, p.last = own, g; c.Failure != nil && c.Failure.timedOut() {
		p.timeOuts++
	} else {
		p.timeOuts = 0
	}
}

// timedOut reports whether the pass or the executable was waited for in vain.
func (f *Failure) timedOut() bool { return timeOut.MatchString(f.Summary) }

// timeOut does not match a limit on the interpreter's steps, which is soon reached.
var timeOut = regexp.MustCompile(`did not finish in \S+s$`)
