package core

import (
	"strings"
	"testing"

	"albsc/lang/form"
)

// spoilt is a right program with one edit, which the language must refuse.
type spoilt struct{ old, new, want string }

func wantRefusals(t *testing.T, l *form.Language, right string, edits []spoilt) {
	t.Helper()
	if _, problems := l.Read(right); problems != nil {
		t.Fatalf("the right program is refused: %v", problems)
	}
	for _, edit := range edits {
		if !strings.Contains(right, edit.old) {
			t.Fatalf("the program has no %s", edit.old)
		}
		_, got := l.Read(strings.Replace(right, edit.old, edit.new, 1))
		if len(got) == 0 || !strings.Contains(got[0].Message, edit.want) {
			t.Errorf("%s for %s: got %v, want %s", edit.new, edit.old, got, edit.want)
		}
	}
}

func TestLayoutsMustBeUsable(t *testing.T) {
	wantRefusals(t, Layouts, `(program
  (layout T
    (case none immediate (tag 0))
    (case big compact (tag 1) (record (bytes 16) (at 8 long)))
    (case many bare (tag 65002))
    (case node boxed (tag 3) (record (bytes 24) (at 16 int) (at 8 (data T)) (at 20 bool))))
  (closure-layout code (record (bytes 24) (at 16 flt)))
  (slot-layout byte (record (bytes 1) (at 0 byte)))
  (data T (case none) (case big long) (case many (array int)) (case node int (data T) bool))
  (function code ((self (fn () int))) int (blocks (point s () (block (open-closure self (x flt)) 0))))
  (function program-start () int (blocks (point s () (block (let (b (buffer byte)) (buffer byte 1b)) 0)))))`, []spoilt{
		{"(layout T", "(layout U", "T needs a layout"},
		{"(case none immediate (tag 0))", "", "lists its cases in order"},
		{"none immediate", "none boxed", "cannot be boxed"},
		{"node boxed", "node compact", "cannot be compact"},
		{"big compact", "big bare", "cannot be bare"},
		{"(tag 3)", "(tag 1)", "a tag of its own"},
		{"(tag 3)", "(tag 65000)", "a tag of its own"},
		{"(tag 65002)", "(tag 2)", "65002 if it is bare"},
		{"(tag 0)", "(tag 0) (record (bytes 8))", "any other has none"},
		{"(bytes 16)", "(bytes 24)", "a compact case takes 16"},
		{"(at 16 int)", "(at 16 flt)", "needs a record that places (int (data T) bool)"},
		{"(at 20 bool)", "(at 19 bool)", "overlaps what ends at byte 20"},
		{"(at 16 flt)", "(at 8 flt)", "overlaps what ends at byte 16"},
		{"(at 16 flt)", "(at 18 flt)", "multiple of 4"},
		{"(at 16 int) (at 8 (data T)) (at 20 bool)", "(at 8 int) (at 16 (data T)) (at 12 bool)", "counted field at byte 8"},
		{"(bytes 24) (at 16 int)", "(bytes 21) (at 16 int)", "at least 21, and a multiple of 8"},
		{"(bytes 24) (at 16 int)", "(bytes 2000000000) (at 16 int)", "at most 4128"},
		{"(closure-layout code", "(closure-layout other", "needs a record that places (flt)"},
		{"(slot-layout byte (record (bytes 1) (at 0 byte)))", "", "needs a slot-layout for byte"},
		{"(bytes 1)", "(bytes 2)", "a slot of text to be one byte"},
	})
}

func TestAnAddressHasNoTypeOfItem(t *testing.T) {
	wantRefusals(t, Addressed, `(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function first ((b (buffer int)) (c (cell (buffer int))) (a address)) int
    (blocks (point s () (block (do (cell-set c b)) (buffer-get b 0)))))
  (function program-start () int (blocks (point s () 0)))
  (function program-end () (unit) (blocks (point s () (unit)))))`, []spoilt{
		{"buffer-get b", "buffer-get a", "buffer-get needs the type of its items"},
		{"cell-set c b", "cell-set c a", "cell-set needs the type of its items"},
	})
}

func TestMachineCodeIsTyped(t *testing.T) {
	wantRefusals(t, Machine, `(program
  (global g int)
  (static first 1 (text "a") (function-ref program-end))
  (static second (address-of first))
  (function program-start () int
    (blocks
      (point s ()
        (block
          (let (a address) (address-of g))
          (let (n int) (load global int a 0))
          (do (store count a 0 n))
          (do (call-address (unit) a n))
          (switch n (when 1 (jump one)) (when 2 (jump one)) (else (jump other)))))
      (point one () 0)
      (point other () (abort "%i is 100%%" n))))
  (function program-end () (unit) (blocks (point s () (unit)))))`, []spoilt{
		{"(address-of g)", "(address-of h)", "no global is named h"},
		{"load global", "load heap", "no region heap"},
		{"int a 0", "int 5 0", "expected address"},
		{"(store count a 0 n)", "(store count a 0 a)", "a count is an int"},
		{"(unit) a n)", "(unit) n n)", "expected address"},
		{"(unit) a n)", "(unit) a n n n n n n n)", "does not fit in registers"},
		{"(switch n", "(switch a", "expected int"},
		{"when 2", "when 1", "two cases for 1"},
		{"%i is", "%l is", "takes (long), but has (int)"},
		{"100%%", "100%", "no directive %"},
		{"(static first 1", "(static first (address-of second)", "first cannot hold this"},
		{"(function-ref program-end)", "(function-ref nothing)", "first cannot hold this"},
		{"(static second", "(static g", "declared twice"},
		{"(unit) (blocks (point s () (unit)))", "int (blocks (point s () 0))", "needs a function program-end"},
		{"(global g int)", "(global g (buffer int))", "no form buffer"},
	})
}
