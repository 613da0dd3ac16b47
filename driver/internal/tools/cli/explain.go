package cli

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explain"
	"albsc/passes"
	"albsc/passes/pass"
)

var explainCommand = &command{
	name: "explain", operands: "PASS|LANGUAGE", summary: "Describe a pass with a real example, or give a language's grammar",
	details: "albsc passes lists the passes. Without an operand, this lists the languages.",
	declare: func(flags *pflag.FlagSet) action {
		language := flags.String("lang", "", "take PASS from this source `LANGUAGE`, where several have one by that name")
		return func(s *session, operands []string) error {
			switch len(operands) {
			case 0:
				var rows [][2]string
				for _, l := range explain.Languages() {
					rows = append(rows, [2]string{l.Name, l.Summary})
				}
				return s.print(columns(rows))
			case 1:
				return s.explain(operands[0], *language)
			}
			return report.Usagef("explain takes one PASS or LANGUAGE")
		}
	},
}

func (s *session) explain(name, language string) error {
	frontEnds := passes.FrontEnds
	if language != "" {
		only, err := pipeline.FrontEndNamed(language)
		if err != nil {
			return err
		}
		frontEnds = []*passes.FrontEnd{only}
	}
	var found []*pass.Pass
	var known, others []string
	for _, f := range frontEnds {
		known = append(known, pipeline.Names(slices.Concat(pipeline.Named(f), passes.X86))...)
		if _, p, err := pipeline.FindPass(f, name); err == nil && !slices.Contains(found, p) {
			if found = append(found, p); len(found) > 1 {
				others = append(others, "--lang="+f.Name)
			}
		}
	}
	if len(found) > 0 {
		article, err := explain.Pass(found[0])
		if err != nil {
			return err
		}
		if others != nil {
			defer s.say("\nOther front ends have a pass of this name: see it with %s.\n", strings.Join(others, " or "))
		}
		return s.print(article.Terminal(report.StyleFor(s.stdout)))
	}
	for _, l := range explain.Languages() {
		if known = append(known, l.Name); strings.EqualFold(l.Name, name) {
			return s.print(explain.Language(l).Terminal(report.StyleFor(s.stdout)))
		}
	}
	return report.Unknown("pass or language", name, known, "albsc passes lists the passes, and albsc explain the languages")
}
