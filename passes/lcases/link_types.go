package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// LinkTypes makes a program independent of the prelude.
var LinkTypes = pass.New(pass.Info{
	Name: "link-types", From: lcases.Monomorphic, To: lcases.Instances,
	Summary: "Declare the types of the prelude that the program mentions",
	Purpose: `
The values that the program uses of the prelude have been copied into it. Once their types are there
too, no later pass needs the prelude:

    (define none (type Possibly[] Int) ...)
    =>
    (or-type Possibly[] (A) (case the_value A) (case no_value ()))
    (define none (type Possibly[] Int) ...)

Bool, EmptyVal and the two types of lists are always declared, since tests, text and primitives rely on them.`,
	Example: pass.Lcases(`
none : Possibly(Int)
  = no_value

main : (Int)FromIO
  = wrap(0)`),
}, linkTypes)

func linkTypes(p *lcases.Program) *lcases.Program {
	// The prelude's own declarations mention only these, so the program's mentions are all the rest.
	needed := map[form.Name]bool{lcases.Bool: true, lcases.EmptyVal: true, lcases.ListOf: true, lcases.NonEmpty: true}
	seen := map[form.Node]bool{} // equal types are often one node, and may be large
	for _, whole := range lcases.Annotations(p) {
		form.Walk(whole, func(t form.Node) bool {
			if seen[t] {
				return false
			}
			name, _ := lcases.NameOf(t.(lcases.Type))
			seen[t], needed[name] = true, true
			return true
		})
	}
	types := slices.DeleteFunc(lcases.PreludeTypes(p), func(d lcases.Part) bool { return !needed[d.DefinedName()] })
	return form.At(p.Span(), &lcases.Program{Parts: append(types, p.Parts...)})
}
