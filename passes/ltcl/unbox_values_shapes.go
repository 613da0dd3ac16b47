package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// shape is how unbox-values keeps a place: as the one field of a case. A nil shape keeps the tag.
type shape struct {
	data, name form.Name
	field      core.Type
}

func (s *shape) typeOr(tagged core.Type) core.Type {
	if s == nil {
		return tagged
	}
	return s.field
}

func (s *shape) tag(field core.Expr) core.Expr {
	if s == nil {
		return field
	}
	return &core.Construct{Data: s.data, Case: s.name, Args: []core.Expr{field}}
}

// untag makes e give its values in the given shapes, one for each. It works at the exits of e, so a
// call in tail position stays there if both functions give the same shape.
func untag(e core.Expr, shapes []*shape) core.Expr {
	if !slices.ContainsFunc(shapes, func(s *shape) bool { return s != nil }) {
		return e
	}
	return core.MapExits(e, func(exit core.Expr) core.Expr {
		switch {
		case core.Diverges(exit):
			return exit
		case len(shapes) == 1:
			return form.At(exit.Span(), shapes[0].fieldOf(exit))
		}
		items := slices.Clone(exit.(*core.Tuple).Items)
		for i, item := range items {
			items[i] = untag(item, shapes[i:i+1])
		}
		return form.At(exit.Span(), &core.Tuple{Items: items})
	})
}

func (s *shape) fieldOf(value core.Expr) core.Expr {
	if known, ok := value.(*core.Construct); ok {
		return known.Args[0]
	}
	// No case at all reaches value, so this code never runs. But it must have the right type.
	field := core.NewVar(string(s.name), s.field)
	return &core.Match{
		Value: value, Arms: []*core.Arm{{Case: s.name, Fields: []*core.Var{field}, Body: field}},
		Default: []*core.Default{{Body: &core.Fail{Message: "a value has a type that it cannot have"}}},
	}
}
