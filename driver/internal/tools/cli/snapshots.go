package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/snapshot"
	"albsc/passes"
)

var snapshotsCommand = &command{
	name: "snapshots", operands: "check|review|accept", summary: "Compare what each pass makes of some programs with what it made before",
	details: `
DIR is any folder of programs: by default snapshots if there is one here, and else this folder. The
snapshots of NAME.albs are kept beside it, in NAME.albs.snap.`,
	subcommands: []*command{
		{name: "check", operands: "[DIR]", summary: "List what differs, and write nothing", declare: declareSnapshotsCheck},
		{name: "review", operands: "[DIR]", summary: "Go through the differences in a terminal", declare: declareSnapshotsReview},
		{
			name: "accept", operands: "[DIR]", summary: "Record the differences without asking", declare: declareSnapshotsAccept,
			details: "A program whose output has changed is left as it is, unless it is named alone with --output.",
		},
	},
}

// surveyor compares the programs that the flags and operands choose with their snapshots.
type surveyor func(operands []string) (*snapshot.Findings, error)

func declareSurvey(flags *pflag.FlagSet) surveyor {
	var options snapshot.Options
	flags.StringArrayVar(&options.Programs, "program", nil, "only the programs that `NAME` matches; it can have wildcards, and be repeated")
	flags.StringSliceVar(&options.Passes, "pass", nil, "only the dumps of `PASS` (or A,B), and the later ones that follow from them")
	choice := declareToolchain(flags)
	declareBackEndName(flags, &options.BackEnd)
	return func(operands []string) (findings *snapshot.Findings, err error) {
		options.Dir = "."
		if len(operands) > 1 {
			return nil, report.Usagef("give one DIR; --program chooses programs in it")
		} else if len(operands) == 1 {
			options.Dir = operands[0]
		} else if info, err := os.Stat("snapshots"); err == nil && info.IsDir() {
			options.Dir = "snapshots"
		}
		if options.BackEnd = cmp.Or(options.BackEnd, os.Getenv(backEndVariable)); options.BackEnd != "" {
			if _, err := pipeline.WithBackEnd(passes.ALBS, options.BackEnd); err != nil {
				return nil, err
			}
		}
		if options.Tools, err = toolchain.Find(*choice); errors.Is(err, toolchain.ErrNotInstalled) {
			options.Tools, err = toolchain.Request{Assembly: true}.Find(toolchain.Executable)
		}
		if err != nil && !errors.Is(err, toolchain.ErrNotInstalled) {
			return nil, err
		}
		return snapshot.Survey(options)
	}
}

func declareSnapshotsCheck(flags *pflag.FlagSet) action {
	diffs, survey := flags.Bool("diff", false, "show each change as a unified diff"), declareSurvey(flags)
	return func(s *session, operands []string) error {
		findings, err := survey(operands)
		if err != nil {
			return err
		}
		pending := findings.Pending()
		if len(pending) == 0 {
			return s.print(findings.AllClear())
		}
		err = s.print(snapshot.List(pending, *diffs, report.StyleFor(s.stdout)))
		s.say("There are differences in %d of %s. albsc snapshots review goes through them.\n%s",
			len(pending), snapshot.Count(len(findings.Programs), "program"), findings.LeftOut())
		return cmp.Or(err, error(report.Exit(report.StatusError)))
	}
}

func declareSnapshotsReview(flags *pflag.FlagSet) action {
	html := flags.Bool("html", false, "write the differences as a page instead, and change no snapshot")
	page := flags.StringP("output", "o", "snapshot-review.html", "write the page to `FILE`, or - for standard output")
	survey := declareSurvey(flags)
	return func(s *session, operands []string) error {
		switch {
		case !*html && flags.Changed("output"):
			return report.Usagef("-o names the page that --html writes")
		case !*html && (!report.IsTerminal(s.stdin) || !report.IsTerminal(s.stdout)):
			return report.Usagef("snapshots review needs a terminal; without one, use snapshots check --diff, review --html or accept")
		}
		findings, err := survey(operands)
		if err != nil {
			return err
		}
		pending := findings.Pending()
		if *html {
			return s.writeReviewPage(*page, findings)
		} else if len(pending) == 0 {
			return s.print(findings.AllClear())
		}
		allAccepted, err := snapshot.Review(pending, s.stdin, s.stdout, report.StyleFor(s.stdout))
		if s.say("%s", findings.LeftOut()); err == nil && !allAccepted {
			return report.Exit(report.StatusError)
		}
		return err
	}
}

func (s *session) writeReviewPage(path string, findings *snapshot.Findings) error {
	page, err := snapshot.Page(findings)
	if err := cmp.Or(err, checkOutput(path, "")); err != nil {
		return err
	}
	if err = s.write(path, page, 0o666); err == nil && path != "-" {
		s.say("Wrote %s, with the differences in %s.\n%s", path, snapshot.Count(len(findings.Pending()), "program"), findings.LeftOut())
	}
	return err
}

func declareSnapshotsAccept(flags *pflag.FlagSet) action {
	survey := declareSurvey(flags)
	output := flags.Bool("output", false, "accept the changed output of the one program that --program names")
	return func(s *session, operands []string) error {
		findings, err := survey(operands)
		if err != nil {
			return err
		}
		if *output && (len(findings.Programs) != 1 || !flags.Changed("program")) {
			return report.Usagef("a changed output is never accepted in bulk: --output needs a --program that names one program")
		}
		pending := findings.Pending()
		if len(pending) == 0 {
			return s.print(findings.AllClear())
		}
		defer s.say("%s", findings.LeftOut())
		return s.acceptSnapshots(pending, *output)
	}
}

func (s *session) acceptSnapshots(pending []*snapshot.Program, changedOutput bool) (refusal error) {
	for _, p := range pending {
		if p.Behaviour == snapshot.Broken || p.Behaviour == snapshot.Changed && !changedOutput {
			s.say("Not accepted:\n%s", snapshot.List([]*snapshot.Program{p}, false, report.StyleFor(s.stderr)))
			if refusal = report.Exit(report.StatusError); p.Behaviour == snapshot.Changed {
				s.say("  A changed output is never accepted in bulk. Review it, or add --program=%q --output.\n", p.Name)
			}
			continue
		}
		for _, change := range p.Changes {
			if err := change.Accept(); err != nil {
				return err
			}
			if err := s.print(fmt.Sprintf("accepted %s: %s\n", p.Name, change.Summary())); err != nil {
				return err
			}
		}
	}
	return refusal
}
