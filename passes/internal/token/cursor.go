package token

import "albsc/lang/source"

// Cursor is a parser's place among the tokens.
//
// A parser that meets an error calls Fail, which unwinds to the nearest Attempt. There the parser
// skips to where it can go on, such as the next statement. So the rules of a grammar never pass
// errors on, and one run reports several.
type Cursor struct {
	Tokens []Token // the last is an End
	Index  int     // of the next token
	Log    *source.Log
	// Lost says that the parser cannot tell where it is, so that only a first error can be trusted.
	Lost  bool
	depth Depth
}

// At gives the token with the index i, or the nearest that there is.
func (c *Cursor) At(i int) Token { return c.Tokens[max(0, min(i, len(c.Tokens)-1))] }

// Peek gives the next token without consuming it.
func (c *Cursor) Peek() Token { return c.Tokens[c.Index] }

// Ahead gives the token that is n after the next. n may be negative.
func (c *Cursor) Ahead(n int) Token { return c.At(c.Index + n) }

// Previous gives the last token that was consumed.
func (c *Cursor) Previous() Token { return c.Ahead(-1) }

// AtEnd reports whether no token is left.
func (c *Cursor) AtEnd() bool { return c.Peek().Kind == End }

// Next consumes a token. It never moves past the End.
func (c *Cursor) Next() Token {
	t := c.Peek()
	if t.Kind != End {
		c.Index++
	}
	return t
}

// Accept consumes the next token if it has this spelling.
func (c *Cursor) Accept(spelling string) bool {
	found := c.Peek().Is(spelling)
	if found {
		c.Index++
	}
	return found
}

// Since is the span from start to the last token that was consumed.
func (c *Cursor) Since(start Token) source.Span { return start.Span.To(c.Previous().Span) }

// Errorf logs an error, unless it most likely follows from an earlier one.
func (c *Cursor) Errorf(at source.Span, format string, args ...any) *source.Diagnostic {
	if c.Peek().Kind == Broken || c.Lost && c.Log.Errors() > 0 {
		return &source.Diagnostic{}
	}
	return c.Log.Errorf(at, format, args...)
}

// Fail logs an error, with a hint unless that is empty, and abandons the innermost Attempt.
func (c *Cursor) Fail(at source.Span, hint, format string, args ...any) {
	c.Errorf(at, format, args...).Hint = hint
	c.Abandon()
}

type abandoned struct{}

// Abandon ends the innermost Attempt, after an error that has been logged.
func (c *Cursor) Abandon() { panic(abandoned{}) }

// Attempt runs read, and reports whether it got to its end. Either way the depth is as before.
func (c *Cursor) Attempt(read func()) (ok bool) {
	defer c.Restore(c.depth)
	defer func() {
		if r := recover(); r != nil && r != (abandoned{}) {
			panic(r)
		}
	}()
	read()
	return true
}

// Depth is how far down in the tree a parser is. It is limited because every pass recurses as far.
type Depth struct{ nesting, chain int }

// Depth gives the present depth, for Restore.
func (c *Cursor) Depth() Depth { return c.depth }

// Restore goes back up to an earlier depth.
func (c *Cursor) Restore(d Depth) { c.depth = d }

// Nest goes down into a bracket, a block or a prefix operator, and returns the depth before it:
//
//	defer p.Restore(p.Nest())
func (c *Cursor) Nest() (outer Depth) {
	outer = c.depth
	if c.depth.nesting++; c.depth.nesting > source.MaxNesting {
		c.refuse("this nests more than %d levels deep", source.MaxNesting)
	}
	return outer
}

// Link is Nest for one more link of a chain, such as a long sum, which is flat in the text.
func (c *Cursor) Link() (outer Depth) {
	outer = c.depth
	if c.depth.chain++; c.depth.chain > source.MaxChain {
		c.refuse("this chain has more than %d links", source.MaxChain)
	}
	return outer
}

// refuse gives up the whole program, because it is beyond a limit.
func (c *Cursor) refuse(format string, limit int) {
	c.Errorf(c.Peek().Span, format, limit).WithHint("give a part of it a name of its own")
	c.Index, c.Lost = len(c.Tokens)-1, true
	c.Abandon()
}
