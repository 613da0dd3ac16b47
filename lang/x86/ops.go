package x86

import (
	"fmt"
	"strings"

	"albsc/lang/form"
)

// Op is a mnemonic, and what it does with each operand.
type Op struct {
	Name   string
	Params []Param
	// Reads and Writes are the registers that it uses without naming them.
	Reads, Writes []Register
	spelling      string
}

// Param is what an Op does with one operand, and what that operand can be in machine code. An
// instruction can have only one operand in memory.
type Param struct {
	Reads, Writes            bool
	Bytes                    int
	General, Float           bool // the kinds of register that it can be
	CanBeMemory, CanBeNumber bool
}

// The operations that passes look for.
var (
	// Move copies all 64 bits, between registers of either kind too.
	Move = OpNamed("movq")
	// LoadAddress gives the address of its first operand, and reads no memory.
	LoadAddress = OpNamed("leaq")
	// Push puts a word on the stack.
	Push = OpNamed("pushq")
	// Trap stands where control never comes.
	Trap = OpNamed("ud2")
)

// OpNamed finds an operation by its mnemonic.
func OpNamed(name string) *Op {
	if opsByName[name] == nil {
		panic("x86 has no operation " + name)
	}
	return opsByName[name]
}

// Of applies op to operands.
func (op *Op) Of(operands ...Operand) *Operation { return &Operation{Op: op, Operands: operands} }

// Keyword implements form.Keyworded.
func (o *Operation) Keyword() string { return o.Op.Name }

// Production implements form.Described.
func (o *Operation) Production() string { return "(" + o.Op.spelling + ")" }

// The operations, as Intel's manual would list them. An operand is read (<), written (>) or both;
// it is a general register (r), a float one (x), memory (m) or a number (i), of so many bytes.
// A # stands for l and 4, and then for q and 8; a @ for ss and 4, and then for sd and 8.
const opTable = `
movq <rxmi8 >rxm8 | movl <rmi4 >rm4 | movb <ri1 >m1 | movzbl <rm1 >r4 | movslq <rm4 >r8 | leaq m8 >r8
add# <rmi# <>rm# | sub# <rmi# <>rm# | and# <rmi# <>rm# | or# <rmi# <>rm# | xor# <rmi# <>rm# | imul# <rmi# <>r#
neg# <>rm# | shl# <i1 <>rm# | shr# <i1 <>rm# | sar# <i1 <>rm# | cmp# <rmi# <rm# | testl <ri4 <rm4 | cmove# <rm# <>r#
cltd <%rax >%rdx | cqto <%rax >%rdx | idiv# <rm# <>%rax <>%rdx | imul <r8 <>%rax >%rdx
mov@ <xm# >xm# | add@ <xm# <>x# | sub@ <xm# <>x# | mul@ <xm# <>x# | div@ <xm# <>x# | ucomi@ <xm# <x# | sqrtsd <xm8 >x8
cvtsi2ssl <rm4 >x4 | cvtsi2sdq <rm8 >x8 | cvttss2si <xm4 >r4 | cvttsd2si <xm8 >r8 | cvtss2sd <xm4 >x8
pushq <rmi8 | popq >r8 | leave | ud2`

var ops, opsByName = func() (all []*Op, byName map[string]*Op) {
	lines := strings.FieldsFunc(opTable, func(r rune) bool { return r == '|' || r == '\n' })
	for _, c := range conditions {
		lines = append(lines, fmt.Sprintf("set%s >r1", c))
	}
	byName = map[string]*Op{}
	for _, line := range lines {
		mnemonic, operands, _ := strings.Cut(strings.TrimSpace(line), " ")
		for _, size := range [][3]string{{"l", "ss", "4"}, {"q", "sd", "8"}} {
			name := strings.ReplaceAll(strings.ReplaceAll(mnemonic, "#", size[0]), "@", size[1])
			if byName[name] == nil {
				byName[name] = newOp(name, strings.ReplaceAll(operands, "#", size[2]))
				all = append(all, byName[name])
			}
		}
	}
	return all, byName
}()

func newOp(name, operands string) *Op {
	op := &Op{Name: name, spelling: strings.TrimSpace(name + " " + operands)}
	for operand := range strings.FieldsSeq(operands) {
		has := func(letter string) bool { return strings.Contains(operand, letter) }
		if !has("%") {
			op.Params = append(op.Params, Param{has("<"), has(">"), int(operand[len(operand)-1] - '0'), has("r"), has("x"), has("m"), has("i")})
			continue
		}
		implied := RAX
		if has("rdx") {
			implied = RDX
		}
		if has("<") {
			op.Reads = append(op.Reads, implied)
		}
		if has(">") {
			op.Writes = append(op.Writes, implied)
		}
	}
	return op
}

func operations() (examples []form.Node) {
	for _, op := range ops {
		examples = append(examples, op.Of())
	}
	return examples
}
