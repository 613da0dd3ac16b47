package analysis

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/lang/source"
)

// open takes a text in which ‸ is the cursor, and « » enclose the spans that a test expects.
func open(language, marked string) (d *Document, cursor source.Pos, spans []source.Span) {
	var text strings.Builder
	pos := source.Pos{Line: 1, Column: 1}
	for _, r := range marked {
		switch r {
		case '‸':
			cursor = pos
		case '«':
			spans = append(spans, source.Span{Start: pos})
		case '»':
			spans[len(spans)-1].End = pos
		case '\n':
			text.WriteRune(r)
			pos = source.Pos{Line: pos.Line + 1, Column: 1}
		default:
			text.WriteRune(r)
			pos.Column++
		}
	}
	return New(text.String(), language), cursor, spans
}

const (
	lcasesMain = "\n\nmain : IO\n  = print(1)\n"
	points     = "tuple_type Point\nvalue\n  (x, y) : Int x Real\n\n"
	coreHeader = "; after normalize, language normal, source albs, format 1\n"
)

func TestDiagnostics(t *testing.T) {
	for _, c := range []struct{ language, text, message, hint string }{
		{"albs", "int total = 1;\r\nprint «totl»;", "totl is not declared here", "did you mean total?"},
		{"lcases", "main : IO\n  = print(«lenght»([1]))", "no value is named lenght", "did you mean length?"},
		{"ltcl", "var count = 1\ncall println(«cuont»)", "nothing declares cuont here", "did you mean count?"},
		{"il", coreHeader + "(program\n  («funtcion» f))", "has no form funtcion", "did you mean function?"},
		{"il", "«(program)»", "a dump must start with", "--dump-after"},
		{"albs", "«»print 1;\x00", "binary", ""},
	} {
		d, _, spans := open(c.language, c.text)
		got := d.Diagnostics()
		if len(got) != 1 || got[0].Span != spans[0] || !strings.Contains(got[0].Message, c.message) || !strings.Contains(got[0].Hint, c.hint) {
			t.Errorf("%q: %+v", c.text, got)
		}
	}
}

func TestHover(t *testing.T) {
	for _, c := range []struct{ language, text, want string }{
		{"albs", "// Adds two.\n{int flt : <chr>} f = a b [ rtn \"\"; ]\nprint ‸f 1 2.0;", "{int flt : <chr>} f = a b\nAdds two."},
		{"albs", "{flt : flt} f = a [ rtn a‸; ]", "flt a\n"},
		{"albs", "print h‸ead [1.5];", "{<T> : T} head\n// here {<flt> : flt}\n"},
		{"albs", "print 1 ‸< 2;", "bln\n"},
		{"albs", "{<int> : int} f = xs [\n  rtn head (‸xs", "<int> xs\n"},
		{"albs", "print 1; // pr‸int", ""},
		{"albs", "print [1, no‸thing];", ""},
		{"albs", "print [tr‸ue];", "bln\n"},
		{"lcases", "f : Char => Int\n  = ca‸ses\n    c => 1" + lcasesMain, "Char => Int\n"},
		{"lcases", "f : Str‸ing\n  = \"\"", "type_nickname String = ListOf(Char)s\n"},
		{"lcases", "main : I‸O\n  = print(1)", "type_nickname IO = (EmptyVal)FromIO\n"},
		{"lcases", "f : Int x String => Int\n  = (n, s) => n + length(‸s)" + lcasesMain, "s : String\n"},
		{"lcases", "f : Int x String => Int\n  = (n, ‸s) => n + " + lcasesMain, "s : String\n"},
		{"lcases", "f : Int x String => Int\n  = (n, ‸s) => nothing(n)" + lcasesMain, "s : String\n"},
		{"lcases", "f : Int x String => Bool\n  = (n, s) => not(‸n)" + lcasesMain, "n : Int\n"},
		{"lcases", "f : Possibly(Real) => Real\n  = cases\n    the_value:v => ‸v\n    no_value => 0.0", "v : Real\n"},
		{"lcases", "main : IO\n  = print(m‸ax(1.5, 2.5))", "max : (T)Can_Be_Less_Than(T) ==> T x T => T\n// here Real x Real => Real\n"},
		{"lcases", points + "f : Point => Real\n  = p => p.‸y", "y : Real\n"},
		{"lcases", points + "f : Po‸int\n  = (1, 2.0)", "tuple_type Point\nvalue\n  (x, y) : Int x Real\n"},
		{"lcases", "main : IO\n  = print(‸[1, 2])", "ListOf(Int)s\n"},
		{"ltcl", ":: Sums.\ndef add(a, b) { a + b }\ncall ‸add(1, 2)", "def add(a, b)\nSums."},
		{"ltcl", "var n = 1\nn = \"one\"\n‸n", "var n :: number or string\n"},
		{"ltcl", "var n = 1\nn = call n()\n‸n", "var n\n"},
		{"ltcl", "call ‸arrayLookup(", "def arrayLookup(array, index)\n"},
		{"il", coreHeader + "(program (function f ((n.1 int)) int (‸if true n.1 0)))", "(if Expr Expr Expr)\nIf "},
		{"il", coreHeader + "(program (function f ((n.1 int)) int (in‸t+ n.1 1)))", "(int+ int int) : int\nPrim is a primitive operation, printed under the operation's name. Arithmetic"},
		{"il", coreHeader + "(program\n  (function f ((n.1 int)) int (int+ ‸n.1\n  (function g () int 1))", "(n.1 int)\n"},
	} {
		d, cursor, _ := open(c.language, c.text)
		hover, ok := d.Hover(cursor)
		if got := hover.Code + "\n" + hover.Doc; ok != (c.want != "") || !strings.HasPrefix(got, c.want) {
			t.Errorf("%q:\ngot  %q\nwant %q", c.text, got, c.want)
		}
	}
}

