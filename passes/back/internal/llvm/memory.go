package llvm

import (
	"fmt"
	"slices"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// The module's metadata. After these come an access tag and a type for each region.
const fixedMetadata = `
!0 = !{!"branch_weights", i32 100, i32 1}
!1 = !{i32 1, i32 2147483647}
!2 = !{!"albsc"}`

var likelyBranch, countRange = attachment("prof", 0), attachment("range", 1)

func attachment(name string, id int) *metadata.Attachment {
	return &metadata.Attachment{Name: name, Node: &metadata.Tuple{MetadataID: metadata.MetadataID(id)}}
}

func regionID(r core.Region) int { return 3 + 2*slices.Index(core.Regions, r) }

func accessTo(r core.Region) ir.Metadata { return ir.Metadata{attachment("tbaa", regionID(r))} }

func metadataText() string {
	lines := []string{fixedMetadata}
	for _, r := range core.Regions {
		id, parent := regionID(r), 2
		switch r {
		case core.InCount, core.InTag:
			parent = regionID(core.InHeader) + 1
		case core.InLength, core.InMutableSlot:
			parent = regionID(core.InField) + 1
		}
		lines = append(lines, fmt.Sprintf("!%d = !{!%d, !%[2]d, i64 0}\n!%[2]d = !{!%q, !%d, i64 0}", id, id+1, r, parent))
	}
	return strings.Join(lines, "\n")
}

func (f *function) load(e *core.Load) value.Value {
	loaded := f.NewLoad(storedType(e.Type), f.pointer(e.Base, e.Offset, storedType(e.Type)))
	loaded.Metadata = accessTo(e.Region)
	if e.Region == core.InCount {
		loaded.Metadata = append(loaded.Metadata, countRange)
	}
	if e.Type == core.Bool {
		return f.NewTrunc(loaded, types.I1)
	}
	return loaded
}

func (f *function) store(e *core.Store) {
	x := f.atom(e.Value)
	if x.Type() == types.I1 {
		x = f.NewZExt(x, types.I8)
	}
	f.NewStore(x, f.pointer(e.Base, e.Offset, x.Type())).Metadata = accessTo(e.Region)
}

// pointer points to a t that is so many bytes after base.
func (f *function) pointer(base core.Expr, offset int32, t types.Type) value.Value {
	address := f.atom(base)
	if offset != 0 {
		address = f.advance(address, number(core.Long, int64(offset)))
	} else if global, ok := address.(*constant.ExprBitCast); ok {
		address = global.From
	}
	if address.Type().(*types.PointerType).ElemType == t {
		return address
	}
	return f.NewBitCast(address, types.NewPointer(t))
}

func (f *function) advance(address, bytes value.Value) value.Value {
	moved := f.NewGetElementPtr(types.I8, address, bytes)
	moved.InBounds = true
	return moved
}
