package ltcl_test

import (
	"fmt"
	"strings"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// This file is the language's rules as a plain tree walker, with none of the compiler's analyses. A
// value is nil, a bool, an int32, a string, a form.Name for a built-in, an *array or a *closure.

type array struct{ items []any }

type closure struct {
	params []form.Name
	body   ltcl.Expr
	scope  *scope
}

type scope struct {
	vars  map[form.Name]any
	outer *scope
}

// outcome is what a run printed, and where it failed if it did.
type outcome struct {
	output   string
	failedAt source.Pos
}

type walker struct {
	output strings.Builder
	steps  int
}

type tooLong struct{}

func walk(p *ltcl.Program) (result outcome, finished bool) {
	w, top := &walker{}, &scope{vars: map[form.Name]any{}}
	for _, name := range ltcl.Builtins {
		top.vars[name] = name
	}
	defer func() {
		stop := recover()
		place, failed := stop.(source.Pos)
		if stop != nil && !failed && stop != (tooLong{}) {
			panic(stop)
		}
		result, finished = outcome{w.output.String(), place}, stop != (tooLong{})
	}()
	w.eval(p.Body, top)
	return
}

func require(ok bool, place source.Pos) {
	if !ok {
		panic(place)
	}
}

func as[T any](value any, place source.Pos) T {
	typed, ok := value.(T)
	require(ok, place)
	return typed
}

func (s *scope) declaring(name form.Name, place source.Pos) map[form.Name]any {
	require(s != nil, place)
	if _, ok := s.vars[name]; ok {
		return s.vars
	}
	return s.outer.declaring(name, place)
}

func (w *walker) eval(e ltcl.Expr, s *scope) (value any) {
	if w.steps++; w.steps > 20_000 {
		panic(tooLong{})
	}
	switch e := e.(type) {
	case *ltcl.Number:
		value = e.Value
	case *ltcl.String:
		value = e.Text
	case *ltcl.Name:
		value = s.declaring(e.Name, e.Place)[e.Name]
	case *ltcl.Assignment:
		value = w.eval(e.Value, s)
		s.declaring(e.Name, e.Place)[e.Name] = value
	case *ltcl.Declaration:
		value = w.eval(e.Value, s)
		s.vars[e.Name] = value
	case *ltcl.Definition:
		value = &closure{e.Params, e.Body, s}
		s.vars[e.Name] = value
	case *ltcl.Anonymous:
		value = &closure{e.Params, e.Body, s}
	case *ltcl.Block:
		for _, step := range e.Steps {
			w.eval(step, s)
		}
		value = w.eval(e.Result, s)
	case *ltcl.If:
		if w.eval(e.Cond, s) == true {
			return w.eval(e.Then, s)
		}
		value = w.eval(e.Else, s)
	case *ltcl.When:
		if value = w.eval(e.Cond, s); value == true {
			value = w.eval(e.Then, s)
		}
	case *ltcl.And:
		if value = w.eval(e.Left, s); value == true {
			value = w.eval(e.Right, s)
		}
	case *ltcl.Or:
		if value = w.eval(e.Left, s); value != true {
			value = w.eval(e.Right, s)
		}
	case *ltcl.While:
		for w.eval(e.Cond, s) == true {
			value = w.eval(e.Body, s)
		}
	case *ltcl.Negate:
		value = -as[int32](w.eval(e.Operand, s), e.Place)
	case *ltcl.Binary:
		value = operate(e, w.eval(e.Left, s), w.eval(e.Right, s))
	case *ltcl.Call:
		callee, args := w.eval(e.Callee, s), map[int]any{}
		for i, arg := range e.Args {
			args[i] = w.eval(arg, s)
		}
		value = w.call(callee, args, e.Place)
	}
	return value
}

func operate(e *ltcl.Binary, left, right any) any {
	if e.Op == ltcl.Same {
		return left == right
	}
	a, b := as[int32](left, e.Place), as[int32](right, e.Place)
	if e.Op != ltcl.Divide && e.Op != ltcl.Modulo {
		return map[ltcl.Operator]any{ltcl.Plus: a + b, ltcl.Minus: a - b, ltcl.Times: a * b, ltcl.Less: a < b, ltcl.Greater: a > b}[e.Op]
	}
	require(b != 0, e.Place)
	return map[ltcl.Operator]any{ltcl.Divide: a / b, ltcl.Modulo: a % b}[e.Op]
}

func (w *walker) call(callee any, args map[int]any, place source.Pos) any {
	switch callee {
	case ltcl.Println:
		if len(args) > 0 {
			w.output.WriteString(show(args[0]))
		}
		w.output.WriteByte('\n')
		return nil
	case ltcl.CreateArray:
		size := as[int32](args[0], place)
		if require(size >= 0, place); size > 1000 {
			panic(tooLong{})
		}
		return &array{make([]any, size)}
	case ltcl.ArrayInsert, ltcl.ArrayLookup:
		a, i := as[*array](args[0], place), as[int32](args[1], place)
		if require(i >= 0 && int(i) < len(a.items), place); callee == ltcl.ArrayLookup {
			return a.items[i]
		}
		a.items[i] = args[2]
		return a
	}
	f := as[*closure](callee, place)
	s := &scope{map[form.Name]any{}, f.scope}
	for i, param := range f.params {
		s.vars[param] = args[i]
	}
	return w.eval(f.body, s)
}

func show(value any) string {
	switch value := value.(type) {
	case nil:
		return "NULL"
	case bool:
		return strings.ToUpper(fmt.Sprint(value))
	case form.Name:
		return "BUILTIN"
	case *array:
		return "ARRAY"
	case *closure:
		return "CLOSURE"
	}
	return fmt.Sprint(value)
}