// Each text marks all the references, and gives the number of the one that is the declaration.
func TestDefinitionAndReferences(t *testing.T) {
	for _, c := range []struct {
		language    string
		declaration int
		text        string
	}{
		{"albs", 0, "int «n» = 1;\n{: int} f = [ int n = ‸«n» + 1; rtn n; ]\nprint «n»; // n\nprint \"n\";"},
		{"albs", 2, "print «f» 1;\n{int : int} «f»;\n{int : int} «f» = k [ rtn ‸«f» k; ]"},
		{"albs", 0, "int «n»;\nif true [ «n» = 1; ] else [ ‸«n» = 2; ]"},
		{"albs", 0, "{int : int} f = «n» [\n  int a = («n» + );\n  int a = i;\n  rtn ‸«n» *\n\n{int : int} g = n [ rtn n; ]"},
		{"lcases", 0, "«twice» : Int => Int\n  = twice => twice\n\nmain : IO\n  = print(‸«twice»(«twice»(1)))"},
		{"lcases", 0, "«put()in» : Int^2 => Int\n  = (a, b) => a\n\nmain : IO\n  = print(«put»(1)‸in(2))"},
		{"lcases", 1, "f : Int => Int\n  = n => ‸«m» + n\n  where\n  «m» : Int\n    = n"},
		{"lcases", 0, "or_type Shape\nvalues\n  «dot»:Int | blank\n\nf : Shape => Shape\n  = cases\n    «dot»:n => ‸«dot»:(n + \n    blank => blank"},
		{"lcases", 0, "or_type «Tree»(A)\nvalues\n  leaf | node:‸«Tree»(A)^2\n\nf : ListOf(«Tree»(Int))s\n  = []"},
		{"lcases", 0, "tuple_type Size\nvalue\n  («x», h) : Int^2\n\n" + points + "f : Size x Point => Size\n  = (s, p) => s.change{«x» = «x» + s.‸«x» + p.x}"},
		{"lcases", 0, "type_proposition (T)Has_Size\nvalue\n  «size» : T => Int\n\ntype_theorem (Int)Has_Size\nproof\n  «size» = n => n\n\nmain : IO\n  = print(‸«size»(1))"},
		{"lcases", 0, "«max» : Int\n  = 3\n\nmain : IO\n  = print(‸«max»)"},
		{"ltcl", 0, "var «n» = 1\ndef f() { var n = ‸«n» + 1\n n }\n«n» = 2"},
		{"ltcl", 0, "def f(a, «f») { call ‸«f»(a) }\ncall f(1, 2)"},
		{"ltcl", 1, "def a() { call ‸«b»() }\ndef «b»() { \"b\" }"},
		{"ltcl", 0, "def f(«n») {\n  if (‸«n» > ) {\n    call f(«n» -\n}\n\nvar n = 2"},
		{"il", 0, coreHeader + "(program\n  (function f ((«n.1» int)) int (int+ «n.1» ‸«n.1»))\n  (function g ((n.1 int)) int n.1))"},
		{"il", 0, coreHeader + "(program\n  (function f ((«n» int)) int (int+ «n» ‸«n»)))"},
		{"il", 1, coreHeader + "(program\n  (function g () int (call ‸«f»\n  (function «f» () int 1))"},
	} {
		d, cursor, spans := open(c.language, c.text)
		if got := d.References(cursor, true); !slices.Equal(got, spans) {
			t.Errorf("%q:\nreferences %v\nwant       %v", c.text, got, spans)
		}
		if got, _ := d.Definition(cursor); got != spans[c.declaration] {
			t.Errorf("%q: declared at %v", c.text, got)
		}
		if got := d.References(cursor, false); !slices.Equal(got, slices.Delete(spans, c.declaration, c.declaration+1)) {
			t.Errorf("%q: without the declaration, %v", c.text, got)
		}
	}
}

