package scope_test

import (
	"slices"
	"testing"

	"albsc/passes/internal/scope"
)

func TestAScopeShadowsUntilItCloses(t *testing.T) {
	var s scope.Stack[string, int]
	s.Bind("x", 1)
	s.Enter()
	if _, ok := s.LookupInnermost("x"); ok {
		t.Error("a new scope has an x of its own")
	}
	s.Bind("x", 2)
	s.Bind("y", 3)
	if got := slices.Collect(s.Meanings("x")); !slices.Equal(got, []int{2, 1}) {
		t.Errorf("inside, x means %v", got)
	}
	s.Leave()
	if x, _ := s.LookupInnermost("x"); x != 1 {
		t.Errorf("outside, x means %d", x)
	}
	if _, ok := s.Lookup("y"); ok || !slices.Equal(s.Names(), []string{"x"}) {
		t.Errorf("y outlives its scope: %v", s.Names())
	}
}
