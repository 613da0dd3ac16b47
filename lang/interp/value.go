package interp

import (
	"fmt"

	"albsc/lang/core"
)

// value is what a register, a field or a slot holds.
//
//	a scalar        bits
//	a list          ref is its buffer, and bits its start and length
//	an immediate    ref stands for its case, and bits is its field
//	anything else   ref
//
// A tuple is no value: its parts lie side by side, in as many values as its width.
type value struct {
	bits core.Bits
	ref  *object
}

func width(t core.Type) int32 {
	tuple, ok := t.(*core.TupleType)
	if !ok {
		return 1
	}
	var sum int32
	for _, item := range tuple.Items {
		sum += width(item)
	}
	return sum
}

func integer(n int) value { return value{bits: core.Bits(n)} }

func (v value) int() int       { return int(v.bits) }
func (v value) float() float64 { return v.bits.Float() }

func list(buffer *object, start, length int) value {
	return value{core.Bits(start)<<32 | core.Bits(length), buffer}
}

func (v value) start() int  { return int(v.bits >> 32) }
func (v value) length() int { return int(uint32(v.bits)) }

// object is a boxed case, a closure, a buffer, a cell or an array.
type object struct {
	*origin
	items []value
	// items[low:high] are filled. Only a buffer has room around them, and a freed object has none.
	low, high int32
	count     int32 // its owners, in a counted program; in any other, see isSuperseded and survey
	// scratch is working space: for leaks.go in a counted program, and for versions.go in any other.
	scratch int32
}

func (o *object) filled() []value { return o.items[o.low:o.high] }

// origin is what all the objects made by one form have in common.
type origin struct {
	tag       int32
	immediate bool      // one object stands for all the values of the case, and has no count
	code      *function // of a closure
	what      string
	madeIn    site
}

func (o *origin) String() string { return fmt.Sprintf("%s made in %s", o.what, o.madeIn) }
