// Package playground is the compiler's side of the playground: the explorer with an editor, as a
// static site.
//
// The page, in web/, runs the command wasm/ in workers, and all that it asks of them comes to [Answer].
// web/build.js writes the site.
package playground

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/analysis"
	"albsc/driver/internal/tools/explore"
)

// request is the Work of web/work.js, and what is asked about it.
type request struct {
	Name     string // whose extension gives the language
	Text     string
	Stdin    string
	Optimise bool
	BackEnd  string

	Version   int               // tells one exploration from another
	AllPasses bool              // run them all for the outline, not the front end alone
	Step      int               // indexes the passes of an exploration
	Pass      string            // names one
	At        analysis.Position // of the cursor
}

// Answer takes a request in JSON, and gives {"value": …} or {"error": "…"}. web/answers.js has the
// type of each method's value.
func Answer(method string, encoded []byte) []byte {
	var reply struct {
		Value any    `json:"value"`
		Error string `json:"error,omitempty"`
	}
	var err error
	if reply.Value, err = answer(method, encoded); err != nil {
		reply.Error, _ = report.Style{}.Error(err)
	}
	text, _ := json.Marshal(reply) // every value is plain data
	return text
}

func answer(method string, encoded []byte) (value any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = &report.Fault{Message: fmt.Sprint(cause)}
		}
	}()
	var r request
	if err := json.Unmarshal(encoded, &r); err != nil {
		return nil, err
	}
	switch method {
	case "outline":
		return outline(r)
	case "detail":
		return detail(r)
	case "dump":
		return dump(r)
	case "diagnostics":
		return r.editing().diagnostics(), nil
	case "hover":
		return r.editing().hover(), nil
	case "completions":
		return r.editing().completions(), nil
	case "run":
		return run(r)
	}
	return nil, fmt.Errorf("there is no method %q", method)
}

func (r request) compilation() (*pipeline.Compilation, error) {
	file, err := textfile.Decode(r.Name, []byte(r.Text))
	if err != nil {
		return nil, err
	}
	c, err := pipeline.New(file, pipeline.LanguageOf(r.Name))
	if err != nil {
		return nil, err
	}
	c.Optimise = r.Optimise
	if r.BackEnd != pipeline.LLVM { // a dump of x86 says so itself
		err = c.UseBackEnd(r.BackEnd)
	}
	return c, err
}

// shown is the exploration that the page last asked about. It may go on showing that one while the
// latest is of a half-typed program.
var shown, latest struct {
	*explore.Exploration
	version int
}

func outline(r request) (any, error) {
	c, err := r.compilation()
	if err != nil {
		return nil, err
	} else if c.Start.IsLast() {
		return nil, fmt.Errorf("no pass comes after %s: save this dump, and give it to albsc run", c.Start.Name())
	}
	if r.AllPasses {
		latest.Exploration, _ = explore.Run(c, nil) // a pass that fails is part of the outline
	} else {
		latest.Exploration = explore.Begin(c)
	}
	latest.version = r.Version
	return latest.Outline(), nil
}

// turn is about how long one request goes on running passes. Nothing can interrupt it, so an edit waits that long.
const turn = 20 * time.Millisecond

// detail gives nil while there are passes still to run before that one, and the page then asks again.
func detail(r request) (*explore.Detail, error) {
	if latest.version == r.Version {
		shown = latest
	}
	if shown.version != r.Version {
		return nil, errors.New("that version of the program is gone")
	}
	for began := time.Now(); shown.PassesRun() <= r.Step; {
		if time.Since(began) > turn {
			return nil, nil
		} else if !shown.Advance() {
			return nil, cmp.Or(shown.Err(), errors.New("there is no such pass"))
		}
	}
	d := shown.Detail(r.Step)
	return &d, nil
}

// dump is what --dump-after prints.
func dump(r request) (string, error) {
	c, err := r.compilation()
	if err != nil {
		return "", err
	}
	stage, err := c.Until(func(s pipeline.Stage) bool { return s.Name() == r.Pass })
	if err != nil {
		return "", err
	} else if stage.Name() != r.Pass {
		return "", fmt.Errorf("this program goes through no pass %q", r.Pass)
	}
	return stage.Dump(), nil
}
