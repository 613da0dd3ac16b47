package snapshot

import (
	"bytes"
	_ "embed"
	"html/template"
	"strings"

	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
)

//go:embed page.html
var pageTemplate string

// Page gives the changes as one HTML page that needs no script and no network.
func Page(findings *Findings) ([]byte, error) {
	page, err := template.New("page").Funcs(template.FuncMap{
		"count":  Count,
		"shown":  func(c *Change) []fileView { shown, _ := c.Split(); return c.views(shown) },
		"folded": func(c *Change) []fileView { _, folded := c.Split(); return c.views(folded) },
		"source": func(c *Change) string {
			if c.Kind != NewProgram {
				return ""
			}
			return c.Program.source
		},
		"tone": func(p *Program) string {
			return [...]string{Unchanged: "good", Unrecorded: "new", Changed: "bad", Broken: "bad", Gone: "new"}[p.Behaviour]
		},
	}).Parse(pageTemplate)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, findings)
	return out.Bytes(), err
}

type fileView struct {
	Title string
	Runs  []run
}

// run is lines of a diff that all have the same sign.
type run struct {
	Class string
	Words []diff.Edit
}

func (c *Change) views(differences []*Difference) (views []fileView) {
	for _, d := range differences {
		views = append(views, fileView{d.String(), runsOf(c.diff(d, report.Style{}))})
	}
	return views
}

// runsOf takes a unified diff apart, and marks the words that differ where lines replace others.
func runsOf(unified string) (runs []run) {
	lines := strings.SplitAfter(unified, "\n")
	lines = lines[min(2, len(lines)):] // the names of the two sides
	take := func(signs string) (text string) {
		n := 0
		for n < len(lines) && lines[n] != "" && strings.Contains(signs, lines[n][:1]) {
			n++
		}
		text, lines = strings.Join(lines[:n], ""), lines[n:]
		return text
	}
	add := func(class string, words ...diff.Edit) {
		if len(words) > 1 || len(words) == 1 && words[0].Text != "" {
			runs = append(runs, run{class, words})
		}
	}
	plain := func(text string) diff.Edit { return diff.Edit{Kind: diff.Kept, Text: text} }
	for len(lines) > 1 {
		add("hunk", plain(take(`@\`)))
		add("kept", plain(take(" ")))
		removed, added := take("-"), take("+")
		if removed == "" || added == "" {
			add("removed", plain(removed))
			add("added", plain(added))
			continue
		}
		words := diff.Words(unsigned(removed), unsigned(added))
		add("removed", side(words, diff.Removed)...)
		add("added", side(words, diff.Added)...)
	}
	return runs
}

func unsigned(lines string) string {
	var text strings.Builder
	for line := range strings.Lines(lines) {
		text.WriteString(line[1:])
	}
	return text.String()
}

// side keeps the words of one side of a change, and puts its sign back at the start of each line.
func side(words []diff.Edit, sign diff.Kind) (kept []diff.Edit) {
	startsLine := true
	for _, w := range words {
		if w.Kind != diff.Kept && w.Kind != sign {
			continue
		}
		if startsLine {
			kept = append(kept, diff.Edit{Kind: diff.Kept, Text: string(rune(sign))})
		}
		if startsLine = w.Text == "\n"; strings.TrimSpace(w.Text) == "" {
			w.Kind = diff.Kept
		}
		kept = append(kept, w)
	}
	return kept
}
