package snapshot

import (
	"fmt"
	"strings"
	"unicode"

	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
)

// List gives a line for each change, and with diffs the first difference of each.
func List(programs []*Program, diffs bool, style report.Style) string {
	var out strings.Builder
	for _, p := range programs {
		if p.Behaviour == Broken {
			out.WriteString(p.trouble(style))
		}
		for _, c := range p.Changes {
			out.WriteString(c.headline(style))
			if shown, _ := c.Split(); diffs {
				out.WriteString(c.diffs(shown, style))
			}
		}
	}
	return out.String()
}

func (p *Program) trouble(style report.Style) string {
	problem := strings.ReplaceAll(strings.TrimSpace(visible(p.Problem)), "\n", "\n    ")
	return fmt.Sprintf("%s: %s: %s\n", style.Paint(report.Bold, p.Name), style.Paint(report.Red, p.Verdict()), problem)
}

func (c *Change) headline(style report.Style) string {
	ink := [...]report.Ink{Unchanged: report.Green, Unrecorded: report.Yellow, Changed: report.Red, Broken: report.Red, Gone: report.Yellow}
	return fmt.Sprintf("%s: %s (%s)\n", style.Paint(report.Bold, c.Program.Name), c.Summary(),
		style.Paint(ink[c.Program.Behaviour], c.Program.Verdict()))
}

// Summary is the Title, and how much follows.
func (c *Change) Summary() string {
	if followers := len(c.Differences) - 1; c.Kind == Edited && followers > 0 {
		return fmt.Sprintf("%s, and with it %s", c.Title(), Count(followers, "later dump"))
	}
	return c.Title()
}

func (c *Change) diffs(differences []*Difference, style report.Style) string {
	var out strings.Builder
	for _, d := range differences {
		out.WriteString(c.diff(d, style))
	}
	return out.String()
}

func (c *Change) diff(d *Difference, style report.Style) string {
	path := c.Program.Name + folderSuffix + "/" + d.File
	before, after := path+" (recorded)", path+" (now)"
	if d.State == Missing && d.Before != "" {
		before = "the input of " + d.Subject()
	}
	return diff.Legible(before, after, visible(d.Before), visible(d.After), style)
}

// visible spells out control characters and bytes that are not UTF-8, so that a program's output
// can neither drive the terminal nor differ unseen.
func visible(text string) string {
	var out strings.Builder
	for i, r := range text {
		switch {
		case r == unicode.ReplacementChar && !strings.HasPrefix(text[i:], string(r)):
			fmt.Fprintf(&out, `\x%02x`, text[i])
		case unicode.IsControl(r) && r != '\n' && r != '\t':
			fmt.Fprintf(&out, `\x%02x`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
