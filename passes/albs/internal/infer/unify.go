package infer

import (
	"slices"

	"albsc/lang/albs"
)

// unknown is a type that is still to be found. Type is nil until then.
type unknown struct{ albs.Type }

// Keyword is how an unknown is spelled in a message.
func (*unknown) Keyword() string { return "T" }

// broken is the type of an expression that has had its error. It agrees with every type, so that
// one fault gives one message.
var broken albs.Type = &unknown{}

func isBroken(t albs.Type) bool { return t == broken }

func isUnknown(t albs.Type) bool {
	_, ok := t.(*unknown)
	return ok
}

// resolve looks through the unknowns that have been found.
func resolve(t albs.Type) albs.Type {
	u, ok := t.(*unknown)
	if !ok || u.Type == nil {
		return t
	}
	u.Type = resolve(u.Type)
	return u.Type
}

// contains reports whether t or any part of it satisfies wanted.
func contains(t albs.Type, wanted func(albs.Type) bool) bool {
	switch t := resolve(t).(type) {
	case *albs.ListType:
		return contains(t.Elem, wanted)
	case *albs.FuncType:
		return contains(t.Result, wanted) || slices.ContainsFunc(t.Params, func(p albs.Type) bool { return contains(p, wanted) })
	default:
		return wanted(t)
	}
}

// unify fills in unknowns so that a and b become the same type, and reports whether they can.
// An unknown takes the other type; two lists or two functions are unified part by part:
//
//	{T <int> : T} and {flt U : flt}     T is flt, and U is <int>
//	T and <T>                           fails: the occurs check
func unify(a, b albs.Type) bool {
	a, b = resolve(a), resolve(b)
	if a == b || a == broken || b == broken {
		return true
	}
	if !isUnknown(a) && isUnknown(b) {
		a, b = b, a
	}
	switch a := a.(type) {
	case *unknown:
		if contains(b, func(part albs.Type) bool { return part == a }) {
			return false // no type is a part of itself
		}
		a.Type = b
		return true
	case *albs.ListType:
		b, ok := b.(*albs.ListType)
		return ok && unify(a.Elem, b.Elem)
	case *albs.FuncType:
		b, ok := b.(*albs.FuncType)
		return ok && slices.EqualFunc(a.Params, b.Params, unify) && unify(a.Result, b.Result)
	}
	return false
}

// substitute returns t with what was found for its unknowns, and what open makes of the others.
func substitute(t albs.Type, open func(*unknown) albs.Type) albs.Type {
	switch t := resolve(t).(type) {
	case *unknown:
		return open(t)
	case *albs.ListType:
		if elem := substitute(t.Elem, open); elem != t.Elem {
			return albs.ListOfType(elem)
		}
		return t
	case *albs.FuncType:
		f := &albs.FuncType{Result: substitute(t.Result, open)}
		for _, param := range t.Params {
			f.Params = append(f.Params, substitute(param, open))
		}
		return f
	default:
		return t
	}
}

// known returns as much of t as has been found.
func known(t albs.Type) albs.Type { return substitute(t, func(u *unknown) albs.Type { return u }) }

// withDefaults returns t without unknowns: those that nothing has decided become int.
func withDefaults(t albs.Type) albs.Type {
	return substitute(t, func(u *unknown) albs.Type {
		unify(u, albs.Int)
		return albs.Int
	})
}
