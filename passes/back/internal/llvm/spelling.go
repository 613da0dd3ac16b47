package llvm

import (
	"strings"

	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// This file only makes printing fast, since llir would spell a value anew at each use.

// operand is a value that remembers its spelling.
type operand struct {
	value.Value
	ident, typed string
}

// named is the operand for a local value of that name.
func named(x value.Value, name string) *operand {
	mayNeedQuotes := func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') && r != '.' && r != '-' }
	if strings.ContainsFunc(name, mayNeedQuotes) {
		return &operand{Value: x}
	}
	return &operand{Value: x, ident: "%" + name}
}

// shared gives the module's one operand for key, which build makes the first time. Each kind of
// operand has keys of its own type.
func (m *module) shared(key any, build func() value.Value) value.Value {
	if m.operands[key] == nil {
		m.operands[key] = &operand{Value: build()}
	}
	return m.operands[key]
}

// plain gives the value inside an operand.
func plain(x value.Value) value.Value {
	if o, ok := x.(*operand); ok {
		return o.Value
	}
	return x
}

func (o *operand) Ident() string {
	if o.ident == "" {
		o.ident = o.Value.Ident()
	}
	return o.ident
}

var commonTypes = map[types.Type]string{types.I1: "i1", types.I32: "i32", types.I64: "i64", types.I8Ptr: "i8*", types.Label: "label"}

func (o *operand) String() string {
	if o.typed == "" {
		name, isCommon := commonTypes[o.Type()]
		if !isCommon {
			name = o.Type().String()
		}
		o.typed = name + " " + o.Ident()
	}
	return o.typed
}
