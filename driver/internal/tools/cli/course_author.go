package cli

import (
	"github.com/spf13/pflag"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/course"
)

// assignmentChoice is the flags that say, with PASS, which assignment is meant.
type assignmentChoice struct{ language, from string }

func declareAssignment(flags *pflag.FlagSet) *assignmentChoice {
	c := &assignmentChoice{}
	declareCourseLanguage(flags, &c.language)
	flags.StringVar(&c.from, "from", "", "take the assignment from the `DIR` that course author wrote")
	return c
}

func declareCourseLanguage(flags *pflag.FlagSet, language *string) {
	flags.StringVar(language, "lang", "", "take PASS from this source `LANGUAGE` (default the first that has it)")
}

// find takes a name of "" with --from.
func (c *assignmentChoice) find(name string) (*course.Assignment, error) {
	if c.from == "" {
		return course.Find(name, c.language)
	}
	a, err := course.Load(c.from)
	if err == nil && !a.Is(name, c.language) {
		return nil, report.Usagef("%s is an assignment on %s of %s; with --from, leave out PASS and --lang", c.from, a.Name, a.FrontEnd.Name)
	}
	return a, err
}

func declareCourseAuthor(flags *pflag.FlagSet) action {
	var language string
	declareCourseLanguage(flags, &language)
	return func(s *session, operands []string) error {
		if len(operands) != 2 || operands[1] == "" {
			return report.Usagef("course author needs a PASS and a DIR; albsc course list shows the passes")
		}
		if course.IsProject(operands[0]) {
			return report.Usagef("the project's stages are fixed, but course author takes the passes of any one of them")
		}
		a, err := course.Find(operands[0], language)
		if err != nil {
			return err
		}
		folder, err := a.Editable()
		if err != nil {
			return err
		}
		if _, _, err = folder.Write(operands[1]); err == nil {
			s.say("Wrote %s. Its README.md says what to edit. Give it to course new and course grade as --from=%[1]s\n", operands[1])
		}
		return err
	}
}
