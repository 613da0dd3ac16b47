package lower

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// The data type of every value, and its cases.
const (
	valueName form.Name = "value"

	nullCase    form.Name = "null"
	booleanCase form.Name = "boolean"
	numberCase  form.Name = "number"
	builtinCase form.Name = "builtin"
	stringCase  form.Name = "string"
	arrayCase   form.Name = "array"
	closureCase form.Name = "closure"
)

var (
	valueType = &core.DataType{Name: valueName}
	arrayType = &core.ArrayType{Elem: valueType}
	// fieldTypes has the cases with a single field.
	fieldTypes = map[form.Name]core.Type{booleanCase: core.Bool, numberCase: core.Int, builtinCase: core.Int, arrayCase: arrayType}
	// descriptions say what a value is, in an error message.
	descriptions = map[form.Name]string{
		nullCase: "null", booleanCase: "a boolean", numberCase: "a number", builtinCase: "a built-in",
		stringCase: "a string", arrayCase: "an array", closureCase: "a closure",
	}
)

// declareValue declares the value. A string and a closure each start with a number that is their
// identity: for a string, since all are literals, equal texts are given equal numbers.
func declareValue(code *core.FuncType) *core.Data {
	data := &core.Data{Name: valueName, Cases: []*core.Case{{Name: nullCase}}}
	for _, name := range []form.Name{booleanCase, numberCase, builtinCase, arrayCase} {
		data.Cases = append(data.Cases, &core.Case{Name: name, Fields: []core.Type{fieldTypes[name]}})
	}
	data.Cases = append(data.Cases,
		&core.Case{Name: stringCase, Fields: []core.Type{core.Long, core.TextType}},
		&core.Case{Name: closureCase, Fields: []core.Type{core.Long, code}})
	return data
}

func tag(name form.Name, fields ...core.Expr) *core.Construct {
	return &core.Construct{Data: valueName, Case: name, Args: fields}
}

func null() core.Expr { return tag(nullCase) }

func integer(n int) core.Expr { return core.Integer(core.Int, int64(n)) }

// atom lowers a variable or a constant. The result has no effect, so it may be dropped or moved.
func (l *lowerer) atom(e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.Number:
		return tag(numberCase, integer(int(e.Value)))
	case *ltcl.Boolean:
		return tag(booleanCase, core.Boolean(e.Value))
	case *ltcl.Builtin:
		return tag(builtinCase, integer(slices.Index(ltcl.Builtins, e.Name)))
	case *ltcl.String:
		if l.strings[e.Text] == 0 {
			l.strings[e.Text] = int64(len(l.strings) + 1)
		}
		return tag(stringCase, core.Integer(core.Long, l.strings[e.Text]), &core.Text{Bytes: e.Text})
	case *ltcl.FunctionRef:
		return l.closureOf(l.topLevel[e.Name])
	case *ltcl.Var:
		if f := l.locals[e]; f != nil {
			return l.closureOf(f)
		}
		if known, ok := l.vars.Get(e).(*core.Construct); ok {
			return tag(known.Case, known.Args...)
		}
		return l.vars.Get(e)
	}
	return null()
}

func (l *lowerer) atoms(es []ltcl.Expr) []core.Expr {
	lowered := make([]core.Expr, len(es))
	for i, e := range es {
		lowered[i] = l.atom(e)
	}
	return lowered
}

// ifCase gives what then makes of the field of value, if that is of the case, and else otherwise.
func ifCase(value core.Expr, name form.Name, then func(field core.Expr) core.Expr, otherwise core.Expr) core.Expr {
	if known, ok := value.(*core.Construct); ok {
		if known.Case == name {
			return then(known.Args[0])
		}
		return otherwise
	}
	field := core.NewVar(string(name), fieldTypes[name])
	return match(value, otherwise, &core.Arm{Case: name, Fields: []*core.Var{field}, Body: then(field)})
}

func match(value, otherwise core.Expr, arms ...*core.Arm) core.Expr {
	return &core.Match{Value: value, Arms: arms, Default: []*core.Default{{Body: otherwise}}}
}

func itself(e core.Expr) core.Expr { return e }

// passes is whether value is the boolean true.
func passes(value core.Expr) core.Expr {
	return ifCase(value, booleanCase, itself, core.Boolean(false))
}

// demand is what an operation needs of its operands, and so what it says if they are otherwise.
type demand struct {
	place    source.Pos
	needs    string
	operands []ltcl.Expr
}

func (l *lowerer) refuse(d demand) *core.Fail {
	fail := &core.Fail{Place: d.place}
	var got []string
	for _, operand := range l.atoms(d.operands) {
		if known, ok := operand.(*core.Construct); ok {
			got = append(got, descriptions[known.Case])
		} else {
			got, fail.Args = append(got, "{}"), append(fail.Args, callLibrary(describeValue, operand))
		}
	}
	fail.Message = d.needs + ", but got " + strings.Join(got, " and ")
	return fail
}

// number checks that operand is a number, and gives that.
func (l *lowerer) number(b *core.Builder, operand ltcl.Expr, d demand) core.Expr {
	value := l.atom(operand)
	if known, ok := value.(*core.Construct); ok && known.Case == numberCase {
		return known.Args[0]
	}
	n := b.Let("number", core.Int, ifCase(value, numberCase, itself, l.refuse(d)))
	if v, ok := operand.(*ltcl.Var); ok && core.IsAtom(value) {
		n.Name = v.Name
		l.vars.Set(v, tag(numberCase, n))
	}
	return n
}
