package form

import "reflect"

// EachChild calls visit on the nodes directly inside n, in order. Annotations and the variables
// that n binds are not among them.
func EachChild(n Node, visit func(Node)) { eachIn(n, schemaOf(n).children, visit) }

// EachBinder calls visit on the variables that n itself binds.
func EachBinder(n Node, visit func(Node)) { eachIn(n, schemaOf(n).binders, visit) }

// Walk calls visit on n and, wherever it returns true, on the nodes inside.
func Walk(n Node, visit func(Node) bool) {
	var walk func(Node)
	walk = func(n Node) {
		if visit(n) {
			EachChild(n, walk)
		}
	}
	walk(n)
}

// Each calls visit on every node of type N in root, outermost first.
func Each[N Node](root Node, visit func(N)) {
	Walk(root, func(n Node) bool {
		if wanted, ok := n.(N); ok {
			visit(wanted)
		}
		return true
	})
}

// Size counts the nodes in n.
func Size(n Node) int {
	size := 0
	Walk(n, func(Node) bool { size++; return true })
	return size
}

// MapChildren returns n with each child replaced by what change makes of it. It copies n only if
// a child changed, and new nodes inherit the span of the child that they replace.
func MapChildren[N Node](n N, change func(Node) Node) N {
	node, s := asNode(n)
	return retyped(n, node, mapIn(node, s.children, change))
}

// MapBinders is MapChildren for the variables that n itself binds.
func MapBinders[N Node](n N, change func(Node) Node) N {
	node, s := asNode(n)
	return retyped(n, node, mapIn(node, s.binders, change))
}

// MapAnnotations is MapChildren for n's own annotations.
func MapAnnotations[N Node](n N, change func(Node) Node) N {
	node, s := asNode(n)
	return retyped(n, node, mapIn(node, s.annotations, change))
}

// Rewrite applies rule to every node of root, innermost first. A rule returns the nodes that it
// has nothing to say about, so it needs cases only for the forms it is about. If the rule may
// turn root into another form, N must be an interface that covers both.
func Rewrite[N Node](root N, rule func(Node) Node) N {
	var rewrite func(Node) Node
	rewrite = func(n Node) Node { return rule(mapIn(n, schemaOf(n).children, rewrite)) }
	return inherit(root, rewrite(root)).(N)
}

func inherit(old, replacement Node) Node {
	if isSame(old, replacement) {
		return replacement
	}
	return At(old.Span(), replacement)
}

func eachIn(n Node, fields []field, visit func(Node)) {
	for i := range fields {
		if f := &fields[i]; f.isDirect {
			f.each(n, visit)
		} else {
			eachValue(reflect.ValueOf(n).Elem().Field(f.index), visit)
		}
	}
}

func eachValue(v reflect.Value, visit func(Node)) {
	if v.Kind() == reflect.Slice {
		for i := range v.Len() {
			eachValue(v.Index(i), visit)
		}
	} else if !isNil(v) {
		visit(v.Interface().(Node))
	}
}

func isNil(v reflect.Value) bool {
	return (v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer) && v.IsNil()
}

func mapIn(n Node, fields []field, change func(Node) Node) Node {
	result := n
	for i := range fields {
		if f := &fields[i]; f.isDirect {
			result = f.mapInto(n, result, change)
			continue
		}
		mapped, changed := mapValue(reflect.ValueOf(n).Elem().Field(fields[i].index), change)
		if !changed {
			continue
		}
		if result == n {
			result = Copy(n)
		}
		reflect.ValueOf(result).Elem().Field(fields[i].index).Set(mapped)
	}
	return result
}

func mapValue(v reflect.Value, change func(Node) Node) (mapped reflect.Value, changed bool) {
	if v.Kind() != reflect.Slice {
		if isNil(v) {
			return v, false
		}
		old := v.Interface().(Node)
		replacement := inherit(old, change(old))
		return reflect.ValueOf(replacement), replacement != old
	}
	for i := range v.Len() {
		element, elementChanged := mapValue(v.Index(i), change)
		if !elementChanged {
			continue
		}
		if !changed {
			mapped, changed = reflect.MakeSlice(v.Type(), v.Len(), v.Len()), true
			reflect.Copy(mapped, v)
		}
		mapped.Index(i).Set(element)
	}
	return mapped, changed
}

// Copy returns a new node with n's span and fields, for a pass to change some of them.
func Copy[N Node](n N) N {
	original := reflect.ValueOf(n).Elem()
	duplicate := reflect.New(original.Type())
	duplicate.Elem().Set(original)
	return withData(n, duplicate.UnsafePointer())
}

// Clone copies root with a fresh variable for each that it binds, as it must be before it can stand in
// a second place.
func Clone[N Node](root N) N {
	fresh := map[Node]Node{}
	Walk(root, func(n Node) bool {
		EachBinder(n, func(binder Node) { fresh[binder] = Copy(binder) })
		return true
	})
	rename := func(binder Node) Node { return fresh[binder] }
	return Rewrite(root, func(n Node) Node {
		if renamed := fresh[n]; renamed != nil {
			return renamed
		}
		return MapBinders(n, rename)
	})
}
