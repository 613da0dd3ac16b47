package toolchain

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/sandbox"
)

// ToolError is a tool's failure.
type ToolError struct {
	Tool, Problem, Output string
	// BlamesIR is set if the IR is at fault, and not the machine.
	BlamesIR bool
}

func (e *ToolError) Error() string {
	return strings.TrimSpace(fmt.Sprintf("%s %s\n%s", e.Tool, e.Problem, e.Output))
}

func (b build) command(args []string) process.Command {
	// A tool that is interrupted leaves its own temporary files, so they go among ours.
	return process.Command{Args: args, Dir: b.dir, Env: []string{"TMPDIR=" + b.dir, "LC_ALL=C"}}
}

func (b build) run(tool []string, args ...string) (process.Result, error) {
	return b.runTool(b.command(slices.Concat(tool, args)))
}

// pipe starts both tools at once, since starting is most of what they do for a small program.
func (b build) pipe(first, second []string) error {
	producer, consumer := b.command(first), b.command(second)
	reader, writer := io.Pipe()
	consumer.Input = reader
	produced := make(chan error, 1)
	go func() {
		result, err := b.runTool(producer)
		_, _ = writer.Write(result.Stdout) // fails only if the consumer has, which says why
		produced <- cmp.Or(err, writer.Close())
	}()
	_, err := b.runTool(consumer)
	_ = reader.Close()
	return cmp.Or(<-produced, err)
}

// In gives the same tools confined, for IR that is not trusted: its assembly can include any file.
func (t Toolchain) In(s *sandbox.Sandbox) *Toolchain {
	t.sandbox = s
	return &t
}

func (b build) runTool(c process.Command) (process.Result, error) {
	confined := c
	confined.Args = b.sandbox.Confine(c.Args, b.dir)
	result, err := confined.Run()
	if err != nil {
		return result, fmt.Errorf("cannot run %s: %w", c.Args[0], err)
	}
	if problem := result.Problem(); problem != "" {
		output := string(result.Stderr)
		return result, &ToolError{filepath.Base(c.Args[0]), problem, output, blamesIR(output)}
	}
	return result, nil
}

func blamesIR(output string) bool {
	signs := []string{IRName, string(Assembly) + ":", "error in backend", "LLVM ERROR", "invalid LLVM IR", "undefined reference", "ndefined symbol", "multiple definition"}
	return !strings.Contains(output, "No space left") &&
		slices.ContainsFunc(signs, func(sign string) bool { return strings.Contains(output, sign) })
}
