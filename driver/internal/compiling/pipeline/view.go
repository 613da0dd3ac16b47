package pipeline

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"albsc/lang/form"
)

// View says how to show a stage. The zero View shows all of it, as a dump has it.
type View struct {
	Only        string // narrows it to this function, and those that passes made from it
	HideLibrary bool
	WithSource  bool // each line of the source is a comment above what it became
}

// Text shows s without a header. hidden counts the library's definitions that it leaves out.
func (v View) Text(s Stage) (text string, hidden int) {
	w := viewer{View: v, library: s.Library(), commentMark: "; "}
	if s.InAssembly() {
		w.commentMark = "# "
	}
	printMarks := form.PrintOutline
	if v.WithSource {
		w.source, printMarks = strings.Split(s.File.Text, "\n"), form.PrintMarked
	}
	if v.Only != "" {
		var texts []string
		for _, l := range s.listAlone(func(name string) bool { return isMadeFrom(name, v.Only) }, printMarks) {
			texts = append(texts, w.write(l, nil))
		}
		return strings.Join(texts, "\n"), 0
	}
	l := s.listing(printMarks)
	if !v.HideLibrary {
		w.marksSides = !s.IsLast()
		return w.write(l, nil), 0
	}
	omitted, hidden := l.libraryParts(w.library)
	if text = w.write(l, omitted); hidden > 0 {
		text += w.commentMark + Hidden(hidden) + "\n"
	}
	return text, hidden
}

// Hidden words the number of definitions that a View left out.
func Hidden(n int) string {
	if n == 1 {
		return "1 library definition is hidden"
	}
	return fmt.Sprintf("%d library definitions are hidden", n)
}

// libraryParts finds the library's definitions, which it counts, and the declarations that only
// they need.
func (l listing) libraryParts(library map[string]bool) (parts map[part]bool, definitions int) {
	var own, others []part
	declarations := map[string][]part{}
	for _, p := range l.parts {
		switch {
		case p.role == declaration:
			if names := l.symbols(p); len(names) > 0 {
				declarations[names[0]] = append(declarations[names[0]], p)
			}
		case library[p.name]:
			others = append(others, p)
		default:
			own = append(own, p)
		}
	}
	parts, needed := l.reach(others, declarations), l.reach(own, declarations)
	maps.DeleteFunc(parts, func(p part, _ bool) bool { return needed[p] })
	return parts, len(others)
}

// reach gives some parts together with the declarations that they need, directly or not.
func (l listing) reach(from []part, declarations map[string][]part) map[part]bool {
	reached := map[part]bool{}
	for queue := slices.Clone(from); len(queue) > 0; queue = queue[1:] {
		if p := queue[0]; !reached[p] {
			reached[p] = true
			for _, name := range l.symbols(p) {
				queue = append(queue, declarations[name]...)
			}
		}
	}
	return reached
}

type viewer struct {
	View
	commentMark string
	library     map[string]bool
	source      []string // its lines
	marksSides  bool     // comments say where library code starts and ends
}

// write copies a listing line by line, without the omitted parts and with comments.
func (w viewer) write(l listing, omitted map[part]bool) string {
	var out strings.Builder
	done, inLibrary := 0, false
	for _, p := range l.parts {
		if omitted[p] {
			out.WriteString(strings.TrimRight(l.text[done:p.start], " \n"))
			done = p.end
			continue
		}
		comment := func(offset int, text string) {
			start := max(done, strings.LastIndexByte(l.text[:offset], '\n')+1)
			line := l.text[start:]
			out.WriteString(l.text[done:start] + line[:len(line)-len(strings.TrimLeft(line, " \t"))] + text + "\n")
			done = start
		}
		if w.marksSides && p.role == definition && w.library[p.name] != inLibrary {
			if inLibrary = !inLibrary; inLibrary {
				comment(p.start, libraryComment)
			} else {
				comment(p.start, ownComment)
			}
		}
		if w.WithSource && p.role != declaration {
			w.quoteSource(l, p, comment)
		}
	}
	return strings.TrimLeft(out.String()+l.text[done:], "\n")
}

// quoteSource has comment put source lines above the lines of a part, wherever its code starts to
// come from others than those just quoted.
func (w viewer) quoteSource(l listing, p part, comment func(offset int, text string)) {
	var quoted []int
	for places := l.placesIn(p); len(places) > 0; {
		start := places[0].offset
		end := start + strings.IndexByte(l.text[start:], '\n')
		var numbers []int
		for ; len(places) > 0 && places[0].offset <= end; places = places[1:] {
			// The span that all of a library function has is only that of its first use.
			if span := places[0].span; !span.IsZero() && (span != p.span || !w.library[p.name]) {
				numbers = append(numbers, int(span.Start.Line))
			}
		}
		slices.Sort(numbers)
		numbers = slices.DeleteFunc(slices.Compact(numbers), func(n int) bool { return n > len(w.source) || slices.Contains(quoted, n) })
		for _, n := range numbers {
			comment(start, fmt.Sprintf("%s%d | %s", w.commentMark, n, excerpt(w.source[n-1])))
		}
		if len(numbers) > 0 {
			quoted = numbers[len(numbers)-1:]
		}
	}
}

// excerpt makes a source line fit for a comment: not too long, and with nothing that could end the
// comment or command a terminal.
func excerpt(line string) string {
	const most = 200
	line = strings.TrimSpace(line)
	short := fmt.Sprintf("%.*s", most, line)
	if short != line {
		short += " ..."
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, short)
}
