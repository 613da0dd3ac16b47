package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/pass"
)

var narrowLookups = pass.NewChecking(pass.Info{
	Name: "narrow-lookups", From: ltcl.Scoped, To: ltcl.Narrowed,
	Summary: "Work out which candidates of each use can have been declared by then",
	Purpose: `
Nearly always one candidate is sure to be declared and none before it can be, so the lookup becomes
that variable. Any other becomes a search: the possible candidates, and then the certain one.

    (lookup n n.2 n.1)                  n.1
    (when c (declare n.2 5))      =>    (when c (declare n.2 5))
    (lookup n n.2 n.1)                  (search n (n.2) n.1)

A function's body counts as running only once its name has been read. So functions can use what is
declared below them, and each other, at no cost.`,
	Example: pickExample,
}, narrow)

func narrow(p *ltcl.Program, log *source.Log) *ltcl.Program {
	t := &timeline{frame: &frame{}, histories: map[*ltcl.Var]*history{}, uses: map[*ltcl.Lookup]use{}}
	t.visit(p.Body)
	var rewrite func(form.Node) form.Node
	rewrite = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *ltcl.Lookup:
			search := t.search(n, log)
			if isDecided(search) {
				return search.Certain
			}
			return search
		case *ltcl.Update:
			search, value := t.search(n.Target, log), form.At(n.Value.Span(), rewrite(n.Value).(ltcl.Expr))
			if isDecided(search) {
				return &ltcl.Set{Var: search.Certain, Value: value}
			}
			return &ltcl.SearchAndSet{Target: search, Value: value}
		}
		return form.MapChildren(n, rewrite)
	}
	return form.MapChildren(p, rewrite)
}

func isDecided(s *ltcl.Search) bool { return len(s.Possible) == 0 && s.Certain != nil }

func (t *timeline) search(lookup *ltcl.Lookup, log *source.Log) *ltcl.Search {
	s, u := form.At(lookup.Span(), &ltcl.Search{Place: lookup.Place, Name: lookup.Name}), t.uses[lookup]
	for _, v := range lookup.Candidates {
		if t.histories[v].isCertainAt(u) {
			s.Certain = v
			return s
		}
		if t.histories[v].isPossibleAt(u) {
			s.Possible = append(s.Possible, v)
		}
	}
	if len(lookup.Candidates) > 0 && len(s.Possible) == 0 {
		log.Warnf(lookup.Span(), "%s is used before its declaration has run", lookup.Name).
			WithNote(lookup.Candidates[0].Span(), "it is declared here")
	}
	return s
}

// isCertainAt reports whether the variable is sure to be declared at u. A use in an inner function sees
// what was declared when that was made, and what stays declared from when it can first be called.
func (h *history) isCertainAt(u use) bool {
	if u.frame == h.owner {
		return h.declaredAt(u.when)
	}
	inner := u.frame
	for inner.parent != h.owner {
		inner = inner.parent
	}
	return h.declaredAt(inner.made) || h.declaredFrom(inner.callable)
}

// isPossibleAt reports whether a declaration of the variable may run before u. One below u may, if u is
// in a loop or an inner function.
func (h *history) isPossibleAt(u use) bool {
	mayRunLater := u.inLoop || u.frame != h.owner
	return len(h.periods) > 0 && (mayRunLater || h.periods[0].from <= u.when)
}
