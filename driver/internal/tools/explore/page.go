package explore

import (
	"bytes"
	"compress/gzip"
	"embed"
	"encoding/base64"
	"encoding/json"
	"errors"
	"html/template"
	"path/filepath"
	"regexp"
	"sort"
	"strings"
)

//go:embed page
var files embed.FS

// scripts are the modules of the page, each after those that it imports.
var scripts = []string{"data.js", "light.js", "trail.js", "rows.js", "folds.js", "cursor.js", "pane.js", "panels.js", "main.js"}

// Page is one HTML file that needs no other.
func (e *Exploration) Page() ([]byte, error) {
	layout, layoutErr := template.ParseFS(files, "page/page.html")
	style, styleErr := files.ReadFile("page/page.css")
	script, scriptErr := bundle()
	data, dataErr := e.packed()
	if err := errors.Join(layoutErr, styleErr, scriptErr, dataErr); err != nil {
		return nil, err
	}
	own := sort.Search(len(e.Functions), func(i int) bool { return e.Functions[i].Library })
	var page bytes.Buffer
	err := layout.Execute(&page, struct {
		File         string // without its folder, so that the page is the same wherever it is made
		Optimise     bool
		Notes        []note
		Own, Library []function
		Style        template.CSS
		Script       template.JS
		Data         string
	}{filepath.Base(e.compilation.Path), e.compilation.Optimise, e.notes(), e.Functions[:own], e.Functions[own:], template.CSS(style), template.JS(script), data})
	return page.Bytes(), err
}

var linkage = regexp.MustCompile(`(?m)^import .*\n|^export `)

// bundle joins the modules into one, since a script inside a page cannot import another.
func bundle() (string, error) {
	var all strings.Builder
	for _, name := range scripts {
		text, err := files.ReadFile("page/" + name)
		if err != nil {
			return "", err
		}
		all.Write(linkage.ReplaceAll(text, nil))
	}
	return all.String(), nil
}

// packed is e as JSON, gzip and then base64. Dumps shrink to a tenth, and no text of the program can
// be taken for markup.
func (e *Exploration) packed() (string, error) {
	var compressed bytes.Buffer
	zipper := gzip.NewWriter(&compressed)
	err := errors.Join(json.NewEncoder(zipper).Encode(e), zipper.Close())
	return base64.RawURLEncoding.EncodeToString(compressed.Bytes()), err
}
