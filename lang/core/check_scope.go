package core

// scope is a point in a function, as a path back to its start with one link for each binding.
// A variable is visible wherever the path passes through its link. That rule serves nested
// expressions and flow graphs alike.
//
// The skip links are those of a skew-binary random-access list. Where the two skips above a scope
// are equally long, its own covers both; otherwise it is the parent. So the scopes at depths 1 to 7
// skip to 0, 1, 0, 3, 4, 3 and 0, and the way from 6 to 2 is 6, 3, 2.
type scope struct {
	parent *scope
	skip   *scope // a further ancestor, placed so that any is reached in logarithmic time
	depth  int
}

func newScope() *scope {
	root := &scope{}
	root.skip = root
	return root
}

func (s *scope) extend() *scope {
	inner := &scope{parent: s, skip: s, depth: s.depth + 1}
	if s.depth-s.skip.depth == s.skip.depth-s.skip.skip.depth {
		inner.skip = s.skip.skip
	}
	return inner
}

func (s *scope) ancestor(depth int) *scope {
	for s.depth > depth {
		if s.skip.depth >= depth {
			s = s.skip
		} else {
			s = s.parent
		}
	}
	return s
}

func (s *scope) sees(binding *scope) bool {
	return binding != nil && s.ancestor(binding.depth) == binding
}

// meet returns the scope of what both s and other see.
func (s *scope) meet(other *scope) *scope {
	s, other = s.ancestor(other.depth), other.ancestor(s.depth)
	for s != other {
		if s.skip != other.skip {
			s, other = s.skip, other.skip
		} else {
			s, other = s.parent, other.parent
		}
	}
	return s
}
