package form

import (
	"reflect"
	"slices"
	"unsafe"
)

// This file only makes traversal fast, which is otherwise half of all compile time. It does what
// eachValue and mapValue do, on a field's own memory in place of reflection.

// pair is how Go stores an interface value: a word for the type, and a pointer.
type pair struct {
	table uintptr
	data  unsafe.Pointer
}

func pairOf(n Node) pair  { return *(*pair)(unsafe.Pointer(&n)) }
func (p pair) node() Node { return *(*Node)(unsafe.Pointer(&p)) }

// asNode is Node(n), without a search for the methods of its type.
func asNode(n any) (Node, *schema) {
	s := schemaOf(n)
	return pair{s.table, (*pair)(unsafe.Pointer(&n)).data}.node(), s
}

// retyped is mapped.(N), where mapped is node or a copy of it, and node is original.
func retyped[N Node](original N, node, mapped Node) N {
	if pairOf(mapped) == pairOf(node) {
		return original
	}
	return withData(original, pairOf(mapped).data)
}

// withData points n at another node of its form. N is a pointer or an interface: either ends in the pointer.
func withData[N Node](n N, data unsafe.Pointer) N {
	*(*unsafe.Pointer)(unsafe.Add(unsafe.Pointer(&n), unsafe.Sizeof(n)-unsafe.Sizeof(data))) = data
	return n
}

// isSame is a == b.
func isSame(a, b Node) bool {
	p, q := pairOf(a), pairOf(b)
	return p == q || p.table == q.table && !schemaOf(a).isPointer && a == b
}

// storage says how a field holds its nodes.
type storage struct {
	isDirect bool // it has an interface or a pointer, or one slice of them
	isSlice  bool
	offset   uintptr
	table    uintptr // of the pointer's type; zero for an interface
}

func storageOf(f reflect.StructField) storage {
	s, element := storage{offset: f.Offset}, f.Type
	if s.isSlice = element.Kind() == reflect.Slice; s.isSlice {
		element = element.Elem()
	}
	if element.Kind() == reflect.Pointer {
		s.table = tableOf(element)
	}
	s.isDirect = s.table != 0 || element.Kind() == reflect.Interface
	return s
}

func tableOf(t reflect.Type) uintptr {
	n, _ := reflect.Zero(t).Interface().(Node)
	return pairOf(n).table
}

// slots gives the field of n as a slice, though it may have only one item.
func slots[Slot any](s *storage, n Node) []Slot {
	field := unsafe.Add(pairOf(n).data, s.offset)
	if s.isSlice {
		return *(*[]Slot)(field)
	}
	return unsafe.Slice((*Slot)(field), 1)
}

func (s *storage) each(n Node, visit func(Node)) {
	if s.table != 0 {
		for _, data := range slots[unsafe.Pointer](s, n) {
			if data != nil {
				visit(pair{s.table, data}.node())
			}
		}
		return
	}
	for _, ofAnySort := range slots[Node](s, n) {
		if ofAnySort != nil {
			child, _ := asNode(ofAnySort)
			visit(child)
		}
	}
}

// mapInto writes the changed children of n to result, which it first makes a copy if it is n.
func (f *field) mapInto(n, result Node, change func(Node) Node) Node {
	isWritable := false
	mapChild := func(i int, old Node) {
		replacement := change(old)
		if isSame(old, replacement) {
			return
		}
		if !isWritable {
			result, isWritable = f.writable(n, result), true
		}
		f.set(result, i, old, At(old.Span(), replacement))
	}
	if f.table != 0 {
		for i, data := range slots[unsafe.Pointer](&f.storage, n) {
			if data != nil {
				mapChild(i, pair{f.table, data}.node())
			}
		}
		return result
	}
	for i, ofAnySort := range slots[Node](&f.storage, n) {
		if ofAnySort != nil {
			child, _ := asNode(ofAnySort)
			mapChild(i, child)
		}
	}
	return result
}

// writable gives a result whose field shares no memory with n's.
func (s *storage) writable(n, result Node) Node {
	if pairOf(result) == pairOf(n) {
		result = Copy(n)
	}
	switch field := unsafe.Add(pairOf(result).data, s.offset); {
	case s.isSlice && s.table != 0:
		*(*[]unsafe.Pointer)(field) = slices.Clip(slices.Clone(*(*[]unsafe.Pointer)(field)))
	case s.isSlice:
		*(*[]Node)(field) = slices.Clip(slices.Clone(*(*[]Node)(field)))
	}
	return result
}

// set puts child where old is, in the field of n. It panics if the field cannot hold it.
func (f *field) set(n Node, i int, old, child Node) {
	switch isOfSameForm := pairOf(child).table == pairOf(old).table; {
	case f.table != 0 && isOfSameForm:
		slots[unsafe.Pointer](&f.storage, n)[i] = pairOf(child).data
	case isOfSameForm:
		slots[pair](&f.storage, n)[i].data = pairOf(child).data
	default:
		slots[pair](&f.storage, n)[i] = pair{schemaOf(child).tableAs(elementOf(f.typ), child), pairOf(child).data}
	}
}

// tableAs gives the first word of example, which has the schema s, as a value of the interface sort.
func (s *schema) tableAs(sort reflect.Type, example Node) uintptr {
	if last := s.lastSort.Load(); last != nil && last.sort == sort {
		return last.table
	}
	converted := reflect.New(sort)
	converted.Elem().Set(reflect.ValueOf(example))
	s.lastSort.Store(&sortTable{sort, (*pair)(converted.UnsafePointer()).table})
	return (*pair)(converted.UnsafePointer()).table
}

type sortTable struct {
	sort  reflect.Type
	table uintptr
}
