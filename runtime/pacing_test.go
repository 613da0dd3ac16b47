//go:build unix

package runtime

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestCollectorKeepsPaceWithAllocation(t *testing.T) {
	program := filepath.Join(t.TempDir(), "pacing")
	if output, err := exec.Command("cc", "-std=gnu11", "-O1", "testdata/pacing.c", "-o", program, "-lm", "-pthread").CombinedOutput(); err != nil {
		t.Fatalf("cc: %v\n%s", err, output)
	}
	for _, setting := range []string{"ALBSC_CHECK_HEAP=0", "ALBSC_CHECK_HEAP=1"} {
		run := exec.CommandContext(t.Context(), program)
		run.Env = append(os.Environ(), setting)
		if output, err := run.CombinedOutput(); err != nil || len(output) > 0 {
			t.Errorf("with %s: %v\n%s", setting, err, output)
		}
	}
}
