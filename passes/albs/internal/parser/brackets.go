package parser

import (
	"albsc/lang/albs"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// Square brackets enclose both lists and blocks, and a list can be an argument, so in
// `if short [1] [ … ]` only what lies ahead tells which [ starts the block.

// group is what one pair of square brackets holds.
type group struct {
	close int
	// statements says that it holds something that no list can.
	statements bool
}

// matchBrackets fills in groups. A bracket that has no partner leaves the parser lost.
func (p *parser) matchBrackets() {
	p.groups = map[int]group{}
	var open []int
	for i, t := range p.Tokens {
		innermost := len(open) - 1
		switch {
		case t.Is("["):
			open = append(open, i)
		case innermost < 0:
			p.Lost = p.Lost || t.Is("]")
		case t.Is("]"):
			p.groups[open[innermost]] = group{i, p.groups[open[innermost]].statements}
			open = open[:innermost]
		case t.IsAny(";", "if", "rtn", "="):
			p.groups[open[innermost]] = group{statements: true}
		}
	}
	for _, i := range open {
		p.groups[i], p.Lost = group{len(p.Tokens) - 1, true}, true
	}
}

// noteFunctions records the type of each function in advance, since a global one is visible above
// its definition.
func (p *parser) noteFunctions() {
	scout := *p
	scout.Log = &source.Log{}
	for !scout.AtEnd() {
		if !scout.Peek().Is("{") {
			scout.Next()
			continue
		}
		scout.Attempt(func() {
			if t := scout.typ(); scout.Peek().Kind == token.Name {
				p.declared[scout.Peek().Text] = t
			}
		})
	}
}

// findBlock returns the index of the [ that ends the condition that starts at the next token, or 0.
//
// It is the first [ that holds statements. An empty block holds none, so the scan also notes each [
// that could be one, and chooses among those if it runs into the next statement:
//
//	if short [1] [ rtn 0; ]     the second [ holds a statement
//	if short [1] [] print 2;    no [ does, and print starts a statement: the block is the last one
func (p *parser) findBlock() int {
	var candidates []int // the brackets that follow an operand
	parentheses := 0
	for i := p.Index; ; i++ {
		switch t := p.At(i); {
		case t.Is("("):
			parentheses++
		case t.Is(")"):
			parentheses--
		case t.Is("[") && p.groups[i].statements:
			return i
		case t.Is("["):
			if parentheses <= 0 && i > p.Index && endsOperand(p.At(i-1)) {
				candidates = append(candidates, i)
			}
			i = p.groups[i].close
		case isNeverInExpression(t), parentheses <= 0 && p.startsStatementAt(i):
			return p.emptyBlock(candidates, i)
		}
	}
}

func isNeverInExpression(t token.Token) bool {
	return t.Kind == token.End || t.IsAny(";", "=", "]", "if", "else", "rtn")
}

// startsStatementAt reports whether a declaration starts at the index i, or a print after a block.
func (p *parser) startsStatementAt(i int) bool {
	return p.At(i).IsAny("{", "int", "flt", "chr", "bln") || isPrint(p.At(i)) && p.At(i-1).Is("]")
}

// emptyBlock picks the block of an if that holds no statement, where the scan has run on to the
// index stop, which may be inside the next statement.
func (p *parser) emptyBlock(candidates []int, stop int) int {
	if len(candidates) == 0 {
		return 0
	}
	best := candidates[len(candidates)-1]
	if p.groups[best].close == stop-1 && !p.At(stop).Is(";") {
		return best // the next statement starts right after it
	}
	for _, i := range candidates {
		if !p.isEmptyGroup(i) {
			continue
		}
		best = i
		if after := p.At(i + 2); !after.Is("[") && precedence(after) == 0 {
			break // nothing more can belong to the condition
		}
	}
	return best
}

func (p *parser) isEmptyGroup(open int) bool { return p.groups[open].close == open+1 }

func (p *parser) endsCondition(i int) bool { return i > 0 && i == p.blockAt }

func endsOperand(t token.Token) bool {
	return t.Kind != token.Symbol || t.IsAny(")", "]", "true", "false", "void")
}

// startsDefinition reports whether parameters and a body come next, as the value of a function of
// the type t, and not a call that is given a list: `x [ … ]` and `x []`, but not `pick [f, g]`.
func (p *parser) startsDefinition(t *albs.FuncType) bool {
	i, names := p.Index, 0
	for ; isWord(p.At(i)) || p.At(i).Is(","); i++ {
		if !p.At(i).Is(",") {
			names++
		}
	}
	if !p.At(i).Is("[") {
		return false
	}
	if p.groups[i].statements || names == 0 {
		return true
	}
	if p.Peek().Kind != token.Name {
		return false // a library function is being called
	}
	callee, declared := p.declared[p.Peek().Text]
	if !p.isEmptyGroup(i) {
		// A body that lacks its ; looks like a list, but a call would have a known callee and end in ;.
		return !declared && !p.At(p.groups[i].close+1).Is(";")
	}
	// In `f x []` the first name is a parameter, unless it names a function that could be meant.
	return !declared || names == len(t.Params) && !takesListAt(callee, names-1)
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
