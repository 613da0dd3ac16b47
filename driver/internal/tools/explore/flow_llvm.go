package explore

import "slices"

// findLLVMGraph reads the flow graph of a function off its text, whose names must be linked. A phi
// is a parameter of its block, and its operands are read in the blocks that they come from.
func (l *listing) findLLVMGraph(p *part) {
	blocks, numbers := l.llvmBlocks(*p)
	isValue := map[int]bool{} // types are spelt like variables, but are bound in no function
	for _, token := range l.tokens[l.firstOnLine(p.First):l.firstOnLine(p.Last+1)] {
		if _, isLabel := numbers[token.variable]; token.class == localBinder && !isLabel {
			isValue[token.variable] = true
		}
	}
	code := make([]ssaBlock, len(blocks))
	for n, b := range blocks {
		inPhi := false
		for i := l.firstOnLine(b.First); i < l.firstOnLine(b.Last+1); i++ {
			token, name := l.tokens[i], l.spelling(i)
			inPhi = name == "phi" || inPhi && token.line == l.tokens[i-1].line
			switch target, isLabel := numbers[token.variable]; {
			case isLabel && l.spelling(i-1) == "label" && !slices.Contains(blocks[n].Next, target):
				blocks[n].Next = append(blocks[n].Next, target)
			case !isValue[token.variable] || i+2 >= len(l.tokens):
			case token.class == localBinder && l.spelling(i+2) == "phi":
				code[n].params = append(code[n].params, name)
			case token.class == localBinder:
				code[n].binds = append(code[n].binds, name)
			case inPhi:
				from := numbers[l.tokens[i+2].variable]
				code[from].reads = append(code[from].reads, name)
			default:
				code[n].reads = append(code[n].reads, name)
			}
		}
		code[n].next = blocks[n].Next
	}
	p.setGraph(blocks, func() [][]string { return liveInSSA(code) })
}

// llvmBlocks cuts a function at its labels, and numbers the blocks by the variables of those.
func (l *listing) llvmBlocks(p part) (blocks []block, numbers map[int]int) {
	numbers = map[int]int{}
	for i := l.firstOnLine(p.First + 1); i < l.firstOnLine(p.Last); i = l.firstOnLine(l.tokens[i].line + 1) {
		switch token := l.tokens[i]; {
		case token.class == comment:
			continue
		case token.class == localBinder && l.spelling(i+1) == ":":
			numbers[token.variable] = len(blocks)
			blocks = append(blocks, block{Label: l.spelling(i), First: token.line})
		case blocks == nil:
			blocks = append(blocks, block{Label: "entry", First: token.line})
		}
		blocks[len(blocks)-1].Last = l.tokens[i].line
	}
	return blocks, numbers
}
