package course

import (
	"os"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

// spoiling breaks one rule or trap of a handout, by an edit to the answer in testdata that was
// written from it. The built-in case GROUP/NAME must catch that.
type spoiling struct{ mistake, caughtBy, old, new string }

var spoilings = map[string][]spoiling{
	"parse": {
		{"point needs digits before it", "tokens/numbers", `|\.\d+|`, `|`},
		{"sign is a negate", "tokens/numbers", ` and not self.sees("number", ahead=1)`, ``},
		{"name cannot start with a digit", "tokens/names-and-comments", `\d+\b`, `\d+`},
		{"character as it is spelled", "tokens/characters", `return word if`, `return text if`},
		{"string as it is spelled", "tokens/strings", `["string", word]`, `["string", text]`},
		{"string in Latin-1", "tokens/strings", `.encode()`, `.encode("latin-1")`},
		{"comments cut out first", "tokens/strings", `TOKEN.finditer(text)`, `TOKEN.finditer(re.sub("//.*", "", text))`},
		{"groups to the right", "operators/to-the-left", `LEVELS[op.text] + 1`, `LEVELS[op.text]`},
		{"& beside |", "operators/and-before-or", `"|", "&"`, `"| &"`},
		{"< beside ==", "operators/levels", `"== !=", "<`, `"== != <`},
		{"prefix takes the whole expression", "operators/prefixes", `"negate", self.prefixed(tight)`, `"negate", self.expr(1, tight)`},
		{"(<) is a cast", "operators/operators-as-values", ` and not self.sees_operator_value()`, ``},
		{"print takes one argument", "operators/levels", `self.atom(), self.expr()`, `self.atom(), self.expr(tight=True)`},
		{"void is a parameter", "statements/types", ` if t != "void"`, ``},
		{"no ; after a definition", "statements/types", "        self.accept(\";\")\n", ""},
		{"no else if", "statements/chains", `self.statement() if self.sees("if") else `, ``},
		{"no bare rtn", "statements/chains", `"void" if self.sees(";") else `, ``},
		{"no null", "statements/assigned-later", ` or self.accept("null")`, ``},
		{"; in a string makes a block", "statements/list-or-block", `token.kind == ";"`, `";" in token.text`},
		{"list taken for a body", "statements/value-or-definition", `not self.sees_block(count)`, `t[0] != "fn" or not self.sees("[", ahead=count)`},
		{"touching ( is an argument", "calls/three-ways", `while is_word and`, `while False and`},
		{"() gives nothing", "calls/no-arguments", ` or ["void"]`, ``},
		{"prefix takes only the callee", "calls/calls-bind-tightest", `"negate", self.prefixed(tight)`, `"negate", self.prefixed(True)`},
		{"cast is no argument", "calls/calls-bind-tightest", `self.sees("(") and not self.sees_cast() else`, `self.sees("(") else`},
		{"- never starts an argument", "calls/minus-and-spaces", `return not self.peek().touches and`, `return False and`},
		{"n-1 is a call", "calls/minus-and-spaces", `return not self.peek().touches and`, `return`},
		{"no operator stays", "calls/touching-operators", `return self.sees(*"+-*/%")`, `return False`},
		{"any operator stays", "calls/touching-operators", `return self.sees(*"+-*/%")`, `return True`},
		{"operator stays after ]", "calls/touching-operators", `self.sees(")", "]", ahead=-1)`, `False`},
		{"no place on /", "places/division", `op.text in "/%"`, `op.text == "%"`},
		{"columns in bytes", "places/remainder-after-wide-text", `start - text.rfind("\n", 0, start)`, `len(text[:start].split("\n")[-1].encode()) + 1`},
		{"no place on head", "places/library", `token.text, token.place`, `token.text`},
		{"no place on (/)", "places/operator-value", `op.text, op.place`, `op.text`},
		{"no place on a cast", "places/cast", `(tight), place]`, `(tight)]`},
		{"no place on a let", "places/global-too-early", `name.place, self.expr()`, `self.expr()`},
		{"no place on a declare", "places/declared-too-early", `t, name.place)`, `t)`},
		{"no place on a define", "places/function-too-early", `name.place, self.block()`, `self.block()`},
		{"stray character skipped", "errors/stray-character", `kind != "space"`, `kind not in ("space", "stray")`},
		{"string over two lines", "errors/open-quote", `[^"\\\n]`, `[^"\\]`},
		{"any escape", "errors/unknown-escape", `refuse("unknown escape")`, `m[1]`},
		{"any character", "errors/wide-character", `len(data) != 1`, `False`},
		{"; optional", "errors/no-semicolon", `self.take(";")`, `self.accept(";")`},
		{"the end closes a block", "errors/open-bracket", `self.accept(closing)`, `self.accept(closing, "end")`},
		{"] ends the program", "errors/extra-bracket", `self.accept(closing)`, `self.accept(closing, "]")`},
		{"library name declared", "errors/reserved-name", `self.type(), self.take("name")`, `self.type(), self.take("name", "library")`},
		{"names not counted", "errors/too-few-names", `len(t[1]) != count`, `t.insert(1, t.pop(1)[:count])`},
		{"any number", "errors/too-large", `< 2**31`, `< 2**32`},
	},
	"lift-functions": {
		{"captured as often as used", "one-function/captures", `list(dict.fromkeys(`, `list((`},
		{"own variables captured", "one-function/captures", `own = dict(bindings(defines))`, `own = dict(d[1] for d in defines) | dict(defines[0][2][1])`},
		{"result of a branch missed", "one-function/hidden-uses", `for word in words(defines)`, `for form in forms(defines) if head(form) != "if" for word in form if isinstance(word, str)`},
		{"tail call named", "one-function/tail-calls", `return call(e[1], lift(e[2:]))`, `return ["block", ["let", ["r", types[e[1]][2]], call(e[1], lift(e[2:]))], "r"]`},
		{"captures of the first alone", "several/call-each-other", `words(defines)`, `words(defines[0])`},
		{"captures of a callee forgotten", "several/calls-an-earlier-one", `lifted[word][1] if`, `[] if`},
		{"one table of types", "several/same-words-elsewhere", `dict(bindings(top))`, `dict(bindings(program))`},
		{"name not new", "several/same-words-elsewhere", `names.fresh("lifted")`, `"lifted-" + f`},
		{"inner letrec not looked into", "nested/needs-what-is-inside", `words(defines)`, `words([s for s in forms(defines) if head(s) == "apply"])`},
		{"outer function forgotten inside", "nested/calls-back-out", `lifted[word][1] if`, `[] if`},
		{"value not wrapped", "as-values/returned", `if e not in lifted:`, `if True:`},
		{"parameters not fresh", "as-values/twice-in-a-list", `names.fresh("p")`, `"p"`},
		{"arguments not looked into", "as-values/passes-itself", `lift(e[2:])`, `e[2:]`},
		{"called lambda kept", "cost/called-helper", `item[1][0] in applied`, `False`},
	},
	"inline": {
		{"nothing inlined", "one-call/in-a-loop", `> 300`, `> 300 or True`},
		{"variables not renamed", "fresh-names/same-word-in-both", `names.fresh("copy")`, `word`},
		{"renamed alike in every copy", "fresh-names/copied-twice", `names.fresh("copy")`, `name + "/" + word`},
		{"one parameter after another", "fresh-names/arguments-swapped", "return substitute(body, new)",
			"for old in new:\n            body = substitute(body, {old: new[old]})\n        return body"},
		{"labels not renamed", "fresh-names/labels", `[form[1], *(name`, `[*(name`},
		{"lambda not looked into", "fresh-names/lambda-in-the-callee", `else [substitute`, `else e if head(e) == "lambda" else [substitute`},
		{"fail not looked into", "fresh-names/error-in-the-callee", `else [substitute`, `else e if head(e) == "fail" else [substitute`},
		{"place dropped", "fresh-names/error-in-the-callee", `new) for item in e]`, `new) for item in e if item[:1] != "@"]`},
		{"callee not finished", "everywhere/callee-has-callees", `e[1], finished(e[1])`, `e[1], functions[e[1]][4]`},
		{"calls in lambdas left", "everywhere/inside-a-lambda", "if isinstance(e, str):", `if isinstance(e, str) or head(e) == "lambda":`},
		{"calls in points left", "everywhere/after-a-join", "if isinstance(e, str):", `if isinstance(e, str) or head(e) == "point":`},
		{"cycle not ended", "recursion/call-each-other", "            bodies[name] = None\n", ""},
		{"tail call named", "recursion/tail-calls", `return substitute(body, new)`,
			`return ["block", ["let", [r := names.fresh("r"), functions[name][3]], substitute(body, new)], r]`},
	},
	"remove-dead-code": {
		{"list not pure", "values/unused-list", `"list", `, ``},
		{"arithmetic not pure", "values/unused-arithmetic", `"int", "flt", `, ``},
		{"operations on lists not pure", "values/unused-operations-on-lists", `"list-", `, ``},
		{"lambda not pure", "values/unused-function", `"lambda", `, ``},
		{"dead code keeps its operands", "chains/each-needs-the-last", `(stmt, live))`, "(stmt, live))\n        sweep(stmt, live)"},
		{"dead lambda keeps its captures", "chains/through-a-lambda", `(stmt, live))`, "(stmt, live))\n        if head(stmt[-1]) == 'lambda': sweep(stmt, live)"},
		{"one set for all functions", "chains/same-name-elsewhere", `sweep(top, set()) for top in program`, `sweep(top, live) for live in [set()] for top in program`},
		{"value of a let not swept", "nested/in-branches", `kept.insert(0, sweep(stmt, live))`, "sweep(stmt, live); kept.insert(0, stmt)"},
		{"lambda not swept", "nested/in-a-lambda", `    if head(e) != "block":`, "    if head(e) == 'lambda': sweep(e[-1], live); return e\n    if head(e) != 'block':"},
		{"join not swept", "nested/around-a-join", `    if head(e) != "block":`, "    if head(e) == 'join': sweep(e[1:], live); return e\n    if head(e) != 'block':"},
		{"call pure", "must-stay/calls-that-print", `PURE = [`, `PURE = ["call", `},
		{"apply pure", "must-stay/calls-that-print", `PURE = [`, `PURE = ["apply", `},
		{"reading pure", "must-stay/input-is-taken", `PURE = [`, `PURE = ["read-text", `},
		{"if pure", "must-stay/branch-that-prints", `PURE = [`, `PURE = ["if", `},
		{"do dropped", "must-stay/branch-that-prints", `return head(stmt) == "let" and`, `return head(stmt) == "do" or head(stmt) == "let" and`},
		{"check dropped", "must-stay/unused-division-fails", `return head(stmt) == "let" and`, `return head(stmt) == "check" or head(stmt) == "let" and`},
		{"use in a fail missed", "must-stay/unused-division-fails", `    if head(e) != "block":`, "    if head(e) == 'fail': return e\n    if head(e) != 'block':"},
		{"use in a jump missed", "must-stay/used-by-a-jump", `    if head(e) != "block":`, "    if head(e) == 'jump': return e\n    if head(e) != 'block':"},
		{"use in a lambda missed", "must-stay/used-by-a-lambda", `    if head(e) != "block":`, "    if head(e) == 'lambda': live = set()\n    if head(e) != 'block':"},
		{"use as the result missed", "must-stay/used-by-a-lambda", `[sweep(e[-1], live)]`, `[e[-1] if isinstance(e[-1], str) else sweep(e[-1], live)]`},
		{"only the first variable looked at", "must-stay/one-of-two", `is_pure(stmt[-1]) and not any(name in live for name, _ in stmt[1:-1])`,
			`(is_pure(stmt[-1]) or len(stmt) > 3) and stmt[1][0] not in live`},
	},
	"allocate-registers": {
		{"conflicts ignored", "calls/kept-across-a-call", ` and r not in current.conflicts]`, `]`},
		{"classes mixed", "calls/floats", `r.startswith("%xmm") == current.is_float and `, ``},
		{"jump back not covered", "plenty/live-round-a-loop", `names = live[word(operands[-1])]`, `names = []`},
		{"one slot for all", "few-registers/none", `default=-1) + 1)`, `default=-1) + 1, 0)`},
		{"all spilled", "plenty/arithmetic", `if name in in_register`, `if False`},
		{"moves ignored", "moves/float-chain", `hints + free`, `free[current.points[0] % 5:] + free`},
	},
	"select-x86": {
		{"divided in 32 bits", "integers/division", `movslq a %rax; movslq b t; cqto; idivq t; movl %rax d`, `movq a %rax; cltd; idivl b; movl %rax d`},
		{"compared the other way", "control/comparisons", `cmp{size} b a`, `cmp{size} a b`},
		{"NaN is below", "floats/not-a-number", `ucomiss a b; seta d`, `ucomiss b a; setb d`},
		{"tail call returns", "control/tail-calls", `elif head(e) in ("call", "call-address"):`, `elif False:`},
	},
	"expand-objects": {
		{"closure not passed", "calls/nothing-captured", `"8"]), *e[1:]]`, `"8"]), *e[2:]]`},
		{"code not named", "calls/nothing-captured", `name(["load", "field", "address", e[1], "8"])`, `["load", "field", "address", e[1], "8"]`},
		{"one table of types", "calls/kinds-of-result", `closure_types(function)`, `closure_types(program)`},
		{"types in a tuple kept", "calls/kinds-of-result", `return e if isinstance(e, str) else`, `return e if isinstance(e, str) or head(e) == "tuple" else`},
		{"tail call named", "calls/tail-calls", `last = expand(last)`,
			"last = expand(last)\n            if head(last) == 'call-address': stmts.append(['let', ['r', 'int'], last]); last = 'r'"},
		{"blocks nested", "captures/one-number", `point[3] = ["block", *stmts, last]`, `point[3] = ["block", ["do", ["block", ["unit"]]], *stmts, last]`},
		{"stored by offset", "captures/mixed-sizes", `(f[1] for f in fields)`, `sorted(f[1] for f in fields)`},
		{"layout of its own", "captures/constant-closure", `top[1]: top[2] for`,
			`top[1]: ["record", ["bytes", str(8 * len(top[2]))], *(["at", str(16 + 8 * i), f[2]] for i, f in enumerate(top[2][2:]))] for`},
		{"nothing counted", "counted/holds-lists", `str(counted)`, `"0"`},
		{"everything counted", "counted/holds-lists", `str(counted)`, `str(counted + 1)`},
		{"functions not counted", "counted/holds-functions", `sum(is_object(t)`, `sum(head(t) == "buffer"`},
		{"cell not counted", "counted/holds-a-cell", `sum(is_object(t)`, `sum(head(t) in ("fn", "buffer")`},
	},
}

// script is Python text as a submission, beside the helpers of the starter.
func script(t *testing.T, text string) Submission {
	t.Helper()
	path, err := python()
	if err != nil {
		t.Fatal("these tests need python3:", err)
	}
	return func(dump string) process.Result {
		result, err := process.Command{Args: []string{string(path), "-BSc", text}, Dir: "starters/python", Stdin: []byte(dump), Timeout: DefaultTimeout}.Run()
		if err != nil {
			t.Error(err)
		}
		return result
	}
}

func TestSpoiltAnswers(t *testing.T) {
	onlyIfSlow(t)
	for name, all := range spoilings {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			answer, err := os.ReadFile("testdata/" + strings.ReplaceAll(name, "-", "_") + ".py")
			if err != nil {
				t.Fatal(err)
			}
			e := exam(t, name, Options{Seed: DefaultSeed, Random: 2, Cost: map[string]int{"lift-functions": 10}[name]})
			marks := e.Grade(script(t, string(answer)), 0, Progress{})
			if !marks.Full() {
				t.Fatal(marks.Text(report.Style{}))
			}
			for _, s := range all {
				one := onlyCase(t, e, s.caughtBy)
				marks := one.Grade(script(t, strings.Replace(string(answer), s.old, s.new, 1)), 0, Progress{})
				if marks.Full() {
					t.Errorf("%s: not caught by %s", s.mistake, s.caughtBy)
				} else if f := marks.Groups[0].Cases[0].Failure; strings.Contains(f.Stderr, "Error") && !strings.Contains(f.Stderr, "RecursionError") {
					t.Errorf("%s: the edit breaks the script, and not the rule:\n%s", s.mistake, f.Stderr)
				}
			}
		})
	}
}

func onlyCase(t *testing.T, e *Exam, name string) *Exam {
	t.Helper()
	for _, g := range e.Groups {
		if i := slices.IndexFunc(g.cases, func(k *testCase) bool { return g.Name+"/"+k.name == name }); i >= 0 {
			one, group := *e, *g
			one.Groups, group.cases = []*Group{&group}, g.cases[i:i+1]
			return &one
		}
	}
	t.Fatal("there is no case", name)
	return nil
}
