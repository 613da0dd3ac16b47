package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/course"
)

var courseCommand = &command{
	name: "course", operands: "list|new|author|grade|pack", summary: "Set a pass as an assignment, and grade answers in any language",
	subcommands: []*command{
		{name: "list", summary: "List the written assignments in teaching order", declare: declareCourseList},
		{
			name: "new", operands: "PASS DIR", summary: "Write a folder with a handout, a starter and samples", declare: declareCourseNew,
			details: "PASS is any pass or step that albsc passes lists, or a range A..B. With --from it may be left out.\n\n" +
				"No file is ever overwritten. On a folder that it wrote before, it puts back the files that are missing.",
		},
		{
			name: "author", operands: "PASS DIR", summary: "Write an assignment as a folder to edit, for --from", declare: declareCourseAuthor,
			details: "The folder has the handout, the groups and their points, the tests and the starters. Its README.md says more.",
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
		coursePackCommand,
	},
}

func declareCourseList(*pflag.FlagSet) action {
	return func(s *session, operands []string) error {
		if len(operands) > 0 {
			return report.Usagef("course list takes no operands")
		}
		var rows [][2]string
		for _, a := range course.Assignments() {
			rows = append(rows, [2]string{a.Name, fmt.Sprintf("%-6s  %s", a.FrontEnd.Name, a.Teaches())})
		}
		err := s.print(columns(rows))
		s.say("These have a written handout. Any other pass or step of albsc passes will do too, and so will a range A..B.\n")
		return err
	}
}

func declareCourseNew(flags *pflag.FlagSet) action {
	language := flags.String("starter", "", "the `LANGUAGE` of the starter: "+strings.Join(course.Starters(), ", ")+" (default the first)")
	choice := declareAssignment(flags)
	project := flags.Bool("project", false, "in place of a PASS, start a whole compiler in weekly stages")
	var backEnd string
	declareBackEndName(flags, &backEnd)
	return func(s *session, operands []string) error {
		projectName := map[string]string{"": course.Project, pipeline.LLVM: course.Project, pipeline.X86: course.ProjectX86}[backEnd]
		if projectName == "" || backEnd != "" && !*project {
			return report.Usagef("here --backend is for a --project, and is %s", strings.Join(pipeline.BackEnds, " or "))
		}
		if *project && (len(operands) != 1 || choice.from != "") {
			return report.Usagef("course new --project needs a DIR, and takes no PASS and no --from")
		} else if *project {
			operands = []string{projectName, operands[0]}
		} else if len(operands) == 1 && choice.from != "" {
			operands = []string{"", operands[0]}
		}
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
