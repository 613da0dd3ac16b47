package form

import (
	"slices"
	"testing"

	"albsc/lang/source"
)

// shape has a method before Span, so that its values start with another word than those of Node.
type shape interface {
	Area() int
	Node
}

type square struct {
	Form `form:"square"`
	Side int
}

type dot int

type drawing struct {
	Form    `form:"drawing"`
	One     shape
	Missing shape `form:"optional"`
	Several []shape
	Frame   *square
	Tiles   []*square
	Rows    [][]shape
}

func (s *square) Area() int   { return s.Side * s.Side }
func (d dot) Area() int       { return int(d) }
func (dot) Span() source.Span { return source.Span{} }

func newDrawing() *drawing {
	return &drawing{
		One: &square{Side: 1}, Several: []shape{dot(1000), &square{Side: 2}}, Frame: &square{Side: 3},
		Tiles: []*square{{Side: 4}, {Side: 5}}, Rows: [][]shape{{dot(6)}},
	}
}

func areas(d *drawing) (all []int) {
	EachChild(d, func(n Node) { all = append(all, n.(shape).Area()) })
	return all
}

func TestEveryKindOfFieldIsMappedInACopy(t *testing.T) {
	original := newDrawing()
	mapped := MapChildren(original, func(n Node) Node {
		if s, ok := n.(*square); ok && s.Side == 1 {
			return dot(7)
		}
		return &square{Side: n.(shape).Area()}
	})
	if got, want := areas(original), []int{1, 1000, 4, 9, 16, 25, 6}; !slices.Equal(got, want) {
		t.Errorf("the original has the areas %v, want %v", got, want)
	}
	if got, want := areas(mapped), []int{7, 1000000, 16, 81, 256, 625, 36}; !slices.Equal(got, want) {
		t.Errorf("the copy has the areas %v, want %v", got, want)
	}
	if got := mapped.One.Area() + mapped.Several[0].Area(); got != 1000007 {
		t.Errorf("through their own sort, the new forms have the area %d", got)
	}
}

func TestAnEqualValueIsNoChange(t *testing.T) {
	original := newDrawing()
	mapped := MapChildren(original, func(n Node) Node {
		if d, ok := n.(dot); ok {
			return dot(d.Area())
		}
		return n
	})
	if mapped != original {
		t.Error("the node was copied")
	}
}

func TestAFieldRefusesAnotherSort(t *testing.T) {
	for name, d := range map[string]*drawing{"interface": {One: dot(1)}, "pointer": {Frame: &square{}}} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("a drawing was stored as a shape")
				}
			}()
			MapChildren(d, func(Node) Node { return &drawing{} })
		})
	}
}
