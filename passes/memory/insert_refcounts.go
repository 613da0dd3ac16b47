// Package memory makes a program manage its memory, by counting references.
package memory

import (
	"albsc/lang/core"
	"albsc/passes/pass"
)

// InsertRefcounts makes reference counting explicit.
var InsertRefcounts = pass.Sequence(pass.Info{
	Name: "insert-refcounts", From: core.Borrowing, To: core.Counted,
	Summary: "Retain what is used again, and release each object at its last use",
	Purpose: `
An operation either takes over an operand's count or borrows the operand. What is still needed
afterwards says where a count is missing or left over:

    (let (ys.1 ...) (buffer-push-back xs.1 ...))      (retain xs.1)
    (let (x.1 int) (buffer-get xs.1 0))           =>  (let (ys.1 ...) (buffer-push-back xs.1 ...))
                                                      (let (x.1 int) (buffer-get xs.1 0))
                                                      (release xs.1)

Releasing as early as possible, as in Perceus, keeps tail calls in tail position, and leaves an
object unshared as often as possible, so that it can be updated in place. A field or an item gets no
count of its own while the object that it was read from is still needed. Nor does what is read from
a cell, an array or a global, if no reference is overwritten before its last use.`,
	Example: pass.ALBS(`
{<int> : int} grown = xs [ rtn listLength (xs + [4]) + head xs; ]
print grown [1, 2, 3];`),
}, FindLoans, FindLastUses, PlaceCounts)
