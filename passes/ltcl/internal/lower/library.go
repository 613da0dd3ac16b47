package lower

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// The functions of the library. No name in ltcl has a hyphen.
const (
	printValue    form.Name = "print-value"
	describeValue form.Name = "describe-value"
	sameValues    form.Name = "same-values"
	newIdentity   form.Name = "new-identity"
)

func libraryNames() core.Names {
	return core.Names{core.Entry: 1, printValue: 1, describeValue: 1, sameValues: 1, newIdentity: 1}
}

func callLibrary(name form.Name, args ...core.Expr) core.Expr {
	return &core.Call{Func: name, Args: args}
}

// addLibrary gives p the functions of the library that it calls.
func addLibrary(p *core.Program, entry *core.Function) {
	called := map[form.Name]bool{}
	form.Each(p, func(call *core.Call) { called[call.Func] = true })
	value := p.Data[0]
	functions := []*core.Function{printer(value), describer(value), comparer(value)}
	if called[newIdentity] {
		names := core.Names{}
		for _, g := range p.Globals {
			names.Fresh(g.Name)
		}
		counter := names.Fresh("closures-made")
		p.Globals = append(p.Globals, &core.Global{Name: counter, Type: core.Long, Mutable: true})
		start := &core.Let{Value: &core.SetGlobal{Name: counter, Value: core.Integer(core.Long, 0)}}
		entry.Body = core.Prepend([]core.Stmt{start}, entry.Body)
		functions = append(functions, identityMaker(counter))
	}
	p.Functions = append(p.Functions, slices.DeleteFunc(functions, func(f *core.Function) bool { return !called[f.Name] })...)
}

// eachCase matches v, with an arm for each case whose code is what body makes.
func eachCase(value *core.Data, v *core.Var, body func(name form.Name, fields []*core.Var) core.Expr) core.Expr {
	m := &core.Match{Value: v}
	for _, c := range value.Cases {
		fields := core.NewVars("field", c.Fields)
		m.Arms = append(m.Arms, &core.Arm{Case: c.Name, Fields: fields, Body: body(c.Name, fields)})
	}
	return m
}

func printer(value *core.Data) *core.Function {
	words := map[form.Name]string{nullCase: "NULL", builtinCase: "BUILTIN", arrayCase: "ARRAY", closureCase: "CLOSURE"}
	v := core.NewVar("value", valueType)
	var b core.Builder
	b.Do(eachCase(value, v, func(name form.Name, fields []*core.Var) core.Expr {
		switch name {
		case booleanCase:
			return &core.If{Cond: fields[0], Then: writeText("TRUE"), Else: writeText("FALSE")}
		case numberCase:
			return core.WriteInt.Of(fields[0])
		case stringCase:
			return core.WriteText.Of(fields[1])
		}
		return writeText(words[name])
	}))
	body := b.Finish(core.WriteByte.Of(core.Integer(core.Byte, '\n')))
	return &core.Function{Name: printValue, Params: []*core.Var{v}, Result: core.Unit, Body: body}
}

func describer(value *core.Data) *core.Function {
	v := core.NewVar("value", valueType)
	body := eachCase(value, v, func(name form.Name, _ []*core.Var) core.Expr { return &core.Text{Bytes: descriptions[name]} })
	return &core.Function{Name: describeValue, Params: []*core.Var{v}, Result: core.TextType, Body: body}
}

// comparer compares the first fields of two values of the same case.
func comparer(value *core.Data) *core.Function {
	a, b := core.NewVar("a", valueType), core.NewVar("b", valueType)
	body := eachCase(value, a, func(name form.Name, fields []*core.Var) core.Expr {
		other := &core.Arm{Case: name, Fields: core.NewVars("other", core.TypesOf(fields)), Body: core.Boolean(true)}
		if name == arrayCase {
			other.Body = core.ArraySame.Of(fields[0], other.Fields[0])
		} else if len(fields) > 0 {
			other.Body = core.Eq.On(fields[0].Type.(core.Scalar)).Of(fields[0], other.Fields[0])
		}
		return match(b, core.Boolean(false), other)
	})
	return &core.Function{Name: sameValues, Params: []*core.Var{a, b}, Result: core.Bool, Body: body}
}

func identityMaker(counter form.Name) *core.Function {
	var b core.Builder
	next := b.Let("identity", core.Long, core.Add.On(core.Long).Of(&core.GetGlobal{Name: counter}, core.Integer(core.Long, 1)))
	b.Do(&core.SetGlobal{Name: counter, Value: next})
	return &core.Function{Name: newIdentity, Result: core.Long, Body: b.Finish(next)}
}
