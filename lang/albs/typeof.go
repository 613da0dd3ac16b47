package albs

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// Globals gives the type of each global variable and function, and with them of any expression.
type Globals map[form.Name]Type

// GlobalsOf finds the globals of p.
func GlobalsOf(p *Program) Globals {
	globals := Globals{}
	for _, stmt := range p.Body {
		switch stmt := stmt.(type) {
		case *Function:
			globals[stmt.Name] = stmt.Type()
		case *DeclareGlobal:
			globals[stmt.Name] = stmt.Type
		}
	}
	return globals
}

// TypeOf gives the type of an expression of Typed, or of a language after it.
func (g Globals) TypeOf(e Expr) Type {
	switch e := e.(type) {
	case *Literal:
		return e.Type
	case *Global:
		return g[e.Name]
	case *GuardedGlobal:
		return g[e.Name]
	case *Lambda:
		return e.Type()
	case *ListOf:
		return ListOfType(e.Elem)
	case *Primitive:
		return e.Op.Signature(e.Type).Result
	case *Convert:
		return e.To
	case *Call:
		t := g.TypeOf(e.Callee)
		for left := len(e.Args); left > 0; {
			step, ok := CallStepOf(t, left)
			if !ok {
				return nil // only in a program that infer has refused
			}
			t, left = step.Result, left-step.Takes
		}
		return t
	case *Apply:
		return g.TypeOf(e.Func).(*FuncType).Result
	case *ApplyEach:
		step, _ := CallStepOf(g.TypeOf(e.Funcs), len(e.Args))
		return step.Result
	case *Begin:
		return g.TypeOf(e.Result)
	case *Choose:
		return g.TypeOf(e.Then)
	case *CoreOp:
		_, result := e.Op.Signature(func(i int) core.Type { return CoreType(g.TypeOf(e.Args[i])) })
		return fromCore(result)
	}
	return e.(*Var).Type
}

// CallStep is what a callee does with the first arguments of a Call. Any others go to its Result.
type CallStep struct {
	Func   *FuncType // the callee's type, or that of its items
	Each   bool      // the callee is a list of functions
	Takes  int       // how many arguments it uses up; void counts as one
	Result Type
}

// CallStepOf says what a callee of the type t does when it is given so many arguments. It is not
// ok unless t is a function or a list of functions.
func CallStepOf(t Type, given int) (step CallStep, ok bool) {
	if list, isList := t.(*ListType); isList {
		t, step.Each = list.Elem, true
	}
	if step.Func, ok = t.(*FuncType); !ok {
		return step, false
	}
	step.Takes, step.Result = max(1, len(step.Func.Params)), step.Func.Result
	switch {
	case step.Each && step.Result != Void:
		step.Result = ListOfType(step.Result)
	case !step.Each && given < step.Takes:
		step.Takes, step.Result = given, &FuncType{Params: step.Func.Params[given:], Result: step.Result}
	}
	return step, true
}
