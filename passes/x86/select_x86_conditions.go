package x86

import (
	"albsc/lang/core"
	"albsc/lang/x86"
)

// branchUnless jumps to otherwise if a bool is false. It takes in the operation that gave the bool,
// if nothing else needs that.
func (s *selector) branchUnless(cond core.Expr, otherwise *core.Label) {
	if truth, known := s.knownWord(cond); known && truth != 0 {
		return
	}
	var prim *core.Prim
	if v, ok := cond.(*core.Var); ok && s.uses[v] == 1 {
		if inner, isCopy := s.definitions[v].(*core.Var); isCopy {
			s.branchUnless(inner, otherwise)
			return
		}
		prim, _ = s.definitions[v].(*core.Prim)
	}
	switch {
	case prim != nil && prim.Op.Name == "likely":
		s.cold[otherwise] = true
		s.branchUnless(prim.Args[0], otherwise)
	case prim != nil && prim.Op.Kind == core.And:
		s.branchUnless(prim.Args[0], otherwise)
		s.branchUnless(prim.Args[1], otherwise)
	case prim != nil && setsFlags(prim.Op):
		s.add(&x86.JumpIf{Condition: s.test(prim).Not(), Target: otherwise})
	default:
		s.op("cmpl", number(0), s.operand(cond))
		s.add(&x86.JumpIf{Condition: "e", Target: otherwise})
	}
}

// A bool or a byte has zeros above it, so it can be compared as an int.
var signedConditions = map[core.Kind]x86.Condition{core.Eq: "e", core.Ne: "ne", core.Lt: "l", core.Le: "le", core.Gt: "g", core.Ge: "ge"}

var overflowing = map[core.Kind]string{core.AddFits: "addq", core.SubFits: "subq", core.MulFits: "imulq"}

func setsFlags(op *core.Op) bool {
	return signedConditions[op.Kind] != "" || overflowing[op.Kind] != ""
}

// test sets the flags, and gives the condition under which e is true.
func (s *selector) test(e *core.Prim) x86.Condition {
	t, a, b := e.Op.Params[0].(core.Scalar), s.operand(e.Args[0]), s.operand(e.Args[1])
	switch {
	case t.IsFloat():
		return s.compareFloats(e.Op.Kind, suffixes[t], a, b)
	case overflowing[e.Op.Kind] != "":
		trial := s.temporary("trial", x86.General)
		s.op("movq", a, trial)
		s.op(overflowing[e.Op.Kind], b, trial)
		return "no"
	}
	s.op("cmp"+suffixes[t], b, a)
	return signedConditions[e.Op.Kind]
}

// compareFloats asks only whether one is above the other. A NaN sets the flags as if it were below
// and equal at once, and sets the parity flag too.
func (s *selector) compareFloats(kind core.Kind, suffix string, a, b x86.Operand) x86.Condition {
	if kind == core.Lt || kind == core.Le {
		a, b = b, a
	}
	s.op("ucomi"+suffix, b, a)
	switch kind {
	case core.Lt, core.Gt:
		return "a"
	case core.Le, core.Ge:
		return "ae"
	}
	equal, ordered := s.temporary("equal", x86.General), s.temporary("ordered", x86.General)
	s.set("e", equal)
	s.set("np", ordered)
	s.op("andl", ordered, equal)
	return signedConditions[kind].Not() // the and gives zero, which is "e", just when they are unequal
}

// set makes a bool of a condition, and leaves the flags alone.
func (s *selector) set(condition x86.Condition, target x86.Operand) {
	s.op("set"+string(condition), target)
	s.op("movzbl", target, target)
}
