package cli

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explore"
	"albsc/driver/internal/tools/watch"
)

var exploreCommand = &command{
	name: "explore", operands: "FILE", summary: "Write a web page that shows every pass at work",
	details: `
The page is one file, and works offline. For a program with errors it shows the passes up to the one
that found them, and the exit status is 1.

With --watch the page is served to this machine instead. It changes in place whenever you save FILE,
or a file that a --replace-pass command names.`,
	declare: func(flags *pflag.FlagSet) action {
		output := flags.StringP("output", "o", "", "write to `PAGE`; by default, FILE's base name with .html")
		watching := flags.Bool("watch", false, "serve the page, and update it on every save")
		port := flags.Uint16("port", 0, "with --watch, serve on this `PORT`; by default, any that is free")
		input := declareInput(flags)
		return func(s *session, operands []string) error {
			switch {
			case *watching && flags.Changed("output"):
				return report.Usagef("--watch serves the page and writes no file, so it takes no -o")
			case *watching:
				return s.watch(input, operands, *port)
			case flags.Changed("port"):
				return report.Usagef("--port goes with --watch")
			}
			c, err := input.loadExplorable(s, operands)
			if err != nil {
				return err
			}
			path := cmp.Or(*output, baseName(operands[0])+".html")
			if err := checkOutput(path, operands[0]); err != nil {
				return err
			}
			exploration, failure := explore.Run(c, s.warn)
			status := s.sayError(failure)
			page, err := exploration.Page()
			if err != nil {
				return err
			}
			if err := s.write(path, page, 0o666); err != nil {
				return err
			}
			if path != "-" {
				s.say("albsc: wrote %s; open it in a browser\n", path)
			}
			return report.Exit(status)
		}
	},
}

func (in *inputFlags) loadExplorable(s *session, operands []string) (*pipeline.Compilation, error) {
	c, err := in.loadOnly(s, operands)
	if err == nil && len(c.Passes()) == 0 {
		return nil, report.Usagef("%s is a dump from after the last pass, so there is nothing left to explore", c.Path)
	}
	return c, err
}

// sayError shows err, which may be nil, and gives its exit status.
func (s *session) sayError(err error) int {
	text, status := report.StyleFor(s.stderr).Error(err)
	s.say("%s", text)
	return status
}

// watch ends at once only for a mistake in the command line. A save can mend anything else.
func (s *session) watch(input *inputFlags, operands []string, port uint16) error {
	if len(operands) == 1 && isStream(operands[0]) {
		return report.Usagef("--watch needs a FILE that can be saved again, not standard input, a pipe or a device")
	}
	_, err := input.loadExplorable(s, operands)
	if _, status := (report.Style{}).Error(err); status == report.StatusUsage {
		return err
	}
	w := watch.Watcher{File: operands[0], Say: s.say, Patience: 5 * time.Second}
	for _, replacement := range input.replacements {
		_, command, _ := strings.Cut(replacement, "=")
		w.Commands = append(w.Commands, command)
	}
	hadErrors := false
	w.Compile = func() (*explore.Exploration, string) {
		exploration, err := s.exploreSaved(input, operands)
		if s.sayError(err); err == nil && hadErrors {
			s.say("albsc: %s compiles without errors\n", w.File)
		}
		if hadErrors = err != nil; exploration != nil {
			return exploration, "" // it shows its own errors
		}
		complaint, _ := report.Style{}.Error(err)
		return nil, strings.ReplaceAll(complaint, w.File, filepath.Base(w.File))
	}
	listener, err := watch.Listen(port)
	if err != nil {
		return err
	}
	if err := s.print("http://" + listener.Addr().String() + "/\n"); err != nil {
		return err
	}
	s.say("albsc: watching %s; open that address in a browser, and press Ctrl-C to stop\n", w.File)
	return w.Serve(listener)
}

// exploreSaved runs on a goroutine of the watcher's, where a panic would end albsc with a Go stack.
func (s *session) exploreSaved(input *inputFlags, operands []string) (_ *explore.Exploration, err error) {
	defer catchFault(&err)
	c, err := input.loadExplorable(s, operands)
	if err != nil {
		return nil, err
	}
	return explore.Run(c, s.warn)
}

func isStream(path string) bool {
	info, err := os.Stat(path)
	return path == "-" || err == nil && !info.Mode().IsRegular() && !info.IsDir()
}
