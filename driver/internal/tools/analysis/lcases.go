package analysis

import (
	"cmp"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	front "albsc/passes/lcases"
)

// anyValue is the predefined value that has every type.
const anyValue = "undefined"

func lcasesDialect() *dialect {
	return &dialect{
		opaque: `(//.*)|` + quoted, isNamePart: isLetter,
		keywords: strings.Fields("cases where all tuple_type or_type type_nickname type_proposition type_theorem value values equivalent proof"),
		operand:  anyValue, endings: []string{"", " => " + anyValue, " = " + anyValue, " A = " + anyValue},
		parser: front.Parse, read: readLcases,
	}
}

// fieldKey names a field of a tuple type. With no owner, it stands for the last field of that name.
type fieldKey struct{ owner, name form.Name }

type lcasesReader struct {
	*index
	lcasesTypes
	values, cases, types map[form.Name]*Symbol
	fields               map[fieldKey]*Symbol
	variables            map[*lcases.Var]*Symbol
}

// readLcases links the names without expand-types, so that each signature stays as it was written.
func readLcases(x *index, program form.Node) {
	r := lcasesReader{
		index: x, values: map[form.Name]*Symbol{}, cases: map[form.Name]*Symbol{}, types: map[form.Name]*Symbol{},
		fields: map[fieldKey]*Symbol{}, variables: map[*lcases.Var]*Symbol{},
	}
	attempt(func() { r.lcasesTypes = inferLcases(x, program) })
	for _, name := range []form.Name{lcases.Int, lcases.Real, lcases.Char} {
		r.declareType(name, nil, Type, string(name), source.Span{})
	}
	r.declareType(lcases.FromIO, nil, Type, "(A)FromIO", source.Span{})
	for _, ordinal := range lcases.Ordinals {
		x.declare(Symbol{Name: string(ordinal), Kind: Field, Detail: "." + string(ordinal)})
	}
	scoped, _ := force(program, front.ResolveScopes)
	for _, p := range []*lcases.Program{lcases.Prelude(), scoped.(*lcases.Program)} {
		for _, part := range p.Parts {
			r.declarePart(part)
		}
	}
	form.Walk(scoped, r.readValues)
	for _, whole := range lcases.Annotations(scoped) {
		form.Each(whole, func(t lcases.Type) {
			name, _ := lcases.NameOf(t)
			if claim, ok := t.(*lcases.Claim); ok {
				name = claim.Name
			}
			r.mentionWords(name, t.Span(), r.types[name], "")
		})
	}
}

// signature writes a type with its conditions.
func signature(t lcases.Type) string {
	scheme := lcases.SchemeOf(t)
	if len(scheme.Conditions) == 0 {
		return lcases.Notation(t)
	}
	return claims(scheme.Conditions) + " ==> " + lcases.Notation(t)
}

func claims(list []*lcases.Claim) string {
	var words []string
	for _, claim := range list {
		words = append(words, claim.String())
	}
	return strings.Join(words, ", ")
}

func head(name form.Name, params []form.Name) string {
	var args []lcases.Type
	for _, param := range params {
		args = append(args, lcases.Named(param))
	}
	return lcases.Notation(lcases.Named(name, args...))
}

// meaningOf spells out String and IO too, which the notation would write as themselves.
func meaningOf(d *lcases.Nickname) string {
	if t, ok := d.Type.(*lcases.Applied); ok && lcases.Notation(t) == lcases.Spell(d.Name) && len(t.Args) == 1 {
		return strings.Replace(lcases.Spell(t.Name), "()", "("+lcases.Notation(t.Args[0])+")", 1)
	}
	return lcases.Notation(d.Type)
}

func (r *lcasesReader) declarePart(part lcases.Part) {
	if strings.HasPrefix(string(part.DefinedName()), "%") {
		return // the prelude's own, which no program can name
	}
	switch d := part.(type) {
	case *lcases.Definition:
		r.values[d.Name] = r.declareValue(d.Name, d.Type, d.Span(), d.Span().To(d.Body.Span()), everywhere)
	case *lcases.TupleType:
		var names []string
		for _, f := range d.Fields {
			name := lcases.Spell(f.Name)
			s := r.declare(Symbol{Name: name, Kind: Field, Detail: name + " : " + lcases.Notation(f.Type), At: f.Span(), Extent: f.Span()})
			r.fields[fieldKey{d.Name, f.Name}], r.fields[fieldKey{"", f.Name}], names = s, s, append(names, name)
		}
		value := "\nvalue\n  (" + strings.Join(names, ", ") + ") : " + lcases.Notation(d.Product())
		r.declareType(d.Name, d.Params, Type, "tuple_type %"+value, d.Span())
	case *lcases.OrType:
		var all []string
		for _, c := range d.Cases {
			all = append(all, r.declareCase(c, head(d.Name, d.Params)))
		}
		r.declareType(d.Name, d.Params, Type, "or_type %\nvalues\n  "+strings.Join(all, " | "), d.Span())
	case *lcases.Nickname:
		r.declareType(d.Name, d.Params, Type, "type_nickname % = "+meaningOf(d), d.Span())
	case *lcases.Renaming:
		r.declareType(d.Name, d.Params, Proposition, "type_proposition %\nequivalent\n  "+claims(d.Claims), d.Span())
	case *lcases.Proposition:
		value := lcases.Spell(d.Value)
		r.declareType(d.Name, d.Params, Proposition, "type_proposition %\nvalue\n  "+value+" : "+lcases.Notation(d.Type), d.Span())
		at := r.words(d.Value, between(r.code.find("value", d.Span()).End, d.Span().End))
		name := at[0].To(at[len(at)-1])
		r.values[d.Value] = r.declareValue(d.Value, d.Scheme(), name, name, everywhere)
	case *lcases.Theorem:
		if !d.Span().IsZero() {
			at := wordAt(d.Span().Start, "type_theorem")
			r.declare(Symbol{Name: d.Statement(), Kind: Theorem, Detail: "type_theorem " + d.Statement(), At: at, Extent: d.Span()})
		}
	}
}

