package toolchain

import (
	"errors"
	"testing"
)

func TestWindowsBuildsNoExecutableUnasked(t *testing.T) {
	t.Setenv("ALBSC_TOOLCHAIN", "")
	if _, err := find("linux", Executable, ""); err != nil {
		t.Fatal(err)
	}
	if _, err := find("windows", Executable, ""); !errors.Is(err, ErrNotInstalled) {
		t.Errorf("an executable needs the runtime, but got %v", err)
	}
	if _, err := find("windows", Assembly, ""); err != nil {
		t.Errorf("assembly needs no runtime, but got %v", err)
	}
}
