package watch

import (
	"hash/crc32"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
)

// versions has an entry for each watched file that exists.
type versions map[string]fs.FileInfo

func (w Watcher) look() versions {
	found, paths := versions{}, []string{w.File}
	for _, command := range w.Commands {
		paths = append(paths, pathsIn(command)...)
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			found[path] = info
		}
	}
	return found
}

func (v versions) same(other versions) bool {
	return maps.EqualFunc(v, other, func(a, b fs.FileInfo) bool {
		return os.SameFile(a, b) && a.ModTime().Equal(b.ModTime()) && a.Size() == b.Size() && a.Mode() == b.Mode()
	})
}

// digests has a checksum of each file that can be read.
func (v versions) digests() map[string]uint32 {
	sums := map[string]uint32{}
	for path := range v {
		if file, err := os.Open(path); err == nil {
			sum := crc32.NewIEEE()
			if _, err := io.Copy(sum, file); err == nil {
				sums[path] = sum.Sum32()
			}
			_ = file.Close()
		}
	}
	return sums
}

// withRewritten takes from later the files that still have the contents that they had in v, as
// when a command builds its own program each time.
func (v versions) withRewritten(later versions, contents map[string]uint32) versions {
	result := maps.Clone(v)
	for path, sum := range later.digests() {
		if old, ok := contents[path]; ok && old == sum {
			result[path] = later[path]
		}
	}
	return result
}

// pathsIn guesses generously at the files that a line for the shell names: each word, as the shell
// might expand it, in the folder that the line has gone to.
func pathsIn(command string) (paths []string) {
	folder, all := ".", words(command)
	for i, word := range all {
		if word == "*" { // a product in a script for sed or awk, far more often than every file
			continue
		}
		if word = os.ExpandEnv(word); strings.HasPrefix(word, "~/") {
			home, _ := os.UserHomeDir()
			word = filepath.Join(home, word[1:])
		}
		if !filepath.IsAbs(word) {
			word = filepath.Join(folder, word)
		}
		if i > 0 && all[i-1] == "cd" {
			folder = word
		}
		matches, _ := filepath.Glob(word)
		paths = append(append(paths, word), matches...)
	}
	return paths
}

// words also gives those inside quotes, as in sh -c '…', and the values of flags, as in --rules=FILE.
// It leaves out the word after a >, since the command writes that file itself.
func words(command string) (all []string) {
	for _, word := range shellWord().FindAllString(command, -1) {
		if word[0] == '>' {
			continue
		}
		plain := quoting().ReplaceAllString(word, "$1$2$3")
		all = append(all, plain)
		if _, value, ok := strings.Cut(plain, "="); ok {
			all = append(all, value)
		}
		if plain != word {
			all = append(all, word) // on Windows a backslash quotes nothing
			all = append(all, words(plain)...)
		}
	}
	return all
}

var (
	shellWord = lazily(`(?:>\s*)?(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\;&|<>()])+`)
	quoting   = lazily(`'([^']*)'|"([^"]*)"|\\(.)`)
)

func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
