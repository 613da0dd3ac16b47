//go:build linux

package interp

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
)

// nativeLimit prints what the native runtime makes of the same files.
const nativeLimit = `#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
%s
int main(int count, char **words) { printf("%%zu", usable_memory(words[count - 1])); }`

func TestLimitOfTheControlGroup(t *testing.T) {
	limits, err := os.ReadFile("../../runtime/c/limits.c")
	if err != nil {
		t.Fatal(err)
	}
	native := filepath.Join(t.TempDir(), "limit")
	cc := exec.Command("cc", "-x", "c", "-", "-o", native)
	cc.Stdin = strings.NewReader(fmt.Sprintf(nativeLimit, limits))
	if output, err := cc.CombinedOutput(); err != nil {
		t.Fatalf("cc: %v\n%s", err, output)
	}
	type files map[string]string
	const unlimited = "9223372036854771712"
	for name, c := range map[string]struct {
		groups string
		limits files
		want   int64 // 0 for no limit
	}{
		"its own":          {"0::/a/b\n", files{"a/memory.max": "max", "a/b/memory.max": "5000", "c/memory.max": "10"}, 5000},
		"a lower ancestor": {"0::/a/b/c\n", files{"a/memory.max": "4000", "a/b/memory.max": "max", "a/b/c/memory.max": "6000"}, 4000},
		"not a child's":    {"0::/\n", files{"memory.max": "8000", "a/memory.max": "10"}, 8000},
		"an odd name":      {"0::/a:b c", files{"a:b c/memory.max": "3000"}, 3000},
		"version 1": {"5:cpu:/c\n4:blkio,memory:/a/b\n1:name=systemd:/c\n0::/\n", files{
			"memory/memory.limit_in_bytes": unlimited, "memory/a/memory.limit_in_bytes": "7000",
			"memory/a/b/memory.limit_in_bytes": unlimited, "memory/c/memory.limit_in_bytes": "10",
		}, 7000},
		"a container's view": {"4:memory:/docker/1f\n", files{"memory/memory.limit_in_bytes": "2000"}, 2000},
		"no proc":            {"", files{"memory.max": "9000"}, 9000},
		"no limit":           {"0::/a\n4:memory:/\n", files{"a/memory.max": "max", "memory/memory.limit_in_bytes": unlimited}, 0},
		"nonsense":           {"0\n0:\n\n", files{"memory.max": ""}, 0},
	} {
		tree, root := fstest.MapFS{}, t.TempDir()
		if c.groups != "" {
			tree["proc/self/cgroup"] = &fstest.MapFile{Data: []byte(c.groups)}
		}
		for path, limit := range c.limits {
			tree["sys/fs/cgroup/"+path] = &fstest.MapFile{Data: []byte(limit + "\n")}
		}
		if err := os.CopyFS(root, tree); err != nil {
			t.Fatal(err)
		}
		if got := memoryLimitIn(os.DirFS(root)); c.want > 0 && got != c.want/2 || c.want == 0 && got != largestHeap {
			t.Errorf("%s: the interpreter allows a heap of %d, under a limit of %d", name, got, c.want)
		}
		output, err := exec.Command(native, root).Output()
		if got, _ := strconv.ParseInt(string(output), 10, 64); err != nil || c.want > 0 && got != c.want || c.want == 0 && got < 1<<28 {
			t.Errorf("%s: the runtime finds %d (%v), under a limit of %d", name, got, err, c.want)
		}
	}
}
