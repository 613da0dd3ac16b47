// Package albs is the front end of ALBS: the passes from source text to Core, a file for each.
// The parser and type inference are too large for a file, and have packages under internal.
package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/albs/internal/parser"
	"albsc/passes/pass"
)

// Parse reads ALBS.
var Parse = pass.NewChecking(pass.Info{
	Name: "parse", From: albs.Source, To: albs.Syntax,
	Summary: "Turn the text into a tree",
	Purpose: `
Precedence, spacing and the three ways to write a call all end here:

    print add y*2 + f();
    =>
    (do (call (builtin print) (+ (call add (* y 2)) (call f void))))

The parser does not know how many arguments a function takes, so a call simply has all that follow
it. A form that can fail at run time keeps its place in the source, written @line:column.`,
	Example: pass.ALBS(`
{int : int} double = n [ rtn n * 2; ]
print double 1+2 + 3;`),
}, func(text *form.Text, log *source.Log) *albs.Program { return parser.Parse(text.Body, log) })
