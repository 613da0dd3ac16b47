package x86

import (
	"regexp"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// eachInstruction makes an invariant of a function that says what is wrong with an instruction, or "".
func eachInstruction(rule string, problem func(Instruction) string) form.Invariant {
	return form.NewInvariant(rule, func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			for _, b := range f.Blocks {
				for _, i := range b.Code {
					if text := problem(i); text != "" {
						log.Errorf(i.Span(), "in %s: this %s %s", f.Name, form.Keyword(i), text)
					}
				}
			}
		}
	})
}

var nameInC = regexp.MustCompile(`^[A-Za-z_]\w*$`)

var namesAreDefined = form.NewInvariant(
	"Each symbol is defined once, program-start and program-end among them. Each function has a block, and each variable is general or float.",
	func(p *Program, log *source.Log) {
		defined := map[Space]map[form.Name]bool{InCode: {}, InData: {}}
		define := func(n form.Node, space Space, name form.Name) {
			if defined[space][name] {
				log.Errorf(n.Span(), "%s is defined twice", name)
			}
			defined[space][name] = true
		}
		need := func(n form.Node, space Space, name form.Name) {
			if !defined[space][name] && (space != InRuntime || !nameInC.MatchString(string(name))) {
				log.Errorf(n.Span(), "no %s is named %s", space, name)
			}
		}
		for _, g := range p.Globals {
			define(g, InData, g.Name)
		}
		for _, s := range p.Statics {
			define(s, InData, s.Name)
		}
		for _, f := range p.Functions {
			define(f, InCode, f.Name)
			if len(f.Blocks) == 0 {
				log.Errorf(f.Span(), "%s has no block", f.Name)
			}
			for _, v := range f.Vars() {
				if v.Class != General && v.Class != Float {
					log.Errorf(v.Span(), "a variable is %s or %s", General, Float)
				}
			}
			if len(f.Variables) > 1 {
				log.Errorf(f.Span(), "%s must declare its variables in one list", f.Name)
			}
		}
		need(p, InCode, core.Entry)
		need(p, InCode, core.Exit)
		form.Each(p, func(n form.Node) {
			switch n := n.(type) {
			case *Symbol:
				need(n, n.Space, n.Name)
			case *core.AddressOf:
				need(n, InData, n.Name)
			case *core.FuncRef:
				need(n, InCode, n.Name)
			}
		})
	})

var operandsFit = eachInstruction("Each instruction has the right number of operands, of the right classes, and writes no number.", func(i Instruction) string {
	switch i := i.(type) {
	case *Operation:
		if len(i.Operands) != len(i.Op.Params) {
			return "is written (" + i.Op.spelling + ")"
		}
		for n, o := range i.Operands {
			if !fits(o, i.Op.Params[n]) {
				return "cannot take " + form.Brief(o) + ": it is written (" + i.Op.spelling + ")"
			}
		}
		if len(i.Operands) == 2 && form.Keyword(i.Operands[0]) == "at" && form.Keyword(i.Operands[1]) == "at" {
			return "can have only one at"
		}
	case *ParallelMove:
		if len(i.Sources) != len(i.Destinations) || !areValues(i.Sources, true) || !areValues(i.Destinations, false) {
			return "needs a variable to write for each variable or number that it reads"
		}
	case *JumpIf:
		if !slices.Contains(conditions, i.Condition) {
			return "has an unknown condition"
		}
	}
	if callee := calleeOf(i); callee != nil && !fits(callee, Push.Params[0]) {
		return "cannot go to " + form.Brief(callee)
	}
	if args, results := Passed(i); !areValues(args, true) || !areValues(results, false) {
		return "can pass only variables, registers and numbers"
	}
	return ""
})

