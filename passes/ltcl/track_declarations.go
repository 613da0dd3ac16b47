package ltcl

import (
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// TrackDeclarations decides which variable each use means.
var TrackDeclarations = pass.Sequence(pass.Info{
	Name: "track-declarations", From: ltcl.Scoped, To: ltcl.Declared,
	Summary: "Decide which candidate each use means, and keep a flag where only a run can tell",
	Purpose: `
Nearly always it is plain which declarations have run by the time of a use, and the lookup becomes a
variable. Where it is not, the variable gets a flag that its declarations set and such uses test:

    (when c (declare n.2 5))          (set n-declared.1 false)
    (lookup n n.2 n.1)          =>    (when c (block (set n.2 5) (set n-declared.1 true) n.2))
                                      (if n-declared.1 n.2 n.1)`,
	Example: pickExample,
}, narrowLookups, insertFlags)

var pickExample = pass.Ltcl(`
var n = 1
def pick(own) {
  if (own) { var n = 5 }
  n
}
call println(call pick(0 < 1))`)
