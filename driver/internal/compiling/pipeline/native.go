//go:build !js

package pipeline

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/passes"
)

// Build has LLVM or the assembler make a product from the last stage. The file lasts until remove is called.
func (c *Compilation) Build(last Stage, tools *toolchain.Toolchain, product toolchain.Product) (path string, remove func(), err error) {
	file := c.traceSource()
	if last.InAssembly() {
		tools = tools.ForAssembly()
	}
	if c.Debug {
		if last, err = c.WithDebugInfo(last); err != nil {
			return "", nil, err
		}
	} else if product != toolchain.Assembly { // which is for people to read
		last = c.withLines(last, file.Outline)
	}
	dir, remove, err := process.TempDir()
	if err != nil {
		return "", nil, err
	}
	ir := c.IR(last)
	if strings.HasPrefix(last.File.Text, "; after ") && c.isHandWritten(last) {
		ir = "\n" + ir // in place of the header, so that the tool's line numbers are the file's
	}
	table := file.Table
	if c.isHandWritten(last) { // any line table that it has is not of the file's functions
		table = func([]byte) ([]byte, error) { return nil, nil }
	} else {
		tools = tools.ForCompiledIR(c.Start.FrontEnd.Name == passes.Ltcl.Name)
	}
	if path, err = tools.Build(dir, ir, product, c.levelOfLLVM(), table); err != nil {
		remove()
		return "", nil, c.blameIR(last, tools, err)
	}
	return path, remove, nil
}

func (c *Compilation) levelOfLLVM() string {
	if !c.Optimise {
		return "0"
	}
	return cmp.Or(c.Level, "2")
}

func (c *Compilation) isHandWritten(last Stage) bool { return last.Replaced || c.Start.IsLast() }

// blameIR reports a text that the tools refuse against whoever wrote it.
func (c *Compilation) blameIR(last Stage, tools *toolchain.Toolchain, err error) error {
	var refusal *toolchain.ToolError
	if !errors.As(err, &refusal) || !refusal.BlamesIR {
		return err
	}
	tool := endingOf(last).tool
	if c.isHandWritten(last) {
		return fmt.Errorf("%s refuses %s: %s", tool, last.File.Path, strings.ReplaceAll(err.Error(), tools.InputName(), last.File.Path))
	}
	return &report.Fault{Pass: last.Name(), Message: tool + " refuses its output: " + err.Error()}
}
