package course

import (
	"encoding/json"
	"slices"
	"strings"

	"albsc/driver/internal/system/report"
)

type classroomResult struct {
	Version  int             `json:"version"`
	Status   string          `json:"status"`
	MaxScore float64         `json:"max_score"`
	Tests    []classroomTest `json:"tests"`
}

type classroomTest struct {
	Name    string  `json:"name"`
	Status  string  `json:"status"`
	Score   float64 `json:"score"`
	Message string  `json:"message"`
}

// Classroom is the report as GitHub Classroom's reporter reads it, with a test for each group.
func (m *Marks) Classroom() ([]byte, error) {
	status := map[bool]string{true: "pass", false: "fail"}
	_, worth := m.Total()
	result := classroomResult{Version: 1, Status: status[m.Full()], MaxScore: worth.Points()}
	for _, g := range m.Groups {
		result.Tests = append(result.Tests, classroomTest{g.Name, status[len(g.Failed()) == 0], g.Score().Points(), g.Text(report.Style{})})
	}
	if len(result.Tests) == 0 {
		result.Tests = []classroomTest{{Name: m.Assignment, Status: status[false]}}
	}
	// The report travels in an environment variable, which holds 128 KiB.
	const longest = 12_000
	if i := slices.IndexFunc(result.Tests, func(t classroomTest) bool { return t.Status != status[true] }); i >= 0 {
		ending := m.Ending(report.Style{})
		result.Tests[i].Message += strings.ToValidUTF8(ending[max(0, len(ending)-longest):], "")
	}
	data, err := json.Marshal(result)
	return append(data, '\n'), err
}
