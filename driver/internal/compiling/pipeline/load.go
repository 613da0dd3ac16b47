package pipeline

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

// DumpLanguage is the --lang, and the extension, of a dump in any language.
const DumpLanguage = "il"

// StdinName is what messages call a program that came from standard input.
const StdinName = "<stdin>"

// Languages lists the values of --lang.
func Languages() []string {
	var names []string
	for _, f := range passes.FrontEnds {
		names = append(names, f.Name)
	}
	return append(names, DumpLanguage)
}

// LanguageOf gives the --lang that a file's extension stands for, or "".
func LanguageOf(path string) string {
	extension := strings.ToLower(filepath.Ext(path))
	for _, f := range passes.FrontEnds {
		if f.Extension == extension {
			return f.Name
		}
	}
	if extension == "."+DumpLanguage {
		return DumpLanguage
	}
	return ""
}

// FrontEndNamed finds a source language.
func FrontEndNamed(name string) (*passes.FrontEnd, error) {
	for _, f := range passes.FrontEnds {
		if f.Name == name {
			return f, nil
		}
	}
	return nil, report.Unknown("language", name, Languages(), "choose from "+strings.Join(Languages(), ", "))
}

// Load reads a source file or a dump; the path "-" means stdin. An empty language is taken from
// the extension.
func Load(path, language string, stdin io.Reader) (*Compilation, error) {
	if path == "-" {
		if language == "" {
			return nil, report.Usagef("say what language standard input is in: --lang=%s", strings.Join(Languages(), "|"))
		}
		return read(StdinName, language, stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, report.Usagef("cannot read %s: %v", path, textfile.Cause(err))
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, report.Usagef("%s is a folder, not a program", path)
	}
	if language == "" {
		if language = LanguageOf(path); language == "" {
			return nil, report.Usagef("cannot tell the language of %s: name it .albs, .lc, .ltcl or .il, or give --lang", path)
		}
	}
	return read(path, language, file)
}

func read(path, language string, r io.Reader) (*Compilation, error) {
	limit := MaxDumpSize
	if language != DumpLanguage {
		if _, err := FrontEndNamed(language); err != nil {
			return nil, err
		}
		limit = MaxSourceSize
	}
	file, err := textfile.Read(path, r, limit)
	if err != nil {
		return nil, err
	}
	return New(file, language)
}

// New starts an optimising compilation of a text in one of the Languages.
func New(file *textfile.File, language string) (*Compilation, error) {
	c := &Compilation{Path: file.Path, Optimise: true, Replacements: map[*pass.Pass]Replacement{}}
	var err error
	if language == DumpLanguage {
		c.Start, err = ReadDump(file)
	} else {
		c.Start = Stage{Program: &form.Text{Body: file.Text}, File: file}
		c.Start.FrontEnd, err = FrontEndNamed(language)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// Example starts the compilation of a pass's example.
func Example(p *pass.Pass) (*Compilation, error) {
	c, err := New(&textfile.File{Path: "example", Text: p.Example.Source}, p.Example.Language)
	if err == nil && slices.Contains(passes.X86, lastStep(p)) {
		err = c.UseBackEnd(X86)
	}
	return c, err
}
