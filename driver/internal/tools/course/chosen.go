package course

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// plenty is so many programs that no more are looked for.
const plenty = 4

// choosePrograms makes the groups of an assignment that has none written. They hold programs on
// which the input, handed back, is a wrong answer, and programs that the pass must refuse. Every
// choice is fixed, so a student and a grader make the same ones.
func (a *Assignment) choosePrograms() error {
	known := a.knownPrograms()
	examples := a.chooseExamples(known)
	larger, often := a.chooseGenerated(len(examples))
	if !often {
		a.randomPoints = 0
	} else if len(examples) >= plenty {
		larger = nil
	}
	if len(examples) == 0 && len(larger) == 0 {
		return a.borrowPrograms()
	}
	a.share([]*Group{
		{Name: "examples", programs: examples}, {Name: "larger", programs: larger}, {Name: "refusals", programs: a.chooseRefusals(known)},
	})
	return nil
}

// share gives the groups that have programs equal parts of what the generated programs leave of 100.
func (a *Assignment) share(groups []*Group) {
	a.groups = slices.DeleteFunc(groups, func(g *Group) bool { return len(g.programs) == 0 })
	points := 100 - a.randomPoints
	for _, g := range a.groups {
		g.Points = points / len(a.groups)
	}
	a.groups[0].Points += points % len(a.groups)
}

// borrowPrograms is for a shared pass whose work only another language leads to.
func (a *Assignment) borrowPrograms() error {
	other, err := lookUp(a.Name, a.pass.Example.Language)
	if err != nil || other.FrontEnd.Name == a.FrontEnd.Name {
		return fmt.Errorf("no program in %s is known that gives %s anything to do", a.FrontEnd.Name, a.Name)
	}
	if !other.has(".txt") {
		if err := other.choosePrograms(); err != nil {
			return err
		}
	}
	a.randomPoints = 0
	a.share(other.builtIn())
	return nil
}

// knownPrograms lists the hand-written programs of a's language, the shortest first: the passes'
// examples, the cases of other assignments, and some for the passes that those seldom reach.
func (a *Assignment) knownPrograms() (known []program) {
	add := func(p program) {
		if !slices.ContainsFunc(known, func(q program) bool { return q.name == p.name || q.file.Text == p.file.Text }) {
			known = append(known, p)
		}
	}
	groups := a.parseGroups(embedded("assignments/rare." + a.FrontEnd.Name + ".txt"))
	for _, p := range pipeline.Named(a.FrontEnd) {
		if p.Example.Language == a.FrontEnd.Name {
			add(newProgram("example-of-"+p.Name, a.FrontEnd.Extension, p.Example.Source))
		}
		if other := (&Assignment{Name: p.Name, FrontEnd: a.FrontEnd, pass: p}); other.has(".txt") {
			groups = append(groups, other.builtIn()...)
		}
	}
	for _, g := range groups {
		for _, p := range g.programs {
			add(p)
		}
	}
	slices.SortStableFunc(known, func(p, q program) int { return cmp.Compare(len(p.file.Text), len(q.file.Text)) })
	return known
}

// chooseExamples starts with the pass's own, and spreads the rest from short to long.
func (a *Assignment) chooseExamples(known []program) (chosen []program) {
	const most = 10
	own := func(p program) bool { return p.file.Text == a.pass.Example.Source }
	if i := slices.IndexFunc(known, own); i >= 0 && a.suits(known[i]) {
		chosen = append(chosen, known[i])
	}
	for band := range slices.Chunk(known, 1+len(known)/most) {
		// A band makes up for those before it that had nothing.
		wanted := 1 + slices.IndexFunc(known, func(p program) bool { return p.name == band[0].name })*most/len(known)
		for _, p := range band {
			if len(chosen) <= wanted && !own(p) && a.suits(p) {
				chosen = append(chosen, p)
			}
		}
	}
	return chosen
}

// chooseGenerated tries the generator. If it often gives the pass work, an exam can ask it for new
// programs. If not, the exam has no such group, and has the few that were found here instead.
func (a *Assignment) chooseGenerated(examples int) (chosen []program, often bool) {
	const smallTries, enough, tries = 16, 5, 32
	for seed := range tries {
		size := 3 + seed%3
		if seed >= smallTries {
			size += 5
		}
		p := newProgram(fmt.Sprint("generated-", seed+1), a.FrontEnd.Extension, generate.Sized(a.FrontEnd.Name, uint64(seed), size).Source)
		if a.suits(p) {
			chosen = append(chosen, p)
		}
		if len(chosen) == enough && seed < smallTries {
			return chosen, true
		} else if examples+len(chosen) >= plenty && seed >= smallTries-1 {
			break
		}
	}
	return chosen, false
}

// suits reports whether a valid program needs the pass.
func (a *Assignment) suits(p program) bool {
	c, input, err := a.upTo(p.file)
	if err != nil {
		return false
	}
	if output, err := c.Step(a.pass, input); err != nil || output.Text() == input.Text() {
		return false // most programs end here, without being run
	}
	k, err := a.prepare(p, cheap)
	return err == nil && (!k.improves || len(k.savings()) > 0) && (&Exam{Assignment: a}).needsPass(k)
}

// What differs between two messages about the same kind of error.
var particulars = regexp.MustCompile(`\b[a-z]?\d+\b|[^a-z ]`)

// chooseRefusals finds wrong programs, one for each kind of message: known ones, and then short
// right ones with a slip made in each.
func (a *Assignment) chooseRefusals(known []program) (chosen []program) {
	const most, slips, ending = 8, 100, 16
	if passes.Phase(pass.Steps(a.pass)[0]) != "front-end" {
		return nil
	}
	short := known[:len(known)/2]
	for seed := range slips {
		p := short[seed*7%len(short)]
		known = append(known, newProgram("", a.FrontEnd.Extension, generate.Mutate(a.FrontEnd.Name, p.file.Text, uint64(seed))))
	}
	seen := map[string]bool{}
	for _, p := range known {
		refusal := a.refusalOf(p)
		if refusal == "" {
			continue
		}
		kind := particulars.ReplaceAllString(refusal, "")
		if kind = kind[max(0, len(kind)-ending):]; !seen[kind] {
			seen[kind], chosen = true, append(chosen, newProgram(fmt.Sprint("wrong-", len(chosen)+1), a.FrontEnd.Extension, p.file.Text))
		}
		if len(chosen) == most {
			break
		}
	}
	return chosen
}

// refusalOf is the first error that the pass finds in a program, or "".
func (a *Assignment) refusalOf(p program) string {
	c, input, err := a.upTo(p.file)
	if err != nil {
		return ""
	}
	var refusal *report.Rejection
	if _, err := c.Step(a.pass, input); !errors.As(err, &refusal) {
		return ""
	}
	_, own := a.pass.Run(input.Program) // the refusal has the errors of later passes as well
	for _, d := range own {
		if (source.Diagnostics{d}).HasErrors() {
			return d.Message
		}
	}
	return ""
}
