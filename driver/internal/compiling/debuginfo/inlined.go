package debuginfo

import (
	"github.com/llir/llvm/ir/metadata"

	"albsc/lang/source"
)

// mostInlined bounds the nesting, since a long chain of actions can be inlined thousands deep.
const mostInlined = 16

// location describes a place in a scope of the function, with the calls that passes have inlined on the way to it.
func (f *function) location(scope metadata.Field, span source.Span, depth int) *metadata.DILocation {
	span.End = source.Pos{}
	key := locationKey{scope, span, depth}
	if f.locations[key] == nil {
		node := locationIn(scope, span)
		if span.InlinedAt != nil {
			caller := *span.InlinedAt
			if depth == mostInlined {
				caller = source.Span{}
			}
			node.Scope, node.InlinedAt = f.inlinedFunction(f.FunctionAt(span.Start)), f.location(scope, caller, depth+1)
		}
		f.locations[key] = define(f.description, node)
	}
	return f.locations[key]
}

type locationKey struct {
	scope metadata.Field
	span  source.Span
	depth int
}

func (d *description) inlinedFunction(name string) *metadata.DISubprogram {
	if d.inlinedFunctions[name] == nil {
		d.inlinedFunctions[name] = define(d, &metadata.DISubprogram{
			Distinct: true, Name: name, Scope: d.file, File: d.file, Type: d.signature, Unit: d.unit, IsDefinition: true, IsOptimized: true,
		})
	}
	return d.inlinedFunctions[name]
}
