package form

import (
	"reflect"
	"sync"
	"sync/atomic"
)

// This file only makes schemaOf fast, since every visit of a node asks for its schema.

var (
	schemas sync.Map // reflect.Type to *schema
	// recent is a direct-mapped cache, by the address of the type. Without it, looking in schemas
	// would be a tenth of all compile time.
	recent [1021]atomic.Pointer[schema]
)

// schemaOf is newSchema, worked out once for each type.
func schemaOf(t reflect.Type) *schema {
	slot := &recent[reflect.ValueOf(t).Pointer()%uintptr(len(recent))]
	if s := slot.Load(); s != nil && s.typ == t {
		return s
	}
	s, ok := schemas.Load(t)
	if !ok {
		s, _ = schemas.LoadOrStore(t, newSchema(t))
	}
	slot.Store(s.(*schema))
	return s.(*schema)
}
