package explore

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"albsc/lang/form"
)

// family is what a variable keeps when a pass copies it, retypes it, or makes a global of it. Only
// the surest field that is known is set.
type family struct {
	binding int    // 1 + the source token that binds it
	name    string // with home, for a variable that the compiler made for an expression
	home    int
	node    form.Node
}

// localFamily takes xs-length, which a pass split off from xs, to be of the family of xs.
func (t *tracer) localFamily(name string, home int, node form.Node) int {
	whole, _, _ := strings.Cut(name, "-")
	binding, size := t.firstNamed(whole, home), t.origins[home].size()
	if t.homeSizes[binding] == 0 {
		t.homeSizes[binding] = size
	}
	switch {
	// Library code may take the span of a call, whose arguments bind the same names as it does.
	case binding != none && size <= t.homeSizes[binding]:
		return t.number(family{binding: 1 + binding})
	case home != nowhere:
		return t.number(family{name: name, home: home})
	}
	return t.number(family{node: node})
}

// globalFamily stays the same for as long as the name does.
func (t *tracer) globalFamily(name string, home int) int {
	key := family{name: name}
	if binding := t.firstNamed(t.written(name), home); binding != none && t.families[key] == 0 {
		t.families[key] = t.number(family{binding: 1 + binding})
	}
	return t.number(key)
}

func (t *tracer) number(f family) int {
	if t.families[f] == 0 {
		t.families[f] = len(t.families) + 1
	}
	return t.families[f]
}

// scoped is a spelling within one part of a listing, where it means one variable.
type scoped struct {
	part     string // "" outside them all
	spelling string
}

func (l *listing) scoped(token int) scoped {
	line := l.tokens[token].line
	if i := sort.Search(len(l.parts), func(i int) bool { return l.parts[i].Last >= line }); i < len(l.parts) && l.parts[i].First <= line {
		return scoped{l.parts[i].Name, l.spelling(token)}
	}
	return scoped{"", l.spelling(token)}
}

// withoutNumber gives x for x.1.
func withoutNumber(spelling string) string {
	if stem, ok := strings.CutSuffix(strings.TrimRight(spelling, "0123456789"), "."); ok {
		return stem
	}
	return spelling
}

// findLocals links each use of a local variable to its binding, and returns the nodes that are bound.
func (t *tracer) findLocals(d dump) map[form.Node]bool {
	binders, variables := map[form.Node]bool{}, map[scoped]int{}
	for i, mark := range d.marks {
		if at := d.extents[i][0]; mark.Binds {
			name, home := withoutNumber(d.spelling(at)), t.originOf(mark.Node.Span())
			binders[mark.Node] = true
			variables[d.scoped(at)] = d.newVariable(variable{name, t.localFamily(name, home, mark.Node), home})
		}
	}
	for i, mark := range d.marks {
		if _, ok := mark.Node.(form.Var); ok {
			d.link(d.extents[i][0], variables[d.scoped(d.extents[i][0])], local, mark.Binds)
		}
	}
	return binders
}

// link makes a token a use of a variable, or its binding. The kind is local or global.
func (l *listing) link(token, variable int, kind class, binds bool) {
	if binds {
		kind = map[class]class{local: localBinder, global: globalOwner}[kind]
	}
	if variable != 0 {
		l.tokens[token].class, l.tokens[token].variable = kind, variable
	}
}

var declaresGlobal = regexp.MustCompile(`^(declare-)?(global|constant)$`)

// findGlobals does the same for the names of top-level functions, globals and constants.
func (t *tracer) findGlobals(d dump) {
	variables := map[string]int{}
	for i, mark := range d.marks {
		// Such a form stands directly in the program, at the start of a line.
		if !strings.HasSuffix(d.text[:mark.Start], "\n  ") || d.extents[i].size() < 4 {
			continue
		}
		_, isFunction := mark.Node.(form.Definition)
		if at := d.extents[i][0] + 2; isFunction || declaresGlobal.MatchString(d.spelling(at-1)) {
			name, home := strings.Trim(d.spelling(at), `"`), t.originOf(mark.Node.Span())
			variables[d.spelling(at)] = d.newVariable(variable{name, t.globalFamily(name, home), home})
			d.link(at, variables[d.spelling(at)], global, true)
		}
	}
	for i, token := range d.tokens {
		// A name that is no plain word is printed in quotes, as a text is.
		if token.class == typeName || token.class == quoted && !slices.Contains([]string{"string", "text", "text-buffer"}, d.spelling(i-1)) {
			d.link(i, variables[d.spelling(i)], global, false)
		}
	}
}

var llvmPrefix = regexp.MustCompile(`^(fn|global|constant)\.`)

// findLLVMNames links registers, labels and symbols. A register is named after a variable of the
// listing before, though it may have another number.
func (t *tracer) findLLVMNames(l, before *listing) {
	ancestors := map[scoped]int{}
	for i, token := range before.tokens {
		if v := before.variables[token.variable]; token.class == localBinder {
			key := before.scoped(i)
			ancestors[key], ancestors[scoped{key.part, v.name}] = v.family, v.family
		}
	}
	variables := map[scoped]int{}
	for i, token := range l.tokens {
		key, kind := l.scoped(i), local
		isLabel := i+1 < len(l.tokens) && l.spelling(i+1) == ":"
		switch sigil := key.spelling[0]; {
		case sigil == '@':
			key.part, kind = "@", global
		case sigil != '%' && !isLabel:
			continue
		}
		key.spelling = strings.Trim(key.spelling, `%@"`)
		if variables[key] == 0 {
			v := variable{name: withoutNumber(key.spelling)}
			if kind == global {
				v.family = t.globalFamily(llvmPrefix.ReplaceAllString(key.spelling, ""), nowhere)
			} else if v.family = ancestors[key]; v.family == 0 {
				v.family = ancestors[scoped{key.part, v.name}]
			}
			variables[key] = l.newVariable(v)
		}
		head := l.spelling(l.firstOnLine(token.line))
		isAssigned := i+1 < len(l.tokens) && l.spelling(i+1) == "="
		l.link(i, variables[key], kind, isLabel || isAssigned || head == "define" || head == "declare")
	}
}
