package main

import (
	"fmt"
	"strings"
)

// shapes are programs on which a pass, or LLVM, could easily take more than linear time.
var shapes = []growth{
	{"lcases: prints joined by ;", lcases, 150, func(n int) string {
		return "main : IO\n  = " + repeated(n/3, "print(%[1]d * %[3]d) ;\n    print(\"line %[1]d\") ;\n    print([%[1]d, 2]) ;\n    ") + "do_nothing\n"
	}},
	{"lcases: a list of strings", lcases, 300, func(n int) string {
		return "main : IO\n  = print([" + repeated(n, `"name number %[1]d", `) + "\"end\"])\n"
	}},
	{"lcases: rows of a table", lcases, 300, func(n int) string {
		return "main : IO\n  = print([" + repeated(n, `("name %[1]d", %[3]d, "town %[2]d"), `) + "(\"end\", 0, \"\")])\n"
	}},
	{"lcases: a pipeline of lambdas", lcases, 100, func(n int) string {
		return ofInput("n => n" + repeated(n, " -> (x => x + %[3]d)"))
	}},
	{"lcases: where values", lcases, 10, func(n int) string {
		return whereValues(n, "mod(v%[2]d, 3) -> cases\n      0 => w%[2]d + 1\n      1 => v%[2]d + w%[2]d\n      ... => %[3]d")
	}},
	{"lcases: lazy where values", lcases, 15, func(n int) string {
		return whereValues(n, "(n > %[3]d) -> cases\n      true => v%[2]d\n      false => w%[2]d")
	}},
	{"lcases: fields with a change each", lcases, 20, func(n int) string {
		return "tuple_type Record\nvalue\n  (f0" + repeated(n, ", f%[1]d") + fmt.Sprintf(") : Int^%d\n\n", n+1) +
			repeated(n, "set%[1]d : Record => Record\n  = r => r.change{f%[1]d = r.f%[2]d + 1}\n\n") +
			ofInput("n => ((n"+strings.Repeat(", n", n)+")"+repeated(n, " -> set%[1]d")+fmt.Sprintf(").f%d", n))
	}},
	{"ALBS: prints", albs, 300, func(n int) string {
		return "int n = listLength input;\n" + repeated(n/3, "print n * %[3]d;\nprint \"line %[1]d\";\nprint [n, %[1]d] + [2];\n")
	}},
	{"ALBS: list functions", albs, 300, func(n int) string {
		return repeated(n, "{<int> : <int>} f%[1]d = xs [ if xs == [] [ rtn []; ] rtn [head xs + %[1]d] + f%[1]d (tail xs); ]\n") +
			"<int> numbers = [listLength input, 2];\n" + repeated(n, "print f%[1]d numbers;\n")
	}},
	{"ALBS: nested closures", albs, 40, func(n int) string {
		body := "rtn 0" + repeated(n, " + a%[1]d") + ";\n"
		for i, t := n, "int"; i > 0; i-- {
			t = "{int : " + t + "}"
			if body = fmt.Sprintf("%s f%d = a%[2]d [\n%s]\n", t, i, body); i > 1 {
				body += fmt.Sprintf("rtn f%d;\n", i)
			}
		}
		return body + "print f1 (listLength input)" + strings.Repeat(" 1", n-1) + ";\n"
	}},
	{"ltcl: nested closures", ltcl, 40, func(n int) string {
		return "var f = " + repeated(n, "#(a%[1]d) { ") + "0" + repeated(n, " + a%[1]d") + strings.Repeat(" }", n) +
			fmt.Sprintf("\nvar i = 0\nwhile (i < %d) { f = call f(i) i = i + 1 }\ncall println(f)\n", n)
	}},
}

// ofInput is an lcases program that prints what a function makes of the number that it reads.
func ofInput(function string) string {
	return "answer : Int => Int\n  = " + function + "\n\nmain : IO\n  = get_line ;> line => print(answer(from_string(line)))\n"
}

// whereValues defines each v from the last v and w, and each w as the last v.
func whereValues(count int, definition string) string {
	return ofInput(fmt.Sprintf("n => v%d\n  where\n  v0 : Int\n    = div(n, 2)\n  w0 : Int\n    = div(n, 3)", count) +
		repeated(count, "\n  w%[1]d : Int\n    = v%[2]d\n  v%[1]d : Int\n    = "+definition))
}
