package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
	"albsc/passes/pass"
)

// AccumulateAppends gives an accumulator to a recursion that joins its own results.
var AccumulateAppends = pass.New(pass.Info{
	Name: "accumulate-appends", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Give an accumulator to a recursion that appends to its own results",
	Purpose: `
A function such as show(left) + ", " + show(right) walks each item again at every level above it. It
gets a twin, which puts the same items one by one in front of those that are done, and so walks none
twice. A call whose result was to be walked anyway uses the twin, and turns the list round:

    (let (a.1 ...) (call show left.1))      (let (a.2 ...) (call show/onto left.1 empty.1))
    (call append a.1 rest.1)            =>  (call List/reverse-onto a.2 rest.1)

Building from the right would save the turn, but would run the calls, and meet their errors, in the
wrong order. Other calls keep the original, whose result may share a long tail that the twin would copy.`,
	Example: pass.Lcases(`
up_to : Int => ListOf(Int)s
  = cases
    0 => []
    n => up_to(n - 1) + [n]

main : IO
  = print(length(up_to(3)))`),
}, accumulateAppends)

func accumulateAppends(p *core.Program) *core.Program {
	appends := findAppends(p)
	if len(appends) == 0 {
		return p
	}
	t := twins{appends: appends, Index: core.NewIndex(p), names: core.FunctionNames(p), twinOf: map[form.Name]form.Name{}, reverserOf: map[linkedList]form.Name{}}
	graph := calls.All(p)
	for _, group := range graph.Groups {
		if graph.IsRecursive(group[0]) {
			t.addTwins(group)
		}
	}
	if len(t.added) == 0 {
		return p
	}
	p = core.MapFunctions(p, t.callTwins)
	return p.WithFunctions(append(p.Functions, t.added...))
}

type twins struct {
	appends
	*core.Index
	names      core.Names
	twinOf     map[form.Name]form.Name
	reverserOf map[linkedList]form.Name
	added      []*core.Function
}

// walkedCall is a call whose result is used only as the left operand of an append.
type walkedCall struct {
	call, append *core.Call
}

func (t *twins) walkedCalls(f *core.Function) (found []walkedCall) {
	walkers := map[core.Expr]*core.Call{}
	form.Each(f.Body, func(call *core.Call) {
		if t.call(call) != nil {
			walkers[call.Args[0]] = call
		}
	})
	if len(walkers) == 0 {
		return nil
	}
	uses := countUses(f.Body)
	form.Each(f.Body, func(let *core.Let) {
		v, value := binding(let)
		if call, ok := value.(*core.Call); ok && walkers[v] != nil && uses[v] == 1 {
			found = append(found, walkedCall{call, walkers[v]})
		}
	})
	return found
}

// addTwins takes functions that call each other. If one walks a result of theirs, all that give such a list get twins.
func (t *twins) addTwins(group []form.Name) {
	for _, name := range group {
		for _, walked := range t.walkedCalls(t.Functions[name]) {
			if t.twinOf[walked.call.Func] != "" || !slices.Contains(group, walked.call.Func) {
				continue
			}
			list := t.appends[walked.append.Func]
			givers := slices.DeleteFunc(slices.Clone(group), func(g form.Name) bool { return !core.Equal(t.Functions[g].Result, list.dataType()) })
			for _, giver := range givers {
				t.twinOf[giver] = t.names.Fresh(giver + "/onto")
			}
			for _, giver := range givers {
				twin := t.twin(core.Clone(t.Functions[giver]), list)
				t.added = append(t.added, twin)
			}
		}
	}
}

// callTwins rewrites the walked calls in f, and their appends.
func (t *twins) callTwins(f *core.Function) core.Expr {
	replacements := map[form.Node]form.Node{}
	for _, walked := range t.walkedCalls(f) {
		if list := t.appends[walked.append.Func]; t.twinOf[walked.call.Func] != "" {
			var b core.Builder
			empty := b.Let("empty", list.dataType(), &core.Construct{Data: list.data, Case: list.empty})
			replacements[walked.call] = b.Finish(t.callTwin(walked.call, empty))
			replacements[walked.append] = t.reverseOnto(list, walked.append.Args[0], walked.append.Args[1])
		}
	}
	if len(replacements) == 0 {
		return f.Body
	}
	return form.Rewrite(f.Body, func(n form.Node) form.Node {
		if block, ok := n.(*core.Block); ok {
			return core.Flatten(block)
		} else if replacements[n] != nil {
			return replacements[n]
		}
		return n
	})
}

func (t *twins) callTwin(call *core.Call, done core.Expr) core.Expr {
	return form.At(call.Span(), &core.Call{Func: t.twinOf[call.Func], Args: append(slices.Clone(call.Args), done)})
}

// reverseOnto calls the function that moves the items of front, one by one, to the front of back.
func (t *twins) reverseOnto(list linkedList, front, back core.Expr) core.Expr {
	if t.reverserOf[list] == "" {
		t.reverserOf[list] = t.names.Fresh(list.data + "/reverse-onto")
		t.added = append(t.added, t.reverser(list))
	}
	return &core.Call{Func: t.reverserOf[list], Args: []core.Expr{front, back}}
}

func (t *twins) reverser(list linkedList) *core.Function {
	cons, _ := t.Case(list.data, list.cons)
	front, back := core.NewVar("front", list.dataType()), core.NewVar("back", list.dataType())
	item, rest := core.NewVar("item", cons.Fields[0]), core.NewVar("rest", list.dataType())
	var b core.Builder
	longer := b.Let("longer", list.dataType(), list.with(item, back))
	return &core.Function{
		Name: t.reverserOf[list], Params: []*core.Var{front, back}, Result: list.dataType(),
		Body: &core.Match{Value: front, Arms: []*core.Arm{
			{Case: list.empty, Body: back},
			{Case: list.cons, Fields: []*core.Var{item, rest}, Body: b.Finish(t.reverseOnto(list, rest, longer))},
		}},
	}
}
