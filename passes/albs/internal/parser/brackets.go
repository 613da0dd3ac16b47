package parser

import (
	"albsc/lang/albs"
	"albsc/lang/source"
)

// Square brackets enclose both lists and blocks, and a list can be an argument, so in
// `if short [1] [ … ]` only what lies ahead tells which [ starts the block.

// group is what one pair of square brackets holds.
type group struct {
	close int
	// statements says that it holds something that no list can.
	statements bool
}

func (p *parser) matchBrackets() {
	p.groups = map[int]group{}
	var open []int
	for i, t := range p.tokens {
		innermost := len(open) - 1
		switch {
		case t.is("["):
			open = append(open, i)
		case innermost < 0:
			p.lost = p.lost || t.is("]")
		case t.is("]"):
			p.groups[open[innermost]] = group{i, p.groups[open[innermost]].statements}
			open = open[:innermost]
		case t.isAny(";", "if", "rtn", "="):
			p.groups[open[innermost]] = group{statements: true}
		}
	}
	for _, i := range open {
		p.groups[i], p.lost = group{len(p.tokens) - 1, true}, true
	}
}

// noteFunctions records the type of each function in advance, since a global one is visible above
// its definition.
func (p *parser) noteFunctions() {
	scout := *p
	scout.log = &source.Log{}
	for scout.peek().kind != endOfFile {
		if !scout.peek().is("{") {
			scout.advance()
			continue
		}
		scout.attempt(func() {
			if t := scout.typ(); scout.peek().kind == name {
				p.declared[scout.peek().text] = t
			}
		})
	}
}

// findBlock returns the index of the [ that ends the condition that starts at the next token.
func (p *parser) findBlock() int {
	var candidates []int // the brackets that follow an operand
	parentheses := 0
	for i := p.next; ; i++ {
		switch t := p.at(i); {
		case t.is("("):
			parentheses++
		case t.is(")"):
			parentheses--
		case t.is("[") && p.groups[i].statements:
			return i
		case t.is("["):
			if parentheses <= 0 && i > p.next && endsOperand(p.at(i-1)) {
				candidates = append(candidates, i)
			}
			i = p.groups[i].close
		case t.kind == endOfFile || t.isAny(";", "=", "]", "if", "else", "rtn"),
			parentheses <= 0 && (t.isAny("{", "int", "flt", "chr", "bln") || isPrint(t) && p.at(i-1).is("]")):
			return p.emptyBlock(candidates, i)
		}
	}
}

// emptyBlock picks the block of an if that holds no statement, where the scan has run on to the
// index stop, which may be inside the next statement.
func (p *parser) emptyBlock(candidates []int, stop int) int {
	if len(candidates) == 0 {
		return 0
	}
	best := candidates[len(candidates)-1]
	if p.groups[best].close == stop-1 && !p.at(stop).is(";") {
		return best
	}
	for _, i := range candidates {
		if p.groups[i].close == i+1 {
			best = i
			if !p.at(i+2).is("[") && precedence(p.at(i+2)) == 0 {
				break // nothing more can belong to the condition
			}
		}
	}
	return best
}

func (p *parser) endsCondition(i int) bool { return i > 0 && i == p.blockAt }

func endsOperand(t token) bool {
	return t.kind != symbol || t.isAny(")", "]", "true", "false", "void")
}

// startsDefinition reports whether parameters and a body come next, as the value of a function of
// the type t, and not a call that is given a list: `x [ … ]` and `x []`, but not `pick [f, g]`.
func (p *parser) startsDefinition(t *albs.FuncType) bool {
	i, names := p.next, 0
	for ; p.at(i).kind == name || p.at(i).kind == library || p.at(i).is(","); i++ {
		if !p.at(i).is(",") {
			names++
		}
	}
	if !p.at(i).is("[") {
		return false
	}
	if p.groups[i].statements || names == 0 {
		return true
	}
	callee, declared := p.declared[p.peek().text]
	if p.groups[i].close > i+1 {
		return p.peek().kind == name && !declared && !p.at(p.groups[i].close+1).is(";")
	}
	return p.peek().kind == name && (!declared || names == len(t.Params) && !takesListAt(callee, names-1))
}

// takesListAt reports whether a callee of the type t can be given a list as the argument of that
// index, and still be a function.
func takesListAt(t albs.Type, index int) bool {
	f, ok := t.(*albs.FuncType)
	if !ok || index < 0 {
		return false
	}
	if index >= len(f.Params) {
		return takesListAt(f.Result, index-max(1, len(f.Params)))
	}
	_, isList := f.Params[index].(*albs.ListType)
	_, givesFunction := f.Result.(*albs.FuncType)
	return isList && (givesFunction || index < len(f.Params)-1)
}
