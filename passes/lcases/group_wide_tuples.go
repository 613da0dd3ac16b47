package lcases

import (
	"math"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// GroupWideTuples keeps the items of a wide tuple in objects that its copies can share.
var GroupWideTuples = pass.NewChecking(pass.Info{
	Name: "group-wide-tuples", From: lcases.Strict, To: lcases.Strict,
	Summary: "Keep a tuple of more than 32 items as a few groups, each in an object",
	Purpose: `
A tuple travels item by item, so every function that handles a record of n fields has code for all
n. A wide one becomes a tuple of about √n groups, and a change makes only one group anew:

    (tuple (item 1 r.1) ... (item 32 r.1) NEW)
    =>
    (tuple (item 1 r.1) ... (item 5 r.1) (make (type %Group ...) %group (tuple ... NEW)))

A group is the one case of an or-type, so a switch opens it. Narrower tuples stay as they are, since
they cost no allocation.`,
	Example: pass.Lcases(`
row : Int => Int^33
  = n => (n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n)

main : IO
  = print(row(7).2nd)`),
}, groupWideTuples)

const (
	widestTuple           = 32
	groupType   form.Name = "%Group"
	groupCase   form.Name = "%group"
)

func groupWideTuples(p *lcases.Program, log *source.Log) *lcases.Program {
	if !makesWideTuple(p) {
		return p
	}
	typing := lcases.TypeCheck(p, log)
	if typing == nil {
		return nil
	}
	g := &grouper{shapes: typing.Shapes, opened: map[groupOf]*lcases.Var{}}
	p = withGroupedTypes(form.MapChildren(p, g.node))
	if typing.OrTypes[groupType] == nil {
		declaration := &lcases.OrType{Name: groupType, Params: []form.Name{"A"}, Cases: []*lcases.Case{{Name: groupCase, Payload: lcases.Named("A")}}}
		p.Parts = append(slices.Clip(p.Parts), declaration)
	}
	return p
}

func makesWideTuple(p *lcases.Program) (found bool) {
	form.Walk(p, func(n form.Node) bool {
		switch n := n.(type) {
		case *lcases.Tuple:
			found = found || isWide(n.Items)
		case *lcases.Apply:
			found = found || isWide(n.Args)
		}
		return !found
	})
	return found
}

func isWide[T any](items []T) bool { return len(items) > widestTuple }

// groups cuts the items of a wide tuple into runs of nearly equal length, none of them wide.
func groups[T any](items []T) [][]T {
	n := float64(len(items))
	runs := make([][]T, int(math.Ceil(max(math.Sqrt(n), n/widestTuple))))
	for i := range runs {
		runs[i] = items[i*len(items)/len(runs) : (i+1)*len(items)/len(runs)]
	}
	return runs
}

type grouper struct {
	shapes map[form.Node]*lcases.Shape
	opened map[groupOf]*lcases.Var // the payloads that are in scope
}

type groupOf struct {
	tuple  lcases.Expr
	number int
}

func (g *grouper) expr(e lcases.Expr) lcases.Expr { return form.At(e.Span(), g.node(e)).(lcases.Expr) }

func (g *grouper) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Tuple:
		if isWide(n.Items) {
			return &lcases.Tuple{Items: g.makeGroups(n.Items, g.shapes[n])}
		}
	case *lcases.Apply:
		if isWide(n.Args) {
			return &lcases.Apply{Func: g.expr(n.Func), Args: g.makeGroups(n.Args, g.shapes[n.Func].Parts[0])}
		}
	case *lcases.Unpack:
		if isWide(n.Vars) {
			vars, body := unpackGroups(n.Vars, g.expr(n.Body))
			return &lcases.Unpack{Vars: vars, Tuple: g.expr(n.Tuple), Body: body}
		}
	case *lcases.Lambda:
		if isWide(n.Params) {
			params, body := unpackGroups(n.Params, g.expr(n.Body))
			return &lcases.Lambda{Params: params, Input: n.Input, Body: body}
		}
	case *lcases.Item:
		if group, number, ok := g.locate(n); ok {
			return g.open(group, func() lcases.Expr { return &lcases.Item{Number: number, Tuple: g.opened[group]} })
		}
	}
	return form.MapChildren(n, g.node)
}

// locate reports whether e is an item of a wide tuple, and gives its group and its number there.
func (g *grouper) locate(e lcases.Expr) (group groupOf, number int, ok bool) {
	item, ok := e.(*lcases.Item)
	if !ok || !isWide(g.shapes[item.Tuple].Parts) {
		return group, 0, false
	}
	group, number = groupOf{item.Tuple, 1}, item.Number
	for _, run := range groups(g.shapes[item.Tuple].Parts) {
		if number <= len(run) {
			break
		}
		group.number, number = group.number+1, number-len(run)
	}
	return group, number, true
}

// open evaluates body with the group's payload in scope.
func (g *grouper) open(group groupOf, body func() lcases.Expr) lcases.Expr {
	if g.opened[group] != nil {
		return body()
	}
	var before lcases.Bindings
	object, payload := before.Name("group", &lcases.Item{Number: group.number, Tuple: g.expr(group.tuple)}), lcases.NewVar("items")
	g.opened[group] = payload
	defer delete(g.opened, group)
	return before.Around(opening(object, payload, body()))
}

func opening(group, payload *lcases.Var, body lcases.Expr) lcases.Expr {
	return &lcases.Switch{Value: group, Arms: []lcases.Arm{&lcases.CaseArm{Case: groupCase, Payload: payload, Body: body}}}
}

// unpackGroups gives a variable for each group, and body with the groups unpacked to items.
func unpackGroups(items []*lcases.Var, body lcases.Expr) ([]*lcases.Var, lcases.Expr) {
	runs := groups(items)
	vars := make([]*lcases.Var, len(runs))
	for i, run := range slices.Backward(runs) {
		payload := lcases.NewVar("items")
		vars[i] = lcases.NewVar("group")
		body = opening(vars[i], payload, &lcases.Unpack{Vars: run, Tuple: payload, Body: body})
	}
	return vars, body
}

func (g *grouper) makeGroups(items []lcases.Expr, tuple *lcases.Shape) (made []lcases.Expr) {
	shapes := groups(tuple.Parts)
	for i, run := range groups(items) {
		made = append(made, g.makeGroup(run, shapes[i]))
	}
	return made
}

// makeGroup shares a group of a variable if the items are just those. If some are, it opens that group only once.
func (g *grouper) makeGroup(items []lcases.Expr, shapes []*lcases.Shape) lcases.Expr {
	var old groupOf
	kept := 0
	for i, item := range items {
		group, number, ok := g.locate(item)
		if _, isVar := group.tuple.(*lcases.Var); ok && isVar && number == i+1 && (kept == 0 || group == old) {
			old, kept = group, kept+1
		}
	}
	anew := func() lcases.Expr {
		tuple, types := &lcases.Tuple{}, make([]lcases.Type, len(items))
		for i, item := range items {
			tuple.Items, types[i] = append(tuple.Items, g.expr(item)), shapes[i].Type
		}
		return &lcases.Make{Type: groupOfTypes(types), Case: groupCase, Payload: tuple}
	}
	switch {
	case kept == 0:
		return anew()
	case kept == len(items) && kept == len(groups(g.shapes[old.tuple].Parts)[old.number-1]):
		return &lcases.Item{Number: old.number, Tuple: old.tuple}
	}
	return g.open(old, anew)
}
