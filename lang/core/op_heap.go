package core

var (
	anyList   = &ListType{Elem: anyElem}
	anyBuffer = &BufferType{Elem: anyElem}
	anyCell   = &CellType{Elem: anyElem}
	anyArray  = &ArrayType{Elem: anyElem}
	// A buffer that has grown, and the slot where the list now starts in it.
	grownBuffer = TupleOf(anyBuffer, Int)
)

// Operations on lists. The first four take constant time, and the others amortised time in
// proportion to what is added.
var (
	ListLength = &Op{Name: "list-length", Params: types(anyList), Result: Int}
	// ListGet needs 0 <= index < length.
	ListGet = &Op{Name: "list-get", Params: types(anyList, Int), Result: anyElem}
	// ListTake keeps the first n items, and ListDrop the others. Both need 0 <= n <= length.
	ListTake      = &Op{Name: "list-take", Params: types(anyList, Int), Result: anyList}
	ListDrop      = &Op{Name: "list-drop", Params: types(anyList, Int), Result: anyList}
	ListPushFront = &Op{Name: "list-push-front", Params: types(anyList, anyElem), Result: anyList}
	ListPushBack  = &Op{Name: "list-push-back", Params: types(anyList, anyElem), Result: anyList}
	ListConcat    = &Op{Name: "list-concat", Params: types(anyList, anyList), Result: anyList}

	listOps = []*Op{ListLength, ListGet, ListTake, ListDrop, ListPushFront, ListPushBack, ListConcat}
)

// Operations on buffers. A list is a window onto one: the buffer, a start and a length. Those that
// add to a window give a buffer, perhaps the same one, and the start of the longer window in it.
// They never change what another window shows.
var (
	// BufferGet needs a slot inside a window.
	BufferGet = &Op{Name: "buffer-get", Params: types(anyBuffer, Int), Result: anyElem, Lends: true}
	// BufferEnd is the slot after the last that is filled: the length of a buffer just read in.
	BufferEnd       = &Op{Name: "buffer-end", Params: types(anyBuffer), Result: Int, Effect: Reads}
	BufferPushFront = growing("buffer-push-front", anyElem)
	BufferPushBack  = growing("buffer-push-back", anyElem)
	BufferConcat    = growing("buffer-concat", anyBuffer, Int, Int)

	bufferOps = []*Op{BufferGet, BufferEnd, BufferPushFront, BufferPushBack, BufferConcat}
)

func growing(name string, added ...Type) *Op {
	params := append(types(anyBuffer, Int, Int), added...)
	return &Op{Name: name, Params: params, Result: grownBuffer, Effect: Reads, Takes: TakesAll}
}

// Operations on cells and arrays: the only objects that change, and so the only source of cycles.
var (
	MakeCell = &Op{Name: "make-cell", Params: types(anyElem), Result: anyCell, Effect: Reads, Takes: TakesLast}
	CellGet  = &Op{Name: "cell-get", Params: types(anyCell), Result: anyElem, Effect: Reads, Lends: true}
	CellSet  = &Op{Name: "cell-set", Params: types(anyCell, anyElem), Result: Unit, Effect: Changes, Takes: TakesLast}
	// MakeArray needs a length >= 0, and fills the array with its second operand.
	MakeArray   = &Op{Name: "make-array", Params: types(Int, anyElem), Result: anyArray, Effect: Reads, Takes: TakesLast}
	ArrayLength = &Op{Name: "array-length", Params: types(anyArray), Result: Int}
	// ArrayGet and ArraySet need 0 <= index < length.
	ArrayGet = &Op{Name: "array-get", Params: types(anyArray, Int), Result: anyElem, Effect: Reads, Lends: true}
	ArraySet = &Op{Name: "array-set", Params: types(anyArray, Int, anyElem), Result: Unit, Effect: Changes, Takes: TakesLast}
	// ArraySame compares by identity.
	ArraySame = &Op{Name: "array-same", Params: types(anyArray, anyArray), Result: Bool}

	mutableOps = []*Op{MakeCell, CellGet, CellSet, MakeArray, ArrayLength, ArrayGet, ArraySet, ArraySame}
)
