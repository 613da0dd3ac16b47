package sexp

import (
	"strconv"
	"strings"

	"albsc/lang/source"
)

// maxDepth is far above source.MaxNesting, because a flat chain in a source program, such as a
// long sum, nests in its dump.
const maxDepth = 200_000

// Parse reads the one S-expression that text holds. It returns nil after logging an error.
func Parse(text string, log *source.Log) *Expr {
	p := parser{Scanner: source.NewScanner(text), log: log}
	e := p.expr(0)
	if e == nil {
		return nil
	}
	p.skipBlanks()
	if p.Peek() != source.EOF {
		start := p.Pos()
		p.Next()
		log.Errorf(p.Since(start), "more text after the end of the program").
			WithHint("there may be a ) too many above")
		return nil
	}
	return e
}

type parser struct {
	source.Scanner
	log *source.Log
}

func (p *parser) skipBlanks() {
	for p.While(source.IsSpace); p.Peek() == ';'; p.While(source.IsSpace) {
		p.SkipLine()
	}
}

func (p *parser) expr(depth int) *Expr {
	p.skipBlanks()
	start := p.Pos()
	if p.Accept("(") {
		return p.list(start, depth)
	}
	if closes, ok := p.OpenQuote('"', p.log); ok {
		return p.quoted(start, closes)
	}
	if word := p.While(IsWordRune); word != "" {
		return &Expr{Kind: Word, Text: word, Span: p.Since(start)}
	}
	if r := p.Next(); r == source.EOF {
		p.log.Errorf(p.Since(start), "expected a program, but the text ends")
	} else {
		p.log.Errorf(p.Since(start), "stray character %s", source.DescribeRune(r))
	}
	return nil
}

func (p *parser) list(start source.Pos, depth int) *Expr {
	opening := p.Since(start)
	if depth == maxDepth {
		p.log.Errorf(opening, "parentheses nest more than %d deep", maxDepth)
		return nil
	}
	list := &Expr{Kind: List}
	for p.skipBlanks(); !p.Accept(")"); p.skipBlanks() {
		if p.Peek() == source.EOF {
			p.log.Errorf(opening, "this ( is never closed")
			return nil
		}
		item := p.expr(depth + 1)
		if item == nil {
			return nil
		}
		list.Items = append(list.Items, item)
	}
	list.Span = p.Since(start)
	return list
}

func (p *parser) quoted(start source.Pos, closes func(rune) bool) *Expr {
	var text strings.Builder
	for {
		text.WriteString(p.While(func(r rune) bool { return r != '\\' && r != '\n' && !closes(r) }))
		at := p.Pos()
		switch r := p.Next(); {
		case closes(r):
			return &Expr{Kind: String, Text: text.String(), Span: p.Since(start)}
		case r != '\\':
			p.log.Errorf(source.Span{Start: start, End: at}, "this string is never closed")
			return nil
		}
		b, ok := p.escape()
		if !ok {
			p.log.Errorf(p.Since(at), "unknown escape").WithHint(`the escapes are \n \t \" \\ and \xHH`)
			return nil
		}
		text.WriteByte(b)
	}
}

func (p *parser) escape() (b byte, ok bool) {
	switch r := p.Next(); r {
	case 'n':
		return '\n', true
	case 't':
		return '\t', true
	case '"', '\\':
		return byte(r), true
	case 'x':
		code, err := strconv.ParseUint(string([]rune{p.Next(), p.Next()}), 16, 8)
		return byte(code), err == nil
	}
	return 0, false
}
