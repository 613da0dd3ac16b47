package interp

import (
	"io/fs"
	"math"
	"os"
	"path"
	"runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// defaultMemoryLimit is what the variable GOMEMLIMIT says, or else what the machine allows.
func defaultMemoryLimit() int64 {
	if limit := debug.SetMemoryLimit(-1); limit != math.MaxInt64 {
		return limit
	}
	return machineMemoryLimit()
}

const largestHeap = 2 << 30

var machineMemoryLimit = sync.OnceValue(func() int64 {
	if runtime.GOOS != "linux" {
		return largestHeap
	}
	return memoryLimitIn(os.DirFS("/"))
})

// memoryLimitIn gives the heap half of what the control groups allow, since the process takes more
// than its heap. root holds proc and sys. runtime/c/limits.c reads the same files.
func memoryLimitIn(root fs.FS) int64 {
	return min(largestHeap, lowestLimit(root, "", "memory.max")/2, lowestLimit(root, "memory", "memory.limit_in_bytes")/2)
}

// lowestLimit looks at the process's group and all above it. It passes over one that is missing:
// a container may see only its own, at the top.
func lowestLimit(root fs.FS, controller, name string) int64 {
	lowest := int64(math.MaxInt64)
	for group := findGroup(root, controller); ; group = path.Dir(group) {
		text, _ := fs.ReadFile(root, path.Join("sys/fs/cgroup", controller, group, name))
		if limit, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil {
			lowest = min(lowest, limit)
		}
		if group == "/" {
			return lowest
		}
	}
}

// findGroup gives the path of the process's group in the hierarchy that has this controller.
// A line reads ID:CONTROLLERS:PATH, and the one hierarchy of version 2 names no controller.
func findGroup(root fs.FS, controller string) string {
	text, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.SplitSeq(string(text), "\n") {
		if fields := strings.SplitN(line, ":", 3); len(fields) == 3 && slices.Contains(strings.Split(fields[1], ","), controller) {
			return path.Join("/", fields[2])
		}
	}
	return "/"
}
