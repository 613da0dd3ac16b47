package course

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
	x86passes "albsc/passes/x86"
)

// usualRegisters has just one that a call preserves, so that small programs both save and spill.
const usualRegisters = 8

// registersAsked finds another number in a comment on the first line of a program.
var registersAsked = regexp.MustCompile(`^.*--registers=(\d{1,2})\b`)

func (a *Assignment) inX86() bool { return a.FrontEnd == a.FrontEnd.ToX86() }

func useX86(c *pipeline.Compilation, source string) error {
	registers := usualRegisters
	if match := registersAsked.FindStringSubmatch(source); match != nil {
		registers, _ = strconv.Atoi(match[1])
	}
	c.Registers = &registers
	return c.UseBackEnd(pipeline.X86)
}

// annotates reports whether the pass only adds live sets, a graph or homes to code that stays as it
// is. The checkers prove such an output right, so nothing is run, and any machine can mark it.
func (a *Assignment) annotates() bool {
	return len(without(pass.Steps(a.pass), []*pass.Pass{x86passes.UncoverLive, x86passes.BuildInterference, x86passes.AllocateRegisters})) == 0
}

func (a *Assignment) allocates() bool { return a.annotates() && a.pass.To == x86.Allocated }

// compareAnnotations finds what the checkers allow and the assignment does not. They have seen to it
// that no live location and no edge is missing.
func compareAnnotations(got, want *x86.Program) *Failure {
	if written, given := bareCode(got), bareCode(want); written != given {
		return &Failure{Kind: IllFormed, Summary: "the pass changes the code, which it should only annotate", Detail: firstChange(given, written)}
	}
	for n, f := range got.Functions {
		if excess := firstExcess(f, want.Functions[n]); excess != "" {
			return &Failure{Kind: Imprecise, Summary: "the output is safe, but says more than is so", Detail: fmt.Sprintf("in %s: %s", f.Name, excess)}
		}
	}
	return nil
}

func bareCode(p *x86.Program) string {
	return form.Print(x86.MapFunctions(p, func(f *x86.Function) {
		f.Graph, f.Homes, f.Blocks = nil, nil, slices.Clone(f.Blocks)
		for n, b := range f.Blocks {
			f.Blocks[n] = form.Copy(b)
			f.Blocks[n].Live = nil
		}
	}))
}

func firstChange(given, written string) string {
	before, after := strings.Split(given+"\n", "\n"), strings.Split(written+"\n", "\n")
	n := 0
	for n < min(len(before), len(after))-1 && before[n] == after[n] {
		n++
	}
	return fmt.Sprintf("the input has:  %s\nthe output has: %s", strings.TrimSpace(before[n]), strings.TrimSpace(after[n]))
}

// firstExcess names a live location or an edge that f has and the reference, with the same code, has not.
func firstExcess(f, reference *x86.Function) string {
	twins := map[x86.Location]x86.Location{}
	for n, v := range f.Vars() {
		twins[v] = reference.Vars()[n]
	}
	twin := func(l x86.Location) x86.Location { return cmp.Or(twins[l], l) }
	for n, b := range f.Blocks {
		for _, l := range b.Live[0].Locations {
			if !slices.Contains(reference.Blocks[n].Live[0].Locations, twin(l)) {
				return fmt.Sprintf("%s is in the live set of block number %d, but no path from there reads it before writing it", f.Spell(l), n+1)
			}
		}
	}
	neighbours := map[x86.Location][]x86.Location{}
	for _, c := range reference.Graph {
		neighbours[c.Var] = c.Neighbours
	}
	for _, c := range f.Graph {
		for _, l := range c.Neighbours {
			if !slices.Contains(neighbours[twin(c.Var)], twin(l)) {
				return fmt.Sprintf("the conflicts of %s have %s, but no instruction calls for that edge", f.Spell(c.Var), f.Spell(l))
			}
		}
	}
	return ""
}

var measuresOfAnAllocation = []measure{spills, movesLeft}

// allocationCost counts in the text of a program, and is zero if that has no homes yet.
func allocationCost(s pipeline.Stage) (c Cost) {
	if s.Language() != x86.Allocated {
		return c
	}
	c[programSize] = int64(len(strings.Fields(s.Text()))) // so that a perfect allocation still counts as measured
	for _, f := range s.Program.(*x86.Program).Functions {
		homes := map[x86.Location]x86.Operand{}
		for _, home := range f.Homes {
			homes[home.Var] = home.Place
		}
		homeOf := func(l x86.Location) string { return form.Brief(cmp.Or[x86.Operand](homes[l], l)) }
		for _, b := range f.Blocks {
			for _, i := range b.Code {
				if from, to, isMove := x86.Copied(i); isMove && homeOf(from) == homeOf(to) {
					continue // assign-homes drops it
				} else if isMove {
					c[movesLeft]++
				}
				form.Each(i, func(v *x86.Var) {
					if x86.InMemory(homes[v]) {
						c[spills]++
					}
				})
			}
		}
	}
	return c
}

// movesGroup is the one group, besides that of --cost, in which moves are marked as well as spills.
const movesGroup = "moves"

// allocatesBadly leaves room for linear scan, which sees less than graph colouring does.
func (k *testCase) allocatesBadly(got Cost) string {
	const mostPercent, spare = 150, 4
	var lines []string
	for _, m := range measuresOfAnAllocation {
		if most := k.reference[m]*mostPercent/100 + spare; got[m] > most && (m == spills || k.movesCount) {
			lines = append(lines, fmt.Sprintf("%v: %d, where the reference has %d and %d are allowed", m, got[m], k.reference[m], most))
		}
	}
	return strings.Join(lines, "\n")
}
