package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// DeclareGlobals gives each top-level value and each case a name of its own.
var DeclareGlobals = pass.NewChecking(pass.Info{
	Name: "declare-globals", From: lcases.Expanded, To: lcases.Declared, Recovers: true,
	Summary: "Refuse a name that is defined twice, and prime one that hides a predefined one",
	Purpose: `
A program may define a name that is predefined. Its own then gets a prime:

    (define max Int 10)  =>  (define max' Int 10)

The prelude goes on using its own max, and both can be in one program when monomorphise copies the
prelude in. A case with a payload is always written before a colon, so a value may share its name.`,
	Example: pass.Lcases(`
max : Int
  = 10

main : IO
  = print(min(max, 12))`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	if lcases.NewIndex(p).Definitions[lcases.Main] == nil {
		start := p.Span().Start
		log.Errorf(source.Span{Start: start, End: start}, "the program has no main").
			WithHint("it starts at an action defined as main : IO")
	}
	return declareGlobals(p, lcases.Prelude(), log)
})

func declareGlobals(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	predefined := globalsOf(prelude)
	values, cases := map[form.Name]form.Node{}, map[form.Name]form.Node{}
	// declare adds a name to the tables that it must be alone in, and primes it if it is predefined.
	declare := func(name *form.Name, n form.Node, tables ...map[form.Name]form.Node) {
		for _, table := range tables {
			if first := table[*name]; first != nil {
				log.Errorf(n.Span(), "%s is defined twice", lcases.Spell(*name)).WithNote(first.Span(), "first defined here")
				break
			}
			table[*name] = n
		}
		if predefined.values[*name] != "" || predefined.prefixes[*name] != "" {
			*name += "'"
		}
	}
	var rename func(form.Node) form.Node
	rename = func(n form.Node) form.Node {
		n = form.Copy(n)
		switch d := n.(type) {
		case *lcases.Definition:
			declare(&d.Name, d, values)
		case *lcases.Proposition:
			declare(&d.Value, d, values)
		case *lcases.OrType:
			return form.MapChildren(d, rename)
		case *lcases.Case:
			if d.Payload != nil {
				declare(&d.Name, d, cases)
			} else {
				declare(&d.Name, d, cases, values)
			}
		}
		return n
	}
	return form.MapChildren(p, rename)
}
