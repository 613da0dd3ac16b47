package core

import (
	"fmt"
	"slices"
	"strings"
)

// The kinds of operation below layout that are calls.
const (
	// RuntimeCall calls the C function of the same name, which runtime/c/albsc.h describes.
	RuntimeCall Kind = "-runtime"
	// FastPath does the common case of something itself, and calls the runtime for the rest.
	FastPath Kind = "-fast-path"
)

// MachineOp returns an operation of the languages below layout, by its name.
func MachineOp(name string) *Op {
	op := machineOpsByName[name]
	if op == nil {
		panic(fmt.Sprintf("the machine has no operation %s", name))
	}
	return op
}

var machineOpsByName = func() map[string]*Op {
	byName := map[string]*Op{}
	for _, op := range slices.Concat(wordOps, fastPaths, memoryCalls, systemCalls) {
		byName[op.Name] = op
	}
	return byName
}()

func machineOp(kind Kind, name string, result Type, params ...Type) *Op {
	return &Op{Name: name, Kind: kind, Params: params, Result: result, Effect: Changes}
}

var window = TupleOf(Address, Int)

var wordOps = []*Op{
	// element moves an address on by an index, which is not negative, times a stride in bytes.
	machineOp("", "element", Address, Address, Int, Long),
	machineOp(Eq, "address=", Bool, Address, Address),
	machineOp(Conversion, "address->long", Long, Address),
	machineOp(Conversion, "long->address", Address, Long),
	machineOp("", "join-halves", Long, Int, Int), // the low half first
	machineOp("", "high-half", Int, Long),
	machineOp(And, "int-and", Int, Int, Int),
	machineOp("", "flt-bits", Int, Flt),
	machineOp("", "real-bits", Long, Real),
	// likely gives its operand, and says that it is nearly always true.
	machineOp("", "likely", Bool, Bool),
	// free-lists is the address of the runtime's albsc_free_lists.
	machineOp("", "free-lists", Address),
}

// passes/back/fast_paths.il says what each of these does.
var fastPaths = []*Op{
	machineOp(FastPath, "allocate", Address, Int, Int, Int),
	machineOp(FastPath, "set-header", Unit, Address, Int, Int, Int),
	machineOp(FastPath, "free-cell", Unit, Address, Int),
	machineOp(FastPath, "is-unshared", Bool, Address),
	machineOp(FastPath, "retain-object", Unit, Address),
	machineOp(FastPath, "retain-any", Unit, Address),
	machineOp(FastPath, "release-object", Unit, Address),
	machineOp(FastPath, "release-any", Unit, Address),
	machineOp(FastPath, "release-flat", Unit, Address),
	machineOp(FastPath, "release-shared", Unit, Address),
	machineOp(FastPath, "pack-long", Address, Int, Long),
	machineOp(FastPath, "unpack-long", Long, Address),
	machineOp(FastPath, "push-front", window, Address, Int, Int, Bool, Bool),
	machineOp(FastPath, "push-back", window, Address, Int, Int, Bool, Bool),
	machineOp(FastPath, "shrink", window, Address, Int, Int),
	machineOp(FastPath, "lend-front", window, Address, Int, Int),
	machineOp(FastPath, "lend-back", window, Address, Int, Int),
	machineOp(FastPath, "unlend-front", Unit, Address, Address, Int, Int),
	machineOp(FastPath, "unlend-back", Unit, Address, Address, Int, Int),
	machineOp(FastPath, "mark-buffer", TupleOf(Int, Long), Address),
	machineOp(FastPath, "reclaim", Unit, Address, Int, Long, Bool),
}

var memoryCalls = []*Op{
	machineOp(RuntimeCall, "albsc_allocate", Address, Int, Int, Int),
	machineOp(RuntimeCall, "albsc_refill", Address, Long),
	machineOp(RuntimeCall, "albsc_free", Unit, Address),
	machineOp(RuntimeCall, "albsc_free_flat", Unit, Address),
	machineOp(RuntimeCall, "albsc_buffer", Address, Int, Int, Int, Int),
	machineOp(RuntimeCall, "albsc_text_buffer", Address, Address, Int),
	machineOp(RuntimeCall, "albsc_push_front", window, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_push_back", window, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_concat", window, Address, Int, Int, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_shrink", window, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_lend_front", window, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_lend_back", window, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_reclaim", Unit, Address, Int, Int),
	machineOp(RuntimeCall, "albsc_array", Address, Int, Address, Int),
	machineOp(RuntimeCall, "albsc_expect_arrays", Unit),
}

// onSystem is all that reads, writes or formats, once lists are buffers.
var onSystem = slices.Concat(systemOps, bufferTwins(textOps))

var systemCalls = func() (calls []*Op) {
	inC := func(t Type) Type {
		if t == Byte {
			return Int
		} else if ElemOf(t) != nil {
			return Address
		}
		return t
	}
	for _, op := range onSystem {
		call := machineOp(RuntimeCall, runtimeName(op), inC(op.Result))
		for _, param := range op.Params {
			call.Params = append(call.Params, inC(param))
		}
		calls = append(calls, call)
	}
	return calls
}()

func runtimeName(op *Op) string { return "albsc_" + strings.ReplaceAll(op.Name, "-", "_") }

// SystemCall returns the RuntimeCall that does what op does, or nil if op is not the runtime's.
func SystemCall(op *Op) *Op {
	if i := slices.Index(onSystem, op); i >= 0 {
		return systemCalls[i]
	}
	return nil
}
