// Package snapshot keeps what each pass makes of a folder of programs, and finds what has changed.
//
// Nothing is ever pending on disk: [Survey] compiles the programs and compares in memory, and
// [Change.Accept] is all that writes. So a review can stop anywhere, and the next one starts with
// exactly what is left.
package snapshot

import (
	"fmt"
	"slices"
	"strings"

	"albsc/driver/internal/system/diff"
)

// Program is a source file, or what is left of one, and how it differs from its snapshots.
type Program struct {
	Name      string // its path inside the surveyed folder, with slashes
	Changes   []*Change
	Behaviour Behaviour
	// Problem says why the Behaviour is Broken.
	Problem string
	// Untried is set if the LLVM IR has changed, and there was no toolchain to run it with.
	Untried bool

	folder folder
	source string
	// upkeep is written with the first change that is accepted: it brings the format and the index up to date.
	upkeep []*Difference
}

// Behaviour is how a program's run compares with the one recorded.
type Behaviour int

// The verdicts on a program.
const (
	Unchanged  Behaviour = iota
	Unrecorded           // there is nothing to compare with
	Changed
	Broken // no right compiler does this, so nothing can be accepted
	Gone   // the program is no more
)

// Verdict words p's Behaviour, to go beside each of its diffs.
func (p *Program) Verdict() string {
	verdict := [...]string{"behaviour unchanged", "no output recorded yet", "BEHAVIOUR CHANGED", "BROKEN", "the program is gone"}[p.Behaviour]
	if p.Untried && p.Behaviour == Unchanged {
		verdict += " in the interpreter, but not run natively: LLVM is not installed"
	}
	return verdict
}

// Change is what one decision settles: a difference, and the later ones that follow from it.
type Change struct {
	Program     *Program
	Kind        Kind
	Differences []*Difference
}

// Kind tells a change to one file, and its followers, from a change to a whole folder.
type Kind int

// The kinds of Change.
const (
	Edited Kind = iota
	NewProgram
	OrphanedFolder
)

// Difference is one file of a snapshot folder that is not as it should be.
type Difference struct {
	File  string
	State State
	// Before and After are the two sides of the diff. After is what accepting writes, if anything.
	Before, After string
	// meaning, if there is one, is said in place of the File and its State.
	meaning string
}

// State is the way in which a file differs.
type State int

// The states of a Difference.
const (
	Differs  State = iota
	Missing        // there is no such file
	Needless       // its pass changes nothing
	Orphaned       // nothing makes this file any more
)

// Subject is the pass that d is the dump of, or else "output", "messages" or "passes".
func (d *Difference) Subject() string { return d.File[:strings.LastIndexByte(d.File, '.')] }

func (d *Difference) String() string {
	if d.meaning != "" {
		return d.meaning
	} else if d.State == Differs && diff.OnlyInSpace(d.Before, d.After) {
		return d.File + " differs in white space only"
	}
	return d.File + " " + [...]string{"differs", "is missing", "is needless: the pass now changes nothing", "is orphaned"}[d.State]
}

// Subject is what c has in common with the like changes to other programs.
func (c *Change) Subject() string {
	if c.Kind == Edited {
		return c.Differences[0].Subject()
	}
	return c.Title()
}

// Title says what has happened, without the differences that follow.
func (c *Change) Title() string {
	switch c.Kind {
	case NewProgram:
		return "new program"
	case OrphanedFolder:
		return "orphaned snapshots"
	}
	return c.Differences[0].String()
}

// Split gives the differences to show, and those to fold away.
func (c *Change) Split() (shown, folded []*Difference) {
	if c.Kind == Edited {
		return c.Differences[:1], c.Differences[1:]
	}
	for _, d := range c.Differences {
		if d.File == outputFile || d.File == messagesFile {
			shown = append(shown, d)
		} else {
			folded = append(folded, d)
		}
	}
	return shown, folded
}

// AltersOutput reports whether accepting c replaces a recorded output, which takes a decision of its own.
func (c *Change) AltersOutput() bool {
	return c.Kind == Edited && c.Differences[0].File == outputFile && c.Differences[0].State == Differs
}

// narrow gives the part of c that is about the given passes: the first of their dumps, and what
// follows from it. It is nil if there is none.
func (c *Change) narrow(passes []string) *Change {
	unwanted := func(d *Difference) bool { return !slices.Contains(passes, d.Subject()) }
	kept := c.Differences
	if c.Kind != Edited { // nothing follows from anything
		kept = slices.DeleteFunc(slices.Clone(kept), unwanted)
	}
	for len(kept) > 0 && unwanted(kept[0]) {
		kept = kept[1:]
	}
	if len(kept) == 0 {
		return nil
	}
	return &Change{Program: c.Program, Differences: kept}
}

// Count words a number of things.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
