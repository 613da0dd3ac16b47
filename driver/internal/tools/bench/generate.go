package main

import (
	"fmt"
	"strings"
)

// growth is a program that can be written at any size.
type growth struct {
	name     string
	language compiler
	size     int
	program  func(size int) string
}

// growths are the ways for a program in ALBS to be long. Each depends on its input and uses all of
// its parts, so that the optimiser can drop nothing.
var growths = []growth{
	{"lines of functions", albs, 3000, manyFunctions},
	{"statements of a function", albs, 2000, manyStatements},
	{"live variables", albs, 500, manyLive},
	{"branches of an else if", albs, 1000, manyBranches},
	{"elements of a list", albs, 10_000, manyElements},
}

// repeated formats a piece for each i from 1 to count, with i, i - 1 and a number that varies.
func repeated(count int, format string) string {
	var text strings.Builder
	for i := 1; i <= count; i++ {
		fmt.Fprintf(&text, format, i, i-1, i*37%89+2)
	}
	return text.String()
}

const linesPerFunction = 10

func manyFunctions(lines int) string {
	count := lines / linesPerFunction
	return "{int <int> : int} f0 = n xs [ rtn n; ]\n" + repeated(count, `{int <int> : int} f%[1]d = n xs [
    if xs == [] [ rtn f%[2]d (n + 1) [n]; ]
    int a = head xs * %[3]d + n;
    int b = a %% %[3]d - %[1]d;
    if a > b & b > 0 [
        rtn f%[1]d (a - b) (tail xs);
    ]
    rtn b + f%[2]d (a / 3) ([b] + xs);
]

`) + fmt.Sprintf("print f%d (listLength input) [];\n", count)
}

func manyFunctionsInLcases(lines int) string {
	count := lines / linesPerFunction
	return "f0 : Int x ListOf(Int)s => Int\n  = (n, _) => n\n\n" + repeated(count, `f%[1]d : Int x ListOf(Int)s => Int
  = (n, cases)
    empty_l => f%[2]d(n + 1, [n])
    non_empty_l:(front, rest) =>
      (front * %[3]d + n) -> (a => step%[1]d(a, mod(a, %[3]d) - %[1]d, front, rest))
step%[1]d : Int x Int x Int x ListOf(Int)s => Int
  = (a, b, front, rest) => (a > b & b > 0) -> cases
    true => f%[1]d(a - b, rest)
    false => b + f%[2]d(div(a, 3), non_empty_l:(b, non_empty_l:(front, rest)))

`) + ofInput(fmt.Sprintf("n => f%d(n, [])", count))
}

// A list in ltcl is a chain of pairs. The loop stands in for input, which ltcl lacks.
func manyFunctionsInLtcl(lines int) string {
	count := lines / linesPerFunction
	return `var empty
def pair(first, rest) { call arrayInsert(call arrayInsert(call createArray(2), 0, first), 1, rest) }
def f0(n, xs) { n }
` + repeated(count, `def f%[1]d(n, xs) {
  if (xs ? empty) { call f%[2]d(n + 1, call pair(n, empty)) } else {
    var a = (call arrayLookup(xs, 0) * %[3]d) + n
    var b = (a %% %[3]d) - %[1]d
    if (b < a & 0 < b) {
      call f%[1]d(a - b, call arrayLookup(xs, 1))
    } else { b + call f%[2]d(a / 3, call pair(b, xs)) }
  }
}

`) + fmt.Sprintf("var n = 0\nwhile (n < 9) { call println(call f%d(n, empty)) n = n + 1 }\n", count)
}

func manyFunctionsInOCaml(lines int) string {
	count := lines / linesPerFunction
	return "let f0 (n : int) (_ : int list) = n\n" + repeated(count, `let rec f%[1]d n xs =
  match xs with
  | [] -> f%[2]d (n + 1) [ n ]
  | first :: rest ->
      let a = (first * %[3]d) + n in
      let b = (a mod %[3]d) - %[1]d in
      if a > b && b > 0 then f%[1]d (a - b) rest
      else
        b + f%[2]d (a / 3) (b :: xs)

`) + fmt.Sprintf("let () = print_int (f%d (String.length (read_line ())) [])\n", count)
}

// manyLive has every variable live at the call between their definitions and their uses.
func manyLive(count int) string {
	return "{int : int} f = v0 [\n" + repeated(count, "    int v%[1]d = v%[2]d * %[3]d + v0;\n") + "    print v0;\n    int sum0 = 0;\n" +
		repeated(count, "    int sum%[1]d = sum%[2]d * %[3]d + v%[1]d;\n") + fmt.Sprintf("    rtn sum%d;\n]\nprint f (listLength input);\n", count)
}

func manyStatements(count int) string {
	return "{int : int} f = v0 [\n" + repeated(count, "    int v%[1]d = v%[2]d * %[3]d %% 1009 + v0;\n") +
		fmt.Sprintf("    rtn v%d;\n]\nprint f (listLength input);\n", count)
}

func manyBranches(count int) string {
	return "{int : int} f = n [\n    if n == 0 [ rtn 1; ]\n" + repeated(count, "    else if n == %[1]d [ rtn n * %[3]d + %[2]d; ]\n") +
		"    rtn 0;\n]\nprint f (listLength input);\n"
}

func manyElements(count int) string {
	return "<int> xs = [0" + repeated(count, ",\n    %[3]d") + "];\nprint listGet xs (listLength input);\n"
}
