package driver_test

import (
	"debug/elf"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// wantExecutable checks the processor that an executable is for, and whether it needs no library.
func wantExecutable(t *testing.T, dir clitest.Dir, name string, machine elf.Machine, static bool) {
	t.Helper()
	file, err := elf.Open(filepath.Join(dir.Path, name))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	hasLoader := slices.ContainsFunc(file.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_INTERP })
	if file.Machine != machine || hasLoader == static {
		t.Errorf("%s is for %v, and needs a loader: %v", name, file.Machine, hasLoader)
	}
}

func TestStatic(t *testing.T) {
	dir := withAdder(t)
	if runtime.GOOS != "linux" {
		dir.Run("--static", "adder.albs").WantStatus(2).WantStderr("only for Linux")
		return
	}
	dir.Shell("albsc --static adder.albs && ./adder").WantOnly("7\n")
	wantExecutable(t, dir, "adder", map[string]elf.Machine{"amd64": elf.EM_X86_64, "arm64": elf.EM_AARCH64}[runtime.GOARCH], true)
}

func TestAssemblyForOtherMachines(t *testing.T) {
	dir := withAdder(t)
	dir.Run("--emit=asm", "--target=aarch64-linux-gnu", "adder.albs").WantStatus(0).WantStdout("\nalbsc_main:", "x30")
	dir.Run("--emit=asm", "--target=amd64-linux", "adder.albs").WantStatus(0).WantStdout("\nalbsc_main:", "retq")
	dir.WithEnv("ALBSC_TARGET=arm64-apple-macos11").Run("--emit=asm", "adder.albs").WantStatus(0).WantStdout("\n_albsc_main:", "x30")
	dir.Run("--target=x86_64-pc-windows-msvc", "adder.albs").WantStatus(1).WantStderr("cannot link", "--emit=obj")
}

func TestMissingCrossTools(t *testing.T) {
	triple, packages := "aarch64-linux-gnu", "gcc-aarch64-linux-gnu libc6-dev-arm64-cross"
	if runtime.GOARCH == "arm64" {
		triple, packages = "x86_64-linux-gnu", "gcc-x86-64-linux-gnu libc6-dev-amd64-cross"
	}
	dir := withAdder(t).Write("bin/clang", "#!/bin/sh\n")
	dir = dir.WithEnv("PATH="+filepath.Join(dir.Path, "bin"), "ALBSC_TOOLCHAIN=", "ALBSC_CACHE="+t.TempDir())
	for _, command := range []string{"build", "run", "verify"} {
		dir.Run(command, "--target="+triple, "adder.albs").WantStatus(1).WantStderr(triple+"-gcc", "apt-get install "+packages)
	}
	dir.Write("bin/"+triple+"-gcc", "#!/bin/sh\necho 'fatal error: errno.h: No such file or directory' >&2; exit 1")
	dir.Run("--target="+triple, "adder.albs").WantStatus(1).WantStderr("errno.h", "C library", "apt-get install "+packages)
	if runtime.GOOS == "linux" {
		dir.Run("run", "--target="+triple, "adder.albs").WantStatus(1).WantStderr("apt-get install qemu-user")
	}
}

func TestLevels(t *testing.T) {
	dir := withAdder(t).Write("spy/clang", "#!/bin/sh\necho \"$@\" >&2; exit 1")
	for _, level := range []string{"-O1", "-O3", "-Os"} {
		dir.Run("run", level, "adder.albs").WantOnly("7\n")
	}
	for line, want := range map[string]string{
		"adder.albs": "-O2", "-O1 adder.albs": "-O1", "-O3 adder.albs": "-O3", "-Os adder.albs": "-Os", "-O 0 adder.albs": "-O0",
		"--optimise=s adder.albs": "-Os", "-O0 -O adder.albs": "-O2", "-O0 adder.albs -O": "-O2", "-O -O 1 adder.albs": "-O1",
	} {
		dir.Run(strings.Fields("--emit=asm --toolchain=spy/clang " + line)...).WantStderr("\n" + want + " ")
	}
	dir.Write("spy/llc", "#!/bin/sh\ncat program.ll >&2; exit 1").
		Run("-Os", "--emit=asm", "--toolchain=spy/llc", "adder.albs").WantStderr("define ", " optsize ")
	dir.Run("passes", "-O1").WantOnly(dir.Run("passes").Stdout)
}
