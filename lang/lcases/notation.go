package lcases

import (
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// longestNotation keeps a message readable, and the time to write it short, whatever the type.
const longestNotation = 300

// Notation writes a type as lcases does.
func Notation(t Type) string {
	var n notation
	n.write(t)
	if n.Len() > longestNotation {
		return n.String()[:longestNotation] + "..."
	}
	return n.String()
}

func (c *Claim) String() string { return Notation(c) }

type notation struct{ strings.Builder }

func (n *notation) write(t Type) {
	if n.Len() > longestNotation {
		return
	}
	switch t := t.(type) {
	case *TypeName:
		n.WriteString(Spell(t.Name))
	case *Applied:
		switch arg, _ := NameOf(lastOf(t.Args)); {
		case t.Name == ListOf && arg == Char:
			n.WriteString("String")
		case t.Name == FromIO && arg == EmptyVal:
			n.WriteString("IO")
		default:
			n.mixfix(t.Name, t.Args)
		}
	case *Claim:
		n.mixfix(t.Name, t.Args)
	case *Product:
		for i, item := range t.Items {
			if i > 0 {
				n.WriteString(" x ")
			}
			_, nested := item.(*Product)
			n.operand(item, nested)
		}
	case *Arrow:
		n.operand(t.Input, false)
		n.WriteString(" => ")
		n.operand(t.Output, false)
	case *TypeFunction:
		n.write(t.Body)
	case *Scheme:
		n.write(t.Type)
	}
}

func lastOf(types []Type) Type {
	if len(types) == 0 {
		return nil
	}
	return types[len(types)-1]
}

func (n *notation) operand(t Type, enclosed bool) {
	if _, isArrow := t.(*Arrow); isArrow || enclosed {
		n.WriteString("(")
		defer n.WriteString(")")
	}
	n.write(t)
}

// mixfix puts one argument in each pair of parentheses of name, and all that are left in the last.
func (n *notation) mixfix(name form.Name, args []Type) {
	parts := strings.Split(Spell(name), "()")
	if len(parts) == 1 {
		parts = append(parts, "")
	}
	n.WriteString(parts[0])
	for i, part := range parts[1:] {
		n.WriteString("(")
		for j := i; j < len(args) && (j == i || i == len(parts)-2); j++ {
			if j > i {
				n.WriteString(", ")
			}
			n.write(args[j])
		}
		n.WriteString(")" + part)
	}
}

var mangler = strings.NewReplacer("(", "<", ")", ">", " x ", "*", " => ", "->", ", ", ",")

// Mangle writes types as one short word, for the name of something specialised to them. Different
// types may give the same word.
func Mangle(types ...Type) form.Name {
	const longest = 48
	words := make([]string, len(types))
	for i, t := range types {
		words[i] = mangler.Replace(Notation(t))
	}
	word := strings.Join(words, ",")
	if len(word) > longest {
		word = word[:longest-3] + "..."
	}
	return form.Name(word)
}

// Suggest gives d a hint if name looks like a slip for one of the known names that a program can use.
func Suggest(d *source.Diagnostic, name form.Name, known []form.Name) {
	var spellings []string
	for _, other := range known {
		if !strings.HasPrefix(string(other), "%") && !IsOperator(other) {
			spellings = append(spellings, Spell(other))
		}
	}
	if nearest, ok := source.Nearest(Spell(name), spellings); ok {
		d.WithHint("did you mean %s?", nearest)
	}
}
