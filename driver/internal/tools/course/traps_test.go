package course

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// spoilt is the reference pass, made to break one thing that its handout says.
type spoilt struct {
	says          string // words of the handout
	caughtBy      string // a built-in case
	input, output edit   // either may be nil
}

func inputs(says, caughtBy, pattern, template string) spoilt {
	return spoilt{says, caughtBy, rewrite(pattern, template), nil}
}

func outputs(says, caughtBy, pattern, template string) spoilt {
	return spoilt{says, caughtBy, nil, rewrite(pattern, template)}
}

func spells(says, caughtBy, expression, replacement string) spoilt {
	return spoilt{says, caughtBy, nil, replace(expression, replacement)}
}

// An answer that lacks a check is made by mending, in the input, just what the check would find.
var spoiltAnswers = map[string][]spoilt{
	"desugar-strings": {
		spells("A space, a parenthesis", "spaces-and-brackets", `'\\x20'`, `' '`),
		spells("A space, a parenthesis", "spaces-and-brackets", `'\\x28'`, `'('`),
		spells("A space, a parenthesis", "spaces-and-brackets", `'\\x3b'`, `';'`),
		spells("A space, a parenthesis", "escapes", `'\\x22'`, `'"'`),
		spells("is a byte", "beyond-ascii", `'\\xce'\s+'\\xbb'`, `'\xbb'`),
		{"in the dump is one byte", "escapes", replace(`\\t`, `\\t`), nil},
		{"is two.", "escapes", replace(`\\\\n`, `\n`), nil},
		inputs("A long string", "long", `(string (?first *rest))`, `(string ?first)`),
		outputs("A bare `(list)`", "empty", `(list-of chr)`, `(list)`),
		spells("can also be the name of a variable", "a-name-like-the-keyword", `param string`, `param list-of`),
	},
	"resolve-scopes": {
		inputs("visible everywhere", "called-above", `(program (do *use) (define ?f *code))`, `(program (do *use))`),
		inputs("from the end of its declaration", "in-its-own-value", `(let n int (+ n 1))`, `(let n int 1)`),
		inputs("from the end of its declaration", "local-function-below", `(block (let *x) (define *f) *rest)`, `(block (define *f) (let *x) *rest)`),
		inputs("from the end of its declaration", "declared-below", `(program (define *f) (let *x))`, `(program (let *x) (define *f))`),
		inputs("to the end of its block", "scope-has-ended", `(if true (block *steps) *else)`, `(let n int 1)`),
		outputs("visible in its own body", "sees-itself", `(call from.1 (+ *a))`, `(call (global from) (+ *a))`),
		inputs("are one scope", "twice-in-one-scope", `(block (let n *x) *rest)`, `(block *rest)`),
		inputs("Every other block opens", "from-the-other-branch", `(if ?c (block *a) (block *b))`, `(if ?c (block *a *b) (block))`),
		outputs("completes that declaration", "local-pair", `(block *a (define right.1 *code) *b)`,
			`(block *a (declare (?new (fn (int) chr))) (define ?new *code) *b)`),
		{"in the same scope", "declared-in-an-outer-scope", nil,
			rewrite(`(block (declare (scale.2 ?t)) *rest)`, `(block *rest)`).then(rewrite(`scale.2`, `scale.1`))},
		inputs("is not visible", "never-declared", `total`, `0`),
		inputs("is not visible", "assigns-an-unknown-name", `(set total ?e)`, `(let total int ?e)`),
		inputs("twice in one scope", "two-globals", `(program (let *a) (let *b))`, `(program (let *b))`),
		inputs("twice in one scope", "two-functions", `(program (define *a) (define *b))`, `(program (define *b))`),
		inputs("twice in one scope", "two-parameters", `((param n ?t) (param n ?t))`, `((param m ?t) (param n ?t))`),
		inputs("assigns to a defined function", "assigns-a-function", `(set one ?e)`, `(do ?e)`),
		inputs("assigns to a defined function", "assigns-a-local-function", `(set one ?e)`, `(do ?e)`),
		outputs("Resolve the value first", "initialiser-sees-outer", `(let (?x int) (* n.1 10))`, `(let (?x int) (* ?x 10))`),
		outputs("When a block ends", "scope-ends", `(rtn n.1)`, `(rtn n.2)`),
		spells("a word of its own", "block-at-the-top", `n\.2`, "n.1"),
		outputs("comes too early", "read-too-early", `(declare-global ?g ?t ?place)`, `(declare-global ?g ?t)`),
		outputs("comes too early", "called-too-early", `(define ?f ?place ?code)`, `(define ?f ?code)`),
		outputs("Not every word is a name", "names-like-keywords", `(list int)`, `((global list) int)`),
		outputs("of a chain", "set-in-branches", `(if ?c ?then (if ?d ?second ?last))`, `(if ?c ?then ?last)`),
	},
	"infer": {
		outputs("is first converted", "characters-count", `(convert chr int ?e)`, `?e`),
		inputs("take `int` or `flt`", "sum-of-truths", `(+ true false *place)`, `(| true false)`),
		inputs("take `int` or `flt`", "negated-truth", `(negate true)`, `true`),
		inputs("also joins lists", "difference-of-lists", `(- (list *a) (list *b))`, `(+ (list *a) (list *b))`),
		inputs("take `bln`", "and-of-numbers", `(& 1 0)`, `(* 1 0)`),
		inputs("take `bln`", "not-of-a-number", `(! 1)`, `0`),
		inputs("has no function in it", "compares-functions", `(== (global f) (global f))`, `true`),
		inputs("has no function in it", "compares-lists-of-functions", `(list (global f))`, `(list)`),
		inputs("has no function in it", "prints-a-list-of-functions", `(list (global f))`, `(list)`),
		inputs("has no function in it", "prints-a-function", `(call (builtin print) (global f))`, `void`),
		inputs("is not `void`", "prints-void", `(call (builtin print) (call *f))`, `(call *f)`),
		inputs("Casts go between", "cast-of-a-truth", `(cast int true *place)`, `1`),
		inputs("Casts go between", "cast-to-a-truth", `(cast bln 1 *place)`, `true`),
		inputs("Casts go between", "cast-of-a-character-to-flt", `(cast flt 'a' *place)`, `97.0`),
		inputs("between lists of those", "cast-of-a-list-of-truths", `(list true)`, `(list 1)`),
		inputs("further arguments go to its result", "too-many-arguments", `(call ?f 1 2)`, `(call ?f 1)`),
		inputs("all its arguments at once", "list-given-too-few", `(call (list ?f) 1)`, `(call (list ?f) 1 1)`),
		outputs("nothing decides is `int`", "empty-without-context", `(print (list int) (list-of int))`, `(print (list chr) (list-of chr))`),
		outputs("from the rest of the statement", "empty-from-the-declaration", `(list-of flt)`, `(list-of int)`),
		inputs("drops a function", "drops-a-function", `(do (call ?f 1))`, `(do (call ?f 1 1))`),
		inputs("do not agree", "compares-two-types", `2.0`, `2`),
		inputs("do not agree", "wrong-value", `1.5`, `1`),
		inputs("do not agree", "wrong-assignment", `true`, `1`),
		inputs("do not agree", "head-of-a-number", `(call (builtin head *place) 1)`, `1`),
		outputs("with the index first", "two-meanings", `listGetFlipped`, `listGet`),
		outputs("of a comparison is the type of its operands", "each-type", `(< ?t ?a ?b)`, `(< bln ?a ?b)`),
		outputs("on lists is the list type", "literals", `(+ (list ?t) *rest)`, `(+ ?t *rest)`),
		outputs("the type comes from the right", "empty-from-the-right", `(+ ?t (list-of chr) ?b)`, `(+ ?t (list-of int) ?b)`),
		outputs("moves to the end", "cast-fails-in-place", `(convert int chr ?e ?place)`, `(convert int chr ?e)`),
		outputs("inside a lambda too", "library-as-a-value", `(rtn (/ int ?a ?b ?place))`, `(rtn (/ int ?a ?b))`),
		outputs("unless a function is wanted", "input-as-a-value", `(lambda () ?t (block (rtn (input chr))))`, `(input chr)`),
		outputs("has had both its arguments evaluated", "logic-as-a-value", `(call (lambda ?ps bln (block (rtn (& *r)))) ?a ?b)`, `(& bln ?a ?b)`),
		outputs("has had both its arguments evaluated", "logic-as-a-value", `(call (lambda ?ps bln (block (rtn (| *r)))) ?a ?b)`, `(| bln ?a ?b)`),
		outputs("still have two meanings", "two-meanings-as-values", `(rtn (listGetFlipped *rest))`, `(rtn (listGet *rest))`),
		outputs("still have two meanings", "two-meanings-as-values", `(rtn (listInsert ?t ?x ?xs *rest))`, `(rtn (listAdd ?t ?x ?xs))`),
		outputs("more arguments than it takes", "builtin-given-too-many", `(call (head *args) ?more)`, `(head *args)`),
	},
	"uncurry-calls": {
		outputs("they run at each later call", "argument",
			`(begin *lets (lambda ?params ?result (block *body)))`, `(lambda ?params ?result (block *lets *body))`),
		outputs("or never", "never-called", `(begin *lets (lambda ?params ?result (block *body)))`, `(lambda ?params ?result (block *lets *body))`),
		outputs("in that order", "callee-first", `(begin ?callee ?given ?lambda)`, `(begin ?given ?callee ?lambda)`),
		outputs("the first call runs before", "first-call-runs-first",
			`(apply (apply *first) (apply *later))`, `(begin (let (?new int) (apply *later)) (apply (apply *first) ?new))`),
		outputs("is not passed on", "no-parameters", `(apply ?f)`, `(apply ?f void)`),
		outputs("does use up one argument", "after-void", `(apply (apply ?f) *args)`, `(apply (apply ?f) void *args)`),
		outputs("even when the result is `void`", "void-tail-calls", `(lambda ?params void (block (rtn ?e)))`, `(lambda ?params void (block (do ?e)))`),
		outputs("in the bodies of lambdas", "inside-a-lambda", `(lambda ?ps ?t (block (rtn (apply *call))))`, `(lambda ?ps ?t (block (rtn (call *call))))`),
		outputs("above its definition", "defined-below", `(program (do (print int (apply *call))) *rest)`, `(program (do (print int (call *call))) *rest)`),
		outputs("is a list of functions", "each", `apply-each`, `apply`),
		outputs("left over go to the result", "each-then-each", `(apply-each (apply-each *first) *more)`, `(apply-each *first *more)`),
	},
	"normalize": {
		outputs("from left to right", "left-to-right",
			`(block (let ?x (call ?f ?a)) (let ?y (call ?f ?b)) *rest)`, `(block (let ?y (call ?f ?b)) (let ?x (call ?f ?a)) *rest)`),
		outputs("must stay inside it", "untaken", `(if ?c (block *steps ?last) false)`, `(block *steps (let (?new bool) ?last) (if ?c ?new false))`),
		outputs("or a lambda computes", "inside-a-lambda", `(lambda ?params ?t (block (let ?x (call loud a.1)) *rest))`,
			`(block (let ?x (call loud a.1)) (lambda ?params ?t (block *rest)))`),
		outputs("Do not name a call in tail position", "tail-calls", `(function ?f ?params int (block *a (if ?c ?then (block *b (call ?f *args)))))`,
			`(function ?f ?params int (block *a (if ?c ?then (block *b (let (?new int) (call ?f *args)) ?new))))`),
		outputs("are not atoms", "globals-and-texts", `(int+ base.1 ?b)`, `(int+ (global base) ?b)`),
		outputs("are not atoms", "globals-and-texts", `(call size text.1)`, `(call size (text "four"))`),
		outputs("is a name", "globals-and-texts", `(set-global base ?e)`, `(block (let (?new int) base) (set-global ?new ?e))`),
		outputs("is a type", "list-items", `(list int ?first *rest)`, `(block (let (?new int) int) (list ?new ?first *rest))`),
		outputs("(the function too)", "computed-function", `(block (let (?f ?t) (call pick 1)) ?a (let ?x (apply ?f ?b)) *rest)`,
			`(block ?a (let ?x (apply (call pick 1) ?b)) *rest)`),
		outputs("the conditions of", "failure-with-operands", `(check both.1 ?fail)`, `(check (bool-and at-least.1 less.1) ?fail)`),
		outputs("the conditions of", "paths-meet", `(block (let (?c bool) ?test) (if ?c *branches))`, `(if ?test *branches)`),
	},
	"closure-convert": {
		outputs("The first parameter is the closure", "one-variable", `(function ?f ((self.1 ?t) ?n) *rest)`, `(function ?f (?n (self.1 ?t)) *rest)`),
		outputs("is the first statement", "its-own-variables", `(block (open-closure *x) ?second *rest)`, `(block ?second (open-closure *x) *rest)`),
		outputs("in the order in which", "order-matters", `(make-closure ?code ?a ?b)`, `(make-closure ?code ?b ?a)`),
		outputs("are never captured", "globals-are-not-captured", `(make-closure ?code)`, `(make-closure ?code base)`),
		outputs("of a `function`, a `lambda` and a `point`", "captures-where-paths-meet", `(make-closure ?code step.3)`, `(make-closure ?code)`),
		outputs("what the lambdas inside it need", "through-two-levels",
			`(block (open-closure ?self (?x ?t)) (let ?inner (make-closure ?code ?x *others)) ?result)`,
			`(block (let ?inner (make-closure ?code ?x *others)) ?result)`),
		outputs("is not free in it", "its-own-variables", `(make-closure ?code limit.1)`, `(make-closure ?code limit.1 doubled.1)`),
		{"Capture each variable once", "order-matters", nil, rewrite(`(make-closure ?code ?a ?b)`, `(make-closure ?code ?a ?b ?a)`).
			then(rewrite(`(open-closure ?self ?a ?b)`, `(open-closure ?self ?a ?b ?a)`))},
		outputs("Uses hide in", "used-only-to-fail", `(fail ?place ?text total.1)`, `(fail ?place ?text outer.1)`),
		outputs("as the whole result", "one-word-two-types", `(block (open-closure ?self (?x ?t)) ?x)`, `?x`),
		outputs("Keep a table of types for each", "one-word-two-types", `(open-closure ?self (n.1 flt))`, `(open-closure ?self (n.1 int))`),
		spells("needs a word that the lambda does not use", "names-like-the-closure", `self\.2`, "self.1"),
		outputs("must be variables or literals", "tail-calls", `(block *a (let (?f ?t) (make-closure *c)) *b (call pass ?f ?n))`,
			`(block *a *b (call-closure (make-closure *c) ?n))`),
		outputs("in tail position if it was", "tail-calls", `(function pass ?params int ?call)`, `(function pass ?params int (block (let (?new int) ?call) ?new))`),
	},
	"flatten-lists": {
		spells("need not start at slot 0", "tail-of-tail", `(\(buffer-get \S+) [^\s()]*start\.\d+`, "$1 0"),
		outputs("Use the buffer and the start", "old-versions-last", `(block *a (let (?b ?t) (?s int) (buffer-push-back ?old *r)) (let ?x (tuple ?b ?s ?n)) *c)`,
			`(block *a (let (?b ?t) (?s int) (buffer-push-back ?old *r)) (let ?x (tuple ?old ?s 1)) *c)`),
		outputs("and the start that it gives back", "at-the-front", `(let ?b (?s int) (buffer-push-front ?old ?start *r))`,
			`(let ?b (?s int) (block (let (?new (buffer int)) (?other int) (buffer-push-front ?old ?start *r)) (tuple ?new ?start)))`),
		outputs("work out the new length", "at-the-back", `(tuple ?b start.1 3)`, `(tuple ?b start.1 2)`),
		outputs("must still be variables or literals", "lists-of-lists", `(tuple buffer.1 0 1)`, `(tuple (buffer int 1) 0 1)`),
		outputs("an empty list as an expression", "lists-of-lists", `(let ?b (buffer int))`, `(let ?b (tuple (buffer int) int int))`),
		outputs("hide inside other types", "lists-of-lists", `(buffer (tuple (buffer int) int int))`, `(buffer (list int))`),
		outputs("hide inside other types", "in-globals-and-closures", `(fn ?params (tuple (buffer int) int int))`, `(fn ?params (list int))`),
		outputs("hide inside other types", "in-globals-and-closures", `(global table ?t)`, `(global table (list int))`),
		{"is in bytes", "text", replace(`λ`, "l"), nil},
		inputs("its pieces joined", "text", `(text (?first *rest))`, `(text ?first)`),
		outputs("with different types", "one-word-two-types", `(let (?b (buffer flt)) ?start ?length xs.1)`, `(let (?b (buffer int)) ?start ?length xs.1)`),
	},
	"insert-refcounts": {
		outputs("Each branch must give up", "used-in-one-branch", `(if ?c (block (release ?x) *rest) ?else)`, `(if ?c (block *rest) ?else)`),
		outputs("A parameter or a result", "never-used", `(block (release xs-buffer.1) *rest)`, `(block *rest)`),
		spells("A parameter or a result", "dropped-result", `\(release unused\S+\)`, ""),
		outputs("handed over twice", "twice-in-one-call", `(block (retain ?b) (let *x (buffer-concat *args)) *rest)`, `(block (let *x (buffer-concat *args)) *rest)`),
		outputs("handed over twice", "item-twice", `(block *a (retain ?b) (retain ?b) *c)`, `(block *a (retain ?b) *c)`),
		outputs("Retain an item before", "item-outlives-its-list", `(block *a (retain ?x) (release ?b) *c)`, `(block *a (release ?b) (retain ?x) *c)`),
		outputs("a captured value before", "capture-outlives-its-closure", `(block *a (retain ?x) (release self.1) *c)`, `(block *a (release self.1) (retain ?x) *c)`),
		outputs("must stay the first statement", "captured-list", `(block (open-closure *x) *rest)`, `(block (retain self.1) (open-closure *x) (release self.1) *rest)`),
		outputs("Nothing can follow a tail call", "leaves-it-behind", `(block *a (release ?b) *c (call spin *args))`,
			`(block *a *c (let (?new int) (call spin *args)) (release ?b) ?new)`),
		outputs("must be followed by a release", "after-the-last-use", `(block *a (let (?x ?t) (buffer-get *get)) (release ?b) ?x)`, `(block *a (buffer-get *get))`),
		outputs("release what was bound since", "left-behind-at-a-jump", `(block (release ?b) (jump *to))`, `(jump *to)`),
		outputs("is the point's to release", "handed-over-at-a-jump", `(block *a (retain ?b) (jump *to))`, `(block *a (retain ?b) (release ?b) (jump *to))`),
		outputs("owns its parameters too", "handed-over-at-a-jump", `(point ?p ?params (block (release ?b) *rest))`, `(point ?p ?params (block *rest))`),
		spells("the closure that its code is given", "captured-list", `\(release self\.1\)`, ""),
		outputs("(the closure too)", "captured-list", `(block *a (retain f.1) *b)`, `(block *a *b)`),
		outputs("`jump`, `set-global`", "stored-and-kept", `(block *a (retain ?b) (do (set-global ?g ?b)) *c)`, `(block *a (do (set-global ?g ?b)) *c)`),
		outputs("the cell is borrowed", "defined-late", `(do (cell-set ?c ?v))`, `(do (block (retain ?c) (cell-set ?c ?v)))`),
		outputs("the value handed over", "defined-late", `(do (cell-set ?c ?v))`, `(do (block (do (cell-set ?c ?v)) (release ?v) (unit)))`),
		outputs("| is borrowed |", "defined-late", `(block *a (let (?x ?t) (cell-get ?c)) (retain ?x) *b)`, `(block *a (let (?x ?t) (cell-get ?c)) *b)`),
		outputs("| is borrowed |", "global", `(block *a (retain table-buffer.1) (tuple *parts))`, `(block *a (tuple *parts))`),
		outputs("`buffer-end`, `write-bytes`", "lent-to-the-last-step", `(do (write-bytes ?b *r))`, `(do (block (retain ?b) (write-bytes ?b *r)))`),
		outputs("`text-buffer`, `read-bytes`", "input-and-arguments", `(block *a (let ?n (buffer-end ?b)) (release ?b) *c)`, `(block *a (let ?n (buffer-end ?b)) *c)`),
		outputs("`make-closure`, `buffer`", "grown-and-kept", `(block *a (retain ?b) (let *x (buffer-push-back *r)) *c)`, `(block *a (let *x (buffer-push-back *r)) *c)`),
		outputs("a bare variable as a value", "needed-after-the-branches", `(block (retain ?b) (tuple *parts))`, `(tuple *parts)`),
	},
	"explicate-control": {
		outputs("starts at the first point", "if", `(blocks ?start ?then ?else)`, `(blocks ?then ?start ?else)`),
		outputs("from one above it", "chosen", `(blocks ?start ?then ?else ?after)`, `(blocks ?start ?after ?then ?else)`),
		outputs("is a plain operation", "chosen", `(blocks (point ?p () (if ?c *jumps)) ?then ?else (point ?after (?x) ?rest))`,
			`(blocks (point ?p () (block (let ?x (if ?c 100 1)) ?rest)))`),
		outputs("stay as they are", "checks", `(block *a (check *c) *b)`, `(block *a *b)`),
		outputs("every path from the start", "computed-arguments", `(int* a.3 100)`, `(int* a.1 100)`),
		outputs("cannot both bind the result", "chosen", `(blocks ?start (point ?a () (jump ?p ?x)) (point ?b () (jump ?p ?y)) (point ?p (?v) ?rest))`,
			`(blocks ?start (point ?a () (block (let ?v ?x) (jump ?p))) (point ?b () (block (let ?v ?y) (jump ?p))) (point ?p () ?rest))`),
		outputs("Copying the rest", "chosen", `(blocks ?start (point ?a () (jump ?p ?x)) (point ?b () (jump ?p ?y)) (point ?p (?v) ?rest))`,
			`(blocks ?start (point ?a () (block (let ?v ?x) ?rest)) (point ?b () (block (let ?v ?y) ?rest)))`),
		outputs("may bind several variables", "several-values", `(jump ?p ?first ?second *rest)`, `(jump ?p ?first)`),
		outputs("and a `do` none", "only-an-effect", `(block (do ?e) (jump ?p))`, `(block (do ?e) (jump ?p (unit)))`),
		outputs("name any other result first", "computed-in-a-branch", `(block *a (let (?x ?t) ?e) (jump ?p ?x))`, `(block *a (jump ?p ?e))`),
		outputs("gives a value without jumping", "early-return", `(point ?p () 10)`, `(point ?p () (jump rest.1))`),
		outputs("that nothing jumps to", "if", `(blocks ?start ?then ?else)`, `(blocks ?start ?then ?else (point ?new ((?other int)) ?other))`),
		outputs("must stay the last step", "tail-calls", `(block ?step (call odd ?n))`, `(block ?step (let (?new bool) (call odd ?n)) ?new)`),
		outputs("the first statement of the first", "in-a-closure", `(blocks (point ?p () (block (open-closure *x) *steps)) *rest)`,
			`(blocks (point ?new () (jump ?p)) (point ?p () (block (open-closure *x) *steps)) *rest)`),
	},
	"select-instructions": {
		spells("albsc_main()", "many-arguments", `(%\w+ = call fastcc i32 @fn\.program-start\(\)\s+ret i32) %\w+`, "$1 0"),
		spells("albsc_release_globals()", "in-a-global", `call fastcc void @fn\.program-end\(\)`, ""),
		spells("must take no stack", "to-each-other", `\b(must)?tail call`, "notail call"),
		spells("must name the block", "check-before-paths-meet", `%passed\.1 \]`, "%then.1 ]"),
		spells("of the lowest `int`", "lowest-by-minus-one", `(icmp eq i32 %b\.1), -1`, "$1, 0"),
		spells("are unsigned", "unsigned-and-unordered", `zext i8`, "sext i8"),
		spells("are unsigned", "constant-text", `icmp u([gl]t) i8`, "icmp s$1 i8"),
		spells("are unsigned", "lists-of-lists", `zext i1`, "sext i1"),
		spells("`fcmp une`", "unsigned-and-unordered", `fcmp une`, "fcmp one"),
		spells("are ordered", "unsigned-and-unordered", `fcmp o`, "fcmp u"),
		spells("LLVM refuses", "floats", `(?i)0x3FB99999A0000000`, "0.1"),
		spells("where counts are not explicit", "lists-of-lists", `(constant\S*text-buffer\S* = .*?)u0x10000000`, "${1}0"),
		spells("becomes `%%`", "failure", `%% 0`, `% 0\00`),
		spells("need quotes", "sum", `@"(fn\.print/int)"`, "@$1"),
		spells("apart from C's", "many-arguments", `internal (fastcc i32 @)fn\.main\b|(@)fn\.main\b`, "$1${2}main"),
		spells("Too few is a leak", "captures", `(i32 65000, i32) [1-9]\d*\)`, "$1 0)"),
		spells("too many is a crash", "list-of-closures", `(i32 65000, i32) 0\)`, "$1 1)"),
		spells("releases the old one", "defined-late", `(release-any\(i8\*) %old\.1`, "$1 %lambda.1"),
	},
	"compile-cases": {
		outputs("later rows must still be tried", "falls-out-of-a-case",
			`(when ?case ?payload (switch ?payload *arms (jump *row)))`, `(when ?case ?payload (switch ?payload *arms (no-match @1:1)))`),
		inputs("The first row that matches", "first-row-wins",
			`(cases *e (row (items *a) ?x) (row (items *b) ?y) *rest)`, `(cases *e (row (items *b) ?y) (row (items *a) ?x) *rest)`),
		outputs("looks only at a variable", "computed-value", `(let ?x ?e (switch ?x *arms))`, `(switch ?e *arms)`),
		outputs("cannot be copied as it is", "shared-row-with-variables",
			`(join (switch ?v (when ?c ?p (switch ?p ?arm (jump ?l))) (jump ?l)) (point ?l () ?body))`,
			`(join (switch ?v (when ?c ?p (switch ?p ?arm ?body)) ?body) (point ?l () 0))`),
		outputs("needs a `jump` to its point", "unreachable-row", `(switch ?v (equal 1 10) ?v)`, `(join (switch ?v (equal 1 10) ?v) (point ?new () 30))`),
		outputs("only in tail position", "inside-an-operand", `(where (define ?x ?place Int (switch ?v ?arm 1)) ?rest)`,
			`(join (where (define ?x ?place Int (switch ?v ?arm (jump ?new))) ?rest) (point ?new () 1))`),
		outputs("two arms for one case", "unreachable-row", `(switch ?v (equal 1 10) ?v)`, `(switch ?v (equal 1 10) (equal 1 20) ?v)`),
		outputs("of other `cases`", "inside-a-row", `(equal 0 (switch ?v (equal 0 ?a) ?b))`, `(equal 0 (cases ?v (row 0 ?a) (row (any) ?b)))`),
		outputs("stops at the place", "no-match", `(no-match ?place)`, `(no-match)`),
		outputs("| that value |", "reals", `(equal 0.25 ?body)`, `(equal 0.0 ?body)`),
	},
	"box-captured-variables": {
		unboxes("only a read inside it", "assigned-outside", "n.1"),
		unboxes("the other way round", "set-only-inside", "seen.1"),
		outputs("A read can come before", "set-only-inside", `(call @3:5 ?f (unbox ?x))`, `(call @3:5 ?f ?x)`),
		unboxes("through several lambdas", "through-two-levels", "n.1"),
		unboxes("of a `letrec`", "local-functions", "calls.1"),
		outputs("The value of a `set`", "assigned-inside-an-assignment", `(set-box ?a (set-box ?b ?e))`, `(set-box ?a (set ?b ?e))`),
		outputs("where the variable is bound", "two-closures",
			`(lambda ?params (set-box ?x ?value))`, `(lambda ?params (block (let ?new (box (unbox ?x))) (set-box ?new ?value)))`),
		outputs("can each have an", "one-word-two-functions", `(+ ?place n.1 1)`, `(+ ?place (unbox n.1) 1)`),
		outputs("is not a form", "of-a-lambda", `(lambda (step.1 n.1) ?body)`, `(lambda (step.1 (unbox n.1)) ?body)`),
		outputs("a parameter `x.1`", "of-a-function", `(function ?f (?p) (block (let ?x (box ?p)) *body))`, `(function ?f (?x) (block *body))`),
	},
}

