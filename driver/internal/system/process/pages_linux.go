package process

import (
	"math"
	"runtime"
	"syscall"
)

// UseHugePages asks for huge pages for the next part of the heap. Every pass walks the whole program,
// so with small pages a fifth of a long compile goes on page faults and address translation.
//
// Go has no setting for this. So this advises a block that is never touched, and drops it for the
// allocator to reuse. Failing only costs time.
func UseHugePages() {
	var addresses syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &addresses) != nil || addresses.Cur != math.MaxUint64 {
		return // addresses are scarce
	}
	_ = syscall.Madvise(make([]byte, 128<<20), syscall.MADV_HUGEPAGE)
	runtime.GC()
}
