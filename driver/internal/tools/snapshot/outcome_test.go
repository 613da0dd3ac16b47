package snapshot

import "testing"

func TestUnfinishedLineBeforeAnEnding(t *testing.T) {
	open, closed := outcome{"a", "exit status 3"}, outcome{"a\n", "exit status 3"}
	if open.text() != "a[exit status 3]\n" || closed.text() != "a\n[exit status 3]\n" || open.textInFormat1() != closed.text() {
		t.Errorf("got %q, %q and in format 1 %q", open.text(), closed.text(), open.textInFormat1())
	}
}