// declareType puts the head of the declaration in place of the % in its detail.
func (r *lcasesReader) declareType(name form.Name, params []form.Name, kind Kind, detail string, extent source.Span) {
	detail = strings.Replace(detail, "%", head(name, params), 1)
	s := r.declare(Symbol{Name: lcases.Spell(name), Kind: kind, Detail: detail, At: r.words(name, extent)[0], Extent: extent, scope: everywhere})
	r.mentionWords(name, extent, s, "")
	r.types[name] = s
}

func (r *lcasesReader) declareCase(c *lcases.Case, owner string) (written string) {
	s := Symbol{Name: lcases.Spell(c.Name), Kind: Case, At: c.Span(), Extent: c.Span(), scope: everywhere}
	if written = s.Name; c.Payload != nil {
		written += ":" + lcases.Notation(c.Payload)
	}
	s.Detail = written + " : " + owner
	if r.cases[c.Name] = r.declare(s); c.Payload == nil {
		r.values[c.Name] = r.cases[c.Name]
	}
	return written
}

func (r *lcasesReader) declareValue(name form.Name, t lcases.Type, at, extent, scope source.Span) *Symbol {
	s := Symbol{Name: lcases.Spell(name), Kind: Variable, At: at, Extent: extent, scope: scope}
	if _, isFunction := lcases.SchemeOf(t).Type.(*lcases.Arrow); isFunction {
		s.Kind = Function
	}
	s.Detail = s.Name + " : " + signature(t)
	return r.declare(s)
}

// words finds the words of a name, which may have arguments between them. The first may be zero.
func (r *lcasesReader) words(name form.Name, within source.Span) (spans []source.Span) {
	for word := range strings.SplitSeq(lcases.Spell(name), "()") {
		if word != "" {
			spans = append(spans, r.code.find(word, within))
			within.Start = spans[len(spans)-1].End
		}
	}
	return spans
}

func (r *lcasesReader) mentionWords(name form.Name, within source.Span, s *Symbol, instance string) {
	if s == nil {
		return
	}
	if strings.HasSuffix(s.Detail, " : "+instance) || s.Kind == Parameter {
		instance = "" // the declaration says it already
	}
	for i, span := range r.words(name, within) {
		r.mentions = append(r.mentions, mention{span, s, instance, i > 0})
	}
}

func (r *lcasesReader) bind(p lcases.Pattern, locals []*lcases.Local, whole form.Node) {
	scope := r.code.trailing(whole.Span())
	if p != nil {
		for _, v := range lcases.Bound(p) {
			name := lcases.Spell(form.Name(v.Name))
			s := Symbol{Name: name, Kind: Parameter, Detail: name, At: v.Span(), scope: scope}
			if t := r.typeOf[use{v.Span(), form.Name(v.Name)}]; t != "" {
				s.Detail += " : " + t
			}
			r.variables[v] = r.declare(s)
		}
	}
	for _, l := range locals {
		r.variables[l.Var] = r.declareValue(form.Name(l.Var.Name), l.Type, l.Var.Span(), l.Var.Span().To(l.Body.Span()), scope)
	}
}

// field finds the field that a use means: that of the type that inference found, if it did.
func (r *lcasesReader) field(name form.Name, n form.Node) *Symbol {
	return cmp.Or(r.fields[fieldKey{r.ownerOf[use{n.Span(), name}], name}], r.fields[fieldKey{"", name}])
}

func (r *lcasesReader) readValues(n form.Node) (goesInside bool) {
	mention := func(name form.Name, within source.Span, s *Symbol) {
		r.mentionWords(name, within, s, r.typeOf[use{n.Span(), name}])
	}
	switch n := n.(type) {
	case *lcases.Function:
		r.bind(n.Params, nil, n)
	case *lcases.CasesFunction:
		r.bind(n.Params, n.Locals, n)
	case *lcases.Row:
		r.bind(n.Pattern, nil, n)
	case *lcases.Where:
		r.bind(nil, n.Locals, n)
	case *lcases.Theorem:
		mention(n.Proof.Name, n.Proof.Span(), cmp.Or(r.values[n.Proof.Name+"'"], r.values[n.Proof.Name]))
	case *lcases.Use:
		mention(form.Name(n.Var.Name), n.Span(), r.variables[n.Var])
	case *lcases.Global:
		mention(n.Name, n.Span(), r.values[n.Name])
	case *lcases.Operator:
		mention(n.Name, between(n.Left.Span().End, n.Right.Span().Start), r.values[n.Name])
	case *lcases.Step:
		mention(n.Operator(), n.Span(), r.values[n.Operator()])
	case *lcases.Prefix:
		mention(n.Case, n.Span(), r.cases[n.Case])
	case *lcases.CasePattern:
		mention(n.Case, n.Span(), r.cases[n.Case])
	case *lcases.Postfix:
		mention(n.Field, between(n.Tuple.Span().End, n.Span().End), cmp.Or(r.field(n.Field, n), r.values[n.Field]))
	case *lcases.NewField:
		mention(n.Name, n.Span(), r.field(n.Name, n))
	case *lcases.OldField:
		if n.Otherwise == nil || r.ownerOf[use{n.Span(), n.Name}] != "" {
			mention(n.Name, n.Span(), r.field(n.Name, n))
			return false
		}
	}
	return true
}
