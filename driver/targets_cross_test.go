//go:build cross

package driver_test

import (
	"debug/elf"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestCrossBuild(t *testing.T) {
	dir := withAdder(t).Write("fails.albs", "int zero = 0;\nprint 1 / zero;").WithEnv("ALBSC_TARGET=", "ALBSC_CACHE="+t.TempDir())
	const target = "--target=aarch64-linux-gnu"
	for _, tool := range []string{"clang-14", "llc-14"} {
		dir := dir.WithEnv("ALBSC_TOOLCHAIN=" + tool)
		dir.Run(target, "adder.albs").WantOnly("")
		wantExecutable(t, dir, "adder", elf.EM_AARCH64, false)
		dir.Run("run", target, "-Os", "adder.albs").WantOnly("7\n")
	}
	dir.Shell("albsc --static " + target + " adder.albs && qemu-aarch64 adder").WantOnly("7\n")
	wantExecutable(t, dir, "adder", elf.EM_AARCH64, true)
	dir.Run("run", target, "fails.albs").WantStatus(1).WantStderr("fails.albs:2:", "runtime error")
	dir.Run("verify", target, "adder.albs").WantStatus(0).WantStdout("ran natively")

	dir.Shell("albsc adder.albs && ./adder").WantOnly("7\n") // with the same cache
	dir.Shell(`ls "$ALBSC_CACHE" | grep -c runtime-aarch64-linux-gnu`).WantOnly("1\n")
}

func TestCrossTraces(t *testing.T) {
	for _, p := range tracedPrograms {
		for _, level := range everyMode[1:] {
			dir := clitest.NewDir(t).WithEnv("ALBSC_STACK=1M").Write(p.file, p.text)
			wantTrace(t, dir.Run("run", "--target=aarch64-linux-gnu", level, p.file), p.file, p.trace)
		}
	}
}
