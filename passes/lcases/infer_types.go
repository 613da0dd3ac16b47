package lcases

import (
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/infer"
	"albsc/passes/pass"
)

// InferTypes finds the type of everything, and writes down the decisions that rest on types.
var InferTypes = pass.NewChecking(pass.Info{
	Name: "infer-types", From: lcases.Untyped, To: lcases.Inferred, Recovers: true,
	Summary: "Find all types by unification, and write down what each use, field and call turns out to be",
	Purpose: `
Each use of a polymorphic value gets its types, and lists the claims that it needs at those types:

    (global print)         =>  (needs (global print Int) (claim []Has_String_Repr Int))
    (postfix p.1 x)        =>  (get Point x p.1)
    (call (global mod) 7)  =>  (short-call (Int Int) (global mod) 7)

These are decided together because each can reveal a type that another waits for: a theorem gives the
result of +, which may be the tuple whose field is a function. A decision that has to wait is a
constraint. Defaults (a literal is an Int; an argument is the whole input) apply only when all are stuck.`,
	Example: pass.Lcases(`
half : Real
  = 1 / 2

main : IO
  = print(half + 1)`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	if main := lcases.NewIndex(p).Definitions[lcases.Main]; main != nil {
		if name, _ := lcases.NameOf(main.Type); name != lcases.FromIO {
			log.Errorf(main.Span(), "main must be an action without type variables, but it is %s", lcases.Notation(main.Type)).
				WithHint("its type is usually IO")
		}
	}
	return infer.Program(p, lcases.Prelude(), log)
})
