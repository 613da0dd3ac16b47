package cli

import (
	"errors"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/sandbox"
	"albsc/driver/internal/tools/course"
)

// gradingLimits is the flags that keep a submission from harming the grading.
type gradingLimits struct {
	sandbox  bool
	memory   size
	deadline time.Duration
}

func (l *gradingLimits) declare(flags *pflag.FlagSet) {
	flags.BoolVar(&l.sandbox, "sandbox", l.sandbox, "keep the build and the answer to their own folder and the installed compilers")
	flags.Var(&l.memory, "memory", "stop an answer that holds more than `SIZE`, such as 512M or 2G")
	flags.DurationVar(&l.deadline, "deadline", l.deadline, "have the whole report written within `TIME`")
}

// impose puts the limits into force, or says why it cannot.
func (g *grader) impose() (err error) {
	if g.limits.deadline > 0 {
		g.options.Deadline = course.DeadlineIn(g.limits.deadline)
	}
	if g.launcher.Memory = int64(g.limits.memory); g.launcher.Memory > 0 && runtime.GOOS != "linux" {
		return errors.New("--memory works only on Linux, so nothing was graded")
	}
	if !g.limits.sandbox {
		return nil
	}
	secrets := slices.Concat(g.options.Tests, []string{g.choice.from, g.submissions, g.reports, g.output})
	if g.options.Sandbox, err = sandbox.New(secrets...); err != nil {
		return fmt.Errorf("--sandbox cannot work here, so nothing was graded: %w", err)
	}
	return nil
}

// size is a flag for a number of bytes.
type size int64

var sizePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([1-9]\d{0,8})([MG])(I?B)?$`)
})

func (s *size) Set(text string) error {
	parts := sizePattern().FindStringSubmatch(strings.ToUpper(text))
	if parts == nil {
		return errors.New("write a size such as 512M or 2G")
	}
	n, err := strconv.ParseInt(parts[1], 10, 64)
	*s = size(n << map[string]int{"M": 20, "G": 30}[parts[2]])
	return err
}

func (s *size) String() string {
	if *s == 0 {
		return ""
	}
	return fmt.Sprint(int64(*s>>20), "M")
}

func (*size) Type() string { return "size" }
