package course

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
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
	Run        string `json:"run,omitempty"`      // the project leaves this to its stages
	Finished   *bool  `json:"finished,omitempty"` // in a stage of the project
}

// ReadManifest reads the manifest of a folder. The error wraps fs.ErrNotExist if there is none.
func ReadManifest(dir string) (m Manifest, err error) {
	path := filepath.Join(dir, ManifestName)
	file, err := readJSONLines(path, &m)
	if err != nil {
		return m, err
	} else if m.Assignment == "" || strings.TrimSpace(m.Run) == "" && !IsProject(m.Assignment) {
		return m, file.errorf("run", `this must name the "assignment", and the command to "run"`)
	}
	for key, command := range map[string]string{"build": m.Build, "run": m.Run} {
		if strings.ContainsAny(command, "\b\f") { // as in build\bin
			return m, file.errorf(key, `this has \b or \f in a command; in JSON, write a backslash twice`)
		}
	}
	return m, nil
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

func (m Manifest) text() string { return jsonText(m) }

func (a *Assignment) manifest(s starter) string {
	m := Manifest{versioned{folderFormat}, a.Name, a.lang(), s.build, s.run, nil}
	if a.isStage {
		m.Finished = new(bool)
	}
	return m.text()
}

func readText(path string) (*textfile.File, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a plain file", path) // opening a pipe would wait for ever
	}
	opened, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, textfile.Cause(err))
	}
	defer func() { _ = opened.Close() }()
	return textfile.Read(path, opened, pipeline.MaxSourceSize)
}

// readJSON fills in a struct that embeds versioned.
func readJSON(path string, into any) error {
	_, err := readJSONLines(path, into)
	return err
}

// readJSONLines also gives the means to report a mistake in what was read.
func readJSONLines(path string, into any) (j jsonLines, err error) {
	file, err := readText(path)
	if err != nil {
		return j, err
	}
	var version versioned
	var syntax *json.SyntaxError
	if err = json.Unmarshal([]byte(file.Text), &version); errors.As(err, &syntax) {
		return j, fmt.Errorf("%s:%d: %w; JSON has straight double quotes, backslashes written twice, no comments and no comma before }",
			path, lineAt(file.Text, int(max(0, syntax.Offset-1))), err)
	}
	switch j = findLines(path, file.Text); {
	case err != nil || version.Format == 0:
		return j, j.errorf("format", `this must be an object with "format": %d`, folderFormat)
	case version.Format != folderFormat:
		return j, j.errorf("format", "this is in format %d, and this albsc reads format %d", version.Format, folderFormat)
	}
	decoder := json.NewDecoder(strings.NewReader(file.Text))
	decoder.DisallowUnknownFields()
	var mistyped *json.UnmarshalTypeError
	if err := decoder.Decode(into); errors.As(err, &mistyped) {
		wanted := cmp.Or(map[reflect.Kind]string{reflect.Slice: "list", reflect.Struct: "object"}[mistyped.Type.Kind()], mistyped.Type.String())
		return j, fmt.Errorf("%s:%d: %q must be of the type %s, not %s", path, lineAt(file.Text, int(mistyped.Offset)), mistyped.Field, wanted, mistyped.Value)
	} else if err != nil {
		_, field, _ := strings.Cut(strings.TrimSuffix(err.Error(), `"`), `"`)
		return j, j.errorf(j.named(field), "%s", strings.TrimPrefix(err.Error(), "json: "))
	}
	return j, nil
}
