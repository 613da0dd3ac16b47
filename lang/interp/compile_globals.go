package interp

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

func (c *compiler) declareGlobal(name form.Name, t core.Type) {
	c.variables[name] = &variable{name: name, words: make([]value, width(t))}
	c.globals = append(c.globals, c.variables[name])
}

func (c *compiler) getGlobal(e *core.GetGlobal, to register) {
	global := c.variables[e.Name]
	if len(global.words) == 1 {
		c.emit(instruction{op: opGlobal, a: to, detail: &detail{global: global}})
		return
	}
	c.delegate("global", func(m *machine, r []value) { copy(r[to:], m.read(global)) })
}

func (m *machine) read(global *variable) []value {
	if !global.isSet {
		panic(m.faultf("the global %s is read before it is set", global.name))
	}
	return global.words
}

func (c *compiler) setGlobal(e *core.SetGlobal) {
	global, mutable := c.variables[e.Name], c.Globals[e.Name].Mutable
	from, _ := c.operand(e.Value)
	c.delegate("set-global", func(m *machine, r []value) {
		if global.isSet && !mutable {
			panic(m.faultf("the global %s is set twice, but is not mutable", global.name))
		}
		for i := range global.words {
			m.store(&global.words[i], r[int(from)+i])
		}
		global.isSet = true
	})
}

// spillSlot remembers the type of what it holds, since no checker can match a spill with its unspill.
type spillSlot struct {
	holds core.Type // nil when it is empty
	words []value
}

func (c *compiler) spillSlot(number uint32) *spillSlot {
	if c.spills[number] == nil {
		c.spills[number] = &spillSlot{}
	}
	return c.spills[number]
}

func (c *compiler) spill(s *core.Spill) {
	slot := c.spillSlot(s.Slot)
	from, t := c.operand(s.Value)
	end := from + width(t)
	c.delegate("spill", func(_ *machine, r []value) {
		slot.holds, slot.words = t, append(slot.words[:0], r[from:end]...)
	})
}

func (c *compiler) unspill(e *core.Unspill, to register) {
	slot := c.spillSlot(e.Slot)
	c.delegate("unspill", func(m *machine, r []value) {
		if slot.holds == nil || !core.Equal(slot.holds, e.Type) {
			panic(m.needs("a value of type %s in slot %d", form.Brief(e.Type), e.Slot))
		}
		copy(r[to:], slot.words)
		slot.holds = nil
	})
}
