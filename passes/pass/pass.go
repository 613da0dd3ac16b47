// Package pass says what a pass is: a pure function from a program of one language to a program
// of the next, with the words that explain it.
package pass

import (
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Info is what a pass says about itself. `albsc explain`, the explorer and the docs all show it.
type Info struct {
	Name     string
	From, To *form.Language
	// Optimises marks a pass that -O0 leaves out. Every program of From must then be one of To.
	Optimises bool
	// Recovers marks a pass whose output the next can still search for errors after it has found
	// some itself, so that one run reports both kinds.
	Recovers bool
	// Added marks a pass that is newer than the first release and no step of an older one. From and
	// To are the same, and a replacement for the next pass is not told that this one ran.
	Added bool
	// Summary is one line, in the imperative, without a full stop.
	Summary string
	// Purpose gives the rewrite rule and the design decision. Indented lines are code.
	Purpose string
	Example Example
}

// Example is a small source program that a pass visibly changes.
type Example struct {
	Language string // "albs", "lcases" or "ltcl"
	Source   string
}

// ALBS is an Example in ALBS.
func ALBS(text string) Example { return newExample("albs", text) }

// Lcases is an Example in lcases.
func Lcases(text string) Example { return newExample("lcases", text) }

// Ltcl is an Example in ltcl.
func Ltcl(text string) Example { return newExample("ltcl", text) }

func newExample(language, text string) Example {
	return Example{language, strings.TrimSpace(text) + "\n"}
}

// Pass is one step of the compiler.
type Pass struct {
	Info
	// Run leaves its input unchanged. Its output is meaningless if there are errors, unless it Recovers.
	Run func(form.Node) (form.Node, source.Diagnostics)
	// Steps are those of a [Sequence]. Any other pass has none.
	Steps []*Pass
}

// New declares a pass that accepts every program of its input language.
func New[In, Out form.Node](info Info, run func(In) Out) *Pass {
	return NewChecking(info, func(program In, _ *source.Log) Out { return run(program) })
}

// NewChecking declares a pass that can find fault with a program.
func NewChecking[In, Out form.Node](info Info, run func(In, *source.Log) Out) *Pass {
	info.Purpose = strings.TrimSpace(info.Purpose)
	return &Pass{Info: info, Run: func(program form.Node) (form.Node, source.Diagnostics) {
		var log source.Log
		result := run(program.(In), &log)
		return result, log.Diagnostics()
	}}
}
