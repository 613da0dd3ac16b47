package course

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/explain"
	"albsc/lang/form"
	"albsc/runtime"
)

// handoutParts is what assignments/handout.md is filled in with. Whatever the compiler can say of
// itself comes from the compiler, and so cannot go stale.
type handoutParts struct {
	*Assignment
	Solution, Build, Run   string
	Sample, SampleInput    string // the path of the easiest program, and of what the pass reads for it
	Level                  string // the flag -O0 or -O2, and those of the back end
	CheckedRun             string // the start of a command that runs a program and checks its heap
	Idea                   string
	Example                struct{ Language, Source, Input, Output, Warnings string }
	InputGrammar           string
	OutputGrammar, Runtime string // the first, or else the second for a pass that writes LLVM IR
	Groups                 []handoutGroup
	input                  *form.Language
}

type handoutGroup struct {
	Name   string
	Points int
	Cases  string
}

// keptParts stay albsc's to write in an instructor's handout, where each is
// a line that partLine matches.
var (
	keptParts = []string{"commands", "points", "reference", "terms"}
	partLine  = regexp.MustCompile(`(?im)^[ \t]*<!--\s*albsc\s*:\s*(.*?)\s*-->[ \t\r]*$`)
)

func (a *Assignment) handout(s starter) (string, error) {
	h, err := a.handoutParts(s)
	if err != nil {
		return "", err
	}
	if a.dir != "" {
		return h.fillOwn(a.sections())
	}
	text, err := h.fill(a.sections())
	return text + terms(text), err
}

func (a *Assignment) editableHandout() (string, error) {
	h, err := a.handoutParts(starter{})
	if err != nil {
		return "", err
	}
	page := a.sections()
	for _, name := range keptParts {
		template.Must(page.New(name).Parse("<!-- albsc: " + name + " -->\n"))
	}
	text, err := h.fill(page)
	return text + "<!-- albsc: terms -->\n", err
}

func (a *Assignment) handoutParts(s starter) (h handoutParts, err error) {
	groups, example := a.builtIn(), a.example()
	c, input, err := a.upTo(example)
	if err != nil {
		return h, err
	}
	output, err := c.Step(a.pass, input)
	if err != nil {
		return h, err
	}
	h = handoutParts{
		Assignment: a, Solution: s.solution, Build: s.build, Run: s.run, Level: "-O0", Idea: a.idea(c),
		Sample: strings.Join([]string{samplesFolder, groups[0].Name, filepath.Base(groups[0].programs[0].file.Path)}, "/"),
		input:  input.Language(), InputGrammar: a.inputGrammar(input.Language()),
	}
	h.Example.Language, h.Example.Source = c.Start.FrontEnd.Name, example.Text
	h.Example.Input, h.Example.Output = input.Dump(), output.Text()
	if a.warns() {
		h.Example.Warnings = report.Style{}.Diagnostics(example, output.Warnings)
	}
	if h.SampleInput = h.Sample; !a.readsText() {
		h.SampleInput = dumpPath(h.Sample)
	}
	if a.optimises() {
		h.Level = "-O2"
	}
	if a.inX86() {
		h.Level += fmt.Sprint(" --backend=x86 --registers=", usualRegisters)
	}
	if h.CheckedRun = "albsc run --interpret"; output.BelowLayout() {
		h.CheckedRun = "ALBSC_CHECK_HEAP=1 albsc run"
	}
	if a.writesLLVM() {
		var header []byte
		header, err = runtime.Files.ReadFile("c/albsc.h")
		h.Runtime = string(header)
	} else if !a.pass.To.IsText() {
		h.OutputGrammar = a.outputGrammar(input.Language())
	}
	for _, g := range groups {
		var names []string
		for _, p := range g.programs {
			names = append(names, p.name)
		}
		if !g.isVisible() {
			names = []string{"programs that only your instructor has"}
		}
		h.Groups = append(h.Groups, handoutGroup{g.Name, g.Points, strings.Join(names, ", ")})
	}
	if a.randomPoints > 0 {
		h.Groups = append(h.Groups, handoutGroup{randomGroup, a.randomPoints, fmt.Sprintf("%d generated programs", DefaultRandom)})
	}
	return h, err
}

