package ltcl

import (
	"maps"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var internStrings = pass.New(pass.Info{
	Name: "intern-strings", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Keep only the identity of a string, and look its text up to print it",
	Purpose: `
No operation of ltcl makes a string, so all of them are in the source. A string can then be just its
identity, which fits in the word with its tag. It has no count, and ? is one comparison:

    (construct value string 2L (text "up"))  =>  (construct value string 2)

    (case string ((identity.1 long) (bytes.1 ...))       (case string ((index.1 int))
      (write-text bytes.1))                          =>    (let (bytes.1 ...) (call string-text index.1))
                                                           (write-text bytes.1))`,
	Example: pass.Ltcl(`
def show(word) { call println(word) }
call show("up")`),
}, internAllStrings)

// mostStrings bounds the table, which has a place for every identity up to the greatest.
const mostStrings = 1 << 16

func internAllStrings(p *core.Program) *core.Program {
	texts := literalStrings(p)
	if len(texts) == 0 || ltcl.ClosureArity(p) < 0 || len(p.Data) > 1 {
		return p
	}
	lookUp, isNeeded := core.FunctionNames(p).Fresh("string-text"), false
	p = form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Case:
			if n.Name == ltcl.StringCase {
				return &core.Case{Name: n.Name, Fields: []core.Type{core.Int}}
			}
		case *core.Construct:
			if n.Case == ltcl.StringCase {
				return tag(n.Case, integer(int(n.Args[0].(*core.Const).Bits)))
			}
		case *core.Arm:
			if n.Case == ltcl.StringCase {
				var b core.Builder
				index, used := core.NewVar("index", core.Int), core.FreeVars(n.Body)
				if slices.Contains(used, n.Fields[0]) {
					b.Bind(n.Fields[:1], core.Convert(core.Int, core.Long).Of(index))
				}
				if slices.Contains(used, n.Fields[1]) {
					b.Bind(n.Fields[1:], &core.Call{Func: lookUp, Args: []core.Expr{index}})
					isNeeded = true
				}
				return &core.Arm{Case: n.Case, Fields: []*core.Var{index}, Body: core.Prepend(b.Stmts, n.Body)}
			}
		}
		return n
	})
	if !isNeeded {
		return p
	}
	return p.WithFunctions(append(slices.Clone(p.Functions), textTable(lookUp, texts)))
}

// literalStrings gives the text of each identity. It gives nothing for an edited dump that makes a
// string in some other way.
func literalStrings(p *core.Program) map[int]string {
	texts, allLiteral := map[int]string{}, true
	form.Each(p, func(e *core.Construct) {
		if e.Case != ltcl.StringCase || len(e.Args) != 2 {
			return
		}
		identity, isConst := e.Args[0].(*core.Const)
		text, isText := e.Args[1].(*core.Text)
		if !isConst || !isText || identity.Bits >= mostStrings {
			allLiteral = false
			return
		}
		earlier, seen := texts[int(identity.Bits)]
		texts[int(identity.Bits)], allLiteral = text.Bytes, allLiteral && (!seen || earlier == text.Bytes)
	})
	if !allLiteral {
		return nil
	}
	return texts
}

// textTable is the function from an identity to its text, which it cuts out of all the texts in a row.
func textTable(name form.Name, texts map[int]string) *core.Function {
	var all strings.Builder
	starts := &core.List{Elem: core.Int, Items: []core.Expr{integer(0)}}
	for identity := range slices.Max(slices.Collect(maps.Keys(texts))) + 1 {
		all.WriteString(texts[identity])
		starts.Items = append(starts.Items, integer(all.Len()))
	}
	var b core.Builder
	index, table := core.NewVar("index", core.Int), b.Let("starts", &core.ListType{Elem: core.Int}, starts)
	start, end := core.ListGet.Of(table, index), core.ListGet.Of(table, core.Add.On(core.Int).Of(index, integer(1)))
	text := core.ListDrop.Of(core.ListTake.Of(&core.Text{Bytes: all.String()}, end), start)
	return &core.Function{Name: name, Params: []*core.Var{index}, Result: core.TextType, Body: b.Finish(text)}
}
