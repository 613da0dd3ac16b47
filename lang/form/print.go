package form

import (
	"encoding"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"

	"albsc/lang/sexp"
	"albsc/lang/source"
)

var posType = reflect.TypeFor[source.Pos]()

// Print writes n as an indented S-expression, or a Text as it is.
func Print(n Node) string {
	if text, ok := n.(*Text); ok {
		return text.Body
	}
	return sexp.Layout((&printer{}).root(n), nil)
}

// Mark says which bytes of a printed program a node took.
type Mark struct {
	Start, End int
	Node       Node
	Binds      bool // Node is a variable, and this is the name in its binding
}

// PrintMarked is Print that also tells where each node went, inner nodes first.
func PrintMarked(n Node) (string, []Mark) { return printMarked(n, math.MaxInt) }

// PrintOutline is PrintMarked for n and its children alone, which takes half the time.
func PrintOutline(n Node) (string, []Mark) { return printMarked(n, 1) }

func printMarked(n Node, depth int) (string, []Mark) {
	if text, ok := n.(*Text); ok {
		return text.Body, nil
	}
	var marks []Mark
	p := printer{marks: map[*sexp.Expr]Mark{}, markedDepth: depth}
	text := sexp.Layout(p.root(n), func(e *sexp.Expr, start, end int) {
		if mark, ok := p.marks[e]; ok {
			mark.Start, mark.End = start, end
			marks = append(marks, mark)
		}
	})
	return text, marks
}

// Brief writes a small node, such as a type, for a message.
func Brief(n Node) string { return strings.Join(strings.Fields(Print(n)), " ") }

type printer struct {
	depth       int
	numbering   *numbering
	marks       map[*sexp.Expr]Mark
	markedDepth int
}

func (p *printer) root(n Node) *sexp.Expr {
	p.numbering = newNumbering()
	e := p.node(n)
	_, alone := n.(Definition)
	e.Style.Spaced = !alone
	return e
}

func word(text string) *sexp.Expr { return &sexp.Expr{Kind: sexp.Word, Text: text} }

func (p *printer) mark(e *sexp.Expr, n Node, binds bool) *sexp.Expr {
	if p.marks != nil && p.depth <= p.markedDepth {
		p.marks[e] = Mark{Node: n, Binds: binds}
	}
	return e
}

func (p *printer) node(n Node) *sexp.Expr {
	switch n := n.(type) {
	case Var:
		return p.mark(word(p.numbering.spell(n.variable())), n, false)
	case Word:
		return p.mark(word(n.Word()), n, false)
	case Definition:
		if p.depth == 1 {
			defer func(outer *numbering) { p.numbering = outer }(p.numbering)
			p.numbering = newNumbering()
		}
	}
	if reflect.TypeOf(n).Kind() != reflect.Pointer {
		return word(Keyword(n))
	}
	return p.mark(p.list(word(Keyword(n)), n), n, false)
}

func (p *printer) binder(v Var) *sexp.Expr {
	name := p.mark(word(p.numbering.spell(v.variable())), v, true)
	if len(schemaOf(v).fields) == 0 {
		return name
	}
	return p.list(name, v)
}

// list writes n's fields after head.
func (p *printer) list(head *sexp.Expr, n Node) *sexp.Expr {
	p.depth++
	s := schemaOf(n)
	list := &sexp.Expr{Kind: sexp.List, Items: []*sexp.Expr{head}, Style: sexp.Style{Tall: s.tall}}
	for _, f := range s.fields {
		if f.body && list.Style.Header == 0 {
			list.Style.Header = len(list.Items)
		}
		switch v := reflect.ValueOf(n).Elem().Field(f.index); {
		case (f.flag || f.typ == posType) && v.IsZero():
		case f.flag:
			list.Items = append(list.Items, word(f.word()))
		case f.splice && v.Len() == 0 && s.emptyKeyword != "":
			head.Text = s.emptyKeyword
		case f.splice:
			list.Items = append(list.Items, p.value(v, f).Items...)
		default:
			item := p.value(v, f)
			item.Style.Link = f.chain && endsIn(item, head.Text)
			list.Items = append(list.Items, item)
		}
	}
	if list.Style.Header == 0 && !s.tall {
		list.Style.Header = len(list.Items)
	}
	p.depth--
	return list
}

