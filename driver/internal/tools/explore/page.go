package explore

import (
	"bytes"
	"compress/gzip"
	"embed"
	"encoding/base64"
	"encoding/json"
	"errors"
	"regexp"
	"strings"
)

//go:embed page
var files embed.FS

// Page is one HTML file that needs no other.
func (e *Exploration) Page() ([]byte, error) {
	// Dumps shrink to a tenth, and in base64 no text of the program can be taken for markup.
	var compressed bytes.Buffer
	zipper := gzip.NewWriter(&compressed)
	if err := errors.Join(json.NewEncoder(zipper).Encode(e.Whole()), zipper.Close()); err != nil {
		return nil, err
	}
	return page("saved.js", "'none'", base64.RawURLEncoding.EncodeToString(compressed.Bytes())), nil
}

// WatchedPage is a page that has no data, and asks package watch for them.
func WatchedPage() []byte { return page("watched.js", "'self'", "") }

// page fills in page.html. The sources are those that the script may connect to.
func page(script, sources, data string) []byte {
	return []byte(strings.NewReplacer(
		"{{style}}", read("page.css"), "{{script}}", bundle(script, map[string]bool{}), "{{sources}}", sources, "{{data}}", data,
	).Replace(read("page.html")))
}

// bundle joins a module to those that it imports, since a script inside a page cannot import another.
func bundle(name string, included map[string]bool) string {
	if included[name] {
		return ""
	}
	included[name] = true
	return regexp.MustCompile(`(?m)^import .*\n|^export `).ReplaceAllStringFunc(read(name), func(linkage string) string {
		if _, imported, ok := strings.Cut(linkage, `"./`); ok {
			return bundle(strings.TrimSuffix(imported, "\";\n"), included)
		}
		return ""
	})
}

func read(name string) string {
	text, err := files.ReadFile("page/" + name)
	if err != nil {
		panic(err) // the files are part of the program
	}
	return string(text)
}
