package analysis

import (
	"errors"
	"fmt"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// Passes lists what After can be asked for, in order. After also takes the passes of the x86 back end.
func (d *Document) Passes() ([]*pass.Pass, error) {
	c, err := d.compilation()
	if err != nil {
		return nil, err
	}
	return c.Named(), nil
}

// After shows the top-level declaration or statement at pos as a pass leaves it, with the functions
// that were made from it. If it has none of its own by then, it shows those that hold its code.
func (d *Document) After(passName string, pos source.Pos) (string, error) {
	c, err := d.compilation()
	if err != nil {
		return "", err
	}
	if owner, _, err := pipeline.FindPass(c.Start.FrontEnd, passName); err == nil && owner != c.Start.FrontEnd {
		if err := c.UseBackEnd(pipeline.X86); err != nil {
			return "", err
		}
	}
	p, err := c.PassNamed(passName)
	if err != nil {
		return "", err
	}
	what, extent, err := d.index().topLevelAt(pos)
	if err != nil {
		return "", err
	}
	var tree pipeline.Stage // the last stage that is not text
	stage, err := c.Until(func(s pipeline.Stage) bool {
		if !s.IsLast() {
			tree = s
		}
		return s.IsAfter(p)
	})
	if err != nil {
		return "", err
	}
	comment := "; "
	if stage.InAssembly() {
		comment = "# "
	}
	heading := fmt.Sprintf("%s%s after %s", comment, what, p.Name)
	own, holders := definitionsOf(tree, extent)
	if texts := functionsNamed(stage, own); texts != nil {
		return heading + "\n" + strings.Join(texts, "\n"), nil
	} else if texts := formsWithin(stage, extent); texts != nil && !stage.PastFrontEnd() {
		return heading + "\n" + strings.Join(texts, "\n"), nil
	} else if texts := functionsNamed(stage, holders); texts != nil {
		return heading + " has no function of its own; its code is in:\n" + strings.Join(texts, "\n"), nil
	}
	return heading + " has no code left\n", nil
}

func (x *index) topLevelAt(pos source.Pos) (what string, extent source.Span, err error) {
	for _, s := range x.outline {
		if s.Extent.Start.Line <= pos.Line && pos.Line <= s.Extent.End.Line && (what == "" || touches(s.Extent, pos)) {
			what, extent = s.Name, s.Extent
		}
	}
	if what != "" {
		return what, extent, nil
	} else if x.code.indent(pos.Line) < 0 {
		return "", extent, errors.New("there is no code on the line of the cursor")
	}
	return fmt.Sprintf("line %d", pos.Line), between(source.Pos{Line: pos.Line, Column: 1}, x.code.end(pos.Line)), nil
}

// definitionsOf names the program's definitions that come from an extent, and those with any code from it.
func definitionsOf(tree pipeline.Stage, extent source.Span) (own, holders map[string]bool) {
	own, holders = map[string]bool{}, map[string]bool{}
	library := tree.Library()
	form.Walk(tree.Program, func(n form.Node) bool {
		d, ok := n.(form.Definition)
		if !ok || library[string(d.DefinedName())] {
			return !ok
		}
		name := string(d.DefinedName())
		own[name] = own[name] || encloses(extent, d.Span())
		form.Each(d, func(inner form.Node) { holders[name] = holders[name] || encloses(extent, inner.Span()) })
		return false
	})
	return own, holders
}

func functionsNamed(stage pipeline.Stage, wanted map[string]bool) (texts []string) {
	for _, f := range stage.Functions() {
		if wanted[f.Name] {
			texts = append(texts, f.Text)
		}
	}
	return texts
}

// formsWithin prints the outermost forms that come from an extent.
func formsWithin(stage pipeline.Stage, extent source.Span) (texts []string) {
	form.Walk(stage.Program, func(n form.Node) bool {
		_, isVariable := n.(form.Var)
		if n == stage.Program || isVariable || !encloses(extent, n.Span()) {
			return true
		}
		texts = append(texts, strings.TrimSuffix(form.Print(n), "\n")+"\n")
		return false
	})
	return texts
}
