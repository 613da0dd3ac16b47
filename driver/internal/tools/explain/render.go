package explain

import (
	"fmt"
	"strings"

	"albsc/driver/internal/system/report"
)

// Terminal lays an article out as plain text.
func (a Article) Terminal(style report.Style) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s\n", style.Paint(report.Bold, a.Title), a.Summary)
	for _, s := range a.Sections {
		out.WriteByte('\n')
		if s.Heading != "" {
			fmt.Fprintln(&out, style.Paint(report.Bold, s.Heading+":"))
		}
		if s.Prose != "" {
			fmt.Fprintln(&out, s.Prose)
		}
		for line := range strings.Lines(s.Code) {
			fmt.Fprintln(&out, strings.TrimRight("    "+line, " \n"))
		}
	}
	return out.String()
}

// Markdown lays an article out under a heading of the given level.
func (a Article) Markdown(level int) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s %s\n\n%s\n", strings.Repeat("#", level), a.Title, markdownProse(a.Summary))
	for _, s := range a.Sections {
		if s.Heading != "" {
			fmt.Fprintf(&out, "\n**%s**\n", s.Heading)
		}
		if s.Prose != "" {
			fmt.Fprintf(&out, "\n%s\n", markdownProse(s.Prose))
		}
		if s.Code != "" {
			fmt.Fprintf(&out, "\n```%s\n%s```\n", s.Syntax, s.Code)
		}
	}
	return out.String()
}

// markdownProse keeps signs such as those of <int> and a*b from being taken for markup.
func markdownProse(text string) string {
	escape := strings.NewReplacer(`\`, `\\`, "<", `\<`, "*", `\*`, "_", `\_`, "[", `\[`, "|", `\|`)
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if strings.HasPrefix(line, "    ") {
			continue
		}
		pieces := strings.Split(line, "`")
		for j := 0; j < len(pieces); j += 2 {
			pieces[j] = escape.Replace(pieces[j])
		}
		lines[i] = strings.Join(pieces, "`")
	}
	return strings.Join(lines, "\n")
}
