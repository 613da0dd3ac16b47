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
	awaitsValue bool      // declared without a value, so a definition may follow
	isFunction  bool
	announced   bool // a global function that was declared ahead
}

func (b *binding) global() form.Name { return form.Name(b.name.Text) }

func (b *binding) assign(value albs.Expr) albs.Stmt {
	if b.variable == nil {
		return &albs.SetGlobal{Name: b.global(), Value: value}
	}
	return &albs.Set{Var: b.variable, Value: value}
}

// scopes is the symbol table of resolve-scopes.
type scopes struct {
	program *albs.Program
	log     *source.Log
	scope.Stack[string, *binding]
	unknown map[string]bool // already reported
	// Reading an unknown name is a harmless error: the rest of the program still means what it says.
	// Assigning one, or misspelling a keyword, derails it.
	harmless int
	derailed bool
}

func newScopes(p *albs.Program, log *source.Log) *scopes {
	return &scopes{program: p, log: log, unknown: map[string]bool{}}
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

// announcesGlobalFunction reports whether d declares a global function that is defined below it.
func (s *scopes) announcesGlobalFunction(d *albs.NamedDeclare) bool {
	b, _ := s.Lookup(d.Name.Text)
	if b == nil || !b.isFunction || b.announced || b.global() == albs.Main || b.name.Span().Start.Compare(d.Span().Start) < 0 {
		return false
	}
	b.announced = true
	s.requireSameType(d.Name, d.Type, b.name, b.typ)
	return true
}

// declaredAhead finds the declaration in this scope that d is the definition of, if there is one.
func (s *scopes) declaredAhead(d *albs.NamedDefine) *binding {
	b, ok := s.LookupInnermost(d.Name.Text)
	if !ok || !b.awaitsValue {
		return nil
	}
	s.requireSameType(b.name, b.typ, d.Name, d.Type())
	return b
}

func (s *scopes) requireSameType(declaration *albs.Name, declared albs.Type, definition *albs.Name, defined albs.Type) {
	if !albs.Equal(declared, defined) {
		s.log.Errorf(definition.Span(), "%s is defined as %s, but was declared as %s", definition.Text, albs.Spell(defined), albs.Spell(declared)).
			WithNote(declaration.Span(), "declared here")
	}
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
		s.harmless++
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
