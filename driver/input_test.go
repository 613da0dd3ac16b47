package driver_test

import (
	"fmt"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// inputReader reads as the letters in the file "plan" say, and shows each piece on a line: c is a
// character, l a line, f the file "text", and any other letter all that is left.
const inputReader = `read_by : Char => (String)FromIO
  = cases
    'c' => get_char ;> c => wrap([c])
    'l' => get_line
    'f' => read_file("text")
    ... => get_input

follow : String => IO
  = cases
    empty_l => print_string("")
    non_empty_l:(how, rest) => read_by(how) ;> piece => print_line(piece) ; follow(rest)

main : IO
  = read_file("plan") ;> follow
`

func TestDecodingOfInput(t *testing.T) {
	t.Parallel()
	const mark, bad = "\ufeff", "\ufffd"
	type reading struct{ plan, input, pieces string }
	readings := []reading{
		{"ca", "\xe9tat", bad + "|tat"},
		{"cll", "\xe2\x82\nnext\n", bad + "|" + bad + "|next"},
		{"cll", "\xc3\nnext", bad + "||next"},
		{"cca", mark + "42", "4|2|"},
		{"ll", mark + "1\r\n" + mark + "2\n", "1|" + mark + "2"},
		{"cc", mark + mark + "x", mark + "|x"},
		{"af", mark + mark + "x", mark + "x|" + mark + "x"},
		{"ca", "x" + mark, "x|" + mark},
		{"ca", "\xef\xbb" + mark, bad + "|" + bad + mark},
		{"a", mark, ""},
	}
	// Cut short, too long, a surrogate, beyond Unicode, and stray: every way to read them agrees with Go's.
	const damaged = "\xf0\x9f\x98é\xe2\x82€\xc0\x80\xe0\x80\x80a\xed\xa0\x80\xf4\x90\x80\x80😀\x80\xff\xc3\xc3\xa9\xf0\x9f"
	decoded := string([]rune(damaged))
	characters := strings.Split(decoded, "")
	readings = append(readings,
		reading{strings.Repeat("c", len(characters)) + "a", damaged, strings.Join(characters, "|") + "|"},
		reading{"lf", damaged, decoded + "|" + decoded},
		reading{"ca", damaged, characters[0] + "|" + strings.Join(characters[1:], "")})

	dir := clitest.NewDir(t).Write("reader.lc", inputReader)
	dir.Run("reader.lc").WantStatus(0)
	for _, r := range readings {
		dir.Write("plan", r.plan).Write("text", r.input)
		for _, command := range []string{"ALBSC_CHECK_HEAP=1 ./reader", "albsc run --interpret reader.lc"} {
			dir.Shell(fmt.Sprintf("%s <text # %s of %q", command, r.plan, r.input)).WantOnly(strings.ReplaceAll(r.pieces, "|", "\n") + "\n")
		}
	}
}

func TestALBSReadsBytes(t *testing.T) {
	t.Parallel()
	const input = "\ufeff\xe9tat\n"
	dir := clitest.NewDir(t).Write("a.albs", "print input;").WithStdin(input)
	dir.Run("run", "a.albs").WantOnly(input)
	dir.Run("run", "--interpret", "a.albs").WantOnly(input)
}
