package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// AccumulateLists is tail recursion modulo construction, for lists.
var AccumulateLists = pass.New(pass.Info{
	Name: "accumulate-lists", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Turn a recursion that adds to the front of its result into a loop",
	Purpose: `
[x] + f rest keeps a frame for each item, only to remember x. Joining lists is associative, so x can
go at the back of what is done so far instead, and the call becomes a tail call:

    (let (result.1 (list int)) (call f rest.1))      (let (done.2 (list int)) (list-push-back done.1 x.1))
    (list-push-front result.1 x.1)               =>  (call f/onto rest.1 done.2 depth.2)

Every other way out of the function joins its value to what is done. The loop counts the frames that
it has saved, so that an endless recursion still ends in a stack overflow.`,
	Example: pass.ALBS(`
{int : <int>} down = n [
    if n == 0 [ rtn []; ]
    rtn [n] + down (n - 1);
]
print listLength (down 3);`),
}, accumulateLists)

func accumulateLists(p *core.Program) *core.Program {
	index, names := core.NewIndex(p), core.FunctionNames(p)
	var functions []*core.Function
	for _, f := range p.Functions {
		if list, ok := f.Result.(*core.ListType); ok && canAccumulate(f, index) {
			functions = append(functions, accumulate(f, list, names.Fresh(f.Name+"/onto"))...)
		} else {
			functions = append(functions, f)
		}
	}
	return p.WithFunctions(functions)
}

// deepestLoop is about as many frames as the native stack holds.
const deepestLoop = 1 << 26

// prefixed recognises a block that ends by putting an item or a list in front of a call of self.
func prefixed(e core.Expr, self form.Name) (call *core.Call, adding *core.Prim) {
	block, ok := e.(*core.Block)
	if !ok || len(block.Stmts) == 0 {
		return nil, nil
	}
	let, isLet := block.Stmts[len(block.Stmts)-1].(*core.Let)
	adding, isPrim := block.Result.(*core.Prim)
	if !isLet || !isPrim || len(let.Vars) != 1 {
		return nil, nil
	}
	call, isCall := let.Value.(*core.Call)
	rest := core.Expr(let.Vars[0])
	if !isCall || call.Func != self {
		return nil, nil
	}
	addsItem := adding.Op == core.ListPushFront && adding.Args[0] == rest
	addsList := adding.Op == core.ListConcat && adding.Args[0] != rest && adding.Args[1] == rest
	if addsItem || addsList {
		return call, adding
	}
	return nil, nil
}

// canAccumulate wants a prefixed call, and no tail call that might lead back to f: with work left to
// do after it, that would pile up.
func canAccumulate(f *core.Function, index *core.Index) bool {
	found := false
	form.Each(f.Body, func(block *core.Block) {
		call, _ := prefixed(block, f.Name)
		found = found || call != nil
	})
	return found && !slices.ContainsFunc(otherTailCalls(f), func(e core.Expr) bool {
		call, known := e.(*core.Call)
		return !known || len(otherTailCalls(index.Functions[call.Func])) > 0
	})
}

// otherTailCalls lists the tail calls in f, but for those of f itself.
func otherTailCalls(f *core.Function) (found []core.Expr) {
	core.EachExit(f.Body, func(exit core.Expr) {
		call, isCall := exit.(*core.Call)
		if _, isApply := exit.(*core.Apply); isApply || isCall && call.Func != f.Name {
			found = append(found, exit)
		}
	})
	return found
}

// accumulate gives what is left of f, which starts the loop, and the loop.
func accumulate(f *core.Function, list *core.ListType, name form.Name) []*core.Function {
	a := accumulator{original: f.Name, loop: name, done: core.NewVar("done", list), depth: core.NewVar("depth", core.Int)}
	var b core.Builder
	params, _ := core.FreshVars(f.Params)
	empty := b.Let("done", list, &core.List{Elem: list.Elem})
	start := b.Finish(form.At(f.Span().AsTailCall(), a.callLoop(core.Uses(params), empty, core.Integer(core.Int, 0))))
	loopParams := append(slices.Clone(f.Params), a.done, a.depth)
	return []*core.Function{
		form.At(f.Span(), &core.Function{Name: f.Name, Params: params, Result: list, Body: start}),
		form.At(f.Span(), &core.Function{Name: name, Params: loopParams, Result: list, Body: a.tail(f.Body)}),
	}
}

// accumulator writes a loop whose result is done followed by what the original would give.
type accumulator struct {
	original, loop form.Name
	done, depth    *core.Var
}

func (a accumulator) callLoop(args []core.Expr, done, depth core.Expr) core.Expr {
	return &core.Call{Func: a.loop, Args: append(slices.Clone(args), done, depth)}
}

// tail rewrites an expression in tail position.
func (a accumulator) tail(e core.Expr) core.Expr {
	if call, adding := prefixed(e, a.original); call != nil {
		stmts := e.(*core.Block).Stmts
		return core.Prepend(stmts[:len(stmts)-1], a.nextTurn(call, adding))
	}
	if call, ok := e.(*core.Call); ok && call.Func == a.original {
		return a.callLoop(call.Args, a.done, a.depth)
	}
	if literal, ok := e.(*core.List); ok && len(literal.Items) == 0 {
		return a.done
	}
	if core.IsControl(e) || core.Diverges(e) {
		return core.MapTails(e, a.tail)
	}
	var b core.Builder
	if !core.IsAtom(e) {
		e = b.Let("last", a.done.Type, e)
	}
	return b.Finish(core.ListConcat.Of(a.done, e))
}

// nextTurn puts behind done what adding would have put in front of the call, and counts a frame.
func (a accumulator) nextTurn(call *core.Call, adding *core.Prim) core.Expr {
	var b core.Builder
	shallow := b.Let("shallow", core.Bool, core.Lt.On(core.Int).Of(a.depth, core.Integer(core.Int, deepestLoop)))
	b.Add(form.At(call.Span(), &core.Check{Cond: shallow, Otherwise: &core.Fail{Message: core.StackOverflow}}))
	longer := core.ListConcat.Of(a.done, adding.Args[0])
	if adding.Op == core.ListPushFront {
		longer = core.ListPushBack.Of(a.done, adding.Args[1])
	}
	done := b.Let("done", a.done.Type, form.At(adding.Span(), longer))
	depth := b.Let("depth", core.Int, core.Add.On(core.Int).Of(a.depth, core.Integer(core.Int, 1)))
	return b.Finish(a.callLoop(call.Args, done, depth))
}
