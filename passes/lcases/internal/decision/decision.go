// Package decision turns the rows of a match into a decision tree. Both the warnings about a match
// and its code come from that tree, so they cannot disagree.
package decision

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// Builder builds the tree for some rows. It always tests what the first row that is left asks for,
// so no test is ever needless, and none is made twice on one path.
type Builder struct {
	*lcases.Index
	// Matched makes the leaf for a row, whose variables have the given values.
	Matched func(row int, values map[*lcases.Var]*lcases.Var) lcases.Expr
	// Unmatched makes the leaf for the values that keep to a path and match no row.
	Unmatched func(path *Fact) lcases.Expr
	fuel      int
}

// Fact is what one test found out about a value, after the Earlier ones.
type Fact struct {
	Earlier *Fact
	Value   *lcases.Var
	Is      lcases.Pattern   // its case or its literal; nil for a tuple, or if it is none of Not
	Not     []lcases.Pattern // nil unless it took the else
	Parts   []*lcases.Var    // its payload, or its items
}

// Row is what is left to do before a row matches.
type Row struct {
	index int
	tests []test
	bound *binding
}

type test struct {
	value   *lcases.Var
	pattern lcases.Pattern
}

type binding struct {
	name, value *lcases.Var
	next        *binding
}

// NewRow starts the row of that index, which matches each of patterns against the value beside it.
func NewRow(index int, values []*lcases.Var, patterns []lcases.Pattern) Row {
	return Row{index: index}.replace(-1, values, patterns)
}

// replace returns r with its test at the given position, if any, giving way to new ones.
func (r Row) replace(at int, values []*lcases.Var, patterns []lcases.Pattern) Row {
	tests := slices.Clone(r.tests[:max(at, 0)])
	for i, pattern := range patterns {
		switch pattern := pattern.(type) {
		case *lcases.Wildcard:
		case *lcases.Bind:
			r.bound = &binding{pattern.Var, values[i], r.bound}
			if values[i].Name == "" {
				values[i].Name = pattern.Var.Name
			}
		default:
			tests = append(tests, test{values[i], pattern})
		}
	}
	r.tests = append(tests, r.tests[at+1:]...)
	return r
}

func (r Row) find(value *lcases.Var) int {
	return slices.IndexFunc(r.tests, func(t test) bool { return t.value == value })
}

// Build gives up if the tree would be far larger than the rows, as at worst it is exponentially.
// The tree for a single row is never too large.
func (b *Builder) Build(rows []Row) (tree lcases.Expr, ok bool) {
	const least, perPart = 20_000, 50
	b.fuel = least
	for _, r := range rows {
		b.fuel += perPart
		for _, t := range r.tests {
			b.fuel += perPart * form.Size(t.pattern)
		}
	}
	tree = b.tree(rows, nil)
	return tree, b.fuel >= 0
}

func (b *Builder) tree(rows []Row, path *Fact) lcases.Expr {
	if b.fuel -= len(rows); b.fuel < 0 {
		return nil
	}
	if len(rows) == 0 {
		return b.Unmatched(path)
	}
	if first := rows[0]; len(first.tests) == 0 {
		values := map[*lcases.Var]*lcases.Var{}
		for bound := first.bound; bound != nil; bound = bound.next {
			values[bound.name] = bound.value
		}
		return b.Matched(first.index, values)
	}
	next := rows[0].tests[0]
	if tuple, ok := next.pattern.(*lcases.TuplePattern); ok {
		return b.unpack(next.value, len(tuple.Items), rows, path)
	}
	return b.choose(next.value, rows, path)
}

// parts makes variables that are named by the first pattern that binds them, or else by name.
func parts(n int) (vars []*lcases.Var, finish func(name string)) {
	for range n {
		vars = append(vars, lcases.NewVar(""))
	}
	return vars, func(name string) {
		for _, v := range vars {
			if v.Name == "" {
				v.Name = name
			}
		}
	}
}

func (b *Builder) unpack(value *lcases.Var, n int, rows []Row, path *Fact) lcases.Expr {
	items, finish := parts(n)
	opened := slices.Clone(rows)
	for i, r := range rows {
		if at := r.find(value); at >= 0 {
			var patterns []lcases.Pattern
			if tuple, ok := r.tests[at].pattern.(*lcases.TuplePattern); ok && len(tuple.Items) == n {
				patterns = tuple.Items
			}
			opened[i] = r.replace(at, items, patterns)
		}
	}
	finish("item")
	return &lcases.Unpack{Vars: items, Tuple: value, Body: b.tree(opened, &Fact{Earlier: path, Value: value, Parts: items})}
}

// key is the same for patterns that the same arm serves.
type key struct {
	name  form.Name
	value uint64
}

func keyOf(p lcases.Pattern) (k key, payload []lcases.Pattern) {
	switch p := p.(type) {
	case *lcases.CasePattern:
		if k.name = p.Case; p.Payload != nil {
			payload = []lcases.Pattern{p.Payload}
		}
	case lcases.Literal:
		k.value = lcases.ValueOf(p)
	}
	return k, payload
}

// branch collects the rows that are left where a value matches one pattern.
type branch struct {
	pattern lcases.Pattern
	payload []*lcases.Var
	finish  func(string)
	rows    []Row
}

func (b *Builder) choose(value *lcases.Var, rows []Row, path *Fact) lcases.Expr {
	var branches []*branch
	var others []Row // those that do not look at the value
	byKey := map[key]*branch{}
	for _, r := range rows {
		at := r.find(value)
		if at < 0 {
			others = append(others, r)
			for _, each := range branches {
				each.rows = append(each.rows, r)
			}
			if b.fuel -= len(branches); len(r.tests) == 0 || b.fuel < 0 {
				break // no later row can be reached
			}
			continue
		}
		k, payload := keyOf(r.tests[at].pattern)
		if byKey[k] == nil {
			byKey[k] = &branch{pattern: r.tests[at].pattern, rows: slices.Clone(others)}
			byKey[k].payload, byKey[k].finish = parts(len(payload))
			branches, b.fuel = append(branches, byKey[k]), b.fuel-len(others)
		}
		own := byKey[k]
		own.rows = append(own.rows, r.replace(at, own.payload, payload[:min(len(payload), len(own.payload))]))
	}
	result, otherwise := &lcases.Switch{Value: value}, &Fact{Earlier: path, Value: value}
	for _, each := range branches {
		each.finish("payload")
		result.Arms = append(result.Arms, each.arm(b.tree(each.rows, &Fact{Earlier: path, Value: value, Is: each.pattern, Parts: each.payload})))
		otherwise.Not = append(otherwise.Not, each.pattern)
	}
	if k, _ := keyOf(rows[0].tests[0].pattern); b.Owners[k.name] == nil || len(branches) < len(b.Owners[k.name].Cases) {
		result.Else = b.tree(others, otherwise)
	}
	return result
}

func (each *branch) arm(body lcases.Expr) lcases.Arm {
	if literal, ok := each.pattern.(lcases.Literal); ok {
		return &lcases.LiteralArm{Literal: literal, Body: body}
	}
	k, _ := keyOf(each.pattern)
	arm := &lcases.CaseArm{Case: k.name, Body: body}
	if len(each.payload) > 0 {
		arm.Payload = each.payload[0]
	}
	return arm
}
