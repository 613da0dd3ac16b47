package core

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellDeclared = form.NewInvariant(
	"Each top-level name is declared once, types are well formed, and (function program-start () int ...) exists.",
	checkDeclarations)

// maxCases keeps a tag within the 16 bits that an object's header has for it.
const maxCases = 65000

func checkDeclarations(p *Program, log *source.Log) {
	seen := map[[2]form.Name]source.Span{}
	declare := func(kind, name form.Name, n form.Node) {
		if first, ok := seen[[2]form.Name{kind, name}]; ok {
			log.Errorf(n.Span(), "the %s %s is declared twice", kind, name).WithNote(first, "first declared here")
		}
		seen[[2]form.Name{kind, name}] = n.Span()
	}
	for _, d := range p.Data {
		declare("data type", d.Name, d)
		if len(d.Cases) == 0 || len(d.Cases) > maxCases {
			log.Errorf(d.Span(), "a data type has from 1 to %d cases", maxCases)
		}
		for _, c := range d.Cases {
			declare("case of "+d.Name, c.Name, c)
		}
	}
	for _, c := range p.Constants {
		declare("global", c.Name, c)
	}
	for _, g := range p.Globals {
		declare("global", g.Name, g)
	}
	for _, f := range p.Functions {
		declare("function", f.Name, f)
	}
	index := NewIndex(p)
	if entry := index.Functions[Entry]; entry == nil || !Equal(entry.Type(), &FuncType{Result: Int}) {
		log.Errorf(p.Span(), "the program needs a function %s with no parameters and an int result", Entry)
	}
	MapTypes(p, func(t Type) Type {
		checkType(t, index, log)
		return t
	})
}

func checkType(t Type, index *Index, log *source.Log) {
	switch t := t.(type) {
	case *DataType:
		if index.Data[t.Name] == nil {
			log.Errorf(t.Span(), "no data type is named %s", t.Name)
		}
	case *TupleType:
		if len(t.Items) == 1 {
			log.Errorf(t.Span(), "a tuple cannot have exactly one item")
		}
	case *CellType, *ArrayType:
		switch ElemOf(t).(type) {
		case *TupleType, *ListType:
			log.Errorf(t.Span(), "a %s cannot hold a tuple or a list", form.Keyword(t)).WithHint("wrap it in a data type")
		}
	}
}
