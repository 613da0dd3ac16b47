//go:build unix

package runtime

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestCollectorKeepsPaceWithAllocation(t *testing.T) {
	dir := t.TempDir() // reading the sources here lets go test see when they change
	if err := errors.Join(os.CopyFS(dir, Files), os.CopyFS(filepath.Join(dir, "testdata"), os.DirFS("testdata"))); err != nil {
		t.Fatal(err)
	}
	source, program := filepath.Join(dir, "testdata/pacing.c"), filepath.Join(dir, "pacing")
	if output, err := exec.Command("cc", "-std=gnu11", "-O1", source, "-o", program, "-lm", "-pthread").CombinedOutput(); err != nil {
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
