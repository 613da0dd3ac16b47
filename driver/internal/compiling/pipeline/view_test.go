package pipeline

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
)

// Every function that these programs define has "mine" in its name, but for main, the entry and
// the theorem for Mine_Coin. Line 2 of each multiplies by 77.
var viewed = map[string]string{
	"albs": `{int : {int : int}} mine = step [
    {int : int} add = n [ rtn n * 77 + step; ]
    rtn add;
]
print leftReduce + ([mine 1, mine 2] (listLength input));
print "done";`,
	"lcases": `mine : Int => Int
  = n => n * 77

or_type Mine_Coin
values
  heads | tails

type_theorem (Mine_Coin)Has_String_Repr
proof
  to_string = * => "coin"

main : IO
  = get_line ;> line => print_line(to_string(heads) + to_string(apply(mine)to_all([length(line)])))`,
	"ltcl": `def mine(step) {
  #(n) { n * 77 + step }
}
var mine_too = call mine(1)
call println(call mine_too(2))
def mine_first(a, b) { a }
call println(call mine_first(mine_too, 0))`,
}

func eachStage(t *testing.T, visit func(t *testing.T, c *Compilation, s Stage)) {
	for language, text := range viewed {
		for _, optimise := range []bool{false, true} {
			t.Run(fmt.Sprint(language, "/optimise=", optimise), func(t *testing.T) {
				t.Parallel()
				c, err := New(&textfile.File{Text: text}, language)
				if err != nil {
					t.Fatal(err)
				}
				c.Optimise = optimise
				if _, err := c.Run(func(s Stage) error {
					if s.Pass != nil {
						visit(t, c, s)
					}
					return nil
				}); err != nil {
					t.Fatal(err)
				}
			})
		}
	}
}

func isMine(name string) bool {
	owner := name[:strings.IndexAny(name+"/", "/<")]
	return strings.Contains(strings.ToLower(owner), "mine") || owner == "main" || owner == string(core.Entry) || name == "to_string<Mine_Coin>"
}

func TestOwnFunctionsComeFirst(t *testing.T) {
	eachStage(t, func(t *testing.T, _ *Compilation, s Stage) {
		names := s.FunctionNames()
		others := slices.DeleteFunc(slices.Clone(names), isMine)
		if !slices.Equal(names[len(names)-len(others):], others) || s.PastFrontEnd() && len(others) == 0 {
			t.Errorf("after %s, the order is %s", s.Name(), names)
		}
		text, hidden := View{HideLibrary: true}.Text(s)
		if hidden != len(others) || hidden > 0 && !strings.HasSuffix(text, "; "+Hidden(hidden)+"\n") {
			t.Errorf("after %s, %d are hidden of %s", s.Name(), hidden, others)
		}
		if !strings.Contains(text, "77") || !s.InLLVM() && strings.Count(text, "(") != strings.Count(text, ")") {
			t.Errorf("after %s, too much is hidden:\n%s", s.Name(), text)
		}
		for _, name := range others {
			if strings.Contains(text, "(function "+name+" ") || strings.Contains(text, "(define "+name+" ") || strings.Contains(text, "define internal i8* @albsc.") {
				t.Errorf("after %s, %s is not hidden:\n%s", s.Name(), name, text)
			}
		}
	})
}

var seventySeven = regexp.MustCompile(`(^| )77L?\b`)

func TestSourceStandsAboveWhatItBecame(t *testing.T) {
	eachStage(t, func(t *testing.T, c *Compilation, s Stage) {
		text, _ := View{WithSource: true}.Text(s)
		want := "; 2 | " + strings.TrimSpace(strings.Split(c.Start.File.Text, "\n")[1])
		var above []string
		wasCode, found := false, false
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			isCode := !strings.HasPrefix(line, ";")
			if !isCode && wasCode {
				above = nil
			}
			if wasCode = isCode; !isCode {
				above = append(above, line)
			} else if seventySeven.MatchString(line) {
				found = found || slices.Contains(above, want)
			}
		}
		if !found {
			t.Errorf("after %s, line 2 is not above its product:\n%s", s.Name(), text)
		}
	})
}

// A dump keeps the sides of its definitions, so the rest of the run puts them in the same order.
func TestDumpsWithSourceResumeAlike(t *testing.T) {
	eachStage(t, func(t *testing.T, c *Compilation, s Stage) {
		if s.InLLVM() {
			return
		}
		text, _ := View{WithSource: true}.Text(s)
		again, err := ReadDump(&textfile.File{Text: s.Header() + text})
		if err != nil || again.Dump() != s.Dump() {
			t.Fatalf("after %s, this reads back as another program (%v):\n%s", s.Name(), err, text)
		}
		next := (&Compilation{Start: s, Optimise: c.Optimise}).Passes()[0]
		direct, directErr := c.Step(next, s)
		resumed, resumedErr := c.Step(next, again)
		if err := errors.Join(directErr, resumedErr); err != nil {
			t.Fatal(err)
		}
		if resumed.Dump() != direct.Dump() {
			t.Errorf("%s makes another program of a dump:\n%s\nwant\n%s", next.Name, resumed.Dump(), direct.Dump())
		}
	})
}

func TestAnySourceLineMakesOneComment(t *testing.T) {
	if got, want := excerpt("\tprint 1;\r\x1b[2J // é"), "print 1;  [2J // é"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := excerpt(strings.Repeat("é", 201)), strings.Repeat("é", 200)+" ..."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
