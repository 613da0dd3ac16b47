// Package flat reads functions that are basic blocks. Nothing nests there, so two loops see it all.
package flat

import (
	"iter"

	"albsc/lang/core"
)

// Open gives the statements of a point, and what ends it.
func Open(point *core.Point) ([]core.Stmt, core.Expr) {
	if block, ok := point.Body.(*core.Block); ok {
		return block.Stmts, block.Result
	}
	return nil, point.Body
}

// Operations gives the value of each let, and the end of each point.
func Operations(functions ...*core.Function) iter.Seq[core.Expr] {
	return func(yield func(core.Expr) bool) {
		for _, f := range functions {
			for _, point := range f.Body.(*core.Blocks).Points {
				for e := range OperationsAt(point) {
					if !yield(e) {
						return
					}
				}
			}
		}
	}
}

// OperationsAt is Operations for one point.
func OperationsAt(point *core.Point) iter.Seq[core.Expr] {
	return func(yield func(core.Expr) bool) {
		stmts, end := Open(point)
		for _, stmt := range stmts {
			if let, ok := stmt.(*core.Let); ok && !yield(let.Value) {
				return
			}
		}
		yield(end)
	}
}
