package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/scope"
)

// binding is what a name means in one scope.
type binding struct {
	name        *albs.Name
	typ         albs.Type
	variable    *albs.Var // nil for a global
	awaitsValue bool      // declared without a value
	isFunction  bool
}

func (b *binding) global() form.Name { return form.Name(b.name.Text) }

func (b *binding) assign(value albs.Expr) albs.Stmt {
	if b.variable == nil {
		return &albs.SetGlobal{Name: b.global(), Value: value}
	}
	return &albs.Set{Var: b.variable, Value: value}
}

// scopes is the symbol table of link-names.
type scopes struct {
	scope.Stack[string, *binding]
	program *albs.Program
	log     *source.Log
	unknown map[string]bool // names that have had their one error
	misread bool            // one of them is assigned, or is a misspelt keyword
}

func (s *scopes) atTop() bool { return s.Depth() == 0 }

func (s *scopes) declare(name *albs.Name, t albs.Type) *binding {
	if name.Text == string(albs.Main) {
		s.log.Errorf(name.Span(), "main can only name the global function that the program starts in")
	}
	return s.bind(name, t)
}

func (s *scopes) bind(name *albs.Name, t albs.Type) *binding {
	b := &binding{name: name, typ: t}
	if other, ok := s.LookupInnermost(name.Text); ok {
		s.reportTwice(name, other)
	}
	if !s.atTop() {
		b.variable = form.At(name.Span(), albs.NewVar(name.Text, t))
	}
	s.Bind(name.Text, b)
	return b
}

func (s *scopes) reportTwice(name *albs.Name, other *binding) {
	first, second := other.name.Span(), name.Span()
	if first.Start.Compare(second.Start) > 0 {
		first, second = second, first
	}
	d := s.log.Errorf(second, "%s is declared twice in one scope", name.Text).WithNote(first, "first declared here")
	if other.awaitsValue {
		d.WithHint("to give it its value, leave out the type: %s = ...;", name.Text)
	}
}

func (s *scopes) declareGlobalFunction(d *albs.NamedDefine) {
	s.bind(d.Name, d.Type()).isFunction = true
	if d.Name.Text == string(albs.Main) && !albs.IsMainType(d.Type()) {
		s.log.Errorf(d.Name.Span(), "main cannot have the type %s", albs.Spell(d.Type())).
			WithHint("main is {<<chr>> : void} or {: void}, or either with an int result for the exit status")
	}
}

// definedBelow finds the global function, if any, that a top-level declaration of name comes before.
func (s *scopes) definedBelow(name *albs.Name) *binding {
	f, ok := s.Lookup(name.Text)
	if ok && s.atTop() && f.isFunction && name.Span().Start.Compare(f.name.Span().Start) < 0 {
		return f
	}
	return nil
}

// agree reports whether a function's declaration has the type of its definition, as it must.
func (s *scopes) agree(declaration *albs.Name, declared albs.Type, definition *albs.Name, defined albs.Type) bool {
	same := albs.Equal(declared, defined)
	if !same {
		s.log.Errorf(definition.Span(), "%s is defined as %s, but was declared as %s", definition.Text, albs.Spell(defined), albs.Spell(declared)).
			WithNote(declaration.Span(), "declared here")
	}
	return same
}

// lookUp finds what name means here. After an error it gives a global that no program has.
func (s *scopes) lookUp(name *albs.Name) *binding {
	b, _ := s.Lookup(name.Text)
	switch {
	case name.Text == string(albs.Main):
		s.log.Errorf(name.Span(), "main cannot be called or used as a value").
			WithHint("it runs by itself, after the top-level statements; move what you need to another function")
	case b != nil:
		return b
	case !s.unknown[name.Text]:
		s.unknown[name.Text] = true
		s.explainUnknown(name, s.log.Errorf(name.Span(), "%s is not declared here", name.Text))
	}
	return &binding{name: &albs.Name{}}
}

func (s *scopes) use(name *albs.Name) albs.Expr {
	b := s.lookUp(name)
	if b.variable == nil {
		return &albs.Global{Name: b.global()}
	}
	return &albs.Use{Var: b.variable, At: name.Span()}
}
