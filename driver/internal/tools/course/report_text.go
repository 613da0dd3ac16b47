package course

import (
	"fmt"
	"strconv"
	"strings"

	"albsc/driver/internal/system/report"
)

func (s Score) String() string { return strconv.FormatFloat(s.Points(), 'f', -1, 64) }

// Text is the report for a terminal: the Text of each group, and then the Ending.
func (m *Marks) Text(style report.Style) string {
	var out strings.Builder
	for _, g := range m.Groups {
		if m.Problem == "" {
			out.WriteString(g.Text(style))
		}
	}
	return out.String() + m.Ending(style)
}

// Text is a line for the group, and one for each of its first failures.
func (g GroupMarks) Text(style report.Style) string {
	const mostListed = 3
	failed, verdict := g.Failed(), style.Paint(report.Green, "ok  ")
	if len(failed) > 0 {
		verdict = style.Paint(report.Red, "FAIL")
	}
	text := fmt.Sprintf("%s %-*s %2d of %2d cases  %5v of %v points\n", verdict, max(18, g.nameWidth), g.Name, len(g.Cases)-len(failed), len(g.Cases), g.Score(), g.Worth())
	if g.wasNotRun() {
		return text + "       " + notRun + "\n"
	}
	for i, c := range failed {
		if i == mostListed && len(failed) > mostListed+1 {
			return text + fmt.Sprintf("       and %d more\n", len(failed)-i)
		}
		text += fmt.Sprintf("       %s: %s\n", c.Name, c.Failure.Summary)
	}
	return text
}

// Ending has the cost, any flag, the failures that are shown in full, and then the score.
func (m *Marks) Ending(style report.Style) string {
	var out strings.Builder
	if m.Note != "" {
		fmt.Fprintln(&out, m.Note)
	}
	if m.Problem != "" {
		fmt.Fprintf(&out, "%s %s\n", style.Paint(report.Red, "No case was run:"), m.Problem)
	}
	if table := m.costTable(); table != "" {
		fmt.Fprintf(&out, "\n%s", table)
	}
	for _, flag := range m.Flags() {
		fmt.Fprintf(&out, "\nFlagged, with no change to the marks: %s\n", flag)
	}
	for _, c := range m.Shown {
		fmt.Fprintf(&out, "\n%s\n%s", style.Paint(report.Red, "== "+c.Group+"/"+c.Name+" =="), c.Failure.text(style))
	}
	ink := report.Red
	if m.Full() {
		ink = report.Green
	}
	return out.String() + "\n" + style.Paint(ink, m.summary()) + "\n"
}

func (m *Marks) summary() string {
	score, worth := m.Total()
	if worth == 0 {
		return m.Assignment + ": no points"
	}
	return fmt.Sprintf("%s: %v of %v points", m.Assignment, score, worth)
}

// text ends with what went wrong, which is then the part that stays on the screen.
func (f *Failure) text(style report.Style) string {
	programHeading := "The program:"
	if f.Shrunk {
		programHeading = "The program, cut down to one that still fails:"
	}
	var sections []string
	for _, section := range [][2]string{
		{programHeading, excerpt(f.Program)},
		{"The input of the pass:", f.Input},
		{"Its output:", f.Output},
		{"Its standard error:", f.Stderr},
	} {
		if section[1] != "" {
			sections = append(sections, style.Paint(report.Bold, section[0])+"\n"+indent(section[1], "    "))
		}
	}
	wrong := style.Paint(report.Bold, "What went wrong:") + " " + f.Summary + "\n" + indent(f.Detail, "    ")
	return strings.Join(append(sections, wrong), "\n")
}

// explanation is what a report for a machine says of a failed case.
func (m *Marks) explanation(c *CaseMarks) string {
	for _, shown := range m.Shown {
		if shown == c {
			return c.Failure.text(report.Style{})
		}
	}
	return strings.TrimSpace(c.Failure.Summary + "\n" + c.Failure.Detail + "\n" + c.Failure.Stderr)
}
