package llvm

import (
	"strconv"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// function builds one function. Instructions go to the end of its current Block.
type function struct {
	*module
	*ir.Block
	built   *ir.Func
	source  form.Node
	values  map[*core.Var]value.Value
	points  map[*core.Label]*ir.Block
	names   map[string]int
	origin  source.Span                 // of the instructions being added
	origins map[*ir.Block][]source.Span // of each instruction, and then the terminator
}

func (m *module) newFunction(built *ir.Func, from form.Node) *function {
	f := &function{
		module: m, built: built, source: from,
		values: map[*core.Var]value.Value{}, points: map[*core.Label]*ir.Block{},
		names: map[string]int{}, origins: map[*ir.Block][]source.Span{},
	}
	f.enter(f.newBlock("start"))
	return f
}

func (m *module) function(from *core.Function) *function {
	f := m.newFunction(m.functions[from.Name], from)
	for i, param := range from.Params {
		f.bind(param, f.built.Params[i])
	}
	points := from.Body.(*core.Blocks).Points
	for _, point := range points[1:] {
		block := f.newBlock(point.Label.Name)
		f.points[point.Label] = block
		for _, param := range point.Params {
			phi := &ir.InstPhi{Typ: typeOf(param.Type)}
			block.Insts = append(block.Insts, phi)
			f.origins[block] = append(f.origins[block], param.Span())
			f.bind(param, phi)
		}
	}
	for i, point := range points {
		if i > 0 {
			f.enter(f.points[point.Label])
		}
		var b core.Builder
		last := b.Open(point.Body)
		for _, stmt := range b.Stmts {
			f.from(stmt)
			f.stmt(stmt)
		}
		f.from(last)
		f.exit(from.Name, last)
	}
	f.from(from)
	return f
}

// from says that the next instructions come from n.
func (f *function) from(n form.Node) {
	f.recordOrigins()
	f.origin = n.Span()
	if let, ok := n.(*core.Let); ok && !let.Value.Span().IsZero() {
		f.origin = let.Value.Span()
	}
}

func (f *function) recordOrigins() {
	origins, lines := f.origins[f.Block], len(f.Insts)
	if f.Term != nil {
		lines++
	}
	for len(origins) < lines {
		origins = append(origins, f.origin)
	}
	f.origins[f.Block] = origins
}

func (f *function) newBlock(name string) *ir.Block { return ir.NewBlock(f.unique(name)) }

func (f *function) enter(block *ir.Block) {
	if f.Block != nil {
		f.recordOrigins()
	}
	f.Block, block.Parent = block, f.built
	f.built.Blocks = append(f.built.Blocks, block)
}

// unique numbers a name. LLVM keeps names that start with a digit for itself.
func (f *function) unique(name string) string {
	if name == "" || name[0] >= '0' && name[0] <= '9' {
		name = "_" + name
	}
	f.names[name]++
	return name + "." + strconv.Itoa(f.names[name])
}

// bind makes v stand for x, and names x after it if x has no name yet.
func (f *function) bind(v *core.Var, x value.Value) {
	f.values[v] = x
	if local, ok := x.(interface {
		IsUnnamed() bool
		SetName(string)
	}); ok && local.IsUnnamed() {
		local.SetName(f.unique(v.Name))
	}
}

func (f *function) atom(e core.Expr) value.Value {
	if v, ok := e.(*core.Var); ok {
		return f.values[v]
	}
	return literal(e.(*core.Const))
}

func (f *function) atoms(es []core.Expr) []value.Value {
	values := make([]value.Value, len(es))
	for i, e := range es {
		values[i] = f.atom(e)
	}
	return values
}
