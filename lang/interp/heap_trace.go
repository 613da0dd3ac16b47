package interp

import (
	"fmt"
	"io"
)

// heapTrace lists what happens to objects, and numbers them in the order made.
type heapTrace struct {
	out     io.Writer
	numbers map[*object]int
	made    int
}

func (m *machine) traceHeap(e event, o *object) {
	t := m.heapTrace
	details := fmt.Sprint("count ", o.count)
	if e == allocated {
		t.made++
		t.numbers[o] = t.made
		details = fmt.Sprintf("%s, size %d", o.what, o.words())
	}
	number := t.numbers[o]
	if e == freed {
		details = o.what
		delete(t.numbers, o)
	}
	site, line := m.sites[m.at], "at exit"
	if site.line != 0 {
		line = fmt.Sprint("line ", site.line)
	}
	_ = m.out.Flush() // keeps the program's output in its place; an error stays for the next write
	if _, err := fmt.Fprintf(t.out, "%-10s %-8s #%-4d %s\n", line, e, number, details); err != nil {
		panic(outputClosed{})
	}
}
