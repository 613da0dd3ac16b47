package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// UnboxVariants keeps small values of data types in registers.
var UnboxVariants = pass.New(pass.Info{
	Name: "unbox-variants", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Carry the fields of a small, common case beside its tag, and not in an object",
	Purpose: `
An optional value or the result of a step that may fail is built only to be matched a moment later.
If the type is not recursive, one case can keep its fields outside, in a tuple:

    (construct maybe some n.1)  =>  (tuple (construct maybe/tag some) n.1)
    (construct maybe none)      =>  (tuple (construct maybe/tag none) 0L)

That case then has no field of its own, so it is an immediate and nothing is allocated. The other
cases fill its place in the tuple with blanks. A type with only one case needs no tag at all.`,
	Example: pass.Lcases(`
half : Int => Possibly(Int)
  = n => even(n) -> cases
    true => the_value:div(n, 2)
    false => no_value

main : IO
  = half(4) -> cases
    the_value:n => do_nothing
    no_value => undefined`),
}, unboxVariants)

func unboxVariants(p *core.Program) *core.Program {
	if len(p.Data) == 0 {
		return p
	}
	u := planUnboxing(p)
	if len(u.plans) == 0 {
		return p
	}
	result := core.MapFunctions(p, func(f *core.Function) core.Expr { return form.Rewrite(f.Body, u.rewrite) })
	result.Data = nil
	for _, d := range p.Data {
		if plan := u.plans[d.Name]; plan == nil {
			result.Data = append(result.Data, d)
		} else if plan.tag != nil {
			result.Data = append(result.Data, plan.tag)
		}
	}
	return core.MapTypes(result, u.lower)
}

func (u *unboxer) rewrite(n form.Node) form.Node {
	switch e := n.(type) {
	case *core.Block:
		return core.Flatten(e)
	case *core.Construct:
		var b core.Builder
		return b.Finish(u.construct(&b, e))
	case *core.Match:
		return u.match(e)
	}
	return n
}

func (u *unboxer) construct(b *core.Builder, e *core.Construct) core.Expr {
	plan := u.plans[e.Data]
	if plan == nil {
		return e
	}
	inside, outside := []core.Expr(nil), e.Args // the fields that stay in the tag, and those beside it
	if e.Case != plan.unboxed.Name {
		inside, outside = e.Args, u.blanks(b, plan.unboxed.Fields)
	}
	if plan.tag == nil {
		return core.TupleOfValues(outside...)
	}
	tag := b.Let("tag", &core.DataType{Name: plan.tag.Name}, &core.Construct{Data: plan.tag.Name, Case: e.Case, Args: inside})
	return core.TupleOfValues(slices.Insert(slices.Clone(outside), 0, core.Expr(tag))...)
}

// blanks makes a value of each of ts, which nothing will look at.
func (u *unboxer) blanks(b *core.Builder, ts []core.Type) []core.Expr {
	blanks := make([]core.Expr, len(ts))
	for i, t := range ts {
		switch t := t.(type) {
		case core.Scalar:
			blanks[i] = core.Integer(t, 0)
		case *core.TupleType:
			blanks[i] = b.Let("blank", t, &core.Tuple{Items: u.blanks(b, t.Items)})
		case *core.DataType:
			c := u.blankCase(t.Name)
			blanks[i] = b.Let("blank", t, u.construct(b, &core.Construct{Data: t.Name, Case: c.Name, Args: u.blanks(b, c.Fields)}))
		}
	}
	return blanks
}

// match takes the tuple apart, which binds the unboxed fields for all the arms, and matches the tag.
func (u *unboxer) match(e *core.Match) core.Expr {
	if len(e.Arms) == 0 {
		return e.Default[0].Body
	}
	plan := u.plans[u.TypeOf(e.Value).(*core.DataType).Name]
	if plan == nil {
		return e
	}
	var b core.Builder
	arms, fields := slices.Clone(e.Arms), core.NewVars("unused", plan.unboxed.Fields)
	for i, arm := range arms {
		if arm.Case == plan.unboxed.Name {
			fields, arms[i] = arm.Fields, form.At(arm.Span(), &core.Arm{Case: arm.Case, Body: arm.Body})
		}
	}
	if plan.tag == nil {
		b.Bind(fields, e.Value)
		return b.Finish(arms[0].Body)
	}
	tag := core.NewVar("tag", &core.DataType{Name: plan.tag.Name})
	b.Bind(slices.Insert(slices.Clone(fields), 0, tag), e.Value)
	return b.Finish(&core.Match{Value: tag, Arms: arms, Default: e.Default})
}
