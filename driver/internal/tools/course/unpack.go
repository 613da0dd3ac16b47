package course

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"albsc/driver/internal/system/textfile"
)

// room is how much may still be unpacked.
type room struct{ bytes, files int64 }

var (
	roomForOne   = room{256 << 20, 20_000}
	roomForClass = room{2 << 30, 200_000}
)

func isZip(path string) bool { return strings.EqualFold(filepath.Ext(path), ".zip") && !isFolder(path) }

// unzip refuses the whole archive if any part of it is suspect.
func unzip(path, into string, most room) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return errors.New("it is not a plain file") // opening a pipe would wait for ever
	}
	archive, err := zip.OpenReader(path)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return textfile.Cause(err)
	}
	defer func() { _ = archive.Close() }()
	for _, file := range archive.File {
		file.Name = strings.ReplaceAll(file.Name, `\`, "/") // as some programs on Windows write it
		if !filepath.IsLocal(file.Name) {
			return fmt.Errorf("the path %q leads out of it", file.Name)
		} else if file.Mode().Type()&^fs.ModeDir != 0 {
			return fmt.Errorf("%q is a link or a device", file.Name)
		}
	}
	return copyTree(archive, ".", into, most, func(string) bool { return false })
}

// copyFolder copies dir, or only one file of it. It leaves out what is hidden, and links that lead out.
func copyFolder(dir, only, into string, hidden func(path string) bool) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return textfile.Cause(err)
	}
	defer func() { _ = root.Close() }()
	return copyTree(root.FS(), filepath.Clean(only), into, roomForOne, func(name string) bool {
		_, err := root.Stat(name)
		return err != nil || hidden(filepath.Join(dir, name))
	})
}

func copyTree(from fs.FS, top, into string, most room, omitted func(name string) bool) error {
	left := most
	return fs.WalkDir(from, top, func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(into, name)
		switch left.files--; {
		case err != nil:
		case omitted(name) && entry.IsDir():
			return fs.SkipDir
		case omitted(name):
		case entry.IsDir():
			err = os.MkdirAll(path, fs.ModePerm)
		case entry.Type().IsRegular():
			err = copyFile(from, name, path, &left)
		case entry.Type() == fs.ModeSymlink:
			var target string
			if target, err = fs.ReadLink(from, name); err == nil {
				err = os.Symlink(target, path)
			}
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, textfile.Cause(err))
		} else if left.bytes < 0 || left.files < 0 {
			return fmt.Errorf("it holds more than %d MiB or %d files", most.bytes>>20, most.files)
		}
		return nil
	})
}

// copyFile makes every file executable, since many zip programs do not record which are.
func copyFile(from fs.FS, name, path string, left *room) error {
	in, err := from.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	// A child that is started meanwhile would hold the file open, and then it could not be run.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	out, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o755)
	if err != nil {
		return err
	}
	copied, err := io.Copy(out, io.LimitReader(in, left.bytes+1))
	left.bytes -= copied
	return errors.Join(err, out.Close())
}
