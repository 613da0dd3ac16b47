package x86

import (
	"albsc/lang/core"
	"albsc/lang/x86"
)

// branchUnless jumps to otherwise if a bool is false, and reports whether it can be true. It takes in
// the operation that gave the bool if it is alone in needing that, or if that is one cmp.
func (s *selector) branchUnless(cond core.Expr, otherwise *core.Label, alone bool) (goesOn bool) {
	if truth, known := s.knownWord(cond); known {
		if truth == 0 {
			s.add(&x86.Jump{Target: otherwise})
		}
		return truth != 0
	}
	v := cond.(*core.Var)
	alone = alone && s.uses[v] == 1
	switch e := s.definitions[v].(type) {
	case *core.Var:
		return s.branchUnless(e, otherwise, alone)
	case *core.Prim:
		switch {
		case e.Op.Name == "likely":
			s.cold[otherwise] = true
			return s.branchUnless(e.Args[0], otherwise, alone)
		case alone && e.Op.Kind == core.And:
			return s.branchUnless(e.Args[0], otherwise, alone) && s.branchUnless(e.Args[1], otherwise, alone)
		case alone && setsFlags(e.Op) || signedConditions[e.Op.Kind] != "" && !e.Op.Params[0].(core.Scalar).IsFloat():
			s.add(&x86.JumpIf{Condition: s.test(e).Not(), Target: otherwise})
			return true
		}
	}
	s.op("cmpl", number(0), s.operand(cond))
	s.add(&x86.JumpIf{Condition: "e", Target: otherwise})
	return true
}

// simplified gives the operand that an "and" or an "or" of bools is equal to, if one is known.
// The flags of an inlined fast path leave many of those.
func (s *selector) simplified(e core.Expr) core.Expr {
	prim, ok := e.(*core.Prim)
	if !ok || prim.Op.Result != core.Bool || prim.Op.Kind != core.And && prim.Op.Kind != core.Or {
		return e
	}
	for n, arg := range prim.Args {
		if truth, known := s.knownWord(arg); known && (truth != 0) == (prim.Op.Kind == core.And) {
			return prim.Args[1-n]
		} else if known {
			return arg
		}
	}
	return e
}

// A bool or a byte has zeros above it, so it can be compared as an int.
var signedConditions = map[core.Kind]x86.Condition{core.Eq: "e", core.Ne: "ne", core.Lt: "l", core.Le: "le", core.Gt: "g", core.Ge: "ge"}

// mirroredConditions are for the operands the other way round.
var mirroredConditions = map[core.Kind]x86.Condition{core.Eq: "e", core.Ne: "ne", core.Lt: "g", core.Le: "ge", core.Gt: "l", core.Ge: "le"}

var overflowing = map[core.Kind]string{core.AddFits: "addq", core.SubFits: "subq", core.MulFits: "imulq"}

func setsFlags(op *core.Op) bool {
	return signedConditions[op.Kind] != "" || overflowing[op.Kind] != ""
}

// test sets the flags, and gives the condition under which e is true.
func (s *selector) test(e *core.Prim) x86.Condition {
	t, a, b := e.Op.Params[0].(core.Scalar), e.Args[0], e.Args[1]
	_, numberFirst := s.knownWord(a)
	word, numberSecond := s.knownWord(b)
	masked, _ := s.soleUse(a).(*core.Prim)
	switch {
	case numberSecond && word == 0 && masked != nil && masked.Op.Name == "int-and": // test is an and that only sets the flags
		s.op("testl", s.operand(masked.Args[1]), s.lowHalf(masked.Args[0]))
		return signedConditions[e.Op.Kind]
	case t.IsFloat():
		return s.compareFloats(e.Op.Kind, suffixes[t], s.operand(a), s.operand(b))
	case overflowing[e.Op.Kind] != "":
		trial := s.temporary("trial", x86.General)
		s.op("movq", s.operand(a), trial)
		s.op(overflowing[e.Op.Kind], s.operand(b), trial)
		return "no"
	case numberFirst || s.movableLoad(b) != nil: // cmp wants a number on its left
		s.op("cmp"+suffixes[t], s.operand(a), s.operandOrLoad(b))
		return mirroredConditions[e.Op.Kind]
	}
	s.op("cmp"+suffixes[t], s.operand(b), s.operandOrLoad(a))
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
