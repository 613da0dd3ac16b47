// Package lcases is the front end of Lambda Cases, a language by Dimitris Saridakis: a file for
// each pass from source text to Core, and the prelude.
//
// The first passes take the syntax away, infer finds the types, and monomorphise copies each
// polymorphic value for the types that it is used at. What is left is small, and the last passes
// each replace one idea that Core lacks: actions, patterns, and evaluation on first use.
package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/parser"
	"albsc/passes/pass"
)

// Parse reads source text.
var Parse = pass.NewChecking(pass.Info{
	Name: "parse", From: lcases.Source, To: lcases.Parsed,
	Summary: "Read the source into a tree, by its layout and the precedence of operators",
	Purpose: `
Arguments before, inside and after a name become one call, and a group of definitions becomes
several:

    ("tea")goes_with("cake")  =>  (call goes_with (text "tea") (text "cake"))
    take(2)from(l)            =>  (call take[]from 2 l)

Layout needs no tokens of its own. An expression ends at the first token that starts a line, unless
it cannot end there; indentation only decides between nested owners of a case or a where.`,
	Example: pass.Lcases(`
main : IO
  = print(take(2)from("layout"))`),
}, func(text *form.Text, log *source.Log) *lcases.Program {
	return parser.Parse(text.Body, parser.Options{Fails: failingValues()}, log)
})
