package form

import (
	"reflect"
	"slices"
	"sync"
	"unsafe"
)

// This file only makes traversal fast. Reflection reaches every field without it.

// Accelerate lets traversal reach the fields of the sort S, and slices of it, without reflection.
// S is an interface. It changes no result. Call it from an init function, for the sorts that programs are mostly made of.
func Accelerate[S Node]() {
	*directFor(reflect.TypeFor[S]()) = single[S]{}
	*directFor(reflect.TypeFor[[]S]()) = several[S]{}
}

// direct reads and writes the nodes in a field, given the field's address.
type direct interface {
	length(field unsafe.Pointer) int
	get(field unsafe.Pointer, i int) Node
	set(field unsafe.Pointer, i int, n Node)
	// unshare gives a slice an array of its own.
	unshare(field unsafe.Pointer)
}

var directs sync.Map // reflect.Type to *direct, which is nil until the type is accelerated

func directFor(t reflect.Type) *direct {
	d, _ := directs.LoadOrStore(t, new(direct))
	return d.(*direct)
}

func (f *field) addressIn(n Node) unsafe.Pointer {
	return unsafe.Add(reflect.ValueOf(n).UnsafePointer(), f.offset)
}

func (f *field) eachDirectly(n Node, visit func(Node)) {
	d, field := *f.direct, f.addressIn(n)
	for i := range d.length(field) {
		if child := d.get(field, i); child != nil {
			visit(child)
		}
	}
}

// mapDirectly writes the changed children of n to result, which it first makes a copy if it is n.
func (f *field) mapDirectly(n, result Node, change func(Node) Node) Node {
	d, field := *f.direct, f.addressIn(n)
	var target unsafe.Pointer
	for i := range d.length(field) {
		old := d.get(field, i)
		if old == nil {
			continue
		}
		replacement := inherit(old, change(old))
		if replacement == old {
			continue
		}
		if target == nil {
			if result == n {
				result = Copy(n)
			}
			target = f.addressIn(result)
			d.unshare(target)
		}
		d.set(target, i, replacement)
	}
	return result
}

type single[S Node] struct{}

func (single[S]) length(unsafe.Pointer) int               { return 1 }
func (single[S]) get(field unsafe.Pointer, _ int) Node    { return *(*S)(field) }
func (single[S]) set(field unsafe.Pointer, _ int, n Node) { *(*S)(field) = n.(S) }
func (single[S]) unshare(unsafe.Pointer)                  {}

type several[S Node] struct{}

func (several[S]) length(field unsafe.Pointer) int         { return len(*(*[]S)(field)) }
func (several[S]) get(field unsafe.Pointer, i int) Node    { return (*(*[]S)(field))[i] }
func (several[S]) set(field unsafe.Pointer, i int, n Node) { (*(*[]S)(field))[i] = n.(S) }
func (several[S]) unshare(field unsafe.Pointer) {
	*(*[]S)(field) = slices.Clip(slices.Clone(*(*[]S)(field)))
}
