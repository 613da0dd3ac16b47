package lcases

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/link"
	"albsc/passes/pass"
)

// ExpandMemos writes out how a lazy value is remembered.
var ExpandMemos = pass.New(pass.Info{
	Name: "expand-memos", From: lcases.Macros, To: lcases.Stateful,
	Summary: "Keep each lazy value in a cell or a global that is waiting, running or ready",
	Purpose: `
A once looks at the state of its value, and evaluates it only if it is still waiting:

    (once size @1:1 long () E)
    =>
    (match (global size)
      (case ready ((value.1 long)) value.1)
      (case waiting () ... set it to running, evaluate E, set it to ready ...)
      (case running () (fail @1:1 "the value of size needs itself")))

The state of a top-level value is a global, and that of a where value a cell. To mark a value as
running is called blackholing: it turns an endless recursion into an error.`,
	Example: pass.Lcases(`
letters : String
  = ['a', 'b']

main : IO
  = print_line(letters)`),
}, expandMemos)

// The states of a value that is evaluated on first use.
const (
	waitingCase form.Name = "waiting"
	runningCase form.Name = "running"
	readyCase   form.Name = "ready"
)

func expandMemos(p *core.Program) *core.Program {
	m := &memoExpander{
		globals: link.GlobalsFor(p), data: slices.Clone(p.Data), dataNames: core.Names{},
		states: map[string]*core.DataType{}, cells: map[*core.Var]*core.Var{},
	}
	for _, d := range p.Data {
		m.dataNames.Fresh(d.Name)
	}
	p = m.globals.AddTo(form.Rewrite(p, m.expand))
	p.Data = m.data
	return p
}

type memoExpander struct {
	globals   *link.Globals
	data      []*core.Data
	dataNames core.Names
	states    map[string]*core.DataType // by the text of the type that is remembered
	cells     map[*core.Var]*core.Var   // by the variable of a memo
}

func (m *memoExpander) expand(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Let:
		if memo, ok := n.Value.(*lcases.NewMemo); ok {
			state := m.stateOf(memo.Type)
			cell := form.At(n.Span(), core.NewVar(n.Vars[0].Name, &core.CellType{Elem: state}))
			m.cells[n.Vars[0]] = cell
			return n.With([]*core.Var{cell}, core.MakeCell.Of(&core.Construct{Data: state.Name, Case: waitingCase}))
		}
	case *lcases.Memoised:
		return m.once(n)
	}
	return n
}

var typeAsWord = strings.NewReplacer("(data ", "", "(", "", ")", "", " ", ",", `"`, "")

// stateOf gives the data type that remembers a value of type t.
func (m *memoExpander) stateOf(t core.Type) *core.DataType {
	const longestName = 48
	text := form.Brief(t)
	if m.states[text] == nil {
		word := []rune(typeAsWord.Replace(text))
		name := m.dataNames.Fresh("Memo<" + form.Name(word[:min(len(word), longestName)]) + ">")
		cases := []*core.Case{{Name: waitingCase}, {Name: runningCase}, {Name: readyCase, Fields: []core.Type{t}}}
		m.data, m.states[text] = append(m.data, &core.Data{Name: name, Cases: cases}), &core.DataType{Name: name}
	}
	return m.states[text]
}

func (m *memoExpander) once(e *lcases.Memoised) core.Expr {
	data := m.stateOf(e.Type)
	state := func(name form.Name, fields ...core.Expr) core.Expr {
		return &core.Construct{Data: data.Name, Case: name, Args: fields}
	}
	var get core.Expr
	var set func(core.Expr) core.Expr
	if cell := m.cells[e.Memo]; cell != nil {
		get = core.CellGet.Of(cell)
		set = func(to core.Expr) core.Expr { return core.CellSet.Of(cell, to) }
	} else {
		name := m.globals.Add(&core.Global{Name: e.Name, Type: data, Mutable: true}, state(waitingCase))
		get = &core.GetGlobal{Name: name}
		set = func(to core.Expr) core.Expr { return &core.SetGlobal{Name: name, Value: to} }
	}
	var first core.Builder
	first.Do(set(state(runningCase)))
	computed := first.Let("value", e.Type, e.Body)
	first.Do(set(state(readyCase, computed)))
	remembered := core.NewVar("value", e.Type)
	return &core.Match{Value: get, Arms: []*core.Arm{
		{Case: readyCase, Fields: []*core.Var{remembered}, Body: remembered},
		{Case: waitingCase, Body: first.Finish(computed)},
		{Case: runningCase, Body: &core.Fail{Place: e.Place, Message: "the value of " + sourceName(e.Name) + " needs itself"}},
	}}
}

// sourceName drops from a name the types that monomorphise added. It also drops any opening brace,
// since {} in a message stands for an operand.
func sourceName(name form.Name) string {
	stem, _, _ := strings.Cut(strings.ReplaceAll(string(name), "{", ""), "<")
	return lcases.Spell(form.Name(stem))
}
