package sandbox

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"

	"github.com/landlock-lsm/go-landlock/landlock"
	ll "github.com/landlock-lsm/go-landlock/landlock/syscall"
	"golang.org/x/sys/unix"
)

// The entrance is here and not in main, so that it is in every program that can make a Sandbox.
func init() {
	if len(os.Args) > 1 && os.Args[1] == enterWord {
		const cannotRun = 126 // as a shell has it
		fmt.Fprintln(os.Stderr, "sandbox:", enter(os.Args[2:]))
		os.Exit(cannotRun)
	}
}

func supported() error {
	const firstWithTCP = 4
	switch version, err := ll.LandlockGetABIVersion(); {
	case err != nil:
		return fmt.Errorf("it needs Landlock, which this kernel lacks or a container blocks (%w)", err)
	case version < firstWithTCP:
		return fmt.Errorf("it needs Landlock %d (Linux 6.7), and this kernel has Landlock %d", firstWithTCP, version)
	case architectures[runtime.GOARCH] == 0:
		return fmt.Errorf("it is not made for %s processors", runtime.GOARCH)
	}
	return nil
}

// enter confines this thread, and replaces the process with the command. It returns only on failure.
func enter(args []string) error {
	writable, args := cut(args)
	readable, command := cut(args)
	if len(writable) == 0 || len(command) == 0 {
		return errors.New(enterWord + " is for albsc's own use")
	}
	program, err := exec.LookPath(command[0])
	if err != nil {
		return err
	}
	runtime.LockOSThread()
	if err := errors.Join(supported(), dropPrivileges(), restrictFiles(readable, writable), restrictCalls()); err != nil {
		return err
	}
	return fmt.Errorf("cannot run %s: %w", command[0], unix.Exec(program, command, environment(writable[0])))
}

func cut(words []string) (before, after []string) {
	if i := slices.Index(words, ""); i >= 0 {
		return words[:i], words[i+1:]
	}
	return words, nil
}

// dropPrivileges matters where the grader is root, as in most containers.
func dropPrivileges() error {
	var none [2]unix.CapUserData
	return errors.Join(
		unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0),
		unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &none[0]),
	)
}

// restrictFiles also forbids TCP, and from Linux 6.12 on any signal to a process outside.
func restrictFiles(readable, writable []string) error {
	rules := []landlock.Rule{landlock.RWDirs(writable...).WithRefer(), landlock.RWFiles(os.DevNull)}
	for _, path := range readable {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			rules = append(rules, landlock.RODirs(path))
		} else if err == nil {
			rules = append(rules, landlock.ROFiles(path))
		}
	}
	ruleset, flags, err := landlock.V6.BestEffort().NewRulesetFD(rules...)
	if err != nil {
		return err
	}
	return ll.LandlockRestrictSelf(ruleset, flags)
}

// inherited are the variables that toolchains need. Any other might hold a secret.
var inherited = strings.Fields(`PATH LANG LC_ALL LC_CTYPE TZ CC CXX LD_LIBRARY_PATH GOROOT JAVA_HOME PYENV_VERSION ALBSC_CHECK_HEAP`)

func environment(home string) []string {
	settings := []string{"HOME=" + home, "TMPDIR=" + home, "RUSTUP_HOME=" + rustupHome()}
	for _, name := range inherited {
		if value, set := os.LookupEnv(name); set {
			settings = append(settings, name+"="+value)
		}
	}
	return settings
}
