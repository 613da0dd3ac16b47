package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// UnboxValues takes the tags off values whose type is always the same.
var UnboxValues = pass.Sequence(pass.Info{
	Name: "unbox-values", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Keep without a tag what is always a number, always a boolean or always an array",
	Purpose: `
A place that only one case can reach holds the case's field instead. A write takes the tag off and a
read puts it back, and wherever the two meet, they cancel, and the check goes too:

    (function next ((n.1 (data value))) (data value)
      (block
        (let (n.2 int) (match n.1 (case number ((number.1 int)) number.1) (else (fail ...))))
        (construct value number (int+ n.2 1))))
    =>
    (function next ((n.1 int)) int (int+ n.1 1))

It comes after remove-assignments, so a variable that is null at first and a number later is two
places. What comes out of an array or an unknown call can be anything, and keeps its tag.`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, internStrings, untagPlaces, cancelTags, dropIdentities)

var cancelTags = pass.New(pass.Info{
	Name: "cancel-tags", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Drop the checks of the tags that untag-places put back",
	Purpose: `
This is remove-repeated-checks once more, now that the whole program has been searched for types:

    (let (n.2 int) (match (construct value number n.1) (case number ...) (else (fail ...))))
    (int+ n.2 1)
    =>
    (int+ n.1 1)

If that was the last check, or the last comparison of unknown values, its library function goes too.`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, cancelAllTags)

func cancelAllTags(p *core.Program) *core.Program {
	c := newCanceller(p)
	p = form.MapChildren(p, c.rewrite)
	return p.WithFunctions(slices.DeleteFunc(slices.Clone(p.Functions), func(f *core.Function) bool {
		return (f.Name == describeValue || f.Name == ltcl.SameValues) && !c.called[f.Name]
	}))
}