// endsIn reports whether e is a form with the given keyword, or closely wraps one at its end.
func endsIn(e *sexp.Expr, keyword string) bool {
	const wrappers = 2
	for range wrappers {
		if e.Head() == keyword || len(e.Items) == 0 {
			break
		}
		e = e.Items[len(e.Items)-1]
	}
	return e.Head() == keyword
}

func (p *printer) value(v reflect.Value, f field) *sexp.Expr {
	if v.Kind() == reflect.Slice {
		list := &sexp.Expr{Kind: sexp.List, Items: make([]*sexp.Expr, v.Len())}
		for i := range list.Items {
			list.Items[i] = p.value(v.Index(i), f)
		}
		list.Style.Header = len(list.Items)
		return list
	}
	if isNil(v) {
		return &sexp.Expr{Kind: sexp.List}
	}
	switch value := v.Interface().(type) {
	case Node:
		if variable, ok := value.(Var); ok && f.binds {
			return p.binder(variable)
		}
		return p.node(value)
	case source.Pos:
		return word("@" + value.String())
	case encoding.TextMarshaler:
		text, err := value.MarshalText()
		if err != nil {
			panic(err)
		}
		return name(string(text))
	case string:
		return quoted(value)
	case Name:
		return name(string(value))
	default:
		return name(fmt.Sprint(value))
	}
}

// longestPiece keeps a string within the line, however deeply it is indented.
const longestPiece = 40

func name(text string) *sexp.Expr {
	if sexp.IsWord(text) && text[0] != '@' {
		return word(text)
	}
	return &sexp.Expr{Kind: sexp.String, Text: text}
}

// quoted writes a string; a long one as a list of pieces.
func quoted(text string) *sexp.Expr {
	var pieces []*sexp.Expr
	for len(pieces) == 0 || text != "" {
		end := pieceEnd(text)
		pieces = append(pieces, &sexp.Expr{Kind: sexp.String, Text: text[:end]})
		text = text[end:]
	}
	if len(pieces) == 1 {
		return pieces[0]
	}
	return &sexp.Expr{Kind: sexp.List, Items: pieces}
}

// pieceEnd finds where to cut text: after a space if it can, and never inside a character.
func pieceEnd(text string) int {
	end, afterSpace := 0, 0
	for columns := 0; end < len(text); {
		_, size := utf8.DecodeRuneInString(text[end:])
		if columns += utf8.RuneCountInString(sexp.Quote(text[end:end+size])) - 2; columns > longestPiece {
			if afterSpace > 0 {
				return afterSpace
			}
			break
		}
		if end += size; text[end-1] == ' ' {
			afterSpace = end
		}
	}
	return end
}

// numbering gives the variables of one definition their suffixes, in the order that they appear.
type numbering struct {
	spellings map[*Variable]string
	counts    map[string]int
}

func newNumbering() *numbering { return &numbering{map[*Variable]string{}, map[string]int{}} }

func (n *numbering) spell(v *Variable) string {
	spelling, ok := n.spellings[v]
	if !ok {
		stem := strings.Map(func(r rune) rune {
			if !sexp.IsWordRune(r) || r == '@' {
				return '_'
			}
			return r
		}, v.Name)
		if strings.Trim(stem, "+-0123456789") == "" {
			stem = "_" + stem // or it would read as a number
		}
		n.counts[stem]++
		spelling = stem + "." + strconv.Itoa(n.counts[stem])
		n.spellings[v] = spelling
	}
	return spelling
}
