package toolchain

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestPassesAreSpelledForTheVersion(t *testing.T) {
	for version, want := range map[string]string{
		"14.0.6":    "gvn,instcombine",
		"18.1.3":    "gvn,instcombine<no-verify-fixpoint>",
		"22.0.0git": "gvn,instcombine<no-verify-fixpoint>",
	} {
		if got := spelledFor(version, "gvn,instcombine"); got != want {
			t.Errorf("LLVM %s gets %s, not %s", version, got, want)
		}
	}
}

func TestClangTakesOverFromABrokenOptAndLLC(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("ALBSC_CACHE", dir)
	// A copy of true stands for clang, since a script would be taken for a wrapper.
	install := exec.Command("sh", "-ec", `cp /usr/bin/true clang; printf '#!/bin/sh\ntouch tried; exit 1' | tee opt >llc; chmod +x opt llc`)
	install.Dir = dir
	if output, err := install.CombinedOutput(); err != nil {
		t.Fatal(err, string(output))
	}
	tools := Toolchain{clang: filepath.Join(dir, "clang")}.ForCompiledIR(false)
	if _, err := tools.Build(dir, "", Object, "2", nil); err != nil {
		t.Error(err)
	}
	if _, err := os.Stat(filepath.Join(dir, "tried")); err != nil {
		t.Errorf("the tools beside clang were not tried: %v", err)
	}
}
