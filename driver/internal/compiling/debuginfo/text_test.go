package debuginfo

import (
	"slices"
	"testing"
)

func TestSourceNames(t *testing.T) {
	for function, want := range map[string]string{
		"sum'": "sum", "outer/add~2": "add", "map<outer/scale<int>>/onto": "map", "outer/inner/lambda~3": "inner/lambda", "<>": "<>",
	} {
		if got := sourceName(function, false); got != want {
			t.Errorf("%s is called %s, not %s", function, got, want)
		}
	}
}

func TestOperands(t *testing.T) {
	const constant = `i8* bitcast (<{ i32, i32 }>* @"constant.f(,)" to i8*)`
	for call, want := range map[string][]string{
		"\tcall void @f()": nil,
		"\tcall void @f(" + constant + `, i32 %"a,b.1", i1 true)`: {constant, `i32 %"a,b.1"`, "i1 true"},
	} {
		if got := operands(call); !slices.Equal(got, want) {
			t.Errorf("%s has the operands %q, not %q", call, got, want)
		}
	}
}
