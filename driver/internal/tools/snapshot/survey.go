package snapshot

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/report"
	"albsc/passes"
)

// Options say what to survey.
type Options struct {
	Dir string
	// Programs and Passes narrow the survey, unless they are empty.
	Programs, Passes []string
	// BackEnd is that of every program. If it is "", each keeps the one that it was recorded with.
	BackEnd string
	// Tools run a program whose LLVM IR has changed. They may be nil.
	Tools *toolchain.Toolchain
}

// Survey compares the programs in a folder, and in the folders below it, with their snapshots.
func Survey(options Options) (*Findings, error) {
	all, err := findPrograms(options.Dir)
	if err != nil {
		return nil, err
	}
	names, err := choosePrograms(all, options)
	if err != nil {
		return nil, err
	}
	programs, turns := make([]*Program, len(names)), make(chan struct{}, runtime.GOMAXPROCS(0))
	var workers sync.WaitGroup
	for i, name := range names {
		turns <- struct{}{}
		workers.Go(func() {
			programs[i] = examine(options, name)
			<-turns
		})
	}
	workers.Wait()
	differing := countDifferences(programs)
	err = choosePasses(programs, options.Passes)
	return &Findings{programs, options, len(all) - len(names), differing - countDifferences(programs)}, err
}

func isSource(name string) bool {
	language := pipeline.LanguageOf(name)
	return language != "" && language != pipeline.DumpLanguage
}

// findPrograms lists the source files, and the names that only a snapshot folder is left of.
func findPrograms(dir string) (names []string, err error) {
	if info, err := os.Stat(dir); err != nil {
		return nil, report.Usagef("%v", cannot("read", dir, err))
	} else if !info.IsDir() {
		return nil, report.Usagef("%s is not a folder; give its folder, and --program=%s", dir, filepath.Base(dir))
	}
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return cannot("read", filepath.Join(dir, name), err)
		}
		program, isSnapshots := strings.CutSuffix(name, folderSuffix)
		hidden := name != "." && strings.HasPrefix(entry.Name(), ".")
		found := !hidden && isSource(program) && entry.IsDir() == isSnapshots
		if found {
			names = append(names, program)
		}
		if entry.IsDir() && (hidden || found) {
			return fs.SkipDir
		}
		return nil
	})
	if err == nil && len(names) == 0 {
		err = fmt.Errorf("there are no .albs, .lc or .ltcl programs in %s", dir)
	}
	slices.Sort(names)
	return slices.Compact(names), err
}

// matches reports whether pattern, which may have wildcards, names a program or a folder above it.
// The folders in front, and the extension, can be left out.
func matches(pattern, name string) bool {
	pattern = path.Clean(filepath.ToSlash(pattern))
	parts := strings.Split(name, "/")
	for first := range parts {
		for last := first + 1; last <= len(parts); last++ {
			run := path.Join(parts[first:last]...)
			for _, candidate := range []string{run, strings.TrimSuffix(run, path.Ext(run))} {
				if matched, _ := path.Match(pattern, candidate); matched || pattern == candidate {
					return true
				}
			}
		}
	}
	return false
}

func choosePrograms(names []string, options Options) ([]string, error) {
	if len(options.Programs) == 0 {
		return names, nil
	}
	var chosen []string
	for _, pattern := range options.Programs {
		if inside, err := filepath.Rel(options.Dir, pattern); err == nil && slices.Contains(names, filepath.ToSlash(inside)) {
			chosen = append(chosen, filepath.ToSlash(inside)) // a path, as the shell completes it
			continue
		}
		if slices.Contains(names, pattern) {
			chosen = append(chosen, pattern)
			continue
		}
		found := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !matches(pattern, name) })
		if len(found) == 0 {
			candidates := slices.Clone(names)
			for _, name := range names {
				candidates = append(candidates, path.Base(name), strings.TrimSuffix(path.Base(name), path.Ext(name)))
			}
			return nil, report.Unknown("program", pattern, candidates, "none in "+options.Dir+" has that name")
		}
		chosen = append(chosen, found...)
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// choosePasses narrows the changes to the wanted passes. One of those may have left only its dumps.
func choosePasses(programs []*Program, wanted []string) error {
	if len(wanted) == 0 {
		return nil
	}
	known := []string{"output", "messages"}
	for _, f := range passes.FrontEnds {
		known = append(known, pipeline.Names(slices.Concat(pipeline.Named(f), passes.X86))...)
	}
	subjects := withRecords(wanted)
	for _, p := range programs {
		all := p.Changes
		p.Changes = nil
		for _, c := range all {
			if part := c.narrow(subjects); part != nil {
				p.Changes, known = append(p.Changes, part), append(known, part.Subject())
			}
		}
	}
	var unknown []error
	for _, name := range wanted {
		if !slices.Contains(known, name) {
			unknown = append(unknown, report.Unknown("pass", name, known, "albsc passes lists them"))
		}
	}
	return errors.Join(unknown...)
}

// withRecords adds the names that sequences and their steps are recorded under.
func withRecords(wanted []string) []string {
	subjects := slices.Clone(wanted)
	for _, f := range passes.FrontEnds {
		for _, p := range f.Pipeline() {
			steps := pipeline.Names(p.Steps)
			if slices.Contains(wanted, p.Name) {
				subjects = append(subjects, steps...)
			} else if len(steps) > 0 && slices.Contains(wanted, steps[len(steps)-1]) {
				subjects = append(subjects, p.Name)
			}
		}
	}
	return subjects
}