// fits reports whether patch-instructions could make o serve as param.
func fits(o Operand, param Param) bool {
	takesRegister := param.General || param.Float
	switch o := o.(type) {
	case Location:
		return o.IsFloat() && param.Float || !o.IsFloat() && param.General
	case *Immediate:
		return param.Reads && !param.Writes && (param.General || !param.Float && o.Value >= 0 && o.Value < 64)
	case *Slot:
		return takesRegister && o.Number >= 0 && o.Number < mostSlots
	case *Memory:
		isWord := func(part Operand) bool { return !InMemory(part) || form.Keyword(part) == "slot" }
		general := Param{Reads: true, General: true}
		return param.CanBeMemory && len(o.Index) <= 1 && isWord(o.Base) && fits(o.Base, general) && !slices.ContainsFunc(o.Index, func(s *Scaled) bool {
			return !isWord(s.Index) || !fits(s.Index, general) || s.Index == RSP || !slices.Contains([]int32{1, 2, 4, 8}, s.Scale)
		})
	}
	return param.CanBeMemory
}

// mostSlots keeps the offset of every slot within 32 bits.
const mostSlots = 1 << 27

func areValues(operands []Operand, orNumbers bool) bool {
	return !slices.ContainsFunc(operands, func(o Operand) bool {
		_, isNumber := o.(*Immediate)
		return InMemory(o) || isNumber && !orNumbers
	})
}

var blocksEnd = form.NewInvariant("Each block ends with its only jump, return, tail-call or ud2.", func(p *Program, log *source.Log) {
	for _, f := range p.Functions {
		for _, b := range f.Blocks {
			if len(b.Code) == 0 || slices.IndexFunc(b.Code, Leaves) != len(b.Code)-1 {
				log.Errorf(b.Span(), "in %s: this block must end with its only jump, return, tail-call or ud2", f.Name)
			}
		}
	}
})

var fallsThrough = form.NewInvariant("No block jumps to the next, and the last of a function does not run on.", func(p *Program, log *source.Log) {
	for _, f := range p.Functions {
		var last Instruction
		for _, b := range f.Blocks {
			if jump, ok := last.(*Jump); ok && jump.Target == b.Label {
				log.Errorf(jump.Span(), "in %s: this jump is to the next block", f.Name)
			}
			if last = nil; len(b.Code) > 0 {
				last = b.Code[len(b.Code)-1]
			}
		}
		if !Leaves(last) {
			log.Errorf(f.Span(), "%s runs on past its end", f.Name)
		}
	}
})

var encodable = eachInstruction("An instruction has at most one operand in memory, registers in addresses, and numbers and memory only where its mnemonic allows.", func(i Instruction) string {
	if operation, ok := i.(*Operation); ok && operation.Misfit() >= 0 {
		return "cannot take " + form.Brief(operation.Operands[operation.Misfit()]) + " in machine code"
	}
	return ""
})

// Misfit gives the position of the first operand that the machine cannot take as it stands, or -1.
func (o *Operation) Misfit() int {
	for n, operand := range o.Operands {
		param, other := o.Op.Params[n], o.Operands[len(o.Operands)-1-n]
		switch operand := operand.(type) {
		case *Immediate:
			register, intoRegister := other.(Register)
			tooWide := !operand.fitsIn(param.Bytes) && (o.Op != Move || !intoRegister)
			if !param.CanBeNumber || tooWide || intoRegister && register.IsFloat() {
				return n
			}
		case *Slot: // a narrow write would leave the rest of the slot as it was
			if !param.CanBeMemory || !param.Reads && param.Bytes < 8 {
				return n
			}
		case *Memory:
			if !operand.IsOfRegisters() {
				return n
			}
		}
	}
	if len(o.Operands) == 2 && InMemory(o.Operands[0]) && InMemory(o.Operands[1]) {
		return max(0, slices.IndexFunc(o.Operands, func(operand Operand) bool { _, ok := operand.(*Slot); return ok }))
	}
	return -1
}

// fitsIn reports whether an instruction on so many bytes can hold i. One on 8 extends the sign of 4.
func (i *Immediate) fitsIn(bytes int) bool {
	if bytes == 8 {
		return i.Value == int64(int32(i.Value))
	}
	return -1<<(8*bytes-1) <= i.Value && i.Value < 1<<(8*bytes)
}

// IsOfRegisters reports whether the machine can take m's base and index as they stand.
func (m *Memory) IsOfRegisters() bool {
	return isRegister(m.Base) && (len(m.Index) == 0 || isRegister(m.Index[0].Index))
}
