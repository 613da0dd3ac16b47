package core

import (
	"fmt"
	"slices"

	"albsc/lang/form"
)

// Builder collects the statements of a Block. The zero Builder is empty.
type Builder struct{ Stmts []Stmt }

// Add appends statements.
func (b *Builder) Add(stmts ...Stmt) { b.Stmts = append(b.Stmts, stmts...) }

// Let binds value to a fresh variable.
func (b *Builder) Let(name string, t Type, value Expr) *Var {
	v := form.At(value.Span(), NewVar(name, t))
	b.Bind([]*Var{v}, value)
	return v
}

// Bind binds value to the given variables. If value is a Block, its statements join b's.
func (b *Builder) Bind(vars []*Var, value Expr) {
	value = b.Open(value)
	b.Add(form.At(value.Span(), &Let{Vars: vars, Value: value}))
}

// Do runs effect, which gives unit.
func (b *Builder) Do(effect Expr) { b.Bind(nil, effect) }

// Open appends e's statements if it is a Block, and returns what is left of it to evaluate.
func (b *Builder) Open(e Expr) Expr {
	for {
		block, ok := e.(*Block)
		if !ok {
			return e
		}
		b.Add(block.Stmts...)
		e = block.Result
	}
}

// Finish returns the statements so far followed by result, as one flat block.
func (b *Builder) Finish(result Expr) Expr {
	if len(b.Stmts) == 0 {
		return result
	}
	result = b.Open(result)
	return &Block{Stmts: b.Stmts, Result: result}
}

// Prepend returns e with stmts run before it.
func Prepend(stmts []Stmt, e Expr) Expr {
	b := Builder{Stmts: stmts[:len(stmts):len(stmts)]}
	return b.Finish(e)
}

// Flatten returns block with the blocks that it binds or ends in merged into it.
func Flatten(block *Block) Expr {
	b := Builder{Stmts: make([]Stmt, 0, len(block.Stmts))}
	for _, stmt := range block.Stmts {
		if let, ok := stmt.(*Let); ok {
			if inner, ok := let.Value.(*Block); ok {
				stmt = let.With(let.Vars, b.Open(inner))
			}
		}
		b.Add(stmt)
	}
	return b.Finish(block.Result)
}

// With returns l with other variables and another value, or l itself if they are the same.
func (l *Let) With(vars []*Var, value Expr) *Let {
	if value == l.Value && slices.Equal(vars, l.Vars) {
		return l
	}
	return form.At(l.Span(), &Let{Vars: vars, Value: value})
}

// Items undoes TupleOfValues: it lists a Tuple's items, or else e alone.
func Items(e Expr) []Expr {
	if tuple, ok := e.(*Tuple); ok {
		return tuple.Items
	}
	return []Expr{e}
}

// NewVars makes a fresh variable of each type.
func NewVars(name string, ts []Type) []*Var {
	vars := make([]*Var, len(ts))
	for i, t := range ts {
		vars[i] = NewVar(name, t)
	}
	return vars
}

// TupleOfValues puts values side by side: it is the value itself if there is one.
func TupleOfValues(items ...Expr) Expr {
	if len(items) == 1 {
		return items[0]
	}
	return &Tuple{Items: items}
}

// Uses turns variables into operands.
func Uses(vars []*Var) []Expr {
	uses := make([]Expr, len(vars))
	for i, v := range vars {
		uses[i] = v
	}
	return uses
}

// Names hands out top-level names that are not yet taken.
type Names map[form.Name]int

// FunctionNames returns the names that p's functions have taken.
func FunctionNames(p *Program) Names {
	names := make(Names, len(p.Functions))
	for _, f := range p.Functions {
		names[f.Name] = 1
	}
	return names
}

// Fresh takes the wanted name, or the first free one of wanted~2, wanted~3 and so on. By custom a
// definition made from part of f is wanted as f/part, so that editing f renames nothing else.
func (names Names) Fresh(wanted form.Name) form.Name {
	name := wanted
	for names[name] > 0 {
		names[wanted]++
		name = form.Name(fmt.Sprintf("%s~%d", wanted, names[wanted]))
	}
	names[name] = 1
	return name
}
