package core

import "albsc/lang/form"

// Macro is an expression that a front end adds to Core for its own last steps, and expands before
// it ends. Its children are its operands. It embeds MacroForm.
type Macro interface {
	Expr
	// Signature gives the types of the operands and of the result: nil if there is no such macro.
	Signature() (operands []Type, result Type)
}

// MacroForm is embedded in every Macro.
type MacroForm struct{ exprForm }

// HasMacros reports whether l is Core with macros, and so still belongs to a front end.
func HasMacros(l *form.Language) bool {
	return l.HasForm(func(n form.Node) bool {
		_, ok := n.(Macro)
		return ok
	})
}

func (c *checker) macro(e Macro) {
	want, result := e.Signature()
	c.require(result != nil, "there is no such %s", form.Keyword(e))
	var got []Type
	form.EachChild(e, func(operand form.Node) { got = append(got, c.operand(operand.(Expr))) })
	c.agree(form.Name("this "+form.Keyword(e)), want, got)
}
