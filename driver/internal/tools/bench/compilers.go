package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"albsc/driver/internal/system/process"
)

// compiler says how to build and run a source file. In its commands ALBSC and PYTHON stand for those
// programs, SOURCE for the file and OUT for the executable.
type compiler struct {
	name, extension string
	build, run      string
}

var (
	albs        = compiler{"albs", ".albs", "ALBSC SOURCE -o OUT", "OUT"}
	lcases      = compiler{"lcases", ".lc", "ALBSC SOURCE -o OUT", "OUT"}
	ltcl        = compiler{"ltcl", ".ltcl", "ALBSC SOURCE -o OUT", "OUT"}
	interpreted = compiler{"albs", ".albs", "", "ALBSC run --interpret SOURCE"}

	// The peers that check bounds keep their checks, as albsc does.
	ocaml  = compiler{"ocaml", ".ml", "ocamlopt -O3 -inline 200 SOURCE -o OUT", "OUT"}
	clang  = compiler{"c", ".c", "clang -O3 -ffp-contract=off SOURCE -o OUT", "OUT"}
	ghc    = compiler{"ghc", ".hs", "ghc -O2 -v0 SOURCE -o OUT", "OUT"}
	node   = compiler{"node", ".js", "", "node SOURCE"}
	luajit = compiler{"luajit", ".lua", "", "luajit SOURCE"}
	python = compiler{"python", ".py", "", "PYTHON SOURCE"}
)

func peerNames() []string {
	return []string{ocaml.name, clang.name, ghc.name, node.name, luajit.name, python.name, "llvm"}
}

// workspace is a source file in a folder of its own, since compilers leave files beside it.
type workspace struct {
	dir   string
	words map[string]string
}

func (b *bench) workspace(name, text string) (workspace, error) {
	dir, err := os.MkdirTemp(b.scratch, "")
	if err != nil {
		return workspace{}, err
	}
	words := map[string]string{"ALBSC": b.albsc, "PYTHON": b.python, "SOURCE": name, "OUT": filepath.Join(dir, "out")}
	return workspace{dir, words}, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666)
}

func (w workspace) command(template string) process.Command {
	args := strings.Fields(template)
	for i, word := range args {
		if meaning, ok := w.words[word]; ok {
			args[i] = meaning
		}
	}
	return process.Command{Args: args, Dir: w.dir, Timeout: timeLimit}
}

// sizeLine is how a program in ltcl, which has no input, is told its size.
var sizeLine = regexp.MustCompile(`\Avar size = \d+`)

// prepare builds the program at path, which lacks its extension, and returns the command that runs
// it. The size is both its argument and its input, since lcases has no arguments.
func (b *bench) prepare(c compiler, path string, size int) (process.Command, error) {
	text, err := os.ReadFile(filepath.Join(b.sources, path+c.extension))
	if err != nil {
		return process.Command{}, err
	}
	w, err := b.workspace(filepath.Base(path)+c.extension, sizeLine.ReplaceAllString(string(text), fmt.Sprint("var size = ", size)))
	if err == nil && c.build != "" {
		_, err = execute(w.command(c.build))
	}
	command := w.command(c.run + " " + strconv.Itoa(size))
	command.Stdin = fmt.Appendln(nil, size)
	return command, err
}
