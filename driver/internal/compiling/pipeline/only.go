package pipeline

import (
	"strings"

	"albsc/lang/form"
)

// Part is the text of one function of a stage.
type Part struct{ Name, Text string }

// Only is the text of the function with the given name and of those that passes made from it,
// which they call name/f or name<T>. It also lists every function that there is.
func (s Stage) Only(name string) (text string, all []string) {
	var chosen []string
	for _, part := range s.Functions() {
		all = append(all, part.Name)
		if part.Name == name || strings.HasPrefix(part.Name, name+"/") || strings.HasPrefix(part.Name, name+"<") {
			chosen = append(chosen, part.Text)
		}
	}
	return strings.Join(chosen, "\n"), all
}

// Functions prints each outermost definition of s alone.
func (s Stage) Functions() []Part {
	if s.Language().IsText() {
		return llvmFunctions(s.Text())
	}
	var parts []Part
	form.Walk(s.Program, func(n form.Node) bool {
		definition, ok := n.(form.Definition)
		if ok {
			parts = append(parts, Part{string(definition.DefinedName()), withLineEnd(form.Print(n))})
		}
		return !ok
	})
	return parts
}

func llvmFunctions(ir string) []Part {
	var parts []Part
	start, offset := -1, 0
	for line := range strings.Lines(ir) {
		if strings.HasPrefix(line, "define ") {
			start = offset
		}
		if offset += len(line); start >= 0 && strings.HasPrefix(line, "}") {
			parts = append(parts, Part{llvmName(ir[start:offset]), ir[start:offset]})
			start = -1
		}
	}
	return parts
}

// llvmName undoes the prefix that keeps a program's functions apart from the C library's.
func llvmName(definition string) string {
	_, name, _ := strings.Cut(definition, "@")
	end := "("
	if rest, quoted := strings.CutPrefix(name, `"`); quoted {
		name, end = rest, `"`
	}
	name, _, _ = strings.Cut(name, end)
	return strings.TrimPrefix(name, "fn.")
}
