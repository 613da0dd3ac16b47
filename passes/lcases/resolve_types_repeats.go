package lcases

import (
	"cmp"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// withoutRepeats drops the declarations that only repeat a predefined type, so that a program which
// spells out Bool or ListOf()s for its reader can still use comparisons and list literals.
func withoutRepeats(parts []lcases.Part, predefined map[lcases.Head]lcases.Part) []lcases.Part {
	declared, repeats := map[form.Name]int{}, map[form.Name]lcases.Part{}
	for _, part := range parts {
		head, _, ok := lcases.Declares(part)
		if !ok || head.IsProposition {
			continue
		}
		declared[head.Name]++
		if original := predefined[head]; original != nil && normalForm(original) == normalForm(part) {
			repeats[head.Name] = part
		}
	}
	// The same words mean something else if they mention a type that the program has changed.
	isChanged := func(name form.Name) bool { return declared[name] > 0 && repeats[name] == nil }
	for before := -1; len(repeats) != before; {
		before = len(repeats)
		for name, part := range repeats {
			if declared[name] > 1 || slices.ContainsFunc(lcases.TypesIn(part), isChanged) {
				delete(repeats, name)
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(parts), func(part lcases.Part) bool {
		head, _, _ := lcases.Declares(part)
		return repeats[head.Name] == part
	})
}

// normalForm is the same for two declarations that mean the same. The language fixes the order of
// truth values and of lists, however their cases are listed.
func normalForm(part lcases.Part) string {
	if d, ok := part.(*lcases.OrType); ok && (d.Name == lcases.Bool || d.Name == lcases.ListOf) {
		sorted := *d
		sorted.Cases = slices.SortedFunc(slices.Values(d.Cases), func(a, b *lcases.Case) int { return cmp.Compare(a.Name, b.Name) })
		part = &sorted
	}
	return form.Print(part)
}
