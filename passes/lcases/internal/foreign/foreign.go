// Package foreign knows how lcases says what other languages, above all Haskell, spell differently.
// Its words are not reserved: they are looked up only to give a hint for an error.
package foreign

import (
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

// Cons is the hint for x:xs.
const Cons = "a list with the head x and the tail xs is written non_empty_l:(x, xs)"

// Syntax gives the hint for a keyword or an operator of another language, if word is one.
func Syntax(word string) string { return syntax[word] }

// Name gives the hint for a value, a case or a type of another language, if word is one.
func Name(word string) string {
	if ours := names[word]; ours != "" {
		return "in lcases, write " + ours
	}
	return Syntax(word)
}

// Suggest gives d a hint about an unknown name: our word for it, or else a known name that is near.
func Suggest(d *source.Diagnostic, name form.Name, known []form.Name) {
	if d.Hint = Name(lcases.Spell(name)); d.Hint == "" {
		lcases.Suggest(d, name, known)
	}
}

var syntax = byWord(map[string]string{
	"if then else elif": `lcases has no if; write (test) -> cases, and below it the lines "true => ..." and "false => ..."`,
	"case match switch": `to match a value, write value -> cases, and below it a line "pattern => ..." for each case`,
	"let":               "lcases has no let; define the value under a where, which starts a line after the expression",
	"do":                "lcases has no do; join actions with ;, or with ;> to use a result: get_line ;> line => print(line)",
	`\ fun lambda`:      "a function is written x => x + 1",
	"data enum":         "a type with several cases is declared with or_type, and one with fields with tuple_type",
	"type newtype":      "a type is declared with type_nickname, tuple_type or or_type",
	"class instance":    "a class is a type_proposition, and an instance is a type_theorem",
	"import module":     "a program is one file, and the predefined names need no import",
	"and or":            "the logical operators are & and |",
	"::":                "a single : comes before a type; " + Cons,
	"++":                "+ joins two lists, or two strings",
	">>=":               "to use what an action gives, write action ;> result => ...",
	"/= <>":             "two values differ if a != b",
	"**":                "a power is written a ^ b",
	"%":                 "a remainder is written mod(a, b)",
	"$":                 "f <- x gives a function its argument without parentheses",
	"`":                 "a function goes between its arguments as (a)mod(b)",
	"|>":                "x -> f passes a value to a function",
	"-- #":              "a comment starts with //",
})

var names = byWord(map[string]string{
	"map apply to_all apply()to_all_in":   "apply(f)to_all(list)",
	"fmap":                                "apply(f)internally(value)",
	"filter":                              "filter(list)with(test)",
	"fold foldl fold_left reduce":         "fold(list)from(start)with(f)",
	"foldr fold_right":                    "fold(reverse(list))from(start)with(f), where f takes the result so far first",
	"take":                                "take(n)from(list)",
	"drop skip leave ignore()from":        "leave(n)from(list)",
	"elem member contains":                "(x)is_in(list)",
	"len size":                            "length(list)",
	"null is_empty":                       "length(list) = 0, or match the case empty_l",
	"concat append":                       "a + b to join two lists",
	"concatMap concat_map flat_map":       "list ;> f",
	"zipWith":                             "zip_with(f, a, b)",
	"zip()with":                           "zip(a, b)",
	"sorted":                              "sort(list)",
	"rev reversed":                        "reverse(list)",
	"nil Nil":                             "empty_l or []",
	"cons Cons":                           "non_empty_l:(x, xs)",
	"fst":                                 "pair.1st",
	"snd":                                 "pair.2nd",
	"words split()to_words":               "split_to_words(text)",
	"unwords":                             "merge_words(list)",
	"show str":                            "to_string(x)",
	"read parse":                          "from_string(text)",
	"rem":                                 "mod(a, b)",
	"quot":                                "div(a, b)",
	"pow":                                 "a ^ b",
	"ceil":                                "ceiling(x)",
	"fromIntegral float to_real":          "1.0 * n",
	"return pure":                         "wrap(x) to make an action; a function's result needs no keyword",
	"throw raise throw_err":               "show_error(text)",
	"putStrLn println print_endline puts": "print_line(text)",
	"putStr":                              "print_string(text)",
	"getLine read_line readline input":    "get_line",
	"getChar":                             "get_char",
	"getContents":                         "get_input",
	"otherwise":                           "... for the last case",
	"True":                                "true",
	"False":                               "false",
	"Just just Some some":                 "the_value:x",
	"Nothing nothing None none":           "no_value",
	"Right Ok ok":                         "result:x",
	"Left Err err":                        "error:x",
	"Integer int":                         "Int",
	"Double Float":                        "Real",
	"Boolean bool":                        "Bool",
	"Str Text string":                     "String",
	"Unit Void":                           "EmptyVal",
	"List List() ListOf() ListOf":         "ListOf(A)s",
	"Maybe Maybe() Option Option()":       "Possibly(A)",
	"Either Either() Result()":            "Error(A)OrResult(B)",
	"Program":                             "IO",
	"IO() ProgramWith()":                  "(A)FromIO for an action that gives an A, and IO for one that gives nothing",
})

// byWord gives each of the words in a key an entry of its own.
func byWord(table map[string]string) map[string]string {
	entries := map[string]string{}
	for words, text := range table {
		for word := range strings.FieldsSeq(words) {
			entries[word] = text
		}
	}
	return entries
}
