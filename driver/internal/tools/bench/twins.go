package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// twins are one program in a language of ours and in OCaml.
type twins struct {
	name        string
	language    compiler
	ours, ocaml string
}

// generatedTwins have about so many lines of the same functions.
func generatedTwins(language compiler, lines int) twins {
	write := map[compiler]func(int) string{albs: manyFunctions, lcases: manyFunctionsInLcases, ltcl: manyFunctionsInLtcl}[language]
	return twins{fmt.Sprintf("%s: %d generated lines", language.name, lines), language, write(lines), manyFunctionsInOCaml(lines)}
}

// builtTwins are the programs whose whole builds are measured: about 30 and 300 lines of each language.
func (b *bench) builtTwins() (all []twins, err error) {
	for _, chosen := range []struct {
		language compiler
		programs string
	}{
		{albs, "queens"},
		{albs, "queens words pipeline mergesort knapsack subsequence mandelbrot compose scopes"},
		{lcases, "trees"},
		{lcases, "balanced derive evaluator lists state strings trees"},
	} {
		program, err := b.joinedTwins(chosen.language, strings.Fields(chosen.programs))
		if err != nil {
			return nil, err
		}
		all = append(all, program)
	}
	for _, language := range []compiler{albs, lcases, ltcl} {
		all = append(all, generatedTwins(language, 30), generatedTwins(language, 300))
	}
	return all, nil
}

// joinedTwins are benchmarks that run one after another, as one program.
func (b *bench) joinedTwins(language compiler, programs []string) (twins, error) {
	joined := twins{language: language}
	for i, name := range programs {
		path := filepath.Join(b.sources, language.name, name)
		ours, err := os.ReadFile(path + language.extension)
		if err != nil {
			return joined, err
		}
		theirs, err := os.ReadFile(path + ocaml.extension)
		if err != nil {
			return joined, err
		}
		joined.ours += renamed(string(ours), i+1) + "\n"
		joined.ocaml += fmt.Sprintf("module M%d = struct\n%send\n", i+1, theirs)
	}
	if language == albs {
		joined.ours += "{<<chr>> : void} main = args [" + repeated(len(programs), " main%[1]d args;") + " ]\n"
	} else {
		joined.ours += "main : IO\n  = " + repeated(len(programs), "main%[1]d ; ") + "do_nothing\n"
	}
	joined.name = fmt.Sprintf("%s: %d lines of benchmarks", language.name, strings.Count(joined.ours, "\n"))
	return joined, nil
}

var (
	// definedName finds the name of a function of ALBS, and of a value, a type or a case of lcases.
	definedName = regexp.MustCompile(`(?m)^\{.*\} (\w+) =|^(\w+) :|^\w+_type (\w+)|(?:^values\n  | \| )([a-z]\w*)`)
	word        = regexp.MustCompile(`\w+`)
)

// renamed adds a number to each name that a program defines.
func renamed(program string, number int) string {
	defined := map[string]bool{}
	for _, match := range definedName.FindAllStringSubmatch(program, -1) {
		defined[strings.Join(match[1:], "")] = true
	}
	return word.ReplaceAllStringFunc(program, func(name string) string {
		if defined[name] {
			return fmt.Sprint(name, number)
		}
		return name
	})
}
