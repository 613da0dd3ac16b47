package llvm

import (
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// region is a kind of memory that no other kind overlaps. Knowing that, LLVM keeps a field in a
// register while counts change. The numbers are those of the metadata in support.ll.
type region metadata.MetadataID

const (
	inField region = iota + 3
	inWindow
	inSlot
	inMutableSlot
	inGlobal
)

func (r region) attachment() []*metadata.Attachment {
	return []*metadata.Attachment{{Name: "tbaa", Node: &metadata.Tuple{MetadataID: metadata.MetadataID(r)}}}
}

func (f *function) offset(base, bytes value.Value) value.Value {
	address := f.NewGetElementPtr(types.I8, base, bytes)
	address.InBounds = true
	return address
}

// address points to a t that is so many bytes after base.
func (f *function) address(base value.Value, bytes int, t types.Type) value.Value {
	if bytes != 0 {
		base = f.offset(base, i64(bytes))
	}
	if t == types.I8 {
		return base
	}
	return f.NewBitCast(base, types.NewPointer(t))
}

func (f *function) load(address value.Value, t core.Type, r region) value.Value {
	loaded := f.NewLoad(storedType(t), address)
	loaded.Metadata = r.attachment()
	if t == core.Bool {
		return f.NewTrunc(loaded, types.I1)
	}
	return loaded
}

func (f *function) store(address, x value.Value, r region) {
	if x.Type() == types.I1 {
		x = f.NewZExt(x, types.I8)
	}
	f.NewStore(x, address).Metadata = r.attachment()
}

// loadAll reads values of the given types, laid out from so many bytes after base.
func (f *function) loadAll(base value.Value, start int, ts []core.Type, r region) []value.Value {
	values := make([]value.Value, len(ts))
	for i, offset := range f.layoutOf(ts).offsets {
		values[i] = f.load(f.address(base, start+offset, storedType(ts[i])), ts[i], r)
	}
	return values
}

// storeAll is the inverse of loadAll.
func (f *function) storeAll(base value.Value, start int, atoms []core.Expr, r region) {
	ts := f.typesOf(atoms)
	for i, offset := range f.layoutOf(ts).offsets {
		f.store(f.address(base, start+offset, storedType(ts[i])), f.atom(atoms[i]), r)
	}
}

func (m *module) typesOf(es []core.Expr) []core.Type {
	ts := make([]core.Type, len(es))
	for i, e := range es {
		ts[i] = m.TypeOf(e)
	}
	return ts
}

// replace stores an atom in a mutable place, and releases what was there.
func (f *function) replace(address value.Value, atom core.Expr, r region) {
	t := f.TypeOf(atom)
	if !f.IsCounted(t) {
		f.store(address, f.atom(atom), r)
		return
	}
	old := f.load(address, t, r)
	f.store(address, f.atom(atom), r)
	f.runtime("albsc.release_any", types.Void, old)
}
