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
	Leaderboard   []gradescopeRank `json:"leaderboard,omitempty"`
	// Gradescope stores this, and shows it to no student.
	ExtraData struct {
		Flags []string `json:"flags"`
	} `json:"extra_data,omitzero"`
}

type gradescopeRank struct {
	Name  string `json:"name"`
	Value int64  `json:"value"`
	Order string `json:"order"`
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
		Output: strings.TrimSpace(m.Note + "\n" + m.Problem + m.costTable()), OutputFormat: "text", Tests: []gradescopeTest{},
	}
	for i, g := range m.Groups {
		failed, status := g.Failed(), "passed"
		paragraphs := []string{fmt.Sprintf("%d of %d cases pass.", len(g.Cases)-len(failed), len(g.Cases))}
		for _, c := range failed {
			paragraphs, status = append(paragraphs, "== "+c.Name+" ==\n"+strings.TrimSpace(m.explanation(c))), "failed"
		}
		if g.wasNotRun() {
			paragraphs = []string{paragraphs[0], notRun}
		}
		results.Tests = append(results.Tests, gradescopeTest{
			Name: g.Name, Number: fmt.Sprint(i + 1), Score: g.Score().Points(), MaxScore: g.Worth().Points(), Status: status,
			Output: strings.Join(paragraphs, "\n\n"), OutputFormat: "text", Visibility: g.Visibility,
		})
	}
	// A sum that leaves out a wrong case would be the lower for it.
	if answer, _, whole := m.Costs(); whole {
		for _, measure := range measuresOf(m.Assignment) {
			results.Leaderboard = append(results.Leaderboard, gradescopeRank{measure.String(), answer[measure], "asc"})
		}
	}
	if results.ExtraData.Flags = m.allFlags(); results.ExtraData.Flags != nil {
		results.Tests = append(results.Tests, gradescopeTest{
			Name: "flags", Number: fmt.Sprint(len(m.Groups) + 1), Status: "failed", Visibility: "hidden",
			Output: strings.Join(results.ExtraData.Flags, "\n"), OutputFormat: "text",
		})
	}
	data, err := json.MarshalIndent(results, "", "  ")
	return append(data, '\n'), err
}
