package course

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"strings"
	"unicode"
)

// CSV is the marks of a class: a row for each student, and a column for each group.
func (e *Exam) CSV(class []*Student) ([]byte, error) {
	header := []string{"submission", "score", "out of"}
	for _, g := range e.Groups {
		header = append(header, asText(g.Name))
	}
	rows := [][]string{append(header, "first problem")}
	for _, s := range class {
		score, worth := s.Marks.Total()
		row := []string{asText(s.Name), score.String(), worth.String()}
		for _, g := range s.Marks.Groups {
			row = append(row, g.Score().String())
		}
		rows = append(rows, append(row, asText(s.Marks.firstProblem())))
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
	for _, g := range m.Groups {
		if failed := g.Failed(); len(failed) > 0 && m.Problem == "" {
			return failed[0].problem
		}
	}
	line, _, _ := strings.Cut(m.Problem, "\n")
	return line
}

// notText matches what a spreadsheet may take for a formula, a number, a truth value or a date.
var notText = regexp.MustCompile(`(?i)^(\PL|(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d[\d\W]*$)`)

// asText adds the apostrophe that makes a spreadsheet keep a cell as it is: =1+1, 007, march1.
func asText(cell string) string {
	if cell = printable(cell); notText.MatchString(cell) {
		return "'" + cell
	}
	return cell
}
