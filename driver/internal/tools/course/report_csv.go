package course

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// CSV is the marks of a class: a row for each student, and a column for each group. The cost has
// columns if it counts, and the flags have one if there are any.
func (e *Exam) CSV(class []*Student) ([]byte, error) {
	header := []string{"submission", "score", "out of"}
	for _, g := range e.Groups {
		header = append(header, asText(g.Name))
	}
	header = append(header, "first problem")
	var measures []measure
	if slices.ContainsFunc(e.Groups, func(g *Group) bool { return g.weighed }) {
		measures = measuresOf(e.Name)
	}
	for _, m := range measures {
		header = append(header, m.String(), "reference's "+m.String())
	}
	flagged := slices.ContainsFunc(class, func(s *Student) bool { return s.Marks.allFlags() != nil })
	if flagged {
		header = append(header, "flags")
	}
	rows := [][]string{header}
	for _, s := range class {
		score, worth := s.Marks.Total()
		row := []string{asText(s.Name), score.String(), worth.String()}
		for _, g := range s.Marks.Groups {
			row = append(row, g.Score().String())
		}
		row = append(row, asText(s.Marks.firstProblem()))
		answer, reference, _ := s.Marks.Costs()
		for _, m := range measures {
			row = append(row, fmt.Sprint(answer[m]), fmt.Sprint(reference[m]))
		}
		if flagged {
			row = append(row, strings.Join(s.Marks.allFlags(), "; "))
		}
		rows = append(rows, row)
	}
	var out bytes.Buffer
	if err := csv.NewWriter(&out).WriteAll(rows); err != nil {
		return nil, err
	}
	if bytes.ContainsFunc(out.Bytes(), func(r rune) bool { return r > unicode.MaxASCII }) {
		return append([]byte("\ufeff"), out.Bytes()...), nil // or Excel takes it for the local code page
	}
	return out.Bytes(), nil
}

func (m *Marks) firstProblem() string {
	if m.firstToBreak != "" {
		return m.firstToBreak
	}
	for _, g := range m.Groups {
		if failed := g.Failed(); len(failed) > 0 && m.Problem == "" {
			return failed[0].problem
		}
	}
	line, _, _ := strings.Cut(m.Problem, "\n")
	return line
}

// notText matches what a spreadsheet may take for a formula, a number, a truth value or a date.
var notText = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(\PL|(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d[\d\W]*$)`)
})

// asText adds the apostrophe that makes a spreadsheet keep a cell as it is: =1+1, 007, march1.
func asText(cell string) string {
	if cell = printable(cell); notText().MatchString(cell) {
		return "'" + cell
	}
	return cell
}
