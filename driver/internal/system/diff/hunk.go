package diff

import (
	"strings"

	"albsc/driver/internal/system/report"
)

func writeHunk(out *strings.Builder, hunk []Edit, style report.Style) {
	take := func(kind Kind) string {
		var text strings.Builder
		for ; len(hunk) > 0 && hunk[0].Kind == kind; hunk = hunk[1:] {
			text.WriteString(hunk[0].Text)
		}
		return text.String()
	}
	for len(hunk) > 0 {
		writeSide(out, Kept, []Edit{{Kept, take(Kept)}}, report.Style{})
		removed, added := take(Removed), take(Added)
		if style.Colour && removed != "" && added != "" {
			words := Words(removed, added)
			writeSide(out, Removed, words, style)
			writeSide(out, Added, words, style)
		} else {
			writeSide(out, Removed, []Edit{{Kept, removed}}, style)
			writeSide(out, Added, []Edit{{Kept, added}}, style)
		}
	}
}

// writeSide writes the lines of one side of a change, and marks the words that only it has.
func writeSide(out *strings.Builder, side Kind, words []Edit, style report.Style) {
	plain, marked := report.Green, report.MarkedGreen
	if side == Removed {
		plain, marked = report.Red, report.MarkedRed
	}
	startsLine := true
	for _, w := range words {
		if w.Kind != Kept && w.Kind != side {
			continue
		}
		ink := plain
		if w.Kind != Kept && strings.TrimSpace(w.Text) != "" {
			ink = marked
		}
		for piece := range strings.Lines(w.Text) {
			if startsLine {
				out.WriteString(style.Paint(plain, string(rune(side))))
			}
			piece, startsLine = strings.CutSuffix(piece, "\n")
			if out.WriteString(style.Paint(ink, piece)); startsLine {
				out.WriteByte('\n')
			}
		}
	}
	if !startsLine {
		out.WriteString("\n\\ No newline at end of file\n")
	}
}
