package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// inlinedAt notes in the spans of body which call it replaces, so that a call trace still has that frame.
func inlinedAt(call source.Span, body core.Expr) core.Expr {
	if call.IsZero() || call.IsTailCall && call.InlinedAt == nil { // there was no frame
		return body
	}
	extended := map[*source.Span]*source.Span{nil: &call}
	var extend func(source.Span) source.Span
	extend = func(span source.Span) source.Span {
		if inner := span.InlinedAt; extended[inner] == nil {
			longer := extend(*inner)
			extended[inner] = &longer
		}
		span.InlinedAt = extended[span.InlinedAt]
		return span
	}
	var note func(form.Node) form.Node
	note = func(n form.Node) form.Node {
		switch n.(type) {
		case form.Var, *core.Const, *core.Lambda: // a lambda runs in a frame of its own
			return n
		}
		span := call
		if !n.Span().IsZero() {
			span = extend(n.Span())
		}
		return form.CopyAt(span, form.MapChildren(n, note))
	}
	return note(body).(core.Expr)
}