func TestCompletion(t *testing.T) {
	for _, c := range []struct{ language, text, offered, withheld string }{
		{"albs", "int a = 1;\n{int : int} f = p [\n  int b = 2;\n  int c = ‸\n  int d = 3;\n]\n{int : int} g = q [ rtn q; ]\nint e = 1;", "b p a g head rtn", "d e q"},
		{"albs", "{int : int} f = p [\n  int b = 2;\n  if p > 1 [ int c = 1; ]\n  ‸", "b p f", "c"},
		{"albs", "{int : int} f = p [ rtn f (p + ‸); ]", "p", "_"},
		{"albs", "int a = 1; // ‸", "", "a if"},
		{"albs", "{int int : int} f = p [ rtn ‸ ]", "p f", ""},
		{"albs", "{int : int} f = p q [\n  int b = 1;\n  rtn b + ‸\n]", "p b", ""},
		{"lcases", points + "f : Real\n  = 1.‸", "", "x f"},
		{"lcases", points + "f : Int => Int\n  = cases\n    ...‸", "", "x f"},
		{"lcases", points + "f : Point => Int\n  = p1 => p1.‸", "x", "f"},
		{"lcases", points + "f : Point => Point\n  = p => p.change{‸}", "x y", "p"},
		{"lcases", points + "f : Point => Point\n  = p => p.change{x = 1, ‸}", "y", "p"},
		{"lcases", points + "f : Point => Point\n  = p => p.change{x = max(1, ‸)}", "p", ""},
		{"ltcl", "def f(a) {\n  call println(\"open\n  ‸\n}\ndef g() {}", "a g", ""},
		{"lcases", "f : Int^2 => Int\n  = (top, n) => div(to‸\n\ng : Int => Int\n  = other => other" + lcasesMain, "top n g to_string apply()to_all Int", "other + %fail"},
		{"lcases", "f : Int => Int\n  = n =>\n    ‸" + lcasesMain, "n", ""},
		{"lcases", "f : ListOf(Int)s => Int\n  = cases\n    [only] => only\n    non_empty_l:(h, rest) => h + ‸" + lcasesMain, "h rest", "only"},
		{"lcases", points + "f : Point => Int\n  = p => abs(p.‸)", "x y 1st", "f cases"},
		{"ltcl", "def f(a) {\n  var b = call f(‸\n}\ndef g(c) { c }", "a b f g println while", "c"},
		{"ltcl", "var s = \"a ‸\"", "", "s"},
		{"il", coreHeader + "(program\n  (function f ((n.1 int)) int (‸\n  (function g ((m.1 int)) int 1))", "n.1 g int+ if", "m.1"},
	} {
		d, cursor, _ := open(c.language, c.text)
		choices, _ := d.Complete(cursor)
		for _, name := range strings.Fields(c.offered + " " + c.withheld) {
			if slices.ContainsFunc(choices, func(s *Symbol) bool { return s.Name == name }) != slices.Contains(strings.Fields(c.offered), name) {
				t.Errorf("%q: wrong about %s", c.text, name)
			}
		}
	}
}

