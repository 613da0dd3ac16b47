package lcases

import "slices"

// items gives the types of the items of a tuple, and nil for any other type.
func (x *Index) items(t Type) []Type {
	if product, ok := t.(*Product); ok {
		return product.Items
	}
	name, args := NameOf(t)
	if d := x.TupleTypes[name]; d != nil && len(args) == len(d.Params) {
		return Substitute(d.Product(), d.Params, args).(*Product).Items
	}
	return nil
}

// same reports whether values of one type can stand for those of the other. A tuple type is the
// same as its product, and so tuple types are compared by their items.
func (x *Index) same(a, b Type) bool {
	return (&comparison{Index: x, assumed: map[[2]string]bool{}}).same(a, b)
}

type comparison struct {
	*Index
	// assumed has the pairs of tuple types that have been opened. A recursive type leads back to
	// such a pair, and if no difference is found on the way, there is none.
	assumed map[[2]string]bool
	steps   int
}

func (c *comparison) same(a, b Type) bool {
	// Types that keep growing as they are opened are left to monomorphise, which refuses them.
	const mostOpened, mostSteps = 1000, 10 * MaxTypeSize
	if c.steps++; a == b || len(c.assumed) > mostOpened || c.steps > mostSteps {
		return true
	}
	headA, argsA, _ := HeadOf(a)
	headB, argsB, _ := HeadOf(b)
	switch {
	case headA == headB && headA.Name != "" && len(argsA)+len(argsB) == 0:
		return true
	case headA == headB && headA.Name == EmptyVal:
		return true // it also stands for a type function that nothing decides, and ignores the arguments
	case c.TupleTypes[headA.Name] != nil || c.TupleTypes[headB.Name] != nil:
		pair := [2]string{Notation(a), Notation(b)}
		if c.assumed[pair] {
			return true
		}
		c.assumed[pair] = true
		return c.all(c.items(a), c.items(b))
	}
	switch a := a.(type) {
	case *Product:
		return c.all(a.Items, c.items(b))
	case *Arrow:
		b, ok := b.(*Arrow)
		return ok && c.same(a.Input, b.Input) && c.same(a.Output, b.Output)
	case *TypeFunction:
		b, ok := b.(*TypeFunction)
		return ok && a.Arity == b.Arity && c.same(a.Body, b.Body)
	case *Gap:
		b, ok := b.(*Gap)
		return ok && a.Number == b.Number
	}
	return headA == headB && headA.Name != "" && c.all(argsA, argsB)
}

func (c *comparison) all(as, bs []Type) bool { return slices.EqualFunc(as, bs, c.same) }
