package explore

import (
	"encoding/json"
	"sort"
	"strings"
	"unicode/utf16"

	"albsc/lang/form"
)

// listing is the text of the program between two passes.
type listing struct {
	text      string
	syntax    *syntax
	tokens    []token
	variables []variable // the first stands for "no variable"
	parts     []part
}

// variable is a name as one listing binds it.
type variable struct {
	name string // without its number
	// family is shared with what the variable was and becomes in other listings.
	family int
	home   int // the origin of its binding
}

// part is the lines of one top-level function.
type part struct {
	Name    string `json:"name"`
	First   int    `json:"first"`
	Last    int    `json:"last"`
	Library bool   `json:"library,omitempty"`
	// Size counts its basic blocks, and Blocks has them unless they are too many to draw.
	Size   int     `json:"size,omitempty"`
	Blocks []block `json:"blocks,omitempty"`

	origin     int
	definition form.Definition // in a dump
}

func newListing(text string, s *syntax) *listing {
	return &listing{text: text, syntax: s, tokens: s.cut(text), variables: []variable{{}}, parts: []part{}}
}

func (l *listing) spelling(i int) string { return l.text[l.tokens[i].start:l.tokens[i].end] }

func (l *listing) lineCount() int { return strings.Count(strings.TrimSuffix(l.text, "\n"), "\n") + 1 }

// tokenAt finds the first token that ends after a byte offset.
func (l *listing) tokenAt(offset int) int {
	return sort.Search(len(l.tokens), func(i int) bool { return l.tokens[i].end > offset })
}

// firstOnLine finds the first token that is on a line or after it.
func (l *listing) firstOnLine(line int) int {
	return sort.Search(len(l.tokens), func(i int) bool { return l.tokens[i].line >= line })
}

// extentOf gives the tokens that a range of bytes touches.
func (l *listing) extentOf(start, end int) extent {
	return extent{l.tokenAt(start), sort.Search(len(l.tokens), func(i int) bool { return l.tokens[i].start >= end })}
}

func (l *listing) newVariable(v variable) int {
	l.variables = append(l.variables, v)
	return len(l.variables) - 1
}

// MarshalJSON writes a column for each field of the tokens, in numbers that repeat and so compress.
func (l *listing) MarshalJSON() ([]byte, error) {
	n := len(l.tokens)
	lengths, classes, origins, variables := make([]int, n), make([]byte, n), make([]int, n), []int{}
	lastOrigin, lastVariable := 0, 0
	for i, t := range l.tokens {
		for _, r := range l.spelling(i) {
			lengths[i] += utf16.RuneLen(r)
		}
		classes[i] = byte(t.class)
		origins[i], lastOrigin = t.origin-lastOrigin, t.origin
		if t.variable != 0 {
			variables, lastVariable = append(variables, t.variable-lastVariable), t.variable
		}
	}
	families := make([]int, len(l.variables))
	for i, v := range l.variables {
		families[i] = v.family
	}
	return json.Marshal(struct {
		Text          string `json:"text"`
		Lengths       []int  `json:"lengths"`
		Classes       string `json:"classes"`
		OriginSteps   []int  `json:"originSteps"`
		VariableSteps []int  `json:"variableSteps"`
		Families      []int  `json:"families"`
		Parts         []part `json:"parts"`
	}{l.text, lengths, string(classes), origins, variables, families, l.parts})
}
