package back

import (
	"slices"
	"sync"

	"albsc/lang/core"
)

// match sorts the arms into two switches, one among immediates and one among objects; a compact case
// is in both. An arm with fields goes by way of a new point that loads them. The last point is left
// open, and match returns what ends it.
func (o *objectExpander) match(e *core.Match) core.Expr {
	data := o.TypeOf(e.Value).(*core.DataType).Name
	var immediates, objects choice
	for _, l := range o.DataLayouts[data].Cases {
		immediates.possible += int(core.FromBool(mayBeImmediate(l)))
		objects.possible += int(core.FromBool(l.Representation != core.AsImmediate))
	}
	add := func(l *core.CaseLayout, label *core.Label) {
		if mayBeImmediate(l) {
			immediates.cases = append(immediates.cases, &core.SwitchCase{Value: key(l), Body: &core.Jump{Label: label}})
		}
		if l.Representation != core.AsImmediate {
			objects.cases = append(objects.cases, &core.SwitchCase{Value: l.Tag.Number, Body: &core.Jump{Label: label}})
		}
	}
	labels, nested := make([]*core.Label, len(e.Arms)), -1
	for i, arm := range e.Arms {
		if labels[i] = arm.Body.(*core.Jump).Label; len(arm.Fields) > 0 {
			labels[i] = core.NewLabel("open-" + string(arm.Case))
		}
		if l := o.caseLayout(data, arm.Case); l.Representation == core.AsNested {
			nested = i
		} else {
			add(l, labels[i])
		}
	}
	if nested >= 0 { // it has no one tag, so it comes last, after a test for every other case
		for _, l := range o.DataLayouts[data].Cases {
			if !slices.ContainsFunc(e.Arms, func(arm *core.Arm) bool { return arm.Case == l.Name }) {
				add(l, e.Default[0].Body.(*core.Jump).Label)
			}
		}
		add(o.caseLayout(data, e.Arms[nested].Case), labels[nested])
	}
	last := o.dispatch(e, immediates, objects)
	for i, arm := range e.Arms {
		if len(arm.Fields) > 0 {
			o.end(last)
			o.begin(labels[i])
			o.open(e.Value, o.caseLayout(data, arm.Case), arm.Fields)
			last = arm.Body
		}
	}
	return last
}

// dispatch tests the lowest bit, if it must, and then runs one of the two switches.
func (o *objectExpander) dispatch(e *core.Match, immediates, objects choice) core.Expr {
	readKey := sync.OnceValue(func() core.Expr {
		return o.name("key", core.Convert(core.Long, core.Int).Of(o.name("word", addressToLong.Of(e.Value))))
	})
	readTag := func() core.Expr {
		header := o.name("header", &core.Load{Region: core.InTag, Type: core.Int, Base: e.Value, Offset: tagOffset})
		return o.name("tag", bitwiseAnd.Of(header, integer(0xffff)))
	}
	switch {
	case len(objects.cases) == 0: // an address is even, so its low half is no immediate's key
		immediates.possible += objects.possible
		return immediates.completed(e).switchOn(readKey)
	case immediates.possible == 0:
		return objects.completed(e).switchOn(readTag)
	}
	immediates, objects = immediates.completed(e), objects.completed(e)
	isOdd := core.Ne.On(core.Int).Of(o.name("low-bit", bitwiseAnd.Of(readKey(), integer(1))), integer(0))
	toImmediates, toObjects := immediates.entry("immediate"), objects.entry("object")
	var last core.Expr = &core.If{Cond: o.name("is-immediate", isOdd), Then: toImmediates, Else: toObjects}
	if len(immediates.cases) > 0 {
		o.end(last)
		o.begin(toImmediates.Label)
		last = immediates.switchOn(readKey)
	}
	if len(objects.cases) > 0 {
		o.end(last)
		o.begin(toObjects.Label)
		last = objects.switchOn(readTag)
	}
	return last
}

// choice is a switch being put together: among the immediates of a type, or among its objects.
type choice struct {
	cases     []*core.SwitchCase
	possible  int // how many cases of the type it could meet
	otherwise *core.Jump
}

// completed gives c its default. If its cases are all that is possible, the last needs no test.
func (c choice) completed(e *core.Match) choice {
	if len(c.cases) == c.possible {
		c.cases, c.otherwise = c.cases[:c.possible-1], c.cases[c.possible-1].Body.(*core.Jump)
	} else {
		c.otherwise = &core.Jump{Label: e.Default[0].Body.(*core.Jump).Label}
	}
	return c
}

// entry jumps to a new point for c's switch, or past it if there is nothing to test.
func (c choice) entry(name string) *core.Jump {
	if len(c.cases) == 0 {
		return c.otherwise
	}
	return &core.Jump{Label: core.NewLabel(name)}
}

func (c choice) switchOn(read func() core.Expr) core.Expr {
	if len(c.cases) == 0 {
		return c.otherwise
	}
	return &core.Switch{Value: read(), Cases: c.cases, Default: &core.Default{Body: c.otherwise}}
}

// open binds the fields of a value that is known to be of the given case.
func (o *objectExpander) open(value core.Expr, l *core.CaseLayout, fields []*core.Var) {
	switch l.Representation {
	case core.AsObject:
		o.loadFields(core.InField, value, 0, l.Record[0], fields)
	case core.AsArray, core.AsNested:
		o.bind(fields, value)
	case core.AsCompact:
		o.bind(fields, unpackLong.Of(value))
	case core.AsImmediate:
		field := highHalf.Of(o.name("word", addressToLong.Of(value)))
		switch fields[0].Type {
		case core.Bool:
			field = core.Ne.On(core.Int).Of(o.name("half", field), integer(0))
		case core.Byte:
			field = core.Convert(core.Int, core.Byte).Of(o.name("half", field))
		}
		o.bind(fields, field)
	}
}

// withoutUnreached drops the points that only a needless else led to.
func withoutUnreached(b *core.Blocks) *core.Blocks {
	kept, reached := &core.Blocks{}, map[*core.Label]bool{b.Points[0].Label: true}
	skipped := map[*core.Label]*core.Point{}
	var keep func(*core.Point)
	keep = func(point *core.Point) {
		delete(skipped, point.Label)
		kept.Points = append(kept.Points, point)
		core.EachExit(point.Body, func(exit core.Expr) {
			if jump, ok := exit.(*core.Jump); ok {
				reached[jump.Label] = true
				if above := skipped[jump.Label]; above != nil { // it moves below this jump
					keep(above)
				}
			}
		})
	}
	for _, point := range b.Points {
		if reached[point.Label] {
			keep(point)
		} else {
			skipped[point.Label] = point
		}
	}
	return kept
}