func outlineOf(symbols []*Symbol) string {
	var entries []string
	for _, s := range symbols {
		entries = append(entries, strings.TrimSuffix(fmt.Sprintf("%s %s [%s]", s.Kind, s.Name, outlineOf(s.Children)), " []"))
	}
	return strings.Join(entries, ", ")
}

func TestOutline(t *testing.T) {
	for _, c := range []struct{ language, text, want string }{
		{"albs", "int n = ;\n{int : int} f = p [\n  {: int} g = [ rtn p; ]\n  rtn g (\n]", "variable n, function f [function g]"},
		{"lcases", points + "type_theorem (Point)Has_Less\nproof\n  a < b = a.x < \n\nf : Int\n  = g\n  where\n  g : Int\n    = 1",
			"type Point [field x, field y], theorem (Point)Has_Less, variable f [variable g]"},
		{"albs", "{int : <chr\n  if n == 0 [ rtn 1; ]\n  rtn 2;\n]\n\n{int : int} g = n [ rtn n; ]", "function g"},
		{"albs", "{int : int} f = n\n  rtn n;\n]\n\n{int : int} g = n [ rtn n; ]", "function f, function g"},
		{"ltcl", "def f(a) { var b = #() { a } }\nvar c", "function f [function b], variable c"},
		{"il", coreHeader + "(program\n  (data T (case a) (case b int))\n  (global g int)\n  (function f () int 1))", "type T [case a, case b], variable g, function f"},
	} {
		if got := outlineOf(New(c.text, c.language).Outline()); got != c.want {
			t.Errorf("%q: %s", c.text, got)
		}
	}
}

func TestAfter(t *testing.T) {
	const adder = "{int : {int : int}} adder = step [\n  {int : int} add = n [ rtn ‸n + step; ]\n  rtn add;\n]\n{: int} other = [ rtn 77; ]\nprint adder 1 (other());"
	const factorial = "def fact(n) { if (n < 1) { 1 } else { ‸n * call fact(n - 1) } }\ncall println(77 + call fact(5))"
	const same = "same : A => A\n  = x => ‸x\n\nmain : IO\n  = print(same(77)) ; print(same('c'))"
	for _, c := range []struct{ language, text, pass, has, lacks string }{
		{"albs", adder, "parse", "(define adder", "77"},
		{"albs", adder, "normalize", "(function adder", "77"},
		{"albs", adder, "emit-llvm", `@"fn.adder/add"(`, "77"},
		{"albs", "print 1;\nprint ‸77;", "infer", "(print int 77)", "int 1"},
		{"ltcl", factorial, "desugar", "(var fact", "77"},
		{"ltcl", factorial, "emit-llvm", "@fn.fact(", "77"},
		{"ltcl", factorial, "allocate-registers", "(home ", "$77"},
		{"lcases", same, "monomorphise", "(define same<Char>", "77"},
		{"albs", adder, "infre", "did you mean infer?", "adder"},
		{"albs", "print ‸n;", "infer", "n is not declared", "after"},
	} {
		d, cursor, _ := open(c.language, c.text)
		got, err := d.After(c.pass, cursor)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.has) || strings.Contains(got, c.lacks) {
			t.Errorf("%s in %s:\n%s", c.pass, c.language, got)
		}
	}
}

func TestLines(t *testing.T) {
	const text = "\ufeffa\r\né😀b\rc"
	for encoding, columns := range map[Encoding][2]int{UTF8: {3, 6}, UTF16: {1, 3}, UTF32: {1, 2}} {
		l := NewLines(text, encoding)
		for pos, p := range map[source.Pos]Position{
			{Line: 1, Column: 1}: {0, columns[0]}, {Line: 2, Column: 3}: {1, columns[1]}, {Line: 3, Column: 2}: {2, 1},
		} {
			if l.Pos(p) != pos || l.Position(pos) != p {
				t.Errorf("%s: %v is %v, and %v is %v", encoding, p, l.Pos(p), pos, l.Position(pos))
			}
		}
		if l.Offset(Position{0, 99}) != len("\ufeffa") || l.Offset(Position{9, 0}) != len(text) || l.Position(source.Pos{Line: 4, Column: 1}) != (Position{2, 1}) {
			t.Errorf("%s: a position beyond an end is not that end", encoding)
		}
	}
}
