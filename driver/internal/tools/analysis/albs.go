package analysis

import (
	"slices"
	"strings"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	front "albsc/passes/albs"
)

func albsDialect() *dialect {
	return &dialect{
		opaque: `(//.*)|` + quoted, keywords: albs.Keywords, isNamePart: albs.IsNameRune,
		operand: "_", endings: []string{";", "", " [ ]"}, block: "[]", parser: front.Parse, read: readALBS,
	}
}

var albsLibrary = map[albs.Op]string{
	albs.Print:       "Writes a value, and ends the line unless the value did.",
	albs.Input:       "Gives all that is left of standard input.",
	albs.ListLength:  "Counts the items of a list.",
	albs.Head:        "Gives the first item of a list, which must have one.",
	albs.Tail:        "Gives a list without its first item.",
	albs.ListGet:     "Gives the item at an index, counted from 0. The index may also come first.",
	albs.ListAdd:     "Gives a list with one more item at its end, or at the index that a third argument gives.",
	albs.LeftReduce:  "Combines the items of a list, starting from the first.",
	albs.RightReduce: "Combines the items of a list, starting from the last.",
}

// readALBS takes the names from the parser's tree, since link-names gives up on a program that
// declares one twice or misspells a keyword. A test holds the two to the same answers.
func readALBS(x *index, program form.Node) {
	for _, op := range albs.Library {
		_, signature, _ := strings.Cut((&albs.Primitive{Op: op}).Production(), " : ")
		x.declare(Symbol{Name: string(op), Kind: Function, Detail: signature + " " + string(op), Doc: albsLibrary[op], scope: everywhere})
	}
	r := albsReader{index: x}
	r.block(program.(*albs.Program).Body, everywhere)
	for _, use := range r.uses {
		x.mention(use.Span(), x.lookUp(use.Text, use.Span().Start))
	}
	instances := map[source.Pos]string{}
	attempt(func() { r.readTypes(program, instances) })
	form.Each(program, func(b *albs.Builtin) {
		if symbols := x.byName[string(b.Op)]; symbols != nil {
			at := x.code.find(string(b.Op), b.Span())
			x.mentions = append(x.mentions, mention{span: at, symbol: symbols[0], instance: instances[at.Start]})
		}
	})
}

type albsReader struct {
	*index
	uses []*albs.Name
}

func (r *albsReader) name(n *albs.Name, t albs.Type, kind Kind, extent, scope source.Span) *Symbol {
	if _, isFunction := t.(*albs.FuncType); isFunction && kind == Variable {
		kind = Function
	}
	return r.declare(Symbol{Name: n.Text, Kind: kind, Detail: albs.Spell(t) + " " + n.Text, At: n.Span(), Extent: extent, scope: scope})
}

func (r *albsReader) block(body []albs.Stmt, whole source.Span) {
	functions := map[string]*Symbol{}
	for _, stmt := range body {
		if d, ok := stmt.(*albs.NamedDefine); ok {
			functions[d.Name.Text] = r.function(d, whole)
		}
	}
	for _, stmt := range body {
		rest := between(stmt.Span().End, whole.End)
		switch s := stmt.(type) {
		case *albs.NamedDefine:
		case *albs.NamedLet:
			r.name(s.Name, s.Type, Variable, s.Span(), rest)
			r.walk(s.Value)
		case *albs.NamedDeclare:
			if f := functions[s.Name.Text]; f == nil {
				r.name(s.Name, s.Type, Variable, s.Span(), rest)
			} else if r.mention(s.Name.Span(), f); rest.Start.Compare(f.scope.Start) < 0 {
				f.scope = rest
			}
		default:
			r.walk(stmt)
		}
	}
}

// function declares d for the rest of its block, or for all of the program.
func (r *albsReader) function(d *albs.NamedDefine, block source.Span) *Symbol {
	if block != everywhere {
		block.Start = d.Span().Start
	}
	f := r.name(d.Name, d.Type(), Function, d.Span(), block)
	for i, param := range d.Params {
		if r.name(param.Name, param.Type, Parameter, source.Span{}, d.Body.Span()); i == 0 {
			f.Detail += " ="
		}
		f.Detail += " " + param.Name.Text
	}
	r.walk(d.Body)
	return f
}

func (r *albsReader) walk(n form.Node) {
	switch n := n.(type) {
	case *albs.Name:
		r.uses = append(r.uses, n)
	case *albs.Block:
		r.block(n.Body, n.Span())
	default:
		form.EachChild(n, r.walk)
	}
}

// readTypes notes the type of each expression, and that of each library function by where it is used.
func (r *albsReader) readTypes(program form.Node, instances map[source.Pos]string) {
	typed, _ := force(program, front.DesugarStrings, front.ResolveScopes, front.CheckAssignments, front.Infer)
	globals := albs.GlobalsOf(typed.(*albs.Program))
	form.Each(typed, func(e albs.Expr) {
		attempt(func() {
			if p, ok := e.(*albs.Primitive); ok && slices.Contains(albs.Library, p.Op) {
				instances[p.Span().Start] = albs.Spell(p.Op.Signature(p.Type))
			}
			if _, isVariable := e.(*albs.Var); !isVariable {
				r.notes = append(r.notes, Hover{Span: e.Span(), Code: albs.Spell(globals.TypeOf(e))})
			}
		})
	})
}
