package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/course"
)

var courseCommand = &command{
	name: "course", operands: "list|new|grade", summary: "Set a pass as an assignment, and grade answers in any language",
	subcommands: []*command{
		{name: "list", summary: "List the assignments in teaching order", declare: declareCourseList},
		{
			name: "new", operands: "PASS DIR", summary: "Write a folder with a handout, a starter and samples", declare: declareCourseNew,
			details: "No file is ever overwritten. On a folder that it wrote before, it puts back the files that are missing.",
		},
		{
			name: "grade", operands: "[PASS] [-- COMMAND...]", summary: "Grade a pass by what its output means", declare: declareCourseGrade,
			details: `
COMMAND reads the dump from before the pass, and writes the one after it. What is left out is taken
from ` + course.ManifestName + `. The exit status is 0 only for full marks.

With --submissions, each folder or zip file in DIR is graded from inside, and the report is one CSV.
If COMMAND has {} in it, that stands for the path of each folder or file in DIR.

Without --sandbox, a submission can do whatever you can, and that includes calling albsc.`,
		},
	},
}

func declareCourseList(*pflag.FlagSet) action {
	return func(s *session, operands []string) error {
		if len(operands) > 0 {
			return report.Usagef("course list takes no operands")
		}
		var rows [][2]string
		for _, a := range course.Assignments {
			rows = append(rows, [2]string{a.Name, fmt.Sprintf("%-6s  %s", a.FrontEnd.Name, a.Teaches())})
		}
		return s.print(columns(rows))
	}
}

// assignmentChoice is the flags that say, with PASS, which assignment is meant.
type assignmentChoice struct{ language string }

func declareAssignment(flags *pflag.FlagSet) *assignmentChoice {
	c := &assignmentChoice{}
	flags.StringVar(&c.language, "lang", "", "take PASS from this source `LANGUAGE` (default the first that has it)")
	return c
}

func (c *assignmentChoice) find(name string) (*course.Assignment, error) {
	return course.Find(name, c.language)
}

func declareCourseNew(flags *pflag.FlagSet) action {
	language := flags.String("starter", course.Starters()[0], "the `LANGUAGE` of the starter: "+strings.Join(course.Starters(), ", "))
	choice := declareAssignment(flags)
	return func(s *session, operands []string) error {
		if len(operands) != 2 || operands[1] == "" {
			return report.Usagef("course new needs a PASS and a DIR; albsc course list shows the passes")
		}
		a, err := choice.find(operands[0])
		if err != nil {
			return err
		}
		folder, err := a.Folder(*language)
		if err != nil {
			return err
		}
		written, kept, err := folder.Write(operands[1])
		switch {
		case err != nil:
		case kept > 0:
			s.say("%s exists already. Files left as they are: %d. Missing files put back: %d.\n", operands[1], kept, written)
		default:
			s.say("Wrote %s. Read its README.md, and check your work there with: albsc course grade\n", operands[1])
		}
		return err
	}
}
