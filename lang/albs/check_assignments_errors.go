package albs

import "albsc/lang/source"

// read checks a use of s, which is nil for a variable that has had its value from the start.
func (c *assignmentChecker) read(s *slot, at source.Span) {
	if s == nil || s.surely || s.reported || c.unreachable {
		return
	}
	inner := c.depth > s.depth
	callsLaterFunction := inner && s.isFunction
	readsLaterGlobal := c.inGlobalFunction && s.Var == nil && s.everSet
	switch {
	case callsLaterFunction || readsLaterGlobal:
		return // only a run can tell whether this comes too early
	case s.isFunction:
		c.log.Errorf(at, "%s is used before its definition", s).
			WithNote(s.declaration, "only declared here").
			WithHint("move the definition above this use")
	case s.maybe:
		c.log.Errorf(at, "%s may have no value here", s).
			WithNote(s.assignment, "assigned here, but not on every path").
			WithHint("assign it in every branch, a last else included")
	case inner && s.everSet:
		c.log.Errorf(at, "%s has no value yet where this function is defined", s).
			WithNote(s.declaration, "declared here without a value").
			WithHint("a function captures values, so assign %s above it", s)
	default:
		c.log.Errorf(at, "%s has no value here", s).WithNote(s.declaration, "declared here without a value")
	}
	s.reported = true
}

// assign checks and records an assignment.
func (c *assignmentChecker) assign(target Target, at source.Span) {
	const immutable = "a variable never changes: declare another for the new value"
	switch s := c.slots[target]; {
	case s == nil:
		c.log.Errorf(at, "%s already has a value", target).WithNote(target.Var.Span(), "first assigned here").WithHint(immutable)
	case s.isFunction:
		c.log.Errorf(at, "the function %s cannot be assigned", s).WithNote(s.declaration, "declared here")
	case s.surely:
		c.log.Errorf(at, "%s already has a value", s).WithNote(s.assignment, "first assigned here").WithHint(immutable)
	case s.depth != c.depth:
		c.log.Errorf(at, "%s cannot be assigned from an inner function", s).
			WithNote(s.declaration, "declared here").
			WithHint("return the value instead")
		s.reported = true
	case s.maybe:
		c.log.Errorf(at, "%s may already have a value", s).WithNote(s.assignment, "first assigned here").WithHint(immutable)
		s.reported = true
	default:
		c.update(s, state{maybe: true, surely: true, assignment: at})
	}
}