// idea is the pass's own explanation, and that of each step where no handout says more.
func (a *Assignment) idea(c *pipeline.Compilation) string {
	article := explain.Article{Title: "The idea", Summary: cmp.Or(a.pass.Purpose, "Your one pass does the work of these, in any way that you like.")}
	if a.pass.Steps != nil && !a.has(".md") {
		for _, step := range c.StepsOf(a.pass) {
			article.Sections = append(article.Sections, explain.Section{Heading: step.Name + ": " + step.Summary, Prose: step.Purpose})
		}
	}
	return article.Markdown(2)
}

// example is the program that the handout works through: the pass's own, if it is in the language
// of the cases, and else the first of those.
func (a *Assignment) example() *textfile.File {
	first := a.builtIn()[0].programs[0]
	if example := a.pass.Example; example.Language == first.language() && !pipeline.IsRange(a.pass) {
		return &textfile.File{Path: "example" + filepath.Ext(first.file.Path), Text: example.Source}
	}
	return first.file
}

// Extension is that of the programs.
func (h handoutParts) Extension() string { return filepath.Ext(h.Sample) }

// Warns and Improves say how the pass is marked, besides on what its output means.
func (h handoutParts) Warns() bool    { return h.warns() }
func (h handoutParts) Improves() bool { return h.improves() }

// Refusals has a row of a table for each sample that the pass must refuse.
func (h handoutParts) Refusals() (rows []string) {
	for _, g := range h.builtIn() {
		for _, p := range g.programs {
			if refusal := h.refusalOf(p); refusal != "" && g.isVisible() {
				rows = append(rows, fmt.Sprintf("| %s | `%s` |", p.name, strings.ReplaceAll(refusal, "|", `\|`)))
			}
		}
	}
	return rows
}

// sections has the assignment's own "teaches", "task", "traps" and "forms" in the common page.
func (a *Assignment) sections() *template.Template {
	own := "assignments/unwritten.md"
	if a.has(".md") {
		own = a.file(".md")
	}
	return template.Must(template.ParseFS(files, "assignments/handout.md", "assignments/forms.md", own))
}

// Teaches is a few words on a written assignment.
func (a *Assignment) Teaches() string {
	if section := a.sections().Lookup("teaches"); section != nil {
		return section.Root.String()
	}
	return a.pass.Summary
}

func (h handoutParts) fill(page *template.Template) (string, error) {
	var out strings.Builder
	err := page.Execute(&out, h)
	return h.withoutAbsentForms(out.String()), err
}

// fillOwn fills in an instructor's handout. That is no template, since ALBS's types have {{ in them.
func (h handoutParts) fillOwn(page *template.Template) (string, error) {
	path := filepath.Join(h.dir, handoutName)
	file, err := readText(path)
	if err != nil {
		return "", err
	} else if strings.TrimSpace(file.Text) == "" {
		return "", fmt.Errorf("%s:1: the handout is empty", path)
	}
	var out strings.Builder
	for i, line := range strings.SplitAfter(strings.TrimRight(file.Text, "\r\n")+"\n", "\n") {
		switch match := partLine.FindStringSubmatch(line); {
		case match == nil:
			out.WriteString(line)
		case !slices.Contains(keptParts, match[1]):
			return "", fmt.Errorf("%s:%d: albsc writes the parts %s, and none called %q", path, i+1, strings.Join(keptParts, ", "), match[1])
		case match[1] == "terms":
			out.WriteString(terms(out.String()))
		default:
			part, err := h.fill(page.Lookup(match[1]))
			if err != nil {
				return "", err
			}
			out.WriteString(part)
		}
	}
	return out.String(), nil
}

// terms defines those of assignments/terms.txt that a handout or another definition uses.
func terms(handout string) string {
	lines := slices.Collect(strings.Lines(embedded("assignments/terms.txt")))
	used := make([]string, len(lines))
	for text := handout; text != ""; {
		unread := text
		text = ""
		for i, line := range lines {
			term, meaning, _ := strings.Cut(line, ": ")
			pattern := `(?i)\b` + strings.ReplaceAll(strings.TrimRight(term, "ey"), " ", `\s`) + `(e|y|e?s|ed|ing|ies|ication)?\b`
			if used[i] == "" && regexp.MustCompile(pattern).MatchString(unread) {
				used[i], text = "| "+term+" | "+strings.TrimSpace(meaning)+" |\n", text+meaning
			}
		}
	}
	if rows := strings.Join(used, ""); rows != "" {
		return "\n## Terms\n\n| Term | Meaning |\n|---|---|\n" + rows
	}
	return ""
}
