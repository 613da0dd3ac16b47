package interp

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// Cost is the work that a run did. It depends on the program and its input alone, not on the machine
// or on the instructions that the interpreter chose. Constants are there from the start, and cost nothing.
type Cost struct {
	// Operations counts the forms evaluated, but for those that only name or group values: see isWork.
	Operations  int64
	Allocations int64
	// Words is the size of all allocations. An object has a word for its header and one for each value.
	Words int64
	// PeakWords is the most that were live at one time. Without reference counts, it is an
	// estimate of the most that the variables in scope led to.
	PeakWords int64
	// Retains and Releases count each change to a count, also those that freeing an object makes.
	Retains, Releases int64
}

func isWork(n form.Node) bool {
	switch n.(type) {
	case *core.Const, *core.Var, *core.Tuple, *core.Block, *core.Join, *core.Blocks:
		return false
	case core.Expr, *core.LetRec, *core.OpenClosure, *core.Check, *core.Retain, *core.Release, *core.Dismantle, *core.Spill:
		return true
	}
	return false // a let, or a note for a later pass
}

// meter measures a run.
type meter struct {
	Cost
	live, constant int64 // words, and how many of them the constants take
	nextSurvey     int64 // when so many words have been allocated
	surveys        int32
}

// event is something that happens to an object.
type event string

const (
	allocated event = "allocate"
	retained  event = "retain"
	released  event = "release"
	freed     event = "free"
)

func (o *object) words() int64 { return 1 + int64(len(o.items)) }

// note is small enough to inline, so a run that nobody measures pays only for the test.
func (m *machine) note(e event, o *object) {
	if m.measured {
		m.measure(e, o)
	}
}

func (m *machine) measure(e event, o *object) {
	switch e {
	case allocated:
		m.Allocations++
		m.Words += o.words()
		if m.counted {
			m.setLive(m.live + o.words())
		} else if m.Words >= m.nextSurvey {
			m.setLive(m.survey() + o.words())
		}
	case retained:
		m.Retains++
	case released:
		m.Releases++
	case freed:
		m.live -= o.words()
	}
	if m.heapTrace != nil {
		m.traceHeap(e, o)
	}
}

func (m *meter) setLive(words int64) {
	m.live, m.PeakWords = words, max(m.PeakWords, words-m.constant)
}

// startMeter forgets what it took to build the constants.
func (m *machine) startMeter() {
	if !m.counted {
		m.live = m.survey()
	}
	m.Cost, m.constant, m.nextSurvey = Cost{}, m.live, 0
}

// survey gives the words that the registers and globals lead to, in a program that has no counts.
// It marks an object by putting its own number in the count, whose sign versions.go needs. The
// next survey waits for a 16th as many words as this one saw, which bounds both its cost and the error.
func (m *machine) survey() (words int64) {
	m.surveys = m.surveys%(1<<30) + 1
	mark, pending := m.surveys+1, m.pending[:0]
	reach := func(values []value) {
		for _, v := range values {
			if o := v.ref; o.isCounted() && o.count != mark && o.count != -mark {
				if pending = append(pending, o); o.isSuperseded() {
					o.count = -mark
				} else {
					o.count = mark
				}
			}
		}
	}
	registers := m.stack[:m.base+int(m.sites[m.at].top)]
	reach(registers)
	for _, global := range m.globals {
		reach(global.words)
	}
	for len(pending) > 0 {
		o := pending[len(pending)-1]
		pending, words = pending[:len(pending)-1], words+o.words()
		reach(o.items)
	}
	m.pending, m.nextSurvey = pending, m.Words+(words+int64(len(registers)))/16
	return words
}
