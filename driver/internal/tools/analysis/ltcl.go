package analysis

import (
	"maps"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	front "albsc/passes/ltcl"
)

func ltclDialect() *dialect {
	return &dialect{
		opaque: `(::.*|:\\?\$(?s:.*))|["“](?:[^"”]*["”]|.*)`, keywords: strings.Fields("var def call if else while"), isNamePart: isLetter,
		operand: "_", endings: []string{"", "()", " {}"}, block: "{}", parser: front.Parse, read: readLtcl,
	}
}

var ltclBuiltins = map[form.Name]struct{ params, doc string }{
	ltcl.Println:     {"value", "Writes a value and a line end."},
	ltcl.CreateArray: {"size", "Makes an array with that many slots."},
	ltcl.ArrayInsert: {"array, index, value", "Puts a value in a slot, counted from 0."},
	ltcl.ArrayLookup: {"array, index", "Gives the value in a slot, counted from 0."},
}

type ltclReader struct {
	*index
	variables    map[*ltcl.Var]*Symbol
	declarations map[*ltcl.Var]*ltcl.Declare // the first of each
	held         map[*Symbol]map[string]bool // the types of the values that each is given
}

func readLtcl(x *index, program form.Node) {
	for _, name := range ltcl.Builtins {
		b := ltclBuiltins[name]
		x.declare(Symbol{Name: string(name), Kind: Function, Detail: "def " + string(name) + "(" + b.params + ")", Doc: b.doc, scope: everywhere})
	}
	scoped, _ := force(program, front.Desugar, front.ResolveScopes)
	r := ltclReader{x, map[*ltcl.Var]*Symbol{}, map[*ltcl.Var]*ltcl.Declare{}, map[*Symbol]map[string]bool{}}
	form.Each(scoped, func(d *ltcl.Declare) {
		if _, isBuiltin := d.Value.(*ltcl.Builtin); !isBuiltin && r.declarations[d.Var] == nil {
			r.declarations[d.Var] = d
		}
	})
	r.walk(scoped, everywhere)
	for s, types := range r.held {
		if s.Kind == Variable && !types[""] {
			s.Detail += " :: " + strings.Join(slices.Sorted(maps.Keys(types)), " or ")
		}
	}
}

// walk reads n, which is directly in the function that has the given span.
func (r *ltclReader) walk(n form.Node, function source.Span) {
	switch n := n.(type) {
	case *ltcl.Lambda:
		function = n.Span()
		for _, v := range n.Params {
			at := r.code.find(v.Name, r.afterParenthesis(function))
			r.variables[v] = r.declare(Symbol{Name: v.Name, Kind: Parameter, Detail: v.Name + " :: a parameter, of any type", At: at, scope: function})
		}
	case *ltcl.Locals:
		for _, v := range n.Vars {
			r.variables[v] = r.local(v, function)
		}
	case *ltcl.Declare:
		if _, isBuiltin := n.Value.(*ltcl.Builtin); !isBuiltin {
			r.mention(r.code.find(n.Var.Name, n.Span()), r.variables[n.Var])
			r.give(r.variables[n.Var], n.Value)
		}
	case *ltcl.Update:
		for _, v := range n.Target.Candidates {
			r.give(r.variables[v], n.Value)
		}
	case *ltcl.Number, *ltcl.String:
		r.notes = append(r.notes, Hover{Span: n.Span(), Code: evidentType(n)})
	case *ltcl.Binary:
		r.notes = append(r.notes, Hover{Span: r.code.find(string(n.Op), between(n.Left.Span().End, n.Span().End)), Code: evidentType(n)})
	case *ltcl.Lookup:
		r.mention(wordAt(n.Place, string(n.Name)), r.meaning(n, function))
	}
	form.EachChild(n, func(child form.Node) { r.walk(child, function) })
}

// afterParenthesis gives the part of a function from its first parameter on.
func (r *ltclReader) afterParenthesis(function source.Span) source.Span {
	for pos := range r.code.places(function) {
		if r.code.at(pos, 0) == '(' {
			return between(wordAt(pos, "(").End, function.End)
		}
	}
	return function
}

func (r *ltclReader) local(v *ltcl.Var, function source.Span) *Symbol {
	d := r.declarations[v]
	if d == nil {
		return r.byName[v.Name][0] // a built-in
	}
	s := Symbol{Name: v.Name, Kind: Variable, Detail: "var " + v.Name, At: r.code.find(v.Name, d.Span()), Extent: d.Span(), scope: function}
	if lambda, ok := d.Value.(*ltcl.Lambda); ok {
		var params []string
		for _, param := range lambda.Params {
			params = append(params, param.Name)
		}
		if s.Kind = Function; lambda.Span() == d.Span() {
			s.Detail = "def " + v.Name
		} else {
			s.Detail += " = #"
		}
		s.Detail += "(" + strings.Join(params, ", ") + ")"
	}
	return r.declare(s)
}

// meaning picks the innermost candidate, unless the use comes before its declaration has run.
func (r *ltclReader) meaning(use *ltcl.Lookup, function source.Span) *Symbol {
	if len(use.Candidates) == 0 {
		return nil
	}
	s := r.variables[use.Candidates[0]]
	if len(use.Candidates) > 1 && s.scope == function && use.Place.Compare(s.Extent.End) < 0 {
		return r.variables[use.Candidates[1]]
	}
	return s
}

func (r *ltclReader) give(s *Symbol, value ltcl.Expr) {
	if r.held[s] == nil {
		r.held[s] = map[string]bool{}
	}
	r.held[s][evidentType(value)] = true
}

// evidentType names the type that an expression has by its form alone, or gives "".
func evidentType(e form.Node) string {
	switch e := e.(type) {
	case *ltcl.Number, *ltcl.Negate:
		return "number"
	case *ltcl.Binary:
		if e.Op == ltcl.Less || e.Op == ltcl.Greater || e.Op == ltcl.Same {
			return "boolean"
		}
		return "number"
	case *ltcl.String:
		return "string"
	case *ltcl.Null:
		return "null"
	case *ltcl.Lambda:
		return "function"
	}
	return ""
}
