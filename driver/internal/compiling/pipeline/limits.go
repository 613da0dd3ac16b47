package pipeline

import (
	"runtime/debug"
	"slices"

	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

const (
	// MaxSourceSize is the most bytes that a source file may have.
	MaxSourceSize = 16 << 20
	// MaxDumpSize is the same for a dump, which is many times longer than its source.
	MaxDumpSize = 256 << 20
	// maxDepth bounds the tree of a program. A chain that is flat in the source, such as a long
	// sum, is deep as a tree, and passes recurse over it. Around it may be brackets, each of several forms.
	maxDepth = source.MaxChain + 10*source.MaxNesting
)

// Go cannot recover from a full stack. This is the most that it allows, and ample for maxDepth.
func init() { debug.SetMaxStack(2_000_000_000) }

// checkDepth refuses a tree that is too deep, where a front end starts and where it ends.
func (s Stage) checkDepth() error {
	own := slices.DeleteFunc(slices.Clone(s.FrontEnd.Passes), func(p *pass.Pass) bool { return p.Added })
	atEitherEnd := s.IsAfter(own[0]) || s.IsAfter(own[len(own)-1])
	if !atEitherEnd || len(s.File.Text) < source.MaxChain/2 {
		return nil
	}
	var log source.Log
	depth := 0
	var descend func(form.Node)
	descend = func(n form.Node) {
		switch {
		case log.Errors() > 0:
		case depth == maxDepth:
			log.Errorf(n.Span(), "this chain of operations is too long: its tree is more than %d deep", maxDepth).
				WithHint("split it up, and name the parts")
		default:
			depth++
			form.EachChild(n, descend)
			depth--
		}
	}
	if descend(s.Program); log.Errors() > 0 {
		return &report.Rejection{File: s.File, Diagnostics: log.Diagnostics()}
	}
	return nil
}
