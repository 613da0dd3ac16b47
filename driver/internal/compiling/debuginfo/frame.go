package debuginfo

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/llir/llvm/ir/metadata"

	"albsc/lang/core"
	"albsc/lang/source"
)

// frame turns the notes of one function into slots on its stack. When it optimises, LLVM moves
// them to registers and describes that itself.
//
// Each variable opens a scope, so the debugger shows it only once it has a value. A basic block
// starts in the innermost scope that all the jumps to it are in.
type frame struct {
	*function
	slots   strings.Builder // the instructions that make them
	count   int
	scope   *scope
	entries map[string]*scope // by label
}

type scope struct {
	node  metadata.Field
	outer *scope
	depth int
	line  int32 // on which it opens
	note  note
	slot  string
}

// deepestScope keeps LLVM and gdb, which recurse over scopes, within their stacks.
const deepestScope = 500

func newFrame(f *function) *frame {
	return &frame{function: f, scope: &scope{node: f.subprogram}, entries: map[string]*scope{}}
}

// follow keeps track of the scope across a label or a jump.
func (f *frame) follow(line string) {
	if f.variables == nil {
		return
	}
	if label, ok := strings.CutSuffix(line, ":"); ok && f.entries[label] != nil {
		f.scope = f.entries[label]
	}
	for _, jump := range jumpTarget.FindAllStringSubmatch(line, -1) {
		f.entries[jump[1]] = enclosing(f.scope, f.entries[jump[1]])
	}
}

// enclosing gives the innermost scope around a and b, which may be nil.
func enclosing(a, b *scope) *scope {
	for b != nil && a != b {
		if a.depth < b.depth {
			a, b = b, a
		}
		a = a.outer
	}
	return a
}

// line is the one that the function itself has come to, whatever is inlined there.
func (f *frame) line() int32 {
	place := f.place
	for place.InlinedAt != nil {
		place = *place.InlinedAt
	}
	return place.Start.Line
}

// scopeOf gives the scope of an instruction. That leaves out the variables of its own line, unless
// it fails: gdb would stop at a breakpoint once for each scope of the line.
func (f *frame) scopeOf(instruction string) metadata.Field {
	s := f.scope
	for s.line != 0 && s.line == f.line() && !strings.Contains(instruction, "@albsc_fail(") {
		s = s.outer
	}
	return s.node
}

// isBookkeeping reports whether a line should stay at the place of the one before it. Counts change
// wherever a variable was last used, and passing a variable on has the span of its declaration, so
// stepping would jump about.
func (f *frame) isBookkeeping(l line) bool {
	if f.variables == nil || f.Optimised {
		return false
	}
	if passesOn.MatchString(l.text) {
		return true
	} else if strings.HasPrefix(l.text, "\tbr label ") || strings.HasPrefix(l.text, "\tret ") { // perhaps with a literal, which has a place
		return f.variables.names.spans[extent(l.origin)] || f.variables.types.declared[l.origin] != nil || l.origin.Start.Line == int32(f.subprogram.Line)
	}
	return changesCount.MatchString(l.text) && !f.variables.names.isDump()
}

var (
	passesOn     = regexp.MustCompile(`^\t(ret [^%]*%|\S+ = (phi|insertvalue) )`)
	changesCount = regexp.MustCompile(`^\tcall void @albsc\.(retain|release)-`)
)

// withoutLastReleases leaves out those that lead straight to a run-time error, where a debugger
// has most need of the objects.
func withoutLastReleases(body []line) (kept []line) {
	fails := false
	for _, l := range slices.Backward(body) {
		fails = l.text == "\tunreachable" || fails && !strings.HasSuffix(l.text, ":")
		if !fails || !strings.HasPrefix(l.text, "\tcall void @albsc.release-") {
			kept = append(kept, l)
		}
	}
	slices.Reverse(kept)
	return kept
}

// noteIn gives the note that a line calls, or one that says nothing.
func (f *frame) noteIn(line string) note {
	if f.variables != nil && isNote(line) {
		if number, err := strconv.Atoi(strings.TrimPrefix(symbolOf(line), notePrefix)); err == nil {
			return f.variables.notes[number]
		}
	}
	return note{}
}

// prologue counts the lines that fill the slots of parameters and captured variables. They get no
// place, so that a breakpoint on the function comes after them.
func (f *frame) prologue(body []line) (count int) {
	for i, l := range body {
		if f.noteIn(l.text).onEntry {
			count = i
		}
	}
	return count
}

// translate gives the instructions that stand for a note.
func (f *frame) translate(call string) string {
	n, words := f.noteIn(call), operands(call)
	var where string
	if !n.place.IsZero() {
		f.place = n.place
		where = ", !dbg " + f.location(f.scopeOf(call), f.place, 0).Ident()
	}
	if n.name == "" || len(words) == 0 {
		return ""
	}
	types := make([]string, len(words))
	for i, word := range words {
		types[i], _, _ = strings.Cut(word, " ")
	}
	t := "{ " + strings.Join(types, ", ") + " }"
	slot := f.slotFor(n, t)
	stores := make([]string, len(words))
	for i, word := range words {
		field := f.fresh()
		fmt.Fprintf(&f.slots, "\n\t%s = getelementptr %s, %[2]s* %s, i32 0, i32 %d", field, t, slot, i)
		stores[i] = fmt.Sprintf("\tstore %s, %s* %s%s", word, types[i], field, where)
	}
	return strings.Join(stores, "\n")
}

// fresh gives a name unlike the compiler's own, which end in a dot and a number.
func (f *frame) fresh() string {
	f.count++
	return "%slot" + strconv.Itoa(f.count)
}

// slotFor gives the address of the variable's slot, whose LLVM type is t.
func (f *frame) slotFor(n note, t string) string {
	if n.global != "" {
		return f.variables.global(n, t)
	}
	for s := f.scope; s != nil && f.variables.names.assigns(); s = s.outer {
		if s.note.name == n.name {
			if core.Equal(s.note.t, n.t) {
				return s.slot
			}
			break
		}
	}
	inner := &scope{node: f.scope.node, outer: f.scope, depth: f.scope.depth + 1, note: n, slot: f.fresh()}
	if n.parameter == 0 && inner.depth < deepestScope {
		inner.line = f.line()
		inner.node = define(f.description, &metadata.DILexicalBlock{Distinct: true, Scope: f.scope.node, File: f.file, Line: int64(n.declared.Line)})
	}
	variable := define(f.description, &metadata.DILocalVariable{
		Distinct: true, Name: n.name, Arg: uint64(n.parameter), Scope: inner.node, File: f.file, Line: int64(n.declared.Line), Type: f.variables.typeOf(n.t),
	})
	fmt.Fprintf(&f.slots, "\n\t%s = alloca %s\n\tcall void @llvm.dbg.declare(metadata %[2]s* %[1]s, metadata %[3]s, metadata !DIExpression()), !dbg %s",
		inner.slot, t, variable.Ident(), f.location(inner.node, source.Span{}, 0).Ident())
	f.scope = inner
	return inner.slot
}
