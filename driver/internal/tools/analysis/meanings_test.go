package analysis

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/passes"
)

var update = flag.Bool("update", false, "write meanings.txt")

// comments finds the comment on each type of lang, and on each operation of Core under its keyword or kind.
func comments(t *testing.T) map[string]string {
	found := map[string]string{}
	paths, _ := filepath.Glob("../../../../lang/*/*.go")
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		var group *ast.CommentGroup
		text := func(own *ast.CommentGroup) string {
			if own == nil {
				own = group
			}
			return strings.Join(strings.Fields(own.Text()), " ")
		}
		ast.Inspect(file, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.GenDecl:
				group = n.Doc
			case *ast.TypeSpec:
				found[file.Name.Name+"."+n.Name.Name] = text(n.Doc)
			case *ast.ValueSpec:
				if keyword := firstString(n); file.Name.Name == "core" && n.Names[0].IsExported() && keyword != "" {
					found["core.Prim "+keyword] = text(n.Doc)
				}
			}
			return true
		})
	}
	return found
}

func firstString(spec *ast.ValueSpec) string {
	for n := range ast.Preorder(spec) {
		if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING {
			text, _ := strconv.Unquote(literal.Value)
			return text
		}
	}
	return ""
}

func TestTheMeaningsAreCurrent(t *testing.T) {
	all, lines := comments(t), map[string]bool{}
	for _, frontEnd := range passes.FrontEnds {
		for _, p := range slices.Concat(pipeline.Named(frontEnd), passes.X86) {
			p.To.HasForm(func(n form.Node) bool {
				if all[goName(n)] == "" {
					t.Errorf("the form %s has no comment", goName(n))
				}
				for _, key := range keysOf(n) {
					if all[key] != "" {
						lines[fmt.Sprintf("%s\t%s\n", key, all[key])] = true
					}
				}
				return false
			})
		}
	}
	want := strings.Join(slices.Sorted(maps.Keys(lines)), "")
	if *update {
		if err := os.WriteFile("meanings.txt", []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if meaningsText != want {
		t.Error("meanings.txt is stale: run make generate")
	}
}
