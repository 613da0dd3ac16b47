package back

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// shape is what a record or a closure looks like in its cell.
type shape struct {
	tag int32
	*core.Record
}

func (x *laidOut) caseShape(data, name form.Name) (s shape, isBoxed bool) {
	if l := x.caseLayout(data, name); l.Representation == core.AsObject {
		return shape{l.Tag.Number, l.Record[0]}, true
	}
	return s, false
}

// built gives the shape of the object that e makes, if it is sure to take a cell.
func (x *laidOut) built(e core.Expr) (s shape, isBoxed bool) {
	switch e := e.(type) {
	case *core.Construct:
		return x.caseShape(e.Data, e.Case)
	case *core.MakeClosure:
		return shape{core.ClosureTag, x.closureRecord(e.Code)}, true
	}
	return s, false
}

// dismantled gives the shape of the object that d takes apart, if it is sure to have a cell.
func (x *laidOut) dismantled(d *core.Dismantle) (s shape, isBoxed bool) {
	if data, ok := x.TypeOf(d.Value).(*core.DataType); ok {
		return x.caseShape(data.Name, d.Case)
	}
	return shape{core.ClosureTag, x.closureRecord(d.Case)}, true
}

// header gives the operands of allocate.
func (x *laidOut) header(s shape) []core.Expr {
	return []core.Expr{integer(wordsIn(s.Record)), integer(s.tag), integer(x.countedIn(s.Record))}
}

// fill stores in cell all but the header of the object that e makes.
func (x *laidOut) fill(cell, e core.Expr) {
	s, _ := x.built(e)
	x.storeFields(core.InField, cell, 0, s.Record, core.Arguments(e))
	if closure, ok := e.(*core.MakeClosure); ok {
		x.do(&core.Store{Region: core.InField, Base: cell, Offset: closureCodeOffset, Value: x.name("code", &core.FuncRef{Name: closure.Code})})
	}
}
