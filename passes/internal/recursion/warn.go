package recursion

import "albsc/lang/source"

// WarnOfNoBaseCase logs a group of Findings.NoBaseCase, at the first of its calls.
func WarnOfNoBaseCase(log *source.Log, calls []Call) *source.Diagnostic {
	first := calls[0]
	if first.Callee == first.Caller {
		return log.Warnf(first.Span, "%s calls itself on every path, so it never returns", first.Caller.Name).
			WithHint("give it a base case: a path that ends without this call")
	}
	d := log.Warnf(first.Span, "%s leads back to itself on every path, so it never returns", first.Caller.Name)
	return NoteWayBack(d, calls, first.Caller).WithHint("give one of these functions a base case: a path that ends without such a call")
}

// NoteWayBack adds to d the place where another function of a cycle calls f, if one does.
func NoteWayBack(d *source.Diagnostic, calls []Call, f *Function) *source.Diagnostic {
	for _, call := range calls {
		if call.Callee == f && call.Caller != f && !call.Span.IsZero() {
			return d.WithNote(call.Span, "it comes back to %s here", f.Name)
		}
	}
	return d
}

// WarnOfNoProgress logs one of Findings.NoProgress.
func WarnOfNoProgress(log *source.Log, call Call) *source.Diagnostic {
	if len(call.Caller.Params) == 0 {
		return log.Warnf(call.Span, "%s calls itself with nothing changed, so this call never returns", call.Caller.Name).
			WithHint("give it a parameter that brings each call nearer to the base case")
	}
	return log.Warnf(call.Span, "%s calls itself with its own arguments unchanged, so this call never returns", call.Caller.Name).
		WithHint("change an argument, so that each call is nearer to the base case")
}
