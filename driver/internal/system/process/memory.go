package process

import (
	"bytes"
	"os"
	"strconv"
	"time"
)

// watchMemory calls exceeded if a process group comes to hold more than limit bytes, until stop is
// called. It needs Linux's /proc.
//
// A limit that the kernel enforces would be for each process alone, and would count the addresses
// that runtimes reserve and never use.
func watchMemory(group int, limit int64, exceeded func()) (stop func()) {
	const interval = 20 * time.Millisecond
	stopped := make(chan struct{})
	go func() {
		for ticks := time.Tick(interval); ; {
			select {
			case <-stopped:
				return
			case <-ticks:
				if residentBytes(group) > limit {
					exceeded()
					return
				}
			}
		}
	}()
	return func() { close(stopped) }
}

func residentBytes(group int) (total int64) {
	const groupField, pagesField = 2, 21 // counted from the end of the name, which may hold anything
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		if _, err := strconv.Atoi(entry.Name()); err != nil {
			continue
		}
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat")
		fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:])
		if len(fields) > pagesField && string(fields[groupField]) == strconv.Itoa(group) {
			pages, _ := strconv.ParseInt(string(fields[pagesField]), 10, 64)
			total += pages * int64(os.Getpagesize())
		}
	}
	return total
}
