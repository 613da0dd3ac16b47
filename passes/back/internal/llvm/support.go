package llvm

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

//go:embed support.ll
var supportText string

// runtime calls a function of support.ll.
func (f *function) runtime(name string, result types.Type, args ...value.Value) *ir.InstCall {
	return f.NewCall(f.declared(name, signature(result, args)), args...)
}

func (m *module) declared(name string, sig *types.FuncType) *ir.Func {
	if m.support[name] == nil {
		m.support[name] = &ir.Func{GlobalIdent: ir.GlobalIdent{GlobalName: name}, Sig: sig}
	}
	return m.support[name]
}

// A piece is a paragraph of support.ll. It defines the first symbol that it mentions, or else
// the metadata.
type piece struct {
	text    string
	symbols []string
}

var pieces = sync.OnceValue(func() (all []piece) {
	symbol := regexp.MustCompile(`@[\w.]+`)
	for _, text := range strings.Split(strings.TrimSpace(supportText), "\n\n")[1:] {
		all = append(all, piece{text, symbol.FindAllString(text, -1)})
	}
	return all
})

// supportFor gives the part of support.ll that a module needs.
func supportFor(called map[string]*ir.Func, usesMetadata bool) string {
	var text strings.Builder
	var mentioned []string
	for _, p := range pieces() {
		var needed bool
		if len(p.symbols) == 0 {
			needed = usesMetadata || strings.Contains(text.String(), "!tbaa")
		} else {
			needed = called[p.symbols[0][1:]] != nil || slices.Contains(mentioned, p.symbols[0])
		}
		if needed {
			text.WriteString("\n" + p.text + "\n")
			mentioned = append(mentioned, p.symbols...)
		}
	}
	return strings.TrimSuffix(text.String(), "\n")
}
