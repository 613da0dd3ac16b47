package toolchain

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/textfile"
	"albsc/runtime"
)

const runtimeName = "runtime.o"

// On arm64, gcc would otherwise fuse a product with a sum, and so round differently.
var runtimeFlags = []string{"-std=gnu11", "-O2", "-ffp-contract=off", "-fPIC", "-c"}

// runtimeObject puts the compiled runtime in the build's folder.
func (b build) runtimeObject() error {
	recipe := fmt.Appendln(nil, b.cc, runtimeFlags)
	err := fs.WalkDir(runtime.Files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := runtime.Files.ReadFile(path)
		recipe = append(fmt.Appendln(recipe, path, len(text)), text...)
		return err
	})
	if err != nil {
		return err
	}
	object, err := cached(strings.TrimSuffix("runtime-"+b.target.triple, "-"), b.ccIdentity(), recipe, b.compileRuntime)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(b.dir, runtimeName), object, 0o666)
}

func (b build) compileRuntime() ([]byte, error) {
	if err := os.CopyFS(filepath.Join(b.dir, "runtime"), runtime.Files); err != nil {
		return nil, err
	}
	if _, err := b.run(slices.Concat(b.cc, runtimeFlags), "runtime/"+runtime.Main, "-o", runtimeName); err != nil {
		return nil, fmt.Errorf("cannot compile the runtime: %w", err)
	}
	return os.ReadFile(filepath.Join(b.dir, runtimeName))
}

// cached returns what produce gives, which must depend only on the recipe and the tool that has
// this identity. An entry starts with its own checksum and appears by renaming, so builds need no
// lock, and a cache that is damaged or cannot be written only costs time.
func cached(kind, identity string, recipe []byte, produce func() ([]byte, error)) ([]byte, error) {
	dir := cacheDir()
	if identity == "" || dir == "" {
		return produce()
	}
	key := sha256.Sum256(fmt.Appendln(recipe, identity))
	path := filepath.Join(dir, fmt.Sprintf("%s-%x", kind, key[:16]))
	if entry, err := os.ReadFile(path); err == nil && len(entry) > sha256.Size {
		if sum := sha256.Sum256(entry[sha256.Size:]); bytes.HasPrefix(entry, sum[:]) {
			return entry[sha256.Size:], nil
		}
	}
	data, err := produce()
	if err == nil && os.MkdirAll(dir, 0o777) == nil {
		sum := sha256.Sum256(data)
		_ = textfile.Write(path, append(sum[:], data...), 0o666)
	}
	return data, err
}

func cacheDir() string {
	if dir := os.Getenv("ALBSC_CACHE"); dir != "" {
		return dir
	}
	if dir, err := os.UserCacheDir(); err == nil {
		return filepath.Join(dir, "albsc")
	}
	return ""
}
