package lcases

import (
	"fmt"
	"slices"
	"strings"

	"albsc/lang/form"
)

// Kind tells the kinds of Shape apart.
type Kind uint8

// The kinds of Shape, and their Parts.
const (
	ScalarShape   Kind = iota
	TupleShape         // the items
	OrShape            // the arguments of the type
	FunctionShape      // the input and the output
	ThunkShape         // the result
	CellShape          // what it remembers
	argumentShape      // a type function or a gap, which no value has
)

// Shape is a type without variables, as the values see it: a tuple type and its product have the
// same one. Equal shapes are the same pointer.
type Shape struct {
	Kind  Kind
	Name  form.Name // of the type, unless it has none
	Parts []*Shape
	// Payloads has the payload of each case of an or-type, or nil for a case without one.
	Payloads map[form.Name]*Shape
	// Recursive marks a tuple that holds itself, and so cannot be laid out flat.
	Recursive bool
	// Type is one way to write it.
	Type Type

	id, depth, size int
}

func (s *Shape) String() string { return Notation(s.Type) }

// Limits on a type that is in use. Only one that recursion makes ever larger should meet them.
const (
	maxDepth = 2_500
	maxTypes = 200_000
)

// typeTable gives each type its Shape, by hash-consing.
type typeTable struct {
	*Index
	fail      func(format string, args ...any)
	byKey     map[string]*Shape
	byType    map[Type]*Shape
	recursive map[*TupleType]*TupleType // for one that holds itself: the first with the same fields
	unfilled  []*Shape                  // or-types whose payloads are not yet known
}

func newTypeTable(p *Program, fail func(string, ...any)) *typeTable {
	s := &typeTable{
		Index: NewIndex(p), fail: fail,
		byKey: map[string]*Shape{}, byType: map[Type]*Shape{}, recursive: map[*TupleType]*TupleType{},
	}
	byFields := map[string]*TupleType{}
	for _, part := range p.Parts {
		if d, ok := part.(*TupleType); ok && s.mentions(d.Product(), d, map[*TupleType]bool{}) {
			key := fmt.Sprint(d.Params, form.Print(d.Product()))
			if byFields[key] == nil {
				byFields[key] = d
			}
			s.recursive[d] = byFields[key]
		}
	}
	return s
}

// mentions reports whether writing out the tuple types in t leads to wanted.
func (s *typeTable) mentions(t Type, wanted *TupleType, seen map[*TupleType]bool) (found bool) {
	form.Each(t, func(part Type) {
		name, _ := NameOf(part)
		if d := s.TupleTypes[name]; d != nil && !found && !seen[d] {
			seen[d] = true
			found = d == wanted || s.mentions(d.Product(), wanted, seen)
		}
	})
	return found
}

// of gives the shape of a type that values can have.
func (s *typeTable) of(t Type) *Shape {
	shape := s.value(t)
	for len(s.unfilled) > 0 {
		next := s.unfilled[len(s.unfilled)-1]
		s.unfilled = s.unfilled[:len(s.unfilled)-1]
		d := s.OrTypes[next.Name]
		_, args := NameOf(next.Type)
		next.Payloads = make(map[form.Name]*Shape, len(d.Cases))
		for _, c := range d.Cases {
			if next.Payloads[c.Name] = nil; c.Payload != nil {
				next.Payloads[c.Name] = s.value(Substitute(c.Payload, d.Params, args))
			}
		}
	}
	return shape
}

func (s *typeTable) value(t Type) *Shape {
	shape := s.argument(t)
	if _, isGap := t.(*Gap); shape.Kind == argumentShape && !isGap {
		s.fail("%s is a type function, and no value has it as its type", shape)
	}
	return shape
}

func (s *typeTable) argument(t Type) *Shape {
	if s.byType[t] == nil {
		s.byType[t] = s.build(t)
	}
	return s.byType[t]
}

func mapTypes(types []Type, shape func(Type) *Shape) []*Shape {
	all := make([]*Shape, len(types))
	for i, t := range types {
		all[i] = shape(t)
	}
	return all
}

func (s *typeTable) build(t Type) *Shape {
	switch t := t.(type) {
	case *Product:
		return s.intern(TupleShape, "", t, mapTypes(t.Items, s.value)...)
	case *Arrow:
		return s.intern(FunctionShape, "", t, s.value(t.Input), s.value(t.Output))
	case *TypeFunction:
		return s.intern(argumentShape, "", t, s.argument(t.Body))
	case *Gap:
		return s.intern(argumentShape, form.Name(fmt.Sprint(t.Number)), t)
	}
	name, args := NameOf(t)
	if arity, ok := s.Arity(name); !ok || arity != len(args) {
		s.fail("%s is not a declared type with the right number of arguments", Notation(t))
	}
	switch d := s.TupleTypes[name]; {
	case name == FromIO:
		return s.intern(ThunkShape, name, t, s.value(args[0]))
	case d != nil && s.recursive[d] != nil:
		return s.recursiveTuple(s.recursive[d], t, args)
	case d != nil:
		return s.argument(Substitute(d.Product(), d.Params, args))
	case s.OrTypes[name] != nil:
		return s.intern(OrShape, name, t, mapTypes(args, s.argument)...)
	}
	return s.intern(ScalarShape, name, t)
}

// recursiveTuple gives the shape of a recursive tuple type, and makes it the shape of its product too.
func (s *typeTable) recursiveTuple(d *TupleType, t Type, args []Type) *Shape {
	shape := s.intern(TupleShape, d.Name, t, mapTypes(args, s.argument)...)
	if !shape.Recursive {
		shape.Recursive, shape.size = true, 1
		shape.Parts = mapTypes(Substitute(d.Product(), d.Params, args).(*Product).Items, s.value)
		key := keyOf(TupleShape, "", shape.Parts)
		if other := s.byKey[key]; other != nil {
			s.fail("the recursive tuple type %s has the same fields as %s; make one of them an or_type", shape, other)
		}
		s.byKey[key] = shape
	}
	return shape
}

func keyOf(kind Kind, name form.Name, parts []*Shape) string {
	var key strings.Builder
	key.WriteByte(byte(kind))
	key.WriteString(string(name))
	for _, part := range parts {
		key.Write([]byte{0, byte(part.id), byte(part.id >> 8), byte(part.id >> 16)})
	}
	return key.String()
}

// intern finds or makes a shape. If t is nil, the parts say how to write it.
func (s *typeTable) intern(kind Kind, name form.Name, t Type, parts ...*Shape) *Shape {
	key := keyOf(kind, name, parts)
	if shape := s.byKey[key]; shape != nil {
		return shape
	}
	shape := &Shape{Kind: kind, Name: name, Parts: slices.Clone(parts), Type: t, id: len(s.byKey), size: 1}
	var written []Type
	for _, part := range parts {
		shape.depth, written = max(shape.depth, part.depth+1), append(written, part.Type)
		if kind != OrShape {
			shape.size += part.size
		}
	}
	switch {
	case t != nil:
	case kind == TupleShape:
		shape.Type = &Product{Items: written}
	case kind == FunctionShape:
		shape.Type = &Arrow{Input: written[0], Output: written[1]}
	default:
		shape.Type = Named(name, written...)
	}
	if shape.depth > maxDepth || shape.size > MaxTypeSize || shape.id > maxTypes {
		s.fail("the type %.60s... is too large, or grows without end through recursion", shape)
	}
	if s.byKey[key] = shape; kind == OrShape {
		s.unfilled = append(s.unfilled, shape)
	}
	return shape
}
