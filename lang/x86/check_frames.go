package x86

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

var (
	callsSpareWhatIsRead = checkRegisters("No instruction uses a register that a call may have changed.", false)
	framesAreSound       = checkRegisters("No instruction uses a register that a call may have changed. The stack is aligned at each call, "+
		"stores to it stay inside the frame, and the caller gets back %rsp, %rbp and the callee-saved registers.", true)
)

var preserved = append([]Register{RSP, RBP}, CalleeSaved...)

func checkRegisters(rule string, framed bool) form.Invariant {
	return form.NewInvariant(rule, func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			runForwards(f, onEntry(), &processor{f: f, log: log, framed: framed})
		}
	})
}

// processor follows, through code without variables, what the calling convention is about.
type processor struct {
	results
	f      *Function
	log    *source.Log
	framed bool
}

// storage is keyed by a Register, or by the value that is the address of a word of the stack.
// What it lacks is an ordinary computed value.
type storage = map[any]value

func onEntry() storage {
	s := storage{}
	for _, r := range registersFrom(RAX) {
		s[r] = value{}
	}
	for _, r := range preserved {
		s[r] = value{callers, int64(r)}
	}
	s[RSP] = value{inStack, 0}
	return s
}

func (*processor) carry(s storage, _ *Block) storage { return maps.Clone(s) }

func (p *processor) meet(old, arriving storage) (storage, bool) {
	return meet(&p.results, old, arriving)
}

func (p *processor) step(s storage, i Instruction) bool {
	problem := usesDestroyed(s, i)
	if problem == "" && p.framed {
		problem = breaksFrame(s, i)
	}
	if problem != "" {
		p.log.Errorf(i.Span(), "in %s: this %s %s", p.f.Name, form.Keyword(i), problem)
		return false
	}
	if operation, ok := i.(*Operation); ok {
		operate(s, operation)
	} else if _, isCall := i.(*Call); isCall {
		for _, r := range slices.Concat(callerSaved, Scratch) {
			s[r] = value{destroyed, lineOf(i)}
		}
	}
	_, taken := Passed(i)
	for _, r := range taken {
		s[r] = value{}
	}
	return true
}

// usesDestroyed lets such a register be copied, pushed as padding, or cleared by xor.
func usesDestroyed(s storage, i Instruction) string {
	if _, _, isCopy := Copied(i); isCopy {
		return ""
	}
	if o, ok := i.(*Operation); ok && (o.Op == Push || strings.HasPrefix(o.Op.Name, "xor") && o.Operands[0] == o.Operands[1]) {
		return ""
	}
	reads, _ := Effects(i)
	for _, r := range reads {
		if s[r].kind == destroyed {
			return fmt.Sprintf("reads %s, which the call at line %d may have changed", form.Keyword(r), s[r].n)
		}
	}
	return ""
}

func breaksFrame(s storage, i Instruction) string {
	top := s[RSP]
	switch i := i.(type) {
	case *Call:
		if top.kind == inStack && (top.n+core.WordBytes)%16 != 0 {
			return "is made while %rsp is not a multiple of 16"
		}
	case *Return, *TailCall:
		entry := onEntry()
		if n := slices.IndexFunc(preserved, func(r Register) bool { return s[r] != entry[r] }); n >= 0 {
			return "is made while " + preserved[n].Keyword() + " is not as the caller left it"
		}
	case *Operation:
		for n, param := range i.Op.Params {
			if word, ok := storageOf(s, i.Operands[n]).(value); !ok || !param.Writes {
				continue
			} else if word.n >= 0 {
				return "overwrites the return address, or the caller's frame"
			} else if top.kind == inStack && word.n < top.n && top.n < 0 { // a function with no frame may use the red zone
				return "writes below the stack pointer"
			}
		}
	}
	return ""
}

// storageOf gives nil for an operand that is not followed.
func storageOf(s storage, o Operand) any {
	switch o := o.(type) {
	case Register:
		return o
	case *Memory:
		if base := s[o.Base]; base.kind == inStack && len(o.Index) == 0 {
			return value{inStack, base.n + int64(o.Offset)}
		}
	}
	return nil
}

func operate(s storage, o *Operation) {
	set := func(key any, v value) {
		if _, isRegister := key.(Register); isRegister || key != nil && v.kind != computed {
			s[key] = v
		} else {
			delete(s, key)
		}
	}
	plus := func(v value, bytes int64) value {
		if v.kind != inStack {
			return value{}
		}
		return value{inStack, v.n + bytes}
	}
	pop := func(into Operand) { s[into], s[RSP] = s[s[RSP]], plus(s[RSP], core.WordBytes) }
	var result value
	switch o.Op.Name {
	case "pushq":
		pushed := s[storageOf(s, o.Operands[0])]
		s[RSP] = plus(s[RSP], -core.WordBytes)
		set(storageOf(s, &Memory{Base: RSP}), pushed)
	case "popq":
		pop(o.Operands[0])
		return
	case "leave":
		s[RSP] = s[RBP]
		pop(RBP)
	case "movq":
		result = s[storageOf(s, o.Operands[0])]
	case "leaq":
		result, _ = storageOf(s, o.Operands[0]).(value)
	case "addq", "subq":
		if number, ok := o.Operands[0].(*Immediate); ok {
			result = plus(s[storageOf(s, o.Operands[1])], map[string]int64{"addq": 1, "subq": -1}[o.Op.Name]*number.Value)
		}
	}
	for n, param := range o.Op.Params {
		if param.Writes {
			set(storageOf(s, o.Operands[n]), result)
		}
	}
	for _, r := range o.Op.Writes {
		s[r] = value{}
	}
}
