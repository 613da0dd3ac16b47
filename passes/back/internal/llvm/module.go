// Package llvm translates the language linked to LLVM IR, form by form.
package llvm

import (
	"fmt"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// module is what the functions of a program share.
type module struct {
	conventions
	functions map[form.Name]*ir.Func
	globals   map[form.Name]*ir.Global // and static objects
	texts     map[string]*ir.Global
	externals map[string]*ir.Func
	refiller  *refiller
	code      listing
	data      listing // all but the functions
}

// Emit gives the module's text, with the source of each line.
func Emit(p *core.MachineProgram) *form.Text {
	m := &module{
		conventions: chooseConventions(p), functions: map[form.Name]*ir.Func{}, globals: map[form.Name]*ir.Global{},
		texts: map[string]*ir.Global{}, externals: map[string]*ir.Func{},
	}
	for _, f := range p.Functions {
		m.functions[f.Name] = m.declare(f)
	}
	for _, s := range p.Statics {
		m.globals[s.Name] = m.define("constant."+string(s.Name), m.structure(s.Items), s.Span())
	}
	for _, g := range p.Globals {
		m.globals[g.Name] = m.define("global."+string(g.Name), unset(g.Type), g.Span())
	}
	for _, f := range p.Functions {
		m.function(f)
	}
	m.add(m.export("albsc_main", core.Entry) + "\n" + m.export("albsc_release_globals", core.Exit))
	m.add(freeLists.LLString() + "\n\n" + probeStack.LLString() + "\n" + metadataText())
	m.code.WriteString(m.data.String())
	return &form.Text{Body: m.code.String(), Origins: append(m.code.origins, m.data.origins...)}
}

func (m *module) add(lines string) { m.data.add(source.Span{}, lines) }

func (m *module) define(name string, initial constant.Constant, origin source.Span) *ir.Global {
	g := ir.NewGlobalDef(name, initial)
	g.Linkage, g.Align = enum.LinkageInternal, core.WordBytes
	m.data.add(origin, g.LLString())
	return g
}

func unset(t core.Type) constant.Constant {
	if t == core.Address {
		return constant.NewIntToPtr(number(core.Long, 1), types.I8Ptr)
	}
	return constant.NewZeroInitializer(storedType(t))
}

func (m *module) structure(items []core.Expr) constant.Constant {
	s := &constant.Struct{Typ: &types.StructType{Packed: true}}
	for _, item := range items {
		field := m.constant(item)
		switch item := item.(type) {
		case *core.Text:
			field = constant.NewCharArrayFromString(item.Bytes)
		case *core.Const:
			if item.Type == core.Bool {
				field = number(core.Byte, item.Bits.Int())
			}
		}
		s.Fields, s.Typ.Fields = append(s.Fields, field), append(s.Typ.Fields, field.Type())
	}
	return s
}

// constant translates a literal, or an address that the linker works out. It gives nil for all else.
func (m *module) constant(e core.Expr) constant.Constant {
	switch e := e.(type) {
	case *core.Const:
		return number(e.Type, e.Bits.Int())
	case *core.AddressOf:
		return constant.NewBitCast(m.globals[e.Name], types.I8Ptr)
	case *core.FuncRef:
		return constant.NewBitCast(m.functions[e.Name], types.I8Ptr)
	}
	return nil
}

// cString gives the address of text with a zero byte after it.
func (m *module) cString(text string) constant.Constant {
	if m.texts[text] == nil {
		g := ir.NewGlobalDef(fmt.Sprint("text.", len(m.texts)+1), constant.NewCharArrayFromString(text+"\x00"))
		g.Linkage, g.Immutable, m.texts[text] = enum.LinkagePrivate, true, g
		m.add(g.LLString())
	}
	return constant.NewBitCast(m.texts[text], types.I8Ptr)
}

// external declares a function of the runtime, the C library or LLVM itself, the first time.
func (m *module) external(name string, sig *types.FuncType, attributes ...ir.FuncAttribute) *ir.Func {
	if m.externals[name] == nil {
		f := ir.NewFunc(name, sig.RetType)
		for _, param := range sig.Params {
			f.Params = append(f.Params, ir.NewParam("", param))
		}
		*f.Sig, f.FuncAttrs, m.externals[name] = *sig, append(attributes, enum.FuncAttrNoUnwind), f
		if strings.HasPrefix(name, "albsc_") {
			f.Visibility = enum.VisibilityHidden
		}
		m.add(f.LLString())
	}
	return m.externals[name]
}

// export lets the runtime call a function, in C's convention.
func (m *module) export(name string, function form.Name) string {
	callee := m.functions[function]
	f := ir.NewFunc(name, callee.Sig.RetType)
	block := f.NewBlock("start")
	call := block.NewCall(callee)
	call.CallingConv = callee.CallingConv
	ret(block, call)
	return "\n" + f.LLString() + "\n"
}
