// Package llvm builds the LLVM module of a program in the language registers. The layout of
// objects, and the functions of the runtime, are those of runtime/c/albsc.h.
package llvm

import (
	"fmt"
	"slices"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
)

// module is what the functions of a program share.
type module struct {
	*core.Index
	tailCalls *calls.Graph
	// closureConvention is that of every closure's code, since a caller cannot tell which it calls.
	closureConvention enum.CallingConv

	functions map[form.Name]*ir.Func
	globals   map[form.Name]*ir.Global
	constants map[form.Name]constant.Constant
	texts     map[string]constant.Constant
	spills    map[string]*ir.Global
	support   map[string]*ir.Func // what is used of support.ll
	shapes    map[form.Name]*shape
	data      listing
}

// Build gives the module's text, with the source of each line.
func Build(p *core.Program) *form.Text {
	m := &module{
		Index: core.NewIndex(p), tailCalls: calls.Tail(p),
		functions: map[form.Name]*ir.Func{}, globals: map[form.Name]*ir.Global{},
		constants: map[form.Name]constant.Constant{}, texts: map[string]constant.Constant{},
		spills: map[string]*ir.Global{}, support: map[string]*ir.Func{}, shapes: map[form.Name]*shape{},
	}
	m.closureConvention = enum.CallingConvFast
	if slices.ContainsFunc(p.Functions, func(f *core.Function) bool { return calls.IsCode(f) && m.tailCalls.IsRecursive(f.Name) }) {
		m.closureConvention = enum.CallingConvTail
	}
	for _, f := range p.Functions {
		m.functions[f.Name] = m.declare(f)
	}
	for _, c := range p.Constants {
		m.constants[c.Name] = m.constant(c)
	}
	for _, g := range p.Globals {
		m.globals[g.Name] = m.define("global."+string(g.Name), m.unset(g.Type), g)
	}
	code := append(m.listFunctions(p.Functions), m.main().listing(), m.releaseGlobals(p.Globals).listing(), &m.data)
	m.data.add(probeStack.LLString(), nil)
	m.data.add(supportFor(m.support, slices.ContainsFunc(code, (*listing).usesMetadata)), nil)
	return join(code)
}

// probeStack makes a function touch each MiB of its frame in turn, so that no frame can step over
// the guard at the end of the stack. A smaller frame pays nothing.
var probeStack = &ir.AttrGroupDef{FuncAttrs: []ir.FuncAttribute{
	ir.AttrPair{Key: "probe-stack", Value: "inline-asm"},
	ir.AttrPair{Key: "stack-probe-size", Value: fmt.Sprint(1 << 20)},
}}

func (m *module) declare(f *core.Function) *ir.Func {
	params := make([]*ir.Param, len(f.Params))
	for i, param := range f.Params {
		params[i] = ir.NewParam("", typeOf(param.Type))
	}
	declared := ir.NewFunc("fn."+string(f.Name), typeOf(f.Result), params...)
	declared.Linkage, declared.CallingConv = enum.LinkageInternal, m.convention(f.Name)
	declared.FuncAttrs = []ir.FuncAttribute{enum.FuncAttrNoUnwind, probeStack}
	if isHuge(f) {
		declared.FuncAttrs = append(declared.FuncAttrs, enum.FuncAttrNoInline, enum.FuncAttrOptNone)
	}
	if calls.IsCode(f) {
		declared.CallingConv = m.closureConvention
	}
	return declared
}

// isHuge reports whether LLVM would take minutes to optimise f: its time grows with the square of
// the number of blocks.
func isHuge(f *core.Function) bool {
	const mostBlocks = 8000
	blocks := 0
	form.Each(f.Body, func(n form.Node) {
		switch n.(type) {
		case *core.Point:
			blocks++
		case *core.Check:
			blocks += 2
		}
	})
	return blocks > mostBlocks
}

// convention is tailcc only where tail calls must be guaranteed: it makes other calls dearer.
func (m *module) convention(f form.Name) enum.CallingConv {
	if m.tailCalls.IsRecursive(f) {
		return enum.CallingConvTail
	}
	return enum.CallingConvFast
}

// define adds a variable to the module's data. origin may be nil.
func (m *module) define(name string, initial constant.Constant, origin form.Node) *ir.Global {
	g := ir.NewGlobalDef(name, initial)
	g.Linkage, g.Align = enum.LinkageInternal, wordBytes
	m.data.add(g.LLString(), origin)
	return g
}

// unset is what a global holds at first: for a reference an immediate, which is safe to release.
func (m *module) unset(t core.Type) constant.Constant {
	if _, ok := t.(core.Scalar); ok {
		return constant.NewZeroInitializer(storedType(t))
	}
	return immediate(0, 0)
}

// cString gives the address of text with a zero byte after it.
func (m *module) cString(text string) constant.Constant {
	if m.texts[text] == nil {
		g := ir.NewGlobalDef(fmt.Sprint("text.", len(m.texts)+1), constant.NewCharArrayFromString(text+"\x00"))
		g.Linkage, g.Immutable = enum.LinkagePrivate, true
		m.data.add(g.LLString(), nil)
		m.texts[text] = constant.NewBitCast(g, reference)
	}
	return m.texts[text]
}

func (m *module) spillSlot(slot uint32, t core.Type) *ir.Global {
	kind := "reference"
	if scalar, ok := t.(core.Scalar); ok {
		kind = scalar.Keyword()
	}
	name := fmt.Sprintf("spill.%d.%s", slot, kind)
	if m.spills[name] == nil {
		m.spills[name] = m.define(name, m.unset(t), nil)
	}
	return m.spills[name]
}

// main lets the runtime call the entry, in C's convention.
func (m *module) main() *function {
	f := m.newFunction(ir.NewFunc("albsc_main", types.I32), nil)
	f.NewRet(f.call(&core.Call{Func: core.Entry}, enum.TailNone))
	return f
}

func (m *module) releaseGlobals(globals []*core.Global) *function {
	f := m.newFunction(ir.NewFunc("albsc_release_globals", types.Void), nil)
	for _, g := range globals {
		if m.IsCounted(g.Type) {
			f.runtime("albsc.release_any", types.Void, f.load(m.globals[g.Name], g.Type, inGlobal))
		}
	}
	f.NewRet(nil)
	return f
}
