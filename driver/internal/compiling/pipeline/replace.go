//go:build !js

package pipeline

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/passes/pass"
)

// External has a command stand in for a pass: it reads the dump from before the pass, and writes
// the one after. What it says on standard error goes to stderr.
func External(command process.Command, stderr io.Writer) Replacement {
	return func(p *pass.Pass, input Stage) (Stage, error) {
		command := command
		command.Stdin, command.Echo = []byte(input.AsInput().Dump()), stderr
		if command.MaxOutput == 0 {
			command.MaxOutput = MaxDumpSize
		}
		result, err := command.Run()
		if err != nil {
			return Stage{}, fmt.Errorf("cannot run the command for %s: %w", p.Name, err)
		}
		if said := result.Stderr; len(said) > 0 && said[len(said)-1] != '\n' {
			_, _ = io.WriteString(stderr, "\n") // a diagnostic must start its line
		}
		if problem := result.Problem(); problem != "" {
			return Stage{}, fmt.Errorf("the command for %s %s", p.Name, problem)
		}
		if len(bytes.TrimSpace(result.Stdout)) == 0 {
			return Stage{}, fmt.Errorf("the command for %s wrote nothing to standard output", p.Name)
		}
		file, err := textfile.Decode("<output of "+p.Name+">", result.Stdout)
		if err != nil {
			return Stage{}, err
		}
		return ReadOutput(input.FrontEnd, p, file)
	}
}

// Replace takes the value of a --replace-pass flag: PASS=COMMAND.
func (c *Compilation) Replace(flag string, stderr io.Writer) error {
	name, line, _ := strings.Cut(flag, "=")
	if strings.TrimSpace(line) == "" {
		return report.Usagef("--replace-pass needs PASS=COMMAND, not %q", flag)
	}
	p, err := c.PassNamed(name)
	if err != nil {
		return err
	}
	if c.Replacements[p] != nil {
		return report.Usagef("--replace-pass names %s twice", name)
	}
	if _, err := c.Before(p); err != nil {
		return err
	}
	for _, other := range c.Passes() {
		if c.Replacements[other] != nil && slices.Contains(p.Steps, other) {
			return report.Usagef("--replace-pass names both %s and its step %s", name, other.Name)
		} else if c.Replacements[other] != nil && overlap(p, other) {
			return report.Usagef("--replace-pass names both %s and %s, which overlap", name, other.Name)
		}
	}
	c.Replacements[p] = External(process.Command{Args: process.Shell(line)}, stderr)
	return nil
}
