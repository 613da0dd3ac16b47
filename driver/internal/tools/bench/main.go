// Bench measures albsc beside other compilers, and prints tables in Markdown. `make bench` installs
// the peers and runs it from the top of the repository.
//
// Every ratio is albsc's figure over the peer's, so below 1 is a win.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/process"
)

// bench is one run of the benchmark.
type bench struct {
	albsc, sources  string // the compiler, and the folder of the programs
	scratch, python string
	programs, peers []string // those chosen, or none for all
	repeats         int
	tiny            bool
	out             io.Writer
}

var sections = []struct {
	name string
	run  func(*bench) error
}{
	{"native", (*bench).native},
	{"interpreter", (*bench).interpreter},
	{"x86", (*bench).x86},
	{"compile", (*bench).compile},
	{"scaling", (*bench).scaling},
}

func main() {
	process.CleanUpOnSignal()
	if err := run(os.Args[1:], os.Stdout); err != nil && !errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) (err error) {
	b := &bench{out: out}
	var all []string
	for _, s := range sections {
		all = append(all, s.name)
	}
	flags := pflag.NewFlagSet("bench", pflag.ContinueOnError)
	chosen := flags.StringSlice("sections", all, "what to measure")
	flags.StringSliceVar(&b.programs, "programs", nil, "only these, each as LANGUAGE, NAME or LANGUAGE/NAME")
	flags.StringSliceVar(&b.peers, "peers", nil, "only these: "+strings.Join(peerNames(), ", "))
	flags.IntVar(&b.repeats, "repeats", 5, "how many runs each median is taken over")
	flags.BoolVar(&b.tiny, "tiny", false, "use tiny sizes, which only checks that everything builds and agrees")
	flags.StringVar(&b.albsc, "albsc", "bin/albsc", "the compiler to measure")
	flags.StringVar(&b.sources, "sources", "docs/benchmarks", "the folder of the programs")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() > 0 || b.repeats < 1 {
		return errors.New("it takes only flags, and at least one repeat: see --help")
	}
	if err := errors.Join(known("section", *chosen, all), known("peer", b.peers, peerNames()), known("program", b.programs, programNames())); err != nil {
		return err
	}
	if b.albsc, err = filepath.Abs(b.albsc); err != nil {
		return err
	}
	scratch, remove, err := process.TempDir()
	if err != nil {
		return err
	}
	defer remove()
	b.scratch = scratch
	for _, s := range sections {
		if slices.Contains(*chosen, s.name) {
			if err := s.run(b); err != nil {
				return err
			}
		}
	}
	return nil
}

func known(kind string, chosen, all []string) error {
	for _, name := range chosen {
		if !slices.Contains(all, name) {
			return fmt.Errorf("there is no %s %q: the choices are %s", kind, name, strings.Join(all, ", "))
		}
	}
	return nil
}

// wants reports whether any of the names that a thing goes by was chosen.
func wants(chosen []string, names ...string) bool {
	return len(chosen) == 0 || slices.ContainsFunc(names, func(name string) bool { return slices.Contains(chosen, name) })
}
