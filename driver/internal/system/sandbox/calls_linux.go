package sandbox

import (
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

var architectures = map[string]uint32{"amd64": unix.AUDIT_ARCH_X86_64, "arm64": unix.AUDIT_ARCH_AARCH64}

// answeredCalls are system calls that do nothing but give this error. They are the ways round Landlock.
var answeredCalls = map[uint32]unix.Errno{
	// Landlock's rule for TCP does not cover Multipath TCP, nor the sockets of local services.
	unix.SYS_SOCKET:         unix.EACCES,
	unix.SYS_IO_URING_SETUP: unix.ENOSYS, // it makes sockets too
	// These seem to succeed. No process leaves the group that is measured, and ended, as one.
	unix.SYS_SETSID:  0,
	unix.SYS_SETPGID: 0,
}

// restrictCalls installs a seccomp filter for answeredCalls.
func restrictCalls() error {
	const numberOffset, architectureOffset, firstX32Call = 0, 4, 1 << 30
	load := func(offset uint32) unix.SockFilter {
		return unix.SockFilter{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, K: offset}
	}
	answer := func(errno unix.Errno) unix.SockFilter {
		return unix.SockFilter{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ERRNO | uint32(errno)}
	}
	// Jt and Jf are how many instructions to skip if a test is true, and if it is false.
	filter := []unix.SockFilter{
		// Another instruction set has other numbers for its calls, so it gets none.
		load(architectureOffset), {Code: unix.BPF_JMP | unix.BPF_JEQ, K: architectures[runtime.GOARCH], Jt: 1}, answer(unix.ENOSYS),
		load(numberOffset), {Code: unix.BPF_JMP | unix.BPF_JGE, K: firstX32Call, Jf: 1}, answer(unix.ENOSYS),
	}
	for call, errno := range answeredCalls {
		filter = append(filter, unix.SockFilter{Code: unix.BPF_JMP | unix.BPF_JEQ, K: call, Jf: 1}, answer(errno))
	}
	filter = append(filter, unix.SockFilter{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ALLOW})
	program := &unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	if _, _, errno := unix.Syscall(unix.SYS_PRCTL, unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(program))); errno != 0 {
		return errno
	}
	return nil
}
