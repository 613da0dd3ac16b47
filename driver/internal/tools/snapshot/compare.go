package snapshot

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/textfile"
)

// comparison finds one program's changes.
type comparison struct {
	*Program
	take     *take
	recorded map[string]string // the files that have not been compared yet
}

func examine(options Options, name string) (p *Program) {
	path := filepath.Join(options.Dir, filepath.FromSlash(name))
	p = &Program{Name: name, folder: folder(path + folderSuffix)}
	defer func() {
		if cause := recover(); cause != nil { // no other goroutine can
			p.Behaviour, p.Problem = Broken, fmt.Sprint("internal error: ", cause)
		}
	}()
	if err := (&comparison{Program: p}).run(path, options.BackEnd, options.Tools); err != nil {
		p.Behaviour, p.Problem = Broken, err.Error()
	}
	return p
}

func (c *comparison) run(path, backEnd string, tools *toolchain.Toolchain) (err error) {
	if c.recorded, err = c.folder.read(); err != nil {
		return err
	}
	if c.take, err = load(path); errors.Is(err, fs.ErrNotExist) {
		c.Behaviour = Gone
		c.orphans()
		c.merge(OrphanedFolder)
		return nil
	} else if err != nil {
		return err
	}
	if c.source = c.take.compilation.Start.File.Text; len(c.recorded) == 0 {
		defer c.merge(NewProgram)
	}
	whole := maps.Clone(c.recorded)
	if _, wasX86 := c.recorded["emit-assembly.s"]; backEnd == "" && wasX86 {
		backEnd = pipeline.X86
	}
	if err := c.take.compilation.UseBackEnd(cmp.Or(backEnd, pipeline.LLVM)); err != nil {
		return err
	}
	if tools != nil && !tools.Serves(backEnd == pipeline.X86) {
		tools = nil
	}
	err = c.take.compile()
	irChanged := c.dumps()
	if err != nil {
		return err
	}
	if err := c.take.interpret(); err != nil {
		return err
	}
	if formatOf(whole) == format1 {
		c.upgrade(whole)
	}
	c.rest()
	if c.Untried = irChanged && tools == nil; irChanged && tools != nil {
		return c.take.runNatively(tools)
	}
	return nil
}

// compare takes a file out of those recorded, and says how it differs from text, if it does.
func (c *comparison) compare(file, text string, wanted bool) *Difference {
	before, exists := c.recorded[file]
	delete(c.recorded, file)
	d := &Difference{File: file, Before: before, After: text}
	switch {
	case exists == wanted && (!wanted || before == text):
		return nil
	case !exists:
		d.State = Missing
	case !wanted:
		d.State = Orphaned
	}
	return d
}

// add starts a change with d, or with follows adds d to the last one. A nil d is no difference.
func (c *comparison) add(d *Difference, follows bool) {
	if d == nil {
		return
	}
	if !follows || len(c.Changes) == 0 {
		c.Changes = append(c.Changes, &Change{Program: c.Program})
	}
	last := c.Changes[len(c.Changes)-1]
	last.Differences = append(last.Differences, d)
}

// dumps compares the output of each pass.
func (c *comparison) dumps() (irChanged bool) {
	var input dump
	recordedInput, inputMissing := "", false
	for _, output := range c.take.dumps {
		recorded, exists := c.recorded[output.file()]
		recordedOutput := recordedInput
		if exists {
			recordedOutput = withoutHeader(recorded)
		}
		d := c.compare(output.file(), output.Whole().Header()+output.text, output.changed)
		if d != nil {
			if d.State == Orphaned {
				d.State = Needless
			} else if d.State == Missing && input.Pass != nil && !output.IsLast() {
				d.Before = output.Whole().Header() + input.text // so the diff is what the pass does
			}
			c.add(d, inputMissing && !exists || c.follows(input, output, recordedInput, recordedOutput))
			irChanged = output.IsLast()
		}
		if output.changed {
			inputMissing = !exists
		}
		input, recordedInput = output, recordedOutput
	}
	return irChanged
}

// follows reports whether a pass's output differs only because its input does: whether today's pass
// still makes the recorded output of the recorded input. So two edits to two passes show as two
// changes. Where the experiment cannot tell, the answer is yes.
func (c *comparison) follows(input, output dump, recordedInput, recordedOutput string) bool {
	if recordedInput == input.text {
		return false
	}
	resume := func(text string) (string, bool) {
		stage, err := pipeline.ReadOutput(input.FrontEnd, input.Pass, &textfile.File{Text: text})
		if err == nil {
			stage, err = c.take.compilation.Step(output.Pass, stage)
		}
		if err != nil {
			return "", false
		}
		return stage.Text(), true
	}
	if replayed, ok := resume(recordedInput); !ok || replayed == recordedOutput {
		return true
	}
	control, _ := resume(input.text)
	return control != output.text
}

// upgrade makes what is left to compare of a folder in format 1 read as today's format.
func (c *comparison) upgrade(whole map[string]string) {
	if index, exists := c.recorded[indexFile]; exists {
		c.recorded[indexFile] = strings.Replace(index, indexHeader+format1, indexHeader+format, 1)
	}
	if output := c.take.upgradedOutput(whole); output != whole[outputFile] {
		c.recorded[outputFile], c.upkeep = output, []*Difference{{File: outputFile, After: output}}
	}
}

// rest compares all but the dumps.
func (c *comparison) rest() {
	c.upkeep = append(c.upkeep, &Difference{File: indexFile, After: c.take.index()})
	index := c.compare(indexFile, c.take.index(), true)
	output := c.compare(outputFile, c.take.outcome().text(), true)
	c.messages(output)
	c.orphans()
	if c.add(output, false); output != nil && output.State == Missing {
		c.Behaviour = Unrecorded
	} else if output != nil {
		c.Behaviour = Changed
	}
	if len(c.Changes) == 0 { // any other change brings the index up to date
		c.add(index, false)
	}
}

// messages compares the errors and warnings, and says what a difference in them means.
func (c *comparison) messages(output *Difference) {
	d := c.compare(messagesFile, c.take.messages, c.take.messages != "")
	if d == nil {
		return
	}
	if c.add(d, false); c.take.rejected {
		for _, file := range slices.Sorted(maps.Keys(c.recorded)) { // the dumps after the error
			c.add(c.compare(file, "", false), true)
		}
	}
	switch outputDiffers := output != nil && output.State == Differs; {
	case outputDiffers && c.take.rejected:
		d.meaning = "stops compiling (" + visible(c.take.firstError()) + ")"
	case outputDiffers && output.Before == notCompiled.text():
		d.meaning = "starts to compile"
	case d.State == Missing && !c.take.rejected:
		d.meaning = "has new warnings"
	case d.State == Orphaned:
		d.meaning = "has lost its warnings"
	}
	if last := len(c.Changes) - 1; d.meaning != "" && output != nil { // it explains the other changes, so it leads
		c.Changes = slices.Concat(c.Changes[last:], c.Changes[:last])
	}
}

func (c *comparison) orphans() {
	for _, file := range slices.Sorted(maps.Keys(c.recorded)) {
		c.add(c.compare(file, "", false), false)
	}
}

// merge makes all the changes one.
func (c *comparison) merge(kind Kind) {
	whole := &Change{Program: c.Program, Kind: kind}
	for _, change := range c.Changes {
		whole.Differences = append(whole.Differences, change.Differences...)
	}
	if len(whole.Differences) > 0 {
		c.Changes = []*Change{whole}
	}
}
