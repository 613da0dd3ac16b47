// Package lower turns a strict lcases program into Core.
package lower

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

type lowerer struct {
	*lcases.Typing
	program, library *core.Program
	// Core keeps the names of functions, of globals and of data types apart.
	functionNames, globalNames, dataNames core.Names
	functions                             map[form.Name]form.Name
	types                                 map[*lcases.Shape]core.Type
	memos                                 map[*lcases.Shape]form.Name
	listers                               map[*lcases.Shape]form.Name
	texts                                 map[string]form.Name
	linked                                map[form.Name]bool
	start                                 core.Builder // what runs before main
	owner                                 form.Name    // the definition being lowered
	values                                map[*lcases.Var]value
	labels                                map[*lcases.Label]*core.Label
}

// Program lowers p.
func Program(p *lcases.Program, log *source.Log) *core.Program {
	typing := lcases.TypeCheck(p, log)
	if typing == nil {
		return nil
	}
	library := readLibrary()
	l := &lowerer{
		Typing: typing, program: &core.Program{}, library: library,
		functionNames: core.FunctionNames(library), globalNames: core.Names{}, dataNames: core.Names{},
		functions: map[form.Name]form.Name{}, types: map[*lcases.Shape]core.Type{},
		memos: map[*lcases.Shape]form.Name{}, listers: map[*lcases.Shape]form.Name{},
		texts: map[string]form.Name{}, linked: map[form.Name]bool{},
		values: map[*lcases.Var]value{}, labels: map[*lcases.Label]*core.Label{},
	}
	l.typeOf(l.String) // first, so that it gets the name that the library knows it by
	var definitions []*lcases.Definition
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok {
			definitions = append(definitions, d)
			l.functions[d.Name] = l.functionNames.Fresh(d.Name)
		}
	}
	var own []*core.Function
	for _, d := range definitions {
		l.owner = d.Name
		f := l.lambda(d.Body)
		own = append(own, form.At(d.Span(), &core.Function{Name: l.functions[d.Name], Params: f.Params, Result: f.Result, Body: f.Body}))
	}
	l.program.Functions = append(append(own, l.program.Functions...), l.entry())
	return form.At(p.Span(), l.program)
}

func (l *lowerer) entry() *core.Function {
	main := l.Definitions[lcases.Main]
	l.start.Let("result", l.typeOf(l.Shapes[main].Parts[0]), &core.Call{Func: l.functions[lcases.Main]})
	return form.At(main.Span(), &core.Function{Name: core.Entry, Result: core.Int, Body: l.start.Finish(core.Integer(core.Int, 0))})
}

// isFlat reports whether the values of a shape are Core tuples.
func isFlat(s *lcases.Shape) bool { return s.Kind == lcases.TupleShape && !s.Recursive }

// spread gives the types of the parameters or fields that hold a value: none for no value.
func (l *lowerer) spread(s *lcases.Shape) []core.Type {
	if s == nil {
		return nil
	}
	if isFlat(s) {
		return l.typesOf(s.Parts)
	}
	return []core.Type{l.typeOf(s)}
}

func (l *lowerer) typesOf(shapes []*lcases.Shape) []core.Type {
	types := make([]core.Type, len(shapes))
	for i, s := range shapes {
		types[i] = l.typeOf(s)
	}
	return types
}

var scalars = map[form.Name]core.Type{lcases.Int: core.Long, lcases.Real: core.Real, lcases.Char: core.Int, lcases.Bool: core.Bool}

// boxCase is the only case of a recursive tuple.
const boxCase form.Name = "tuple"

func (l *lowerer) typeOf(s *lcases.Shape) core.Type {
	if t := l.types[s]; t != nil {
		return t
	}
	var t core.Type
	switch {
	case scalars[s.Name] != nil:
		t = scalars[s.Name]
	case isFlat(s):
		t = core.TupleOf(l.spread(s)...)
	case s.Kind == lcases.FunctionShape:
		t = &core.FuncType{Params: l.spread(s.Parts[0]), Result: l.typeOf(s.Parts[1])}
	case s.Kind == lcases.ThunkShape:
		t = &core.FuncType{Result: l.typeOf(s.Parts[0])}
	case s.Kind == lcases.CellShape:
		t = &core.CellType{Elem: &core.DataType{Name: l.memo(s.Parts[0])}}
	default:
		return l.declare(s)
	}
	l.types[s] = t
	return t
}

func (l *lowerer) newData(name form.Name) *core.Data {
	data := &core.Data{Name: l.dataNames.Fresh(name)}
	l.program.Data = append(l.program.Data, data)
	return data
}

func (l *lowerer) declare(s *lcases.Shape) core.Type {
	data := l.newData(lcases.Mangle(s.Type))
	l.types[s] = &core.DataType{Name: data.Name}
	if s.Recursive {
		data.Cases = []*core.Case{{Name: boxCase, Fields: l.typesOf(s.Parts)}}
		return l.types[s]
	}
	for _, c := range l.OrTypes[s.Name].Cases {
		data.Cases = append(data.Cases, &core.Case{Name: c.Name, Fields: l.spread(s.Payloads[c.Name])})
	}
	return l.types[s]
}

func (l *lowerer) construct(s *lcases.Shape, name form.Name, args ...core.Expr) core.Expr {
	if s.Name == lcases.Bool {
		return core.Boolean(name == lcases.True)
	}
	return &core.Construct{Data: l.typeOf(s).(*core.DataType).Name, Case: name, Args: args}
}
