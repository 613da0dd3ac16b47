package diff

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"albsc/driver/internal/system/report"
)

// Legible is [Unified] for a person, and not for patch: it spells out the white space that a
// change would otherwise hide in.
func Legible(beforeName, afterName, before, after string, style report.Style) string {
	if before == after {
		return ""
	}
	edits := Lines(before, after)
	for rest := edits; len(rest) > 0; {
		n := slices.IndexFunc(rest, func(e Edit) bool { return e.Kind == Kept })
		if n < 0 {
			n = len(rest)
		}
		revealSpace(rest[:n])
		rest = rest[min(n+1, len(rest)):]
	}
	return unified(beforeName, afterName, edits, style)
}

// OnlyInSpace reports whether two texts are the same but for white space.
func OnlyInSpace(before, after string) bool { return withoutSpace(before) == withoutSpace(after) }

// revealSpace spells out all the white space of a line that differs from another in nothing else,
// and of other lines what they end with. Beside a real change, indentation alone is left as it is.
func revealSpace(change []Edit) {
	type key struct {
		side Kind
		ink  string
	}
	var removed, added strings.Builder
	sides, other := map[Kind]*strings.Builder{Removed: &removed, Added: &added}, map[Kind]Kind{Removed: Added, Added: Removed}
	unindented := map[key]string{}
	for _, e := range change {
		sides[e.Kind].WriteString(e.Text)
		unindented[key{e.Kind, withoutSpace(e.Text)}] = strings.TrimLeft(e.Text, " ")
	}
	all := OnlyInSpace(removed.String(), added.String())
	for i, e := range change {
		plain := strings.TrimRightFunc(e.Text, isSpace)
		if twin, found := unindented[key{other[e.Kind], withoutSpace(e.Text)}]; all || found && twin != strings.TrimLeft(e.Text, " ") {
			plain = ""
		}
		change[i].Text = plain + spelled(e.Text[len(plain):])
	}
}

// isSpace includes the characters of no width.
func isSpace(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func withoutSpace(text string) string { return strings.Join(strings.FieldsFunc(text, isSpace), "") }

func spelled(line string) string {
	var out strings.Builder
	for _, character := range strings.Split(line, "") {
		switch r := []rune(character)[0]; {
		case r == ' ':
			out.WriteString("·")
		case r == '\t':
			out.WriteString("→")
		case r != '\n' && isSpace(r):
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			out.WriteString(character)
		}
	}
	return out.String()
}
