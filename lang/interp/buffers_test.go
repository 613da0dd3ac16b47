package interp

import (
	"math/rand/v2"
	"slices"
	"testing"

	"albsc/lang/core"
)

func bareMachine(counted bool) *machine {
	return newMachine(compile(&core.Program{Functions: []*core.Function{
		{Name: core.Entry, Result: core.Int, Body: core.Integer(core.Int, 0)},
	}}, Options{Counted: counted}), Options{Counted: counted}, defaultMemoryLimit())
}

// TestListsNeverChange makes lists from one another at random, beside slices that are always copied.
func TestListsNeverChange(t *testing.T) {
	for _, counted := range []bool{false, true} {
		m, random, s := bareMachine(counted), rand.New(rand.NewPCG(1, 2)), sequence{&origin{}, 2}
		var lists [4]window
		var models [4][]value
		for i := range lists {
			lists[i].buffer = m.allocate(s.origin, 0)
		}
		for step := range 100_000 {
			from, to, other := random.IntN(4), random.IntN(4), random.IntN(4)
			if random.IntN(10) > 0 {
				to = from
			}
			w, model, item := lists[from], models[from], []value{integer(step), integer(-step)}
			addend := lists[other]
			m.retainAll([]value{w.list(), addend.list()})
			m.releaseAll(lists[to].list())
			switch choice, n := random.IntN(20), min(w.length, random.IntN(4)); {
			case choice == 0 && w.length+addend.length < 200:
				m.retainAll([]value{addend.list()})
				w, model = m.concat(s, w, addend), slices.Concat(model, models[other])
			case choice < 6:
				w, model = m.extend(s, w, front, item, 1), slices.Concat(item, model)
			case choice < 11:
				w, model = m.extend(s, w, back, item, 1), slices.Concat(model, item)
			case choice < 16:
				w.start, w.length, model = w.start+n, w.length-n, model[2*n:]
			default:
				w.length, model = w.length-n, model[:len(model)-2*n]
			}
			m.releaseAll(addend.list())
			lists[to], models[to] = w, model
			if i := random.IntN(40); i < 4 && !slices.Equal(m.view(s, lists[i]), models[i]) {
				t.Fatalf("counted=%v: list %d is wrong after step %d", counted, i, step)
			}
		}
		for _, w := range lists {
			m.releaseAll(w.list())
		}
		if leaked := m.freeCycles(); len(leaked) > 0 {
			t.Errorf("%d buffers leaked", len(leaked))
		}
	}
}

// TestAddingIsAmortised counts the bytes allocated, which would be quadratic if each step copied.
func TestAddingIsAmortised(t *testing.T) {
	const steps = 5000
	for _, counted := range []bool{false, true} {
		for name, pattern := range map[string]string{
			"stack at the front": "ffF", "stack at the back": "bbB", "queue": "bbF", "both ends": "fb", "churn": "fbfbFB",
		} {
			m, s := bareMachine(counted), sequence{&origin{}, 1}
			w := window{buffer: m.allocate(s.origin, 0)}
			for i := range steps {
				switch op := pattern[i%len(pattern)]; op {
				case 'F':
					w.start++
					fallthrough
				case 'B':
					w.length--
				default:
					w = m.push(s, w, op == 'f', []value{integer(i)}, []register{0})
				}
			}
			if perStep := m.allocated / steps; perStep > 10*valueSize {
				t.Errorf("%s, counted=%v: %d bytes for each step", name, counted, perStep)
			}
		}
	}
}

func TestALargeObjectIsSeldomSwept(t *testing.T) {
	m, made, sweeps := bareMachine(true), &origin{}, 0
	m.allocate(made, 500_000)
	for range 200_000 {
		due := m.nextSweep
		if m.release(m.allocate(made, 1)); m.nextSweep != due {
			sweeps++
		}
	}
	if sweeps > 2 {
		t.Errorf("%d sweeps", sweeps)
	}
}
