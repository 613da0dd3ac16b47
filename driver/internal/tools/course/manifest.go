package course

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
	"albsc/passes/pass"
)

// ManifestName is the file that makes a folder an assignment folder.
const ManifestName = "assignment.json"

const folderFormat = 1

// versioned starts every JSON file that users keep.
type versioned struct {
	Format int `json:"format"`
}

// Manifest says what a folder is an answer to, and how to run it. A student who changes language
// changes the two command lines.
type Manifest struct {
	versioned
	Assignment string `json:"assignment"`
	Language   string `json:"lang,omitempty"` // if not the usual one for the assignment
	Build      string `json:"build"`
	Run        string `json:"run"`
}

// ReadManifest reads the manifest of a folder. The error wraps fs.ErrNotExist if there is none.
func ReadManifest(dir string) (m Manifest, err error) {
	path := filepath.Join(dir, ManifestName)
	if err = readJSON(path, &m); err == nil && (m.Assignment == "" || strings.TrimSpace(m.Run) == "") {
		err = fmt.Errorf(`%s must name the "assignment", and the command to "run"`, path)
	} else if err == nil && strings.ContainsAny(m.Build+m.Run, "\b\f") { // as in build\bin
		err = fmt.Errorf(`%s has \b or \f in a command; in JSON, write a backslash twice`, path)
	}
	return m, err
}

// answers reports whether the folder is for a, under any of its names.
func (m Manifest) answers(a *Assignment) bool {
	named, err := lookUp(m.Assignment, m.Language)
	return err == nil && named.FrontEnd == a.FrontEnd && slices.Equal(pass.Steps(named.pass), pass.Steps(a.pass))
}

// title is an assignment as a command line names it.
func title(name, language string) string {
	if language == "" {
		return name
	}
	return name + " --lang=" + language
}

func (m Manifest) text() string {
	data, err := json.MarshalIndent(m, "", "  ")
	if err != nil {
		panic(err)
	}
	return string(data) + "\n"
}

// readJSON fills in a struct that embeds versioned.
func readJSON[T any](path string, into *T) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a plain file", path) // opening a pipe would wait for ever
	}
	opened, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", path, textfile.Cause(err))
	}
	defer func() { _ = opened.Close() }()
	file, err := textfile.Read(path, opened, pipeline.MaxSourceSize)
	if err != nil {
		return err
	}
	var version versioned
	var syntax *json.SyntaxError
	switch err := json.Unmarshal([]byte(file.Text), &version); {
	case errors.As(err, &syntax):
		return fmt.Errorf("%s:%d: %w; JSON has straight double quotes, backslashes written twice, no comments and no comma before }",
			path, 1+strings.Count(file.Text[:max(0, syntax.Offset-1)], "\n"), err)
	case err != nil || version.Format == 0:
		return fmt.Errorf(`%s must be an object with "format": %d`, path, folderFormat)
	case version.Format != folderFormat:
		return fmt.Errorf("%s is in format %d, and this albsc reads format %d", path, version.Format, folderFormat)
	}
	decoder := json.NewDecoder(strings.NewReader(file.Text))
	decoder.DisallowUnknownFields()
	var mistyped *json.UnmarshalTypeError
	if err := decoder.Decode(into); errors.As(err, &mistyped) {
		return fmt.Errorf("%s: %q must be of the type %v, not %s", path, mistyped.Field, mistyped.Type, mistyped.Value)
	} else if err != nil {
		return fmt.Errorf("%s: %s", path, strings.TrimPrefix(err.Error(), "json: "))
	}
	return nil
}
