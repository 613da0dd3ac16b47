package core

import (
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Exit is the function that releases the globals. It runs last, and only if the heap is being checked.
const Exit form.Name = "program-end"

// FastPathPrefix starts the name of the function that does a FastPath. No source language can spell it.
const FastPathPrefix = "albsc."

// IsFastPath reports whether a function's name starts with FastPathPrefix.
func IsFastPath(function form.Name) bool { return strings.HasPrefix(string(function), FastPathPrefix) }

// MachineProgram knows nothing of objects: it computes with words, and loads and stores them.
// A global starts as zero, or as an immediate if it is an address.
type MachineProgram struct {
	form.Form `form:"program,tall"`
	Globals   []*Global       `form:"splice"`
	Statics   []*StaticObject `form:"splice"`
	Functions []*Function     `form:"splice"`
}

// StaticObject is memory that is filled at compile time. Its items lie side by side with no gap:
// literals, the bytes of a Text, and the addresses of functions and earlier static objects.
type StaticObject struct {
	form.Form `form:"static"`
	Name      form.Name
	Items     []Expr `form:"splice"`
}

// Memory and control, as a machine has them. Beside these, a FuncRef gives the address of a
// function, and a Text that of its bytes.
type (
	// AddressOf gives the address of a global or a static object.
	AddressOf struct {
		exprForm `form:"address-of"`
		Name     form.Name
	}
	// Load reads the value that is Offset bytes after Base.
	Load struct {
		exprForm `form:"load"`
		Region   Region
		Type     Type
		Base     Expr
		Offset   int32
	}
	// Store writes it, and gives unit.
	Store struct {
		exprForm `form:"store"`
		Region   Region
		Base     Expr
		Offset   int32
		Value    Expr
	}
	// CallAddress calls the function whose address is Code.
	CallAddress struct {
		exprForm `form:"call-address"`
		Result   Type
		Code     Expr
		Args     []Expr `form:"splice"`
	}
	// Switch chooses by an int.
	Switch struct {
		exprForm `form:"switch,tall"`
		Value    Expr
		Cases    []*SwitchCase `form:"splice,body"`
		Default  *Default
	}
	// SwitchCase is taken for one value.
	SwitchCase struct {
		form.Form `form:"when"`
		Value     int32
		Body      Expr
	}
	// Abort calls the runtime's albsc_fail, which never returns. Format is as that function takes it.
	Abort struct {
		exprForm `form:"abort"`
		Place    source.Pos
		Format   string
		Args     []Expr `form:"splice"`
	}
)

// Region is a kind of memory. A store to one changes no other, except that a header holds a count
// and a tag, and that a field's memory may be used again for an array's length or slot. Knowing that,
// a back end can keep a field in a register while counts change.
type Region string

// The regions.
const (
	InHeader      Region = "header"
	InCount       Region = "count"
	InTag         Region = "tag"
	InField       Region = "field"  // of a record or a closure
	InWindow      Region = "window" // the bounds of a buffer
	InSlot        Region = "slot"   // of a buffer
	InLength      Region = "length" // of an array
	InMutableSlot Region = "mutable-slot"
	InGlobal      Region = "global"
	InFreeList    Region = "free-list"
)

// Regions lists them all.
var Regions = []Region{InHeader, InCount, InTag, InField, InWindow, InSlot, InLength, InMutableSlot, InGlobal, InFreeList}
