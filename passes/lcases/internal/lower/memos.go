package lower

import (
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// The states of a value that is evaluated on first use.
const (
	waitingCase form.Name = "waiting"
	runningCase form.Name = "running"
	readyCase   form.Name = "ready"
)

// memo gives the data type that remembers a value of the given shape.
func (l *lowerer) memo(s *lcases.Shape) form.Name {
	if l.memos[s] == "" {
		data := l.newData("Memo<" + lcases.Mangle(s.Type) + ">")
		data.Cases = []*core.Case{{Name: waitingCase}, {Name: runningCase}, {Name: readyCase, Fields: []core.Type{l.typeOf(s)}}}
		l.memos[s] = data.Name
	}
	return l.memos[s]
}

// global declares a global that has the given value before main starts.
func (l *lowerer) global(name form.Name, t core.Type, mutable bool, initial core.Expr) form.Name {
	name = l.globalNames.Fresh(name)
	l.program.Globals = append(l.program.Globals, &core.Global{Name: name, Type: t, Mutable: mutable})
	l.start.Do(&core.SetGlobal{Name: name, Value: initial})
	return name
}

func (l *lowerer) once(e *lcases.Once) core.Expr {
	shape := l.Shapes[e]
	state := func(name form.Name, args ...core.Expr) core.Expr {
		return &core.Construct{Data: l.memo(shape), Case: name, Args: args}
	}
	var get core.Expr
	var set func(core.Expr) core.Expr
	if e.Cell != nil {
		get = core.CellGet.Of(l.values[e.Cell][0])
		set = func(to core.Expr) core.Expr { return core.CellSet.Of(l.values[e.Cell][0], to) }
	} else {
		name := l.global(e.Name, &core.DataType{Name: l.memo(shape)}, true, state(waitingCase))
		get = &core.GetGlobal{Name: name}
		set = func(to core.Expr) core.Expr { return &core.SetGlobal{Name: name, Value: to} }
	}
	var b core.Builder
	b.Do(set(state(runningCase)))
	computed := l.name(&b, "value", e.Body)
	b.Do(set(state(readyCase, computed)))
	known := core.NewVar("value", l.typeOf(shape))
	name, _, _ := strings.Cut(strings.ReplaceAll(string(e.Name), "{", ""), "<")
	return &core.Match{Value: get, Arms: []*core.Arm{
		{Case: readyCase, Fields: []*core.Var{known}, Body: known},
		{Case: waitingCase, Body: b.Finish(computed)},
		{Case: runningCase, Body: &core.Fail{Place: e.Place, Message: "the value of " + lcases.Spell(form.Name(name)) + " needs itself"}},
	}}
}
