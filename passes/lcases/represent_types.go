package lcases

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// RepresentTypes goes over to Core.
var RepresentTypes = pass.NewChecking(pass.Info{
	Name: "represent-types", From: lcases.Branching, To: lcases.Macros,
	Summary: "Choose a type of Core for each type of lcases, and write the program in Core's forms",
	Purpose: `
Core has no type with parameters, so an or_type is declared once for each list of arguments:

    Int, Real, Char, Bool    =>  long, real, int, bool
    (type Possibly[] Int)    =>  (data Possibly<Int> (case the_value long) (case no_value))
    (x Int Char)             =>  (tuple long int), or a data type if it holds itself
    (type []FromIO Int)      =>  (fn () long)

Each form has its twin in Core, and each variable gets its type. What Core lacks stays as a macro,
for the steps that follow.`,
	Example: pass.Lcases(`
or_default : Possibly(Char) => Char
  = cases
    the_value:c => c
    no_value => '?'

main : IO
  = print_line([or_default(no_value)])`),
}, representTypes)

func representTypes(p *lcases.Program, log *source.Log) *core.Program {
	typing := lcases.TypeCheck(p, log)
	if typing == nil {
		return nil
	}
	t := &translator{
		representations: &representations{Typing: typing, names: core.Names{}, chosen: map[*lcases.Shape]core.Type{}},
		functions:       map[form.Name]form.Name{}, vars: map[*lcases.Var]*core.Var{}, labels: map[*lcases.Label]*core.Label{},
	}
	// These come first, so that they get the names that the library knows them by.
	t.declare(t.String, lcases.StringData)
	t.declare(t.Empty, lcases.EmptyVal)
	var definitions []*lcases.Definition
	names := core.Names{core.Entry: 1}
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok {
			definitions, t.functions[d.Name] = append(definitions, d), names.Fresh(d.Name)
		}
	}
	var functions []*core.Function
	for _, d := range definitions {
		f := t.lambda(d.Body)
		functions = append(functions, form.At(d.Span(), &core.Function{Name: t.functions[d.Name], Params: f.Params, Result: f.Result, Body: f.Body}))
	}
	functions = append(functions, t.entry())
	return form.At(p.Span(), &core.Program{Data: t.data, Functions: functions})
}

// representations chooses a type of Core for each type, and declares those that need it.
type representations struct {
	*lcases.Typing
	names  core.Names
	chosen map[*lcases.Shape]core.Type
	data   []*core.Data
}

// boxCase is the only case of a tuple that holds itself.
const boxCase form.Name = "tuple"

func (r *representations) of(s *lcases.Shape) core.Type {
	switch {
	case r.chosen[s] != nil:
	case lcases.Scalars[s.Name] != nil:
		r.chosen[s] = lcases.Scalars[s.Name]
	case s.IsFlat():
		r.chosen[s] = core.TupleOf(r.ofEach(s.Parts)...)
	case s.Kind == lcases.FunctionShape:
		r.chosen[s] = &core.FuncType{Params: r.ofEach(s.Parts[0].Fields()), Result: r.of(s.Parts[1])}
	case s.Kind == lcases.ThunkShape:
		r.chosen[s] = &core.FuncType{Result: r.of(s.Parts[0])}
	case s.Kind == lcases.CellShape:
		r.chosen[s] = lcases.MemoType(r.of(s.Parts[0]))
	default:
		r.declare(s, lcases.Mangle(s.Type))
	}
	return r.chosen[s]
}

func (r *representations) ofEach(shapes []*lcases.Shape) (types []core.Type) {
	for _, s := range shapes {
		types = append(types, r.of(s))
	}
	return types
}

// declare chooses the type before it looks at the fields, which may mention it.
func (r *representations) declare(s *lcases.Shape, name form.Name) {
	data := &core.Data{Name: r.names.Fresh(name)}
	r.data, r.chosen[s] = append(r.data, data), &core.DataType{Name: data.Name}
	if s.Recursive {
		data.Cases = []*core.Case{{Name: boxCase, Fields: r.ofEach(s.Parts)}}
		return
	}
	for _, c := range r.OrTypes[s.Name].Cases {
		data.Cases = append(data.Cases, &core.Case{Name: c.Name, Fields: r.ofEach(s.Payloads[c.Name].Fields())})
	}
	form.At(r.OrTypes[s.Name].Span(), data)
}

func (r *representations) dataName(s *lcases.Shape) form.Name { return r.of(s).(*core.DataType).Name }

func (r *representations) construct(s *lcases.Shape, name form.Name, fields ...core.Expr) core.Expr {
	if s.Name == lcases.Bool {
		return core.Boolean(name == lcases.True)
	}
	return &core.Construct{Data: r.dataName(s), Case: name, Args: fields}
}
