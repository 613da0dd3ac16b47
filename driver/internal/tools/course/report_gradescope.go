package course

import (
	"encoding/json"
	"fmt"
	"strings"
)

type gradescopeResults struct {
	Score         float64          `json:"score"`
	ExecutionTime int              `json:"execution_time"`
	Output        string           `json:"output"`
	OutputFormat  string           `json:"output_format"`
	Tests         []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name         string  `json:"name"`
	Number       string  `json:"number"`
	Score        float64 `json:"score"`
	MaxScore     float64 `json:"max_score"`
	Status       string  `json:"status"`
	Output       string  `json:"output"`
	OutputFormat string  `json:"output_format"`
	Visibility   string  `json:"visibility,omitempty"`
}

// Gradescope is the report as Gradescope's results.json. Each group is a test, so that the scores
// add up exactly.
func (m *Marks) Gradescope() ([]byte, error) {
	score, _ := m.Total()
	// The total stays out of the output, where it would give away how hidden groups went.
	results := gradescopeResults{
		Score: score.Points(), ExecutionTime: int(m.Elapsed.Seconds()),
		Output: strings.TrimSpace(m.Note + "\n" + m.Problem), OutputFormat: "text", Tests: []gradescopeTest{},
	}
	for i, g := range m.Groups {
		failed, status := g.Failed(), "passed"
		paragraphs := []string{fmt.Sprintf("%d of %d cases pass.", len(g.Cases)-len(failed), len(g.Cases))}
		for _, c := range failed {
			paragraphs, status = append(paragraphs, "== "+c.Name+" ==\n"+strings.TrimSpace(m.explanation(c))), "failed"
		}
		results.Tests = append(results.Tests, gradescopeTest{
			Name: g.Name, Number: fmt.Sprint(i + 1), Score: g.Score().Points(), MaxScore: g.Worth().Points(), Status: status,
			Output: strings.Join(paragraphs, "\n\n"), OutputFormat: "text", Visibility: g.Visibility,
		})
	}
	data, err := json.MarshalIndent(results, "", "  ")
	return append(data, '\n'), err
}
