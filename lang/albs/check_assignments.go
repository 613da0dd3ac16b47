package albs

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellAssigned = form.NewInvariant(
	"A declared variable is assigned at most once on any path, by its own function, and before it is read.",
	CheckAssignments)

// CheckAssignments logs where a well-scoped program breaks the rules of single assignment.
//
// This is definite-assignment analysis. It goes through the statements in order, and knows of each
// variable whether some path so far has assigned it (maybe), and whether all have (surely). A read
// needs surely, and an assignment needs not even maybe. Each branch of an if starts from the state
// before it, and those that do not return are then merged:
//
//	int a; int b;
//	if c [ a = 1; b = 1; ] else if d [ a = 2; ] else [ rtn 0; ]
//	print a + b;     a surely has a value; b only maybe, which is an error
func CheckAssignments(p *Program, log *source.Log) {
	c := assignmentChecker{log: log, slots: map[Target]*slot{}, outcomes: Outcomes{}}
	c.findVariables(p)
	c.statements(p.Body, p.Span())
}

// slot is what is known of a variable that was declared without a value.
type slot struct {
	Target
	declaration source.Span
	depth       int // of the function that declares it
	everSet     bool
	isFunction  bool // a Define gives it its value
	reported    bool
	state
}

// state is what the paths so far have done to a slot.
type state struct {
	maybe, surely bool
	assignment    source.Span
}

// saved is a state that a slot has been in.
type saved struct {
	slot  *slot
	state state
}

type assignmentChecker struct {
	log      *source.Log
	slots    map[Target]*slot
	outcomes Outcomes
	// undoLog lets a branch be undone in the time that it took, with no copy of the other slots.
	undoLog          []saved
	depth            int
	inGlobalFunction bool
	unreachable      bool
}

// findVariables notes the variables that are declared without a value, and finds which of them are ever given a value.
func (c *assignmentChecker) findVariables(p *Program) {
	var functions []*slot
	declare := func(target Target, t Type, at source.Span) {
		c.slots[target] = &slot{Target: target, declaration: at}
		if _, ok := t.(*FuncType); ok {
			functions = append(functions, c.slots[target])
		}
	}
	for _, stmt := range p.Body {
		if global, ok := stmt.(*DeclareGlobal); ok {
			declare(Target{Global: global.Name}, global.Type, global.Span())
		}
	}
	form.Each(p, func(stmt Stmt) {
		switch stmt := stmt.(type) {
		case *Declare:
			declare(Target{Var: stmt.Var}, stmt.Var.Type, stmt.Span())
		case *Define:
			c.slots[Target{Var: stmt.Var}].isFunction = true
		case *Set, *SetGlobal:
			if s := c.slots[c.outcomes.Of(stmt).Assigns[0]]; s != nil {
				s.everSet = true
			}
		}
	})
	for _, s := range functions {
		s.reported = !s.everSet && !s.isFunction
		if s.reported {
			c.log.Errorf(s.declaration, "the function %s is declared but never defined", s).
				WithHint("define it later in the same scope")
		}
	}
}

func (c *assignmentChecker) statements(stmts []Stmt, near source.Span) {
	outer := c.unreachable
	for _, stmt := range stmts {
		c.node(stmt, near)
		c.unreachable = c.unreachable || c.outcomes.Of(stmt).Stops
	}
	c.unreachable = outer
}

func (c *assignmentChecker) node(n form.Node, near source.Span) {
	if _, isBinder := n.(*Var); !isBinder {
		near = n.Span()
	}
	switch n := n.(type) {
	case *Var, *Use:
		c.read(c.slots[Target{Var: varOf(n)}], near)
	case *Global:
		c.read(c.slots[Target{Global: n.Name}], near)
	case *Block:
		c.statements(n.Body, near)
	case *If:
		c.branches(n)
	case *Declare:
		c.slots[Target{Var: n.Var}].depth = c.depth
	case *Set:
		c.node(n.Value, near)
		c.assign(Target{Var: n.Var}, near)
	case *SetGlobal:
		c.node(n.Value, near)
		c.assign(Target{Global: n.Name}, near)
	case *Define:
		c.node(n.Lambda, near)
		c.update(c.slots[Target{Var: n.Var}], state{maybe: true, surely: true, assignment: near})
	case *Function:
		c.inGlobalFunction = true
		c.function(n.Body)
		c.inGlobalFunction = false
	case *Lambda:
		c.function(n.Body)
	default:
		form.EachChild(n, func(child form.Node) { c.node(child, near) })
	}
}

func (c *assignmentChecker) function(body *Block) {
	c.depth++
	c.statements(body.Body, body.Span())
	c.depth--
}

func (c *assignmentChecker) update(s *slot, to state) {
	c.undoLog = append(c.undoLog, saved{s, s.state})
	s.state = to
}

// branches runs each block of a chain from the same state, and merges those that go on.
func (c *assignmentChecker) branches(chain *If) {
	conds, blocks := chain.Chain()
	for _, cond := range conds {
		c.node(cond, chain.Span())
	}
	var assigned []saved
	for _, block := range blocks {
		start := len(c.undoLog)
		c.statements(block.Body, block.Span())
		for i := len(c.undoLog) - 1; i >= start; i-- {
			s := c.undoLog[i].slot
			if !c.outcomes.Of(block).Stops {
				assigned = append(assigned, saved{s, s.state})
			}
			s.state = c.undoLog[i].state
		}
		c.undoLog = c.undoLog[:start]
	}
	for _, a := range assigned {
		if !a.slot.maybe {
			c.update(a.slot, state{maybe: true, assignment: a.state.assignment})
		}
	}
	for _, target := range c.outcomes.Of(chain).Assigns {
		if s := c.slots[target]; s != nil {
			c.update(s, state{maybe: true, surely: true, assignment: s.assignment})
		}
	}
}
