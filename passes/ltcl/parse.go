// Package ltcl is the front end of ltcl. It has three jobs that the typed languages spare their
// compilers, and does them in this order:
//
//   - Scope. What a name means depends on which declarations have run: resolve-scopes and
//     track-declarations decide that, mostly before the program runs.
//   - Assignment. Core has none. Each variable becomes the cheapest thing that it can be: a
//     constant, a top-level function, a global, a let, a box, or a parameter of a loop.
//   - Dynamic types. A value becomes a variant with a case for each type, and each operation checks
//     the case. Then unbox-values takes the tags off wherever the case is always the same.
package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/ltcl/internal/syntax"
	"albsc/passes/pass"
)

// Parse reads source text.
var Parse = pass.NewChecking(pass.Info{
	Name: "parse", From: ltcl.Source, To: ltcl.Syntax,
	Summary: "Read the text into a tree",
	Purpose: `
Operators have no precedence and group to the right, except that & and ; bind looser than the rest:

    2 * n + 1 < 9 & ok
    =>
    (and (* 2 (+ (name n) (< 1 9))) (name ok))

The parser descends recursively, a function for each rule. Nothing marks the end of a statement, so
after an error it goes by indentation to find the next one, and reports the errors there too.`,
	Example: pass.Ltcl(`
var n = 4
call println(2 * n + 1)`),
}, func(text *form.Text, log *source.Log) *ltcl.Program { return syntax.Parse(text.Body, log) })
