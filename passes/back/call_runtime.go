package back

import (
	"strings"

	"albsc/lang/core"
	"albsc/passes/pass"
)

// CallRuntime hands input, output and failure to the runtime.
var CallRuntime = pass.New(pass.Info{
	Name: "call-runtime", From: core.PlainSlots, To: core.RuntimeCalls,
	Summary: "Turn input, output and failure into calls of the runtime's C functions",
	Purpose: `
The runtime has a function for each such operation, which takes a byte or a bool as an int:

    (write-byte 10b)  =>  (albsc_write_byte 10)

A check becomes a branch. Its message becomes a format, which tells the runtime the type of each value:

    (check ok.1 (fail @3:7 "no item {}" n.1))
    =>
    (if ok.1 (jump passed.1) (jump failed.1))
    (point failed.1 () (abort @3:7 "no item %i" n.1))`,
	Example: pass.ALBS(`print 12 / listLength input;`),
}, func(p *core.LaidOut) *core.LaidOut {
	r := &runtimeCaller{newLaidOut(p)}
	return r.program(p, rules{stmt: r.stmt, expr: r.expr})
})

type runtimeCaller struct{ laidOut }

func (r *runtimeCaller) stmt(s core.Stmt) bool {
	check, ok := s.(*core.Check)
	if ok {
		passed, failed := r.branch(check.Cond, "passed", "failed")
		r.begin(failed)
		r.end(r.expr(check.Otherwise))
		r.begin(passed)
	}
	return ok
}

func (r *runtimeCaller) expr(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.Fail:
		return &core.Abort{Place: e.Place, Format: r.format(e), Args: r.widenAll(e.Args)}
	case *core.Prim:
		if call := core.SystemCall(e.Op); call != nil {
			return call.Of(r.widenAll(e.Args)...)
		}
	}
	return e
}

var directives = map[core.Type]string{
	core.Bool: "%b", core.Byte: "%c", core.Int: "%i", core.Long: "%l", core.Flt: "%f", core.Real: "%r",
}

func (r *runtimeCaller) format(e *core.Fail) string {
	pieces := strings.Split(strings.ReplaceAll(e.Message, "%", "%%"), "{}")
	format, rest := pieces[0], e.Args
	for _, piece := range pieces[1:] {
		if directive, isScalar := directives[r.TypeOf(rest[0])]; isScalar {
			format, rest = format+directive+piece, rest[1:]
		} else { // text is a buffer, a start and a length
			format, rest = format+"%t"+piece, rest[3:]
		}
	}
	return format
}

func (r *runtimeCaller) widenAll(atoms []core.Expr) []core.Expr {
	widened := make([]core.Expr, len(atoms))
	for i, atom := range atoms {
		widened[i] = r.widen(atom)
	}
	return widened
}
