package snapshot

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/textfile"
)

// outcome is what a program printed, and how it ended unless all went well.
type outcome struct{ printed, ending string }

var notCompiled = outcome{ending: "does not compile"}

func outcomeOf(b verify.Behaviour) outcome {
	o := outcome{textfile.UnixLines(b.Stdout), textfile.UnixLines(b.Error)}
	if b.Error == "" && b.Status != 0 {
		o.ending = fmt.Sprintf("exit status %d", b.Status)
	}
	return o
}

var recordedEnding = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)\[(exit status -?\d+|does not compile|.*runtime error: .*)\]\n$`)
})

// text is the output file. A good ending is written only after output that looks like an ending.
func (o outcome) text() string {
	switch {
	case o.ending != "":
		return o.printed + "[" + o.ending + "]\n"
	case recordedEnding().MatchString(o.printed):
		return o.printed + "[exit status 0]\n"
	}
	return o.printed
}

// textInFormat1 is the same for a program that ends in some way and for one that prints that ending.
func (o outcome) textInFormat1() string {
	if o.ending == "" {
		return o.printed
	} else if o.printed != "" && !strings.HasSuffix(o.printed, "\n") {
		o.printed += "\n"
	}
	return o.text()
}

// upgradedOutput gives the output file of a folder in format 1 as it would be written today. What
// an ending in it meant is learnt by running the last recorded dump, or failing that from t.
func (t *take) upgradedOutput(recorded map[string]string) string {
	text := recorded[outputFile]
	if !recordedEnding().MatchString(text) {
		return text
	}
	for _, o := range []outcome{t.replay(recorded), t.outcome()} {
		if o.textInFormat1() == text {
			return o.text()
		}
	}
	return text
}

// replay gives the zero outcome if the dumps cannot tell.
func (t *take) replay(recorded map[string]string) outcome {
	if recorded[outputFile] == notCompiled.text() && strings.Contains(recorded[messagesFile], "error: ") {
		return notCompiled
	}
	for _, file := range slices.Backward(strings.Split(recorded[indexFile], "\n")) {
		if stage, err := pipeline.ReadDump(&textfile.File{Path: file, Text: recorded[file]}); err == nil && stage.InCore() {
			if b, err := t.try(func(trial verify.Trial) (verify.Behaviour, error) { return trial.Interpret(stage) }); err == nil {
				return outcomeOf(b)
			}
		}
	}
	return outcome{}
}
