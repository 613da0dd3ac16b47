package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// Inline replaces calls by bodies.
var Inline = pass.New(pass.Info{
	Name: "inline", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Replace a call by the function's body, if that is small or called only there",
	Purpose: `
The body is copied with fresh variables, and with the arguments in place of the parameters:

    (let (result.1 int) (call second xs.1))  =>  (let (result.1 int) (list-get xs.1 1))

The saved call matters less than what later passes can then see: a lambda beside its use, or an
object beside the match that takes it apart. So a function that takes and gives only scalars is left
for LLVM to inline, and code that runs only once is left as it was written.`,
	Example: pass.ALBS(`
{<int> : int} size = xs [ rtn listLength xs; ]
{int : int} total = n [
    if n == 0 [ rtn 0; ]
    rtn size [n, n] + total (n - 1);
]
print total 3;`),
}, inline)

// InlineAgain finishes the work of Specialise.
var InlineAgain = again(Inline, "Inline the calls that specialise has made direct",
	"A loop that was given a function now calls it by name, so the function's body can move into the loop.",
	pass.ALBS(`
{{<int> : int} int : int} total = f n [
    if n == 0 [ rtn 0; ]
    rtn f [n] + total f (n - 1);
]
{<int> : int} size = xs [ rtn listLength xs; ]
print total size 3;`))

// The most nodes in a body that is copied to many places, and in one that is called only once.
const (
	smallBody = 60
	movedBody = 800
)

// inline works from the leaves of the call graph up, so a body is copied with its own calls already
// inlined, and its size is known. Where program-start calls total, and total calls itself and size:
//
//	size    has no calls, and is small: it is worth inlining
//	total   runs many times, so it takes in size; it calls itself, so it is not worth inlining
//
// Only hot calls are replaced: those in code that may run more than once.
func inline(p *core.Program) *core.Program {
	in := inliner{Index: core.NewIndex(p), sites: map[form.Name]int{}, once: map[form.Name]bool{}, done: map[form.Name]*inlined{}}
	form.Each(p, func(call *core.Call) { in.sites[call.Func]++ })
	in.markOnce(in.Functions[core.Entry])
	return core.MapFunctions(p, func(f *core.Function) core.Expr { return in.function(f).Body })
}

type inliner struct {
	*core.Index
	sites map[form.Name]int  // how many calls name each function
	once  map[form.Name]bool // the functions that run at most once
	done  map[form.Name]*inlined
}

// inlined is a function with its own calls inlined.
type inlined struct {
	*core.Function
	worthInlining bool
}

// repeats reports whether the code inside n may run more often than n does.
func repeats(n form.Node, loops map[*core.Label]bool) bool {
	if join, ok := n.(*core.Join); ok {
		return loops[join.Point.Label]
	}
	_, isLambda := n.(*core.Lambda)
	return isLambda
}

// markOnce marks f, and each function whose only call is in f and does not repeat.
func (in *inliner) markOnce(f *core.Function) {
	in.once[f.Name] = true
	loops := core.Loops(f.Body)
	form.Walk(f.Body, func(n form.Node) bool {
		if call, ok := n.(*core.Call); ok && in.sites[call.Func] == 1 && !in.once[call.Func] {
			in.markOnce(in.Functions[call.Func])
		}
		return !repeats(n, loops)
	})
}

// function inlines the calls in f. A callee that is still being worked on is not worth inlining, and
// that breaks every cycle of calls.
func (in *inliner) function(f *core.Function) *inlined {
	if in.done[f.Name] != nil {
		return in.done[f.Name]
	}
	result := &inlined{}
	in.done[f.Name] = result
	var loops map[*core.Label]bool
	hot := !in.once[f.Name] // whether the code being scanned may run more than once
	if !hot {
		loops = core.Loops(f.Body)
	}
	failing := callsBeforeFailure(f.Body)
	var s *scan
	s = newScan(func(e core.Expr) core.Expr {
		if !hot && repeats(e, loops) {
			hot = true
			defer func() { hot = false }()
		}
		wanted := hot && !failing[e]
		e = s.inside(e)
		if call, ok := e.(*core.Call); ok && wanted {
			if callee := in.function(in.Functions[call.Func]); callee.worthInlining {
				return instantiate(callee.Function, call)
			}
		}
		return e
	})
	result.Function = f.WithBody(s.expr(f.Body))
	result.worthInlining = in.isWorthInlining(result.Function)
	return result
}

// callsBeforeFailure finds the calls that only prepare an error message.
func callsBeforeFailure(body core.Expr) map[core.Expr]bool {
	found := map[core.Expr]bool{}
	form.Walk(body, func(n form.Node) bool {
		block, ok := n.(*core.Block)
		if ok && core.EndsInFailure(block) {
			form.Each(block, func(call *core.Call) { found[call] = true })
			return false
		}
		return true
	})
	return found
}

func (in *inliner) isWorthInlining(f *core.Function) bool {
	signature := core.Parts(append(core.TypesOf(f.Params), f.Result)...)
	if !slices.ContainsFunc(signature, in.IsCounted) {
		return false
	}
	limit := smallBody
	if in.sites[f.Name] == 1 {
		limit = movedBody
	}
	return form.Size(f.Body) <= limit && !callsItself(f)
}

func callsItself(f *core.Function) (found bool) {
	form.Each(f.Body, func(call *core.Call) { found = found || call.Func == f.Name })
	return found
}
