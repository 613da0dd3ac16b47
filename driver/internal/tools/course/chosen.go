package course

import (
	"fmt"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
)

// choosePrograms finds cases for an assignment that has none written.
func (a *Assignment) choosePrograms() ([]*Group, error) {
	const most, tries = 8, 200
	g := &Group{Name: "examples", Points: 100 - randomPoints}
	try := func(name, text string) {
		p := program{name: name, file: &textfile.File{Path: name + a.FrontEnd.Extension, Text: text}}
		if len(g.programs) == most {
			return
		} else if k, err := a.prepare(p, cheap); err == nil && k.changed {
			g.programs = append(g.programs, p)
		}
	}
	for _, p := range pipeline.Named(a.FrontEnd) {
		if p.Example.Language == a.FrontEnd.Name {
			try(p.Name, p.Example.Source)
		}
	}
	for seed := uint64(0); seed < tries && len(g.programs) < most; seed++ {
		try(fmt.Sprint("program-", seed), generate.Sized(a.FrontEnd.Name, seed, 8).Source)
	}
	if len(g.programs) == 0 {
		return nil, fmt.Errorf("no program in %s is known that gives %s anything to do", a.FrontEnd.Name, a.Name)
	}
	return []*Group{g}, nil
}
