package token_test

import (
	"testing"

	"albsc/lang/source"
	"albsc/passes/internal/token"
)

func cursorOver(kinds ...token.Kind) *token.Cursor {
	c := &token.Cursor{Log: &source.Log{}}
	for _, kind := range append(kinds, token.End) {
		c.Tokens = append(c.Tokens, token.Token{Kind: kind, Text: "x"})
	}
	return c
}

func TestAStringIsNotTheWordThatItSpells(t *testing.T) {
	c := cursorOver(token.Name, token.String)
	if !c.Accept("x") || c.Accept("x") {
		t.Errorf("accepted %d tokens, not 1", c.Index)
	}
}

func TestABrokenTokenGetsNoSecondError(t *testing.T) {
	c := cursorOver(token.Broken, token.Name)
	for want := range 2 {
		if c.Attempt(func() { c.Fail(c.Peek().Span, "", "wrong") }) || c.Log.Errors() != want {
			t.Errorf("%d errors after token %d", c.Log.Errors(), want)
		}
		c.Next()
	}
}

func TestALimitEndsTheProgramWithOneError(t *testing.T) {
	for limit, descend := range map[int]func(*token.Cursor) token.Depth{
		source.MaxNesting: (*token.Cursor).Nest, source.MaxChain: (*token.Cursor).Link,
	} {
		c := cursorOver(token.Name)
		reaches := func(depth int) bool {
			return c.Attempt(func() {
				for range depth {
					descend(c)
				}
			})
		}
		for range 2 { // the first leaves no depth behind
			if !reaches(limit) {
				t.Errorf("%d is refused", limit)
			}
		}
		tooDeep := reaches(limit + 1)
		c.Errorf(source.Span{}, "follows from the limit")
		if tooDeep || !c.AtEnd() || c.Log.Errors() != 1 {
			t.Errorf("beyond %d: %v", limit, c.Log.Diagnostics())
		}
	}
}
