package x86

import (
	"math"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
)

func (s *selector) temporary(name string, class x86.Class) *x86.Var {
	s.declared = append(s.declared, x86.NewVar(name, class))
	return s.declared[len(s.declared)-1]
}

func (s *selector) variable(v *core.Var) *x86.Var {
	if s.variables[v] == nil {
		class := x86.General
		if v.Type.(core.Scalar).IsFloat() {
			class = x86.Float
		}
		s.variables[v] = form.At(v.Span(), s.temporary(v.Name, class))
	}
	return s.variables[v]
}

func (s *selector) targets(vars []*core.Var) []x86.Operand {
	targets := make([]x86.Operand, len(vars))
	for i, v := range vars {
		targets[i] = s.variable(v)
	}
	return targets
}

// definition looks through copies for the operation that gave an atom its value. A parameter has none.
func (s *selector) definition(atom core.Expr) core.Expr {
	for {
		v, ok := atom.(*core.Var)
		if !ok || s.definitions[v] == nil {
			return atom
		}
		atom = s.definitions[v]
	}
}

// soleUse gives the definition of an atom that nothing else needs, or nil.
func (s *selector) soleUse(atom core.Expr) core.Expr {
	if v, ok := atom.(*core.Var); ok && s.uses[v] == 1 {
		return s.definitions[v]
	}
	return nil
}

// movableLoad gives the load of an int or a word that the instruction in hand can do itself, or nil.
func (s *selector) movableLoad(atom core.Expr) *core.Load {
	load, ok := s.soleUse(atom).(*core.Load)
	if ok && s.epochOf[atom] == s.epoch && (load.Type == core.Int || load.Type == core.Long || load.Type == core.Address) {
		return load
	}
	return nil
}

// operandOrLoad is operand for an instruction that has no other in memory.
func (s *selector) operandOrLoad(atom core.Expr) x86.Operand {
	if load := s.movableLoad(atom); load != nil {
		return s.memory(load.Base, load.Offset)
	}
	return s.operand(atom)
}

// knownWord gives the value of an atom that is the same in every run, other than a float.
func (s *selector) knownWord(atom core.Expr) (word int64, ok bool) {
	switch e := s.definition(atom).(type) {
	case *core.Const:
		return e.Bits.Int(), !e.Type.IsFloat()
	case *core.Prim:
		switch e.Op.Name {
		case "long->address", "int->long":
			return s.knownWord(e.Args[0])
		case "join-halves":
			low, lowOK := s.knownWord(e.Args[0])
			high, highOK := s.knownWord(e.Args[1])
			return high<<32 | int64(uint32(low)), lowOK && highOK
		}
	}
	return 0, false
}

// operand translates an atom. No instruction takes a float as a number, so that gets a variable.
func (s *selector) operand(atom core.Expr) x86.Operand {
	if word, ok := s.knownWord(atom); ok {
		return number(word)
	}
	literal, isLiteral := atom.(*core.Const)
	if !isLiteral {
		return s.variable(atom.(*core.Var))
	}
	v := s.temporary("literal", x86.Float)
	s.op("movq", number(bitsOf(literal)), v)
	return v
}

// bitsOf gives a literal as the machine holds it.
func bitsOf(literal *core.Const) int64 {
	if literal.Type == core.Flt {
		return int64(math.Float32bits(float32(literal.Bits.Float())))
	}
	return literal.Bits.Int()
}

// lowHalf is operand for an instruction that reads 32 bits, which some conversions leave as they are.
func (s *selector) lowHalf(atom core.Expr) x86.Operand {
	if prim, ok := s.definition(atom).(*core.Prim); ok && (prim.Op.Name == "long->int" || prim.Op.Name == "address->long") {
		return s.lowHalf(prim.Args[0])
	}
	return s.operand(atom)
}

// value is operand for an instruction that moves all 64 bits, where an int needs zeros above it.
func (s *selector) value(atom core.Expr) x86.Operand {
	if word, ok := s.knownWord(atom); ok && s.TypeOf(atom) == core.Int {
		return number(int64(uint32(word)))
	}
	return s.operand(atom)
}

func (s *selector) values(atoms []core.Expr) []x86.Operand {
	values := make([]x86.Operand, len(atoms))
	for i, atom := range atoms {
		values[i] = s.value(atom)
	}
	return values
}

// memory finds the addressing mode that does the most of what computed base.
func (s *selector) memory(base core.Expr, offset int32) x86.Operand {
	switch e := s.definition(base).(type) {
	case *core.AddressOf:
		return &x86.Symbol{Space: x86.InData, Name: e.Name, Offset: offset}
	case *core.FuncRef:
		return &x86.Symbol{Space: x86.InCode, Name: e.Name, Offset: offset}
	case *core.Text:
		if offset == 0 {
			return &x86.String{Bytes: e.Bytes}
		}
	case *core.Prim:
		if e.Op.Name == "free-lists" {
			return &x86.Symbol{Space: x86.InRuntime, Name: "albsc_free_lists", Offset: offset}
		}
		if e.Op.Name != "element" {
			break
		}
		index, indexKnown := s.knownWord(e.Args[1])
		stride, strideKnown := s.knownWord(e.Args[2])
		if total := int64(offset) + index*stride; indexKnown && strideKnown && total == int64(int32(total)) {
			return s.memory(e.Args[0], int32(total))
		}
		if strideKnown && (stride == 1 || stride == 2 || stride == 4 || stride == 8) {
			return &x86.Memory{Offset: offset, Base: s.operand(e.Args[0]), Index: []*x86.Scaled{{Index: s.value(e.Args[1]), Scale: int32(stride)}}}
		}
	}
	return &x86.Memory{Offset: offset, Base: s.operand(base)}
}