// unboxes overlooks that a variable needs a box.
func unboxes(says, caughtBy, x string) spoilt {
	return spoilt{says, caughtBy, nil, rewrite(`(let `+x+` (box ?e))`, `(let `+x+` ?e)`).
		then(rewrite(`(unbox `+x+`)`, x)).then(rewrite(`(set-box `+x+` ?e)`, `(set `+x+` ?e)`))}
}

func (first edit) then(second edit) edit {
	return func(text string) string { return second(first(text)) }
}

// ruleOrTrap matches an item of a list in a handout.
var ruleOrTrap = regexp.MustCompile(`(?m)^(?:-|\d\.) .*(?:\n  .*)*`)

func inOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestEveryRuleAndTrapHasACase(t *testing.T) {
	for name, answers := range spoiltAnswers {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			e := exam(t, name, Options{})
			handout, cases := embedded(e.file(".md")), map[string]*testCase{}
			for _, rule := range ruleOrTrap.FindAllString(handout, -1) {
				if !slices.ContainsFunc(answers, func(s spoilt) bool { return strings.Contains(inOneLine(rule), s.says) }) {
					t.Errorf("no spoilt answer breaks:\n%s", rule)
				}
			}
			for _, g := range e.Groups {
				for _, k := range g.cases {
					cases[k.name] = k
				}
			}
			for _, s := range answers {
				k := cases[s.caughtBy]
				if k == nil || !strings.Contains(inOneLine(handout), s.says) {
					t.Errorf("want the case %s, and %q in the handout", s.caughtBy, s.says)
				} else if f := e.judge(k, mistake{input: s.input, output: s.output}.submission(e.Assignment)); f == nil {
					t.Errorf("%s does not catch an answer that ignores %q", s.caughtBy, s.says)
				} else {
					t.Logf("%s: %s: %s %.110s", s.says, f.Kind, inOneLine(f.Stderr), inOneLine(f.Detail))
				}
			}
		})
	}
}
