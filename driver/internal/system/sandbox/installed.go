package sandbox

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// systemPaths are patterns for what the system's own compilers and interpreters read.
var systemPaths = strings.Fields(`/bin /sbin /lib* /nix/store
	/usr/bin /usr/sbin /usr/lib* /usr/include /usr/share /usr/*-linux-*
	/usr/local/bin /usr/local/lib* /usr/local/include /usr/local/share
	/etc/ld.so.* /etc/passwd /etc/group /etc/nsswitch.conf /etc/localtime /etc/os-release /etc/ssl/openssl.cnf
	/etc/clang* /etc/ghc* /etc/java* /etc/ocaml* /etc/perl /etc/python* /etc/racket
	/dev/zero /dev/random /dev/urandom /proc/cpuinfo /proc/meminfo /sys/devices/system/cpu`)

// toolchainParts are patterns for what a toolchain, or a manager of its versions, keeps beside its
// programs. Nothing else there is allowed, since it may be anything: ~/course/bin has ~/course/answers.
var toolchainParts = strings.Fields(`bin lib lib64 libexec include share etc conf collects pkg go.env VERSION
	pyvenv.cfg version versions installs plugins *env.d`)

// installedPaths lists the system's programs and those on the PATH, with all that they need.
func installedPaths() []string {
	paths := append(matches("/", systemPaths), rustupHome())
	folders := searchPath()
	for _, program := range resolve(programs()) { // a link may lead into another toolchain
		if folder := filepath.Dir(program); filepath.Base(folder) == "bin" {
			folders = append(folders, folder)
		} else if info, err := os.Stat(program); err == nil && info.Mode().IsRegular() && info.Mode()&0o111 != 0 {
			paths = append(paths, program)
		}
	}
	for _, folder := range resolve(folders) {
		if name := filepath.Base(folder); name == "bin" || name == "shims" {
			paths = append(append(paths, folder), toolchain(filepath.Dir(folder))...)
		}
	}
	return paths
}

// toolchain lists the parts of the one that is installed in prefix.
func toolchain(prefix string) []string {
	home, _ := os.UserHomeDir()
	if slices.Contains(resolve([]string{"/", home, filepath.Join(home, ".local")}), prefix) {
		return matches(prefix, []string{"lib"}) // share and etc are not a toolchain's here
	}
	parts := matches(prefix, toolchainParts)
	if slices.Contains(parts, filepath.Join(prefix, "go.env")) {
		parts = append(parts, filepath.Join(prefix, "src")) // Go builds its library from source
	}
	return parts
}

// rustupHome is where the programs in ~/.cargo/bin find the real ones.
func rustupHome() string {
	home, _ := os.UserHomeDir()
	return cmp.Or(os.Getenv("RUSTUP_HOME"), filepath.Join(home, ".rustup"))
}

func searchPath() []string {
	return slices.DeleteFunc(filepath.SplitList(os.Getenv("PATH")), func(folder string) bool { return !filepath.IsAbs(folder) })
}

// programs lists what is in the folders of the PATH.
func programs() (paths []string) {
	for _, folder := range resolve(searchPath()) {
		paths = append(paths, matches(folder, []string{"*"})...)
	}
	return paths
}

// copiesOf finds albsc on the PATH and near the top of the installed folders: by its name, and on
// the PATH also by its size, which gives away a copy or a hard link under another name.
func copiesOf(self string, installed []string) (copies []string) {
	own, ownError := os.Stat(self)
	for _, program := range programs() {
		info, err := os.Stat(program)
		if strings.HasPrefix(filepath.Base(program), "albsc") || err == nil && ownError == nil && info.Size() == own.Size() {
			copies = append(copies, program)
		}
	}
	for _, folder := range installed {
		copies = append(copies, matches(folder, []string{"albsc*", "*/albsc*"})...)
	}
	return copies
}

// matches finds patterns in a folder whose own name is no pattern.
func matches(folder string, patterns []string) (paths []string) {
	for _, pattern := range patterns {
		found, _ := fs.Glob(os.DirFS(folder), strings.TrimPrefix(pattern, "/"))
		for _, name := range found {
			paths = append(paths, filepath.Join(folder, name))
		}
	}
	return paths
}
