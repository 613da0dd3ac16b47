package toolchain

import (
	"path/filepath"
	"strconv"
	"strings"
)

// chosenPasses is what opt runs at -O2 on the compiler's own IR. LLVM's list for C takes three times
// as long, and the benchmarks run no faster for it: it simplifies each function again wherever it is
// inlined, and it unrolls loops whose every turn has a check that may leave them.
const chosenPasses = "" +
	// Put the fast paths in place, and fold what their constant operands decide.
	"always-inline,function(simplifycfg,early-cse)," +
	// Carry constants across calls, inline, and find the functions that are pure.
	"ipsccp,globalopt,deadargelim,cgscc(inline,function-attrs)," +
	// Then, once for each function: simplify, and drop the tests that earlier ones answer;
	"function(instcombine,early-cse<memssa>,jump-threading,correlated-propagation,simplifycfg," +
	// move out of each loop the values and the tests that do not change in it;
	"loop-mssa(licm,loop-rotate,licm,simple-loop-unswitch<nontrivial>)," +
	// widen its counters, and drop the bounds checks that they cannot fail;
	"simplifycfg,loop(indvars)," +
	// and remove the loads and stores that are left over.
	"gvn,jump-threading,dse,adce,simplifycfg<hoist-common-insts;sink-common-insts>)," +
	"globaldce"

// passes gives chosenPasses, with one more for a dynamically typed program: the inliner sees what a
// constant argument saves only once a tag and its field are compared as one word.
func (t Toolchain) passes() string {
	if t.irIsDynamic {
		return strings.Replace(chosenPasses, "ipsccp", "function(instcombine),ipsccp", 1)
	}
	return chosenPasses
}

// spelledFor writes a list of passes as a version of LLVM, such as 19.1.7, needs it.
func spelledFor(version, passes string) string {
	major, _, _ := strings.Cut(version, ".")
	if n, err := strconv.Atoi(major); err == nil && n < 18 {
		return passes
	}
	// Named in a list, instcombine would stop the build if a second run could find more.
	return strings.ReplaceAll(passes, "instcombine", "instcombine<no-verify-fixpoint>")
}

// ForCompiledIR gives a toolchain for IR that the compiler's own passes wrote. IR from another hand
// may count on any of LLVM's passes.
func (t Toolchain) ForCompiledIR(isDynamic bool) *Toolchain {
	t.irIsOurs, t.irIsDynamic = true, isDynamic
	return &t
}

// choosesPasses reports whether LLVM is to run only what pays.
func (b build) choosesPasses() bool { return b.irIsOurs && b.level == "-O2" }

// compileWithChosenPasses reports whether it made the product. It cannot if opt or llc is missing or
// broken, if they are of two versions, or if theirs has other names for the passes.
func (b build) compileWithChosenPasses(product Product) bool {
	b.Toolchain = b.withOpt()
	return b.opt != "" && b.compileIR(product, "-passes="+b.passes(), briskLLC...) == nil
}

// withOpt gives the toolchain with the opt and llc that were installed with its clang, if there are
// any, since clang cannot be given a list of passes.
func (t Toolchain) withOpt() *Toolchain {
	if t.clang == "" || isWrapper(t.clang) {
		return &t
	}
	home, _ := filepath.EvalSymlinks(t.clang) // which isWrapper has done without error
	opt, noOpt := look(filepath.Join(filepath.Dir(home), "opt"))
	llc, noLLC := look(filepath.Join(filepath.Dir(home), "llc"))
	if noOpt == nil && noLLC == nil {
		t.opt, t.llc = opt, llc
	}
	return &t
}

// briskLLC spares llc a second check of the IR, and a way of tracking variables that is slow on a
// long function even if it has none.
var briskLLC = []string{"-disable-verify", "-experimental-debug-variable-locations=false"}

// withoutLoopGrowth is the nearest that clang alone comes to chosenPasses.
var withoutLoopGrowth = []string{"-fno-unroll-loops", "-fno-vectorize", "-fno-slp-vectorize"}
