package form

import (
	"reflect"
	"sync"
	"sync/atomic"
	"unsafe"
)

// This file only makes schemaOf fast, since every visit of a node asks for its schema.

var (
	schemas sync.Map // reflect.Type to *schema
	// recent is a direct-mapped cache, by the address of the type. Without it, looking in schemas
	// would be a tenth of all compile time.
	recent [1 << 12]atomic.Pointer[schema]
)

// schemaOf is newSchema for the type of n, worked out once.
func schemaOf(n any) *schema {
	address := (*pair)(unsafe.Pointer(&n)).table
	if s := recent[address>>5%uintptr(len(recent))].Load(); s != nil && s.address == address {
		return s
	}
	return remember(reflect.TypeOf(n), address)
}

func remember(t reflect.Type, address uintptr) *schema {
	s, ok := schemas.Load(t)
	if !ok {
		made := newSchema(t)
		made.address = address
		s, _ = schemas.LoadOrStore(t, made)
	}
	recent[address>>5%uintptr(len(recent))].Store(s.(*schema))
	return s.(*schema)
}

func schemaOfType(t reflect.Type) *schema { return schemaOf(reflect.Zero(t).Interface()) }
