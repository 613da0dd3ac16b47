package snapshot

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"albsc/driver/internal/system/report"
)

// Decision is what becomes of a Change.
type Decision int

// Only Accepted writes anything. Rejected says that the compiler is wrong, and Skipped says nothing.
const (
	Skipped Decision = iota
	Accepted
	Rejected
)

// reach is how many changes an answer decides.
type reach int

const (
	thisChange reach = iota
	thisProgram
	thisPass
)

type answer struct {
	Decision
	reach
}

var answers = map[string]answer{
	"a": {Accepted, thisChange}, "A": {Accepted, thisProgram}, "pa": {Accepted, thisPass}, "accept": {Accepted, thisChange},
	"r": {Rejected, thisChange}, "R": {Rejected, thisProgram}, "pr": {Rejected, thisPass}, "reject": {Rejected, thisChange},
	"s": {Skipped, thisChange}, "S": {Skipped, thisProgram}, "ps": {Skipped, thisPass}, "skip": {Skipped, thisChange},
}

const help = `  a  accept: record this change, and what follows from it
  r  reject: keep the old snapshot, and list this at the end as a thing to mend
  s  skip: keep the old snapshot, and decide another time
  A, R, S     the same for the rest of this program
  pa, pr, ps  the same for this pass in every program
  d  show the diffs that are folded away
  q  quit; what you have accepted is saved already
A changed program output is always asked about by itself.
`

// reviewer holds one conversation.
type reviewer struct {
	in      *bufio.Scanner
	out     io.Writer
	style   report.Style
	changes []*Change
	decided map[*Change]Decision
}

// Review asks about each change in turn, saves each that is accepted at once, and reports whether
// that was all of them. Answers are whole lines, so the terminal needs no restoring however it ends.
func Review(programs []*Program, in io.Reader, out io.Writer, style report.Style) (allAccepted bool, err error) {
	r := reviewer{in: bufio.NewScanner(in), out: out, style: style, decided: map[*Change]Decision{}}
	for _, p := range programs {
		r.changes = append(r.changes, p.Changes...)
	}
	for i, c := range r.changes {
		if _, done := r.decided[c]; done {
			continue
		}
		r.show(i, c)
		given, ok := r.ask(c)
		if !ok {
			break
		}
		if err := r.apply(given, r.changes[i:]); err != nil {
			return false, err
		}
	}
	return r.sumUp(programs), nil
}

// say ignores errors: if the terminal is gone, the next read ends the review.
func (r *reviewer) say(format string, args ...any) { _, _ = fmt.Fprintf(r.out, format, args...) }

func (r *reviewer) show(i int, c *Change) {
	r.say("\n%s\n", r.style.Paint(report.Dim, strings.Repeat("-", 72)))
	if c.Kind == NewProgram {
		r.say("%s\n", visible(c.Program.source))
	}
	shown, folded := c.Split()
	r.say("%s", c.diffs(shown, r.style))
	if len(folded) > 0 {
		r.say("%s\n", r.style.Paint(report.Dim, "Folded (d shows them): "+subjects(folded)))
	}
	if c.Program.Behaviour == Broken {
		r.say("%s", c.Program.trouble(r.style))
	}
	r.say("[%d/%d] %s", i+1, len(r.changes), c.headline(r.style)) // last, so that a long diff cannot scroll it away
}

func subjects(differences []*Difference) string {
	var names []string
	for _, d := range differences {
		names = append(names, d.Subject())
	}
	return strings.Join(names, ", ")
}

// ask gives no answer if the user quits.
func (r *reviewer) ask(c *Change) (given answer, ok bool) {
	for {
		r.say("%s ", r.style.Paint(report.Cyan, "[a]ccept [r]eject [s]kip, A/R/S program, pa/pr/ps pass, [d]iffs [q]uit [?]:"))
		if !r.in.Scan() {
			r.say("\n")
			return answer{}, false
		}
		word := strings.TrimSpace(r.in.Text())
		given, ok = answers[word]
		switch _, folded := c.Split(); {
		case word == "q" || word == "quit":
			return answer{}, false
		case word == "d" && len(folded) == 0:
			r.say("Nothing is folded.\n")
		case word == "d":
			r.say("%s%s", c.diffs(folded, r.style), c.headline(r.style))
		case !ok:
			r.say("%s", help)
		case given.Decision == Accepted && c.Program.Behaviour == Broken:
			r.say("Nothing is accepted for a program that is broken.\n")
		case given == answer{Accepted, thisPass} && c.AltersOutput():
			r.say("A changed output is never accepted in bulk: a accepts this one.\n")
		default:
			return given, true
		}
	}
}

// apply decides the first of changes, and those of the rest that the answer reaches.
func (r *reviewer) apply(given answer, changes []*Change) error {
	for _, c := range changes {
		if _, done := r.decided[c]; done || c != changes[0] && !given.reaches(changes[0], c) {
			continue
		}
		if given.Decision == Accepted {
			if err := c.Accept(); err != nil {
				return err
			}
		}
		r.decided[c] = given.Decision
	}
	return nil
}

// reaches reports whether an answer about one change also decides another, which the user has not seen.
func (a answer) reaches(asked, other *Change) bool {
	accepts, behaviour := a.Decision == Accepted, other.Program.Behaviour
	switch a.reach {
	case thisProgram:
		return other.Program == asked.Program && (!accepts || !other.AltersOutput())
	case thisPass:
		return other.Subject() == asked.Subject() && (!accepts || behaviour != Changed && behaviour != Broken)
	}
	return false
}

func (r *reviewer) sumUp(programs []*Program) (allAccepted bool) {
	counts, toMend := map[Decision]int{}, ""
	for _, p := range programs {
		if p.Behaviour == Broken {
			toMend += p.trouble(r.style)
		}
		for _, c := range p.Changes {
			if counts[r.decided[c]]++; r.decided[c] == Rejected {
				toMend += c.headline(r.style)
			}
		}
	}
	r.say("\n%d accepted, %d rejected, %d left for later\n", counts[Accepted], counts[Rejected], counts[Skipped])
	if toMend != "" {
		r.say("To mend:\n%s", toMend)
	}
	return toMend == "" && counts[Skipped] == 0
}
