package pipeline

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// The first line of a dump says all that is needed to resume from it. It is a comment both to the
// reader of S-expressions and to LLVM.
const (
	headerFormat = "; after %s, language %s, source %s, format %s"
	dumpFormat   = "1"
)

// Header is the first line of s's dump, with its line end. Source text has none.
func (s Stage) Header() string {
	if s.Pass == nil {
		return ""
	}
	if IsRange(s.Pass) {
		s = s.Whole()
	}
	return fmt.Sprintf(headerFormat+"\n", s.Pass.Name, s.Pass.To.Name, s.FrontEnd.Name, dumpFormat)
}

// Text is s's program, without a header.
func (s Stage) Text() string {
	if s.IsLast() || len(s.Library()) == 0 { // so there is no comment to add
		return withLineEnd(form.Print(s.Program))
	}
	text, _ := View{}.Text(s)
	return text
}

// Dump is the text that ReadDump reads.
func (s Stage) Dump() string { return s.Header() + s.Text() }

func withLineEnd(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}

// ReadDump reads and checks a dump of any stage.
func ReadDump(file *textfile.File) (Stage, error) {
	var log source.Log
	frontEnd, p := readHeader(file.Text, &log)
	if log.Errors() > 0 {
		return Stage{}, &report.Rejection{File: file, Diagnostics: log.Diagnostics()}
	}
	return ReadOutput(frontEnd, p, file)
}

// ReadOutput reads and checks file as the output of p. It needs no header, and believes none.
func ReadOutput(frontEnd *passes.FrontEnd, p *pass.Pass, file *textfile.File) (stage Stage, err error) {
	defer blame(p.Name, &err)
	text := file.Text
	if p.To.IsText() && strings.HasPrefix(text, "; after ") {
		_, text, _ = strings.Cut(text, "\n")
	}
	program, diagnostics := p.To.Read(text)
	if diagnostics.HasErrors() {
		return Stage{}, &report.Rejection{File: file, Diagnostics: diagnostics}
	}
	return Stage{FrontEnd: frontEnd, Pass: p, Program: program, File: file, fromDump: true, Warnings: diagnostics, isLibrary: readLibrary(program, text)}, nil
}

// DumpedAfter gives the pass that the header of a dump names, or nil.
func DumpedAfter(text string) *pass.Pass {
	_, p := readHeader(text, &source.Log{})
	return p
}

func readHeader(text string, log *source.Log) (*passes.FrontEnd, *pass.Pass) {
	scanner := source.NewScanner(text)
	scanner.While(source.IsSpace)
	start := scanner.Pos()
	line, _, _ := strings.Cut(scanner.Rest(), "\n")
	span := source.Span{Start: start, End: source.Pos{Line: start.Line, Column: start.Column + int32(utf8.RuneCountInString(line))}}
	words := strings.FieldsFunc(line, func(r rune) bool { return r == ';' || r == ',' || source.IsSpace(r) })
	said := map[string]string{}
	for i := 0; i+1 < len(words); i += 2 {
		said[words[i]] = words[i+1]
	}
	if format := said["format"]; format != "" && format != dumpFormat {
		log.Errorf(span, "this dump is in format %s, and this albsc reads format %s", format, dumpFormat).
			WithHint("dump the source again")
		return nil, nil
	}
	if !strings.HasPrefix(line, ";") || said["after"] == "" || said["language"] == "" || said["source"] == "" || said["format"] == "" {
		log.Errorf(span, "a dump must start with the line that names its pass").
			WithHint("--dump-after writes it: "+headerFormat, "PASS", "LANGUAGE", "albs", dumpFormat)
		return nil, nil
	}
	frontEnd, err := FrontEndNamed(said["source"])
	if err != nil {
		log.Errorf(span, "unknown source language %q", said["source"])
		return nil, nil
	}
	frontEnd, p, err := FindPass(frontEnd, said["after"])
	if err != nil {
		log.Errorf(span, "%v", err)
	} else if p.To.Name != said["language"] {
		log.Errorf(span, "the output of %s is in the language %s, not %s", p.Name, p.To.Name, said["language"])
	}
	return frontEnd, p
}

// Reread returns the stage that s's dump reads back as, or a Fault if that is not the same program.
func (s Stage) Reread() (again Stage, err error) {
	if s.Pass == nil {
		return s, nil
	}
	defer blame(s.Name(), &err)
	dump := s.Dump()
	if again, err = ReadDump(&textfile.File{Path: "<dump after " + s.Name() + ">", Text: dump}); err != nil {
		return Stage{}, &report.Fault{Pass: s.Name(), Message: fmt.Sprintf("its dump does not read back\n%v", err)}
	}
	if difference := diff.Unified("printed", "read back", dump, again.Dump(), report.Style{}); difference != "" {
		return Stage{}, &report.Fault{Pass: s.Name(), Message: "its dump reads back as another program\n" + difference}
	}
	return again, nil
}
