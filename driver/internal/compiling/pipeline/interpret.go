package pipeline

import (
	"slices"

	"albsc/driver/internal/system/report"
	"albsc/lang/core"
	"albsc/lang/interp"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// InCore reports whether s is past its front end and above layout: whether the interpreter can
// run it as it is.
func (s Stage) InCore() bool {
	_, ok := s.Program.(*core.Program)
	return ok && !core.HasMacros(s.Language())
}

// InLLVM reports whether s is where the default back end ends.
func (s Stage) InLLVM() bool { return s.Language() == core.LLVM }

// BelowLayout reports whether s depends on how memory is laid out, and so runs only once it is built.
func (s Stage) BelowLayout() bool {
	return s.IsLast() || s.Language().Extends(core.Layouts) || s.Language().Extends(x86.Selected)
}

// PastFrontEnd reports whether every error and warning that the program can have has been found.
func (s Stage) PastFrontEnd() bool {
	if !s.InCore() {
		return s.BelowLayout()
	}
	next := s.Remaining()[0]
	return next.Optimises || !slices.Contains(pass.Steps(s.FrontEnd.Passes...), next)
}

// Interpret runs the program of any stage above layout. A stage inside a front end is first taken
// to Core by the compiler's own passes.
func (s Stage) Interpret(options interp.Options) (result interp.Result, err error) {
	if s.BelowLayout() {
		return result, report.Usagef("the output of %s is in the language %s, which only runs natively", s.Name(), s.Language().Name)
	}
	if s, err = (&Compilation{Start: s}).Until(Stage.InCore); err != nil {
		return result, err
	}
	defer blame("", &err)
	options.Counted = core.CountsReferences(s.Language())
	if s.fromDump {
		options.Dump = s.File.Path
	}
	result = interp.Run(s.Program.(*core.Program), options)
	result.Status &= 0xff // all that a process can give
	return result, nil
}

// RuntimeError words a failure as an executable does, without the path in front.
func RuntimeError(f *interp.Failure) string {
	if f.Place.IsZero() {
		return " runtime error: " + f.Message
	}
	return f.Place.String() + ": runtime error: " + f.Message
}
