package explain

import (
	"fmt"
	"strings"

	"albsc/passes"
	"albsc/passes/pass"
)

const generatedNote = "<!-- Generated from the declarations in passes/ and lang/ by `make generate`. Edit those. -->\n\n"

// PassesPage is docs/passes.md.
func PassesPage() (string, error) {
	var out strings.Builder
	out.WriteString(generatedNote + "# Passes\n\n" +
		"A program goes through the passes of its front end and then through the shared ones, in the order below.\n" +
		"`albsc explain PASS` prints the same text. [Languages](languages.md) has the grammars.\n")
	for _, f := range passes.FrontEnds {
		if err := writeStage(&out, "The "+f.Name+" front end", f.Passes); err != nil {
			return "", err
		}
	}
	if err := writeStage(&out, "Shared passes", passes.Shared); err != nil {
		return "", err
	}
	err := writeStage(&out, "The x86 back end", passes.X86)
	return out.String(), err
}

func writeStage(out *strings.Builder, title string, list []*pass.Pass) error {
	list = pass.WithSteps(list...)
	fmt.Fprintf(out, "\n## %s\n\n| pass | output language | what it does |\n|---|---|---|\n", title)
	for _, p := range list {
		fmt.Fprintf(out, "| `%s` | [%s](languages.md#%[2]s) | %s |\n", p.Name, p.To.Name, markdownProse(p.Summary))
	}
	for _, p := range list {
		article, err := Pass(p)
		if err != nil {
			return err
		}
		out.WriteString("\n" + article.Markdown(3))
	}
	return nil
}

// LanguagesPage is docs/languages.md. A language that extends another is given as the difference.
func LanguagesPage() string {
	var out strings.Builder
	out.WriteString(generatedNote + "# Languages\n\n" +
		"Every [pass](passes.md) reads one of these languages and writes one. A language that extends another is given\n" +
		"here as the difference; `albsc explain LANGUAGE` prints its whole grammar. In a grammar, `X...` is any number of\n" +
		"X, `[x]` may be left out, and a capitalised name stands for its own productions.\n")
	for _, l := range Languages() {
		article := Language(l)
		if l.Parent != nil {
			extends := fmt.Sprintf("It extends %s.", l.Parent.Name)
			article.Sections = []Section{article.Sections[0], change("", extends, l.Parent, l)}
		}
		out.WriteString("\n" + article.Markdown(2))
	}
	return out.String()
}
