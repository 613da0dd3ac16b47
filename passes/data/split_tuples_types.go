package data

import (
	"slices"
	"strconv"

	"albsc/lang/core"
)

func isTuple(t core.Type) bool {
	_, ok := t.(*core.TupleType)
	return ok
}

// isWindow reports whether t is what flatten-lists makes of a list.
func isWindow(t core.Type) bool {
	tuple, ok := t.(*core.TupleType)
	if ok = ok && len(tuple.Items) == 3; ok {
		_, ok = tuple.Items[0].(*core.BufferType)
	}
	return ok
}

// flattenType leaves no tuple inside another, or among the parameters of a function.
func flattenType(t core.Type) core.Type {
	switch t := t.(type) {
	case *core.TupleType:
		if slices.ContainsFunc(t.Items, isTuple) {
			return core.TupleOf(core.Parts(t)...)
		}
	case *core.FuncType:
		if slices.ContainsFunc(t.Params, isTuple) {
			return &core.FuncType{Params: core.Parts(t.Params...), Result: t.Result}
		}
	}
	return t
}

// partsOf makes a variable for each word of a value of type t.
func partsOf(name string, t core.Type) []*core.Var {
	tuple, ok := t.(*core.TupleType)
	if !ok {
		return []*core.Var{core.NewVar(name, t)}
	}
	var parts []*core.Var
	for i, item := range tuple.Items {
		suffix := strconv.Itoa(i + 1)
		if isWindow(t) {
			suffix = [...]string{"buffer", "start", "length"}[i]
		}
		parts = append(parts, partsOf(name+"-"+suffix, item)...)
	}
	return parts
}
