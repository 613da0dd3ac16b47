package toolchain

import "testing"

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
