package ltcl

import (
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// level says how loosely an expression binds.
type level int

const (
	atom level = iota
	negated
	chain
	logical
	whole // an assignment, an if or a while
)

// expr is text and what it means.
type expr struct {
	text  string
	level level
	eval  func(*frame) value
}

func (e *expr) within(loosest level) string {
	if e.level > loosest {
		return "(" + e.text + ")"
	}
	return e.text
}

type block []*expr

// lines puts in parentheses what would otherwise be subtracted from the line above.
func (b block) lines() string {
	return strings.Join(draw.Map(b, func(e *expr) string {
		if strings.HasPrefix(e.text, "-") {
			return "(" + e.text + ")"
		}
		return e.text
	}), "\n")
}

func (b block) text() string {
	lines := b.lines()
	if len(lines) < 30 && !strings.Contains(lines, "\n") {
		return "{ " + lines + " }"
	}
	return "{\n" + draw.Indent("    ", lines) + "\n}"
}

func (b block) eval(f *frame) (last value) {
	for _, e := range b {
		last = e.eval(f)
	}
	return last
}

func numeral(n int32) *expr {
	e := &expr{strconv.Itoa(int(n)), atom, func(*frame) value { return number(n) }}
	if n < 0 {
		e.level = negated
	}
	return e
}

func quoted(s string) *expr { return &expr{`"` + s + `"`, atom, func(*frame) value { return text(s) }} }

func reading(name string) *expr {
	return &expr{name, atom, func(f *frame) value { return f.owner(name).values[name] }}
}

func assigning(name string, e *expr) *expr {
	return &expr{name + " = " + e.text, whole, func(f *frame) value {
		v := e.eval(f)
		f.owner(name).values[name] = v
		return v
	}}
}

// declaring takes nil for a var without a value.
func declaring(name string, e *expr) *expr {
	if e == nil {
		return &expr{"var " + name, whole, func(f *frame) value { f.values[name] = nil; return nil }}
	}
	return &expr{"var " + name + " = " + e.text, whole, func(f *frame) value {
		f.values[name] = e.eval(f)
		return f.values[name]
	}}
}

func defining(name string, function *expr) *expr {
	return &expr{"def " + name + strings.TrimPrefix(function.text, "#"), whole, declaring(name, function).eval}
}

func lambda(params []string, body block) *expr {
	return &expr{"#(" + strings.Join(params, ", ") + ") " + body.text(), atom, func(outer *frame) value {
		return &function{"CLOSURE", func(arguments []value) value {
			f := &frame{Run: outer.Run, outer: outer, values: map[string]value{}}
			f.Work(1)
			for i, name := range params {
				f.values[name] = argument(arguments, i)
			}
			return body.eval(f)
		}}
	}}
}

func calling(callee *expr, arguments ...*expr) *expr {
	list := strings.Join(draw.Map(arguments, func(e *expr) string { return e.text }), ", ")
	head := callee.within(atom)
	if strings.ContainsAny(head[:1], `"0123456789`) {
		head = "(" + head + ")"
	}
	return &expr{"call " + head + "(" + list + ")", atom, func(f *frame) value {
		called := callee.eval(f)
		given := draw.Map(arguments, func(e *expr) value { return e.eval(f) })
		return as[*function](f.Run, called).call(given)
	}}
}

func builtin(name string, arguments ...*expr) *expr { return calling(reading(name), arguments...) }

func negation(operand *expr) *expr {
	return &expr{"-" + operand.within(atom), negated, func(f *frame) value { return -as[number](f.Run, operand.eval(f)) }}
}

func binary(operator string, left, right *expr) *expr {
	level := chain
	if operator == ";" || operator == "&" {
		level = logical
	}
	return &expr{left.within(level-1) + " " + operator + " " + right.within(level), level, func(f *frame) value {
		a := left.eval(f)
		switch {
		case level == chain:
			return operate(f.Run, operator, a, right.eval(f))
		case passes(a) == (operator == ";"):
			return a
		}
		return right.eval(f)
	}}
}

// branching takes nil for no else.
func branching(condition *expr, then, otherwise block) *expr {
	text := "if (" + condition.text + ") " + then.text()
	if otherwise != nil {
		text += " else " + otherwise.text()
	}
	return &expr{text, whole, func(f *frame) value {
		switch v := condition.eval(f); {
		case passes(v):
			return then.eval(f)
		case otherwise == nil:
			return v
		}
		return otherwise.eval(f)
	}}
}

func looping(condition *expr, body block) *expr {
	return &expr{"while (" + condition.text + ") " + body.text(), whole, func(f *frame) (last value) {
		for passes(condition.eval(f)) {
			last = body.eval(f)
		}
		return last
	}}
}
