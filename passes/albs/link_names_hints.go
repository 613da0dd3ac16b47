package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// explainUnknown points to a declaration that is out of reach, or else to a similar name.
func (s *scopes) explainUnknown(name *albs.Name, d *source.Diagnostic) {
	const mostExplained = 20 // each one searches the whole program
	if len(s.unknown) > mostExplained {
		return
	}
	if stmt, declared := nearestDeclaration(s.program, name); stmt != nil {
		explainOutOfReach(d, name.Span().Start, stmt.Span(), declared.Span())
		return
	}
	candidates := slices.Clone(albs.Keywords)
	for _, op := range albs.Library {
		candidates = append(candidates, string(op))
	}
	candidates = append(candidates, s.Names()...)
	slices.Reverse(candidates)
	if nearest, ok := source.Nearest(name.Text, candidates); ok {
		d.WithHint("did you mean %s?", nearest)
		s.misread = s.misread || slices.Contains(albs.Keywords, nearest)
	}
}

func explainOutOfReach(d *source.Diagnostic, use source.Pos, declaration, name source.Span) {
	switch {
	case use.Compare(declaration.Start) < 0:
		d.WithNote(name, "declared further down").WithHint("only a global function is visible above its declaration")
	case use.Compare(declaration.End) >= 0:
		d.WithNote(name, "declared here").WithHint("a name is visible only to the end of its block")
	case use.Line > name.Start.Line:
		d.WithNote(name, "this declaration has not ended yet").WithHint("is a ; missing after it?")
	default:
		d.WithHint("a variable is not visible in its own initialiser")
	}
}

// nearestDeclaration finds the declaration with use's spelling that is the fewest lines from it.
func nearestDeclaration(p *albs.Program, use *albs.Name) (declaration albs.Stmt, nearest *albs.Name) {
	distance := func(n *albs.Name) int32 {
		lines := n.Span().Start.Line - use.Span().Start.Line
		return max(lines, -lines)
	}
	form.Each(p, func(stmt albs.Stmt) {
		var name *albs.Name
		switch stmt := stmt.(type) {
		case *albs.NamedLet:
			name = stmt.Name
		case *albs.NamedDeclare:
			name = stmt.Name
		case *albs.NamedDefine:
			name = stmt.Name
		default:
			return
		}
		if name.Text == use.Text && (nearest == nil || distance(name) < distance(nearest)) {
			declaration, nearest = stmt, name
		}
	})
	return declaration, nearest
}
