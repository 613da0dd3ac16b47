// Package analysis answers an editor's questions about a program or a dump. The language server and
// the playground both use it, so it touches no file and no process.
//
// The diagnostics are those of albsc check. Every other answer comes from an index, made in three steps:
//
//  1. A half-typed text is mended until its parser accepts it (mend.go).
//  2. The first passes of its front end run, whatever errors they find. A file for each language notes
//     in the index what they declare, link and infer.
//  3. The spans are moved back to the text as it was typed, and queries.go looks things up.
//
// Places are the compiler's: they count characters from 1. [Lines] converts those of an editor.
package analysis

import (
	"errors"
	"fmt"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/source"
)

// Document is one version of a text. It works each thing out when it is first asked, and may be
// asked from several goroutines.
type Document struct {
	language string
	file     *textfile.File
	unread   error // why file is empty, if it could not be read
	// Diagnostics gives the errors and warnings, each with a span. A fault of the compiler is one too.
	Diagnostics func() source.Diagnostics
	index       func() *index
}

// New takes a text with any kind of line end, in one of pipeline.Languages.
func New(text, language string) *Document {
	d := &Document{language: language}
	if d.file, d.unread = read(text, language); d.unread != nil {
		d.file = &textfile.File{}
	}
	d.Diagnostics = sync.OnceValue(d.check)
	d.index = sync.OnceValue(func() *index { return newIndex(d.file.Text, language) })
	return d
}

func read(text, language string) (*textfile.File, error) {
	limit := pipeline.MaxSourceSize
	if language == pipeline.DumpLanguage {
		limit = pipeline.MaxDumpSize
	}
	if len(text) > limit {
		return nil, fmt.Errorf("the text is larger than the limit of %d MiB", limit>>20)
	}
	return textfile.Decode("the text", []byte(text))
}

func (d *Document) compilation() (*pipeline.Compilation, error) {
	if d.unread != nil {
		return nil, d.unread
	}
	return pipeline.New(d.file, d.language)
}

func (d *Document) check() (all source.Diagnostics) {
	start := between(everywhere.Start, everywhere.Start)
	defer func() {
		if cause := recover(); cause != nil {
			all = source.Diagnostics{{Span: start, Message: (&report.Fault{Message: fmt.Sprint(cause)}).Error()}}
		}
	}()
	c, err := d.compilation()
	if err == nil {
		_, err = c.Until(func(stage pipeline.Stage) bool {
			all = append(all, stage.Warnings...)
			return stage.PastFrontEnd()
		})
	}
	var rejection *report.Rejection
	if errors.As(err, &rejection) {
		all = append(all, rejection.Diagnostics...)
	} else if err != nil {
		all = append(all, source.Diagnostic{Message: err.Error()})
	}
	for i := range all {
		if all[i].Span.IsZero() {
			all[i].Span = start
		}
	}
	return all
}
