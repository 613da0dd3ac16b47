// Package decision turns the rows of a match into a decision tree. Both the warnings about a match
// and its code come from that tree, so they cannot disagree.
//
// A row is a list of tests, each of one variable against one pattern. Take the first test of the
// first row, and sort all the rows by its outcome. A row that does not test that variable goes into
// every branch. Repeat until the first row has no test left, or no row is left:
//
//	A: a is true, b is true              switch a
//	B: b is false                          true:  A: b is true; B: b is false   switch b: A or B
//	                                       else:  B: b is false                 switch b: B or no match
//
// So no test is needless, and none is made twice on one path.
package decision

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// Builder builds the tree for some rows.
type Builder struct {
	*lcases.Index
	// Matched makes the leaf for a row, whose variables have the given values.
	Matched   func(row int, values map[*lcases.Var]*lcases.Var) lcases.Expr
	Unmatched func() lcases.Expr
	fuel      int // how much more work may be done, counted in rows handled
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

// binding gives a variable of a pattern its value. They form a list, which the copies of a row share.
type binding struct {
	name, value *lcases.Var
	next        *binding
}

// Rows starts the rows of a match. Its value is one subject, or the tuple of several.
func Rows(match *lcases.Cases, subjects ...*lcases.Var) (rows []Row) {
	for i, row := range match.Rows {
		patterns := []lcases.Pattern{row.Pattern}
		if tuple, ok := row.Pattern.(*lcases.TuplePattern); ok && len(subjects) > 1 {
			patterns = tuple.Items
		}
		rows = append(rows, Row{index: i}.replace(0, 0, subjects, patterns))
	}
	return rows
}

// replace returns r with tests[from:to] giving way to what each of patterns asks of the value beside it.
func (r Row) replace(from, to int, values []*lcases.Var, patterns []lcases.Pattern) Row {
	tests := slices.Clone(r.tests[:from])
	for i, pattern := range patterns {
		switch pattern := pattern.(type) {
		case *lcases.Wildcard:
		case *lcases.Bind:
			r.bound = &binding{pattern.Var, values[i], r.bound}
			if values[i].Name == unnamed { // a part takes the name that the first row gives it
				values[i].Name = pattern.Var.Name
			}
		default:
			tests = append(tests, test{values[i], pattern})
		}
	}
	r.tests = append(tests, r.tests[to:]...)
	return r
}

const unnamed = ""

// Build gives up if the tree would be far larger than the rows, as at worst it is exponentially.
// The tree for a single row is never too large.
func (b *Builder) Build(rows []Row) (tree lcases.Expr, ok bool) {
	const baseFuel, fuelPerPart = 20_000, 50
	b.fuel = baseFuel + fuelPerPart*len(rows)
	for _, r := range rows {
		for _, t := range r.tests {
			b.fuel += fuelPerPart * form.Size(t.pattern)
		}
	}
	tree = b.tree(rows)
	return tree, b.fuel >= 0
}

// tree gives a leaf, or a test of one value with a tree for each outcome.
func (b *Builder) tree(rows []Row) lcases.Expr {
	if b.fuel -= len(rows); b.fuel < 0 {
		return nil
	}
	if len(rows) == 0 {
		return b.Unmatched()
	}
	first := rows[0]
	if len(first.tests) == 0 {
		values := map[*lcases.Var]*lcases.Var{}
		for bound := first.bound; bound != nil; bound = bound.next {
			values[bound.name] = bound.value
		}
		return b.Matched(first.index, values)
	}
	value := first.tests[0].value
	branches, others := b.split(value, rows)
	result, caseName := &lcases.Switch{Value: value}, form.Name("")
	for _, br := range branches {
		switch pattern := br.pattern.(type) {
		case *lcases.TuplePattern:
			return &lcases.Unpack{Vars: br.named("item"), Tuple: value, Body: b.tree(br.rows)}
		case lcases.Literal:
			result.Arms = append(result.Arms, &lcases.LiteralArm{Literal: pattern, Body: b.tree(br.rows)})
		case *lcases.CasePattern:
			arm := &lcases.CaseArm{Case: pattern.Case}
			if pattern.Payload != nil {
				arm.Payload = br.named("payload")[0]
			}
			arm.Body, caseName = b.tree(br.rows), pattern.Case
			result.Arms = append(result.Arms, arm)
		}
	}
	if owner := b.Owners[caseName]; owner == nil || len(branches) < len(owner.Cases) {
		result.Else = b.tree(others)
	}
	return result
}

// branch has the rows that are left where a value has the outermost form of one pattern.
type branch struct {
	pattern lcases.Pattern
	parts   []*lcases.Var // the value's payload, or its items
	rows    []Row
}

// named gives a name to the parts that no row has named.
func (br *branch) named(name string) []*lcases.Var {
	for _, part := range br.parts {
		if part.Name == unnamed {
			part.Name = name
		}
	}
	return br.parts
}

// split sorts rows by what they ask of value. The others ask nothing of it, and are in every branch too.
func (b *Builder) split(value *lcases.Var, rows []Row) (branches []*branch, others []Row) {
	byConstructor := map[any]*branch{}
	for _, r := range rows {
		at := slices.IndexFunc(r.tests, func(t test) bool { return t.value == value })
		if at < 0 {
			others = append(others, r)
			for _, br := range branches {
				br.rows = append(br.rows, r)
			}
			if b.fuel -= len(branches); len(r.tests) == 0 || b.fuel < 0 {
				break // no later row can be reached
			}
			continue
		}
		constructor, parts := takeApart(r.tests[at].pattern)
		own := byConstructor[constructor]
		if own == nil {
			own = &branch{pattern: r.tests[at].pattern, rows: slices.Clone(others)}
			for range parts {
				own.parts = append(own.parts, lcases.NewVar(unnamed))
			}
			byConstructor[constructor], branches, b.fuel = own, append(branches, own), b.fuel-len(others)
		}
		own.rows = append(own.rows, r.replace(at, at+1, own.parts, parts))
	}
	return branches, others
}

// takeApart gives a key for the outermost form of a pattern, and the patterns inside it.
func takeApart(p lcases.Pattern) (constructor any, parts []lcases.Pattern) {
	switch p := p.(type) {
	case *lcases.TuplePattern:
		return nil, p.Items
	case *lcases.CasePattern:
		if p.Payload == nil {
			return p.Case, nil
		}
		return p.Case, []lcases.Pattern{p.Payload}
	}
	return lcases.ValueOf(p.(lcases.Literal)), nil
}
