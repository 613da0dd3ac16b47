// Package form is the nanopass framework: it traverses, prints, reads and checks the programs of
// every language from the Go declarations of their forms alone.
//
// A form is a struct that embeds [Form], whose tag gives its keyword:
//
//	type If struct {
//		form.Form `form:"if"`
//		Cond Expr
//		Then Expr `form:"body"`
//		Else Expr `form:"chain"`
//	}
//
// It prints as its keyword and then its exported fields in order: (if ok.1 1 2). A field holds
// another form (through a pointer, or through an interface such as Expr, which is a nonterminal
// of the grammar), a [Name], a string, a number, a bool, a [source.Pos], a type with MarshalText
// and UnmarshalText, or a slice of these. A source.Pos prints as @LINE:COLUMN, and not at all when
// it is zero. It is where a run-time error is reported, so only forms that can fail have one.
//
// The options of a form, after its keyword:
//
//	tall      never printed on one line
//	empty=K   the keyword is K while the spliced slice is empty
//
// The options of a field:
//
//	splice    a slice printed without parentheses of its own. Several may stand side by side if
//	          their keywords tell their elements apart
//	body      starts a new line when the form does not fit on one
//	chain     a body that does not drift right when it repeats the form, as else-if does
//	optional  may be nil, printed as ()
//	flag      a bool printed as the field's name when true, and not at all when false
//	use       a pointer to a variable that mentions it instead of binding it
//	-         neither printed nor traversed
//
// A [Language] says which forms a program may use and which invariants it keeps.
package form

import "albsc/lang/source"

// Node is an instance of any form. Nodes are never changed once a pass has returned them.
type Node interface {
	// Span is the text that the node came from: zero if the compiler made it up.
	Span() source.Span
}

// Form is embedded in every form.
type Form struct{ span source.Span }

// Span implements Node.
func (f *Form) Span() source.Span { return f.span }

func (f *Form) locate(span source.Span) { f.span = span }

type locatable interface{ locate(source.Span) }

// At records that the new node n came from span, and so did the new nodes inside it: those that
// have no span yet.
func At[N Node](span source.Span, n N) N {
	if !span.IsZero() && any(n) != nil {
		node, _ := asNode(n)
		stamp(&span, node)
	}
	return n
}

// Move gives n and all the nodes inside it one span. It is for code just read from a text that is
// not the program's, such as a library.
func Move[N Node](span source.Span, n N) N {
	place := func(inner Node) {
		if target, ok := inner.(locatable); ok {
			target.locate(span)
		}
	}
	Walk(n, func(inner Node) bool {
		place(inner)
		EachBinder(inner, place)
		return true
	})
	return n
}

// CopyAt is [Copy] with another span.
func CopyAt[N Node](span source.Span, n N) N {
	n = Copy(n)
	if target, ok := Node(n).(locatable); ok {
		target.locate(span)
	}
	return n
}

func stamp(span *source.Span, n Node) {
	if s := schemaOf(n); s.hasOwnSpan && n.Span().IsZero() {
		n.(locatable).locate(*span)
		eachIn(n, s.children, func(child Node) { stamp(span, child) })
	}
}

// Name is a name that is told from others by its spelling, such as a top-level function's.
type Name string

// Variable is embedded, in place of Form, in a form for local variables. A variable is told from
// others by its address, so making a fresh one needs no counter, and substitution cannot capture.
// The printer numbers the variables of each definition: x.1, x.2.
//
// A field whose type is a pointer to the variable binds it, and prints it with its other fields:
// (x.1 int). A field of an interface type uses it, and prints the name alone.
type Variable struct {
	Form
	Name string
}

func (v *Variable) variable() *Variable { return v }

// Var is any form that embeds Variable.
type Var interface {
	Node
	variable() *Variable
}

// Definition is a form that, directly inside the program, has a name and variables of its own.
type Definition interface {
	Node
	DefinedName() Name
}

// Annotation is a form that describes code instead of being code: a type. The traversal of code
// does not enter annotations; that of an annotation does.
type Annotation interface {
	Node
	IsAnnotation()
}

// Keyworded is a form whose keyword depends on its value, like an operator. Each keyword is a
// production of its own, read by copying the value that the language was declared with. A
// Keyworded that is not a pointer prints as the bare keyword.
type Keyworded interface {
	Node
	Keyword() string
}

// Word is a form that prints as a single word of an open class, like a number. Its keyword names
// the class in the grammar.
type Word interface {
	Node
	Word() string
	ParseWord(word string) (Node, bool)
}

// Described is a form that words its own line of the grammar.
type Described interface {
	Node
	Production() string
}

// Text is a program that is plain text: a source file, or LLVM IR.
type Text struct {
	Form `form:"text"`
	Body string
	// Origins, where known, gives the source span that each line of Body came from.
	Origins []source.Span `form:"-"`
}
