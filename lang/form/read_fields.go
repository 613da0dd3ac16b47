package form

import (
	"encoding"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"albsc/lang/sexp"
	"albsc/lang/source"
)

// fields fills n from the items of the list e that follow its head.
func (r *reader) fields(e *sexp.Expr, n Node) {
	r.depth++
	defer func() { r.depth-- }()
	s, target, items := schemaOf(n), reflect.ValueOf(n).Elem(), e.Items[1:]
	fields := s.fields
	if e.Head() == s.emptyKeyword {
		fields = withoutSplices(fields)
	}
	wrongLength := func() {
		r.log.Errorf(e.Span, "this %s has the wrong number of parts", e.Head()).
			WithHint("it is written %s", listSyntax(e.Head(), fields))
	}
	for i, f := range fields {
		spare := len(items) - required(fields[i+1:])
		switch {
		case f.splice:
			if spare > 0 && i+1 < len(fields) && fields[i+1].typ == posType && isPlace(items[spare-1]) {
				spare--
			}
			if spare > 0 && (i == 0 || !fields[i-1].splice) {
				r.splices(items[:spare], target, fields[i:])
				items = items[spare:]
			}
		case f.flag:
			if spare > 0 && items[0].Kind == sexp.Word && items[0].Text == f.word() {
				target.Field(f.index).SetBool(true)
				items = items[1:]
			}
		case f.typ == posType && (spare <= 0 || !isPlace(items[0])):
		case spare <= 0:
			wrongLength()
			return
		default:
			r.value(items[0], target.Field(f.index), f)
			items = items[1:]
		}
	}
	if len(items) > 0 {
		wrongLength()
	}
}

func isPlace(e *sexp.Expr) bool { return e.Kind == sexp.Word && e.Text[0] == '@' }

// required counts the fields that always take an item.
func required(fields []field) int {
	count := 0
	for _, f := range fields {
		if !f.splice && !f.flag && f.typ != posType {
			count++
		}
	}
	return count
}

// splices deals items out to the spliced slices among fields, by keyword if there are several.
func (r *reader) splices(items []*sexp.Expr, target reflect.Value, fields []field) {
	for _, item := range items {
		f := fields[max(0, slices.IndexFunc(fields, func(f field) bool {
			return f.splice && r.production(item, f.typ.Elem()) != nil
		}))]
		slice := target.Field(f.index)
		slice.Set(reflect.Append(slice, reflect.Zero(f.typ.Elem())))
		r.value(item, slice.Index(slice.Len()-1), f)
	}
}

func (r *reader) value(e *sexp.Expr, target reflect.Value, f field) {
	var n Node
	switch t := target.Type(); {
	case t.Kind() == reflect.Slice && e.Kind == sexp.List:
		target.Set(reflect.MakeSlice(t, len(e.Items), len(e.Items)))
		for i, item := range e.Items {
			r.value(item, target.Index(i), f)
		}
	case f.optional && e.Kind == sexp.List && len(e.Items) == 0:
	case !f.holdsNodes || t.Kind() == reflect.Slice:
		if text, ok := terminalText(e); !ok || !setTerminal(target, text) {
			r.log.Errorf(e.Span, "expected %s here", f.valueSyntax(t))
		}
	case f.binds:
		n = r.binder(e, t)
	default:
		n = r.node(e, t)
	}
	if n != nil {
		target.Set(reflect.ValueOf(n))
	}
}

// terminalText gives the text of a word, a string or a list of the pieces of a string.
func terminalText(e *sexp.Expr) (text string, ok bool) {
	if e.Kind != sexp.List {
		return e.Text, true
	}
	var whole strings.Builder
	for _, piece := range e.Items {
		if piece.Kind != sexp.String {
			return "", false
		}
		whole.WriteString(piece.Text)
	}
	return whole.String(), len(e.Items) > 0
}

func setTerminal(target reflect.Value, text string) (ok bool) {
	switch pointer := target.Addr().Interface().(type) {
	case *source.Pos:
		_, err := fmt.Sscanf(text+"\n", "@%d:%d\n", &pointer.Line, &pointer.Column)
		return err == nil && pointer.Line > 0 && pointer.Column > 0
	case encoding.TextUnmarshaler:
		return pointer.UnmarshalText([]byte(text)) == nil
	}
	switch {
	case target.Kind() == reflect.String:
		target.SetString(text)
		return true
	case target.Kind() == reflect.Bool:
		target.SetBool(text == "true")
		return text == "true" || text == "false"
	case target.CanInt():
		n, err := strconv.ParseInt(text, 10, target.Type().Bits())
		target.SetInt(n)
		return err == nil
	case target.CanUint():
		n, err := strconv.ParseUint(text, 10, target.Type().Bits())
		target.SetUint(n)
		return err == nil
	case target.CanFloat():
		x, err := strconv.ParseFloat(text, target.Type().Bits())
		target.SetFloat(x)
		return err == nil
	}
	return false
}
