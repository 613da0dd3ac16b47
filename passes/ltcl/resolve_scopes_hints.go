package ltcl

import (
	"slices"

	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// suggest adds a hint to the warning about an undeclared name.
func (r *resolver) suggest(d *source.Diagnostic, name string) {
	const mostHints = 50 // each compares the name with all that are visible
	if r.hints++; r.hints > mostHints {
		return
	}
	var names []string
	for _, visible := range slices.Backward(r.scopes.Names()) {
		names = append(names, string(visible))
	}
	for _, builtin := range ltcl.Builtins {
		names = append(names, string(builtin))
	}
	if hint, ok := foreignNames[name]; ok {
		d.WithHint("%s", hint)
	} else if nearest, ok := source.Nearest(name, names); ok {
		d.WithHint("did you mean %s?", nearest)
	} else {
		d.WithHint("declare it with var or def, in this function or one around it")
	}
}

// foreignNames are what other languages would have a programmer write.
var foreignNames = map[string]string{
	"true":   "ltcl has no literal for true: write 0 < 1",
	"false":  "ltcl has no literal for false: write 1 < 0",
	"null":   "ltcl has no literal for null: 'var null' declares one",
	"return": "a function gives the value of its last expression",
	"print":  "did you mean println?",
}
