"""select-x86 by a few instructions for each operation, as its handout describes it."""

from __future__ import annotations

import re
import struct

from sexp import Expr, Names, head, items, run, show, word

UNARY = {
    "likely": "movq", "address->long": "movq", "long->address": "movq", "bool->int": "movl",
    "byte->int": "movl", "long->int": "movl", "int->byte": "movzbl", "int->long": "movslq",
    "int->flt": "cvtsi2ssl", "flt->int": "cvttss2si",
}
BINARY = {
    "int+": "addl", "int-": "subl", "int*": "imull", "int-and": "andl", "bool-and": "andl",
    "bool-or": "orl", "flt+": "addss", "flt-": "subss", "flt*": "mulss", "flt/": "divss",
}
# a and b are the operands, d is the result, and t and u are fresh.
RECIPES = {
    "int-negate": "movq a d; negl d",
    "bool-not": "movq a d; xorl $1 d",
    "flt-negate": "movq a t; xorl $2147483648 t; movq t d",
    "int/": "movslq a %rax; movslq b t; cqto; idivq t; movl %rax d",
    "int%": "movslq a %rax; movslq b t; cqto; idivq t; movl %rdx d",
    "flt>": "ucomiss b a; seta d; movzbl d d",
    "flt<": "ucomiss a b; seta d; movzbl d d",
    "flt>=": "ucomiss b a; setae d; movzbl d d",
    "flt<=": "ucomiss a b; setae d; movzbl d d",
    "flt=": "ucomiss b a; sete t; setnp u; andl u t; movzbl t d",
    "flt!=": "ucomiss b a; setne t; setp u; orl u t; movzbl t d",
    "join-halves": "movq b d; shlq $32 d; orq a d",
    "high-half": "movq a d; shrq $32 d",
    "flt-bits": "movq a t; movl t d",
    "element": "movslq b d; imulq c d; addq a d",
    **{op: f"{mnemonic} a d" for op, mnemonic in UNARY.items()},
    **{op: f"movq a d; {mnemonic} b d" for op, mnemonic in BINARY.items()},
    **{
        kind + test: f"cmp{size} b a; set{flag} d; movzbl d d"
        for kind, size in zip(("bool", "byte", "int", "long", "address"), "lllqq")
        for test, flag in zip("= != < <= > >=".split(), "e ne l le g ge".split())
    },
}
LOADS = {"bool": "movzbl", "byte": "movzbl", "int": "movl", "flt": "movss"}
STORES = {**LOADS, "bool": "movb", "byte": "movb"}


def literal(text: str) -> tuple[str, int]:
    """Give the type of a literal, and its bits."""
    if text in ("true", "false"):
        return "bool", int(text == "true")
    if text[-1] == "f":
        return "flt", struct.unpack("I", struct.pack("f", float(text[:-1])))[0]
    if text[-1] in "bL":
        return "byte" if text[-1] == "b" else "long", int(text[:-1])
    return "int", int(text) % 2**32


class Selector:
    """The translation of one function."""

    def __init__(self, function: list[Expr]) -> None:
        self.names = Names(function)
        self.types: dict[str, str] = {}
        self.code: list[Expr] = []
        _, self.name, self.params, result, body = function
        self.results: list[Expr] = [result] if isinstance(result, str) else result[1:]
        self.points = {word(p[1]): items(p) for p in items(body)[1:]}
        self.declare(function[2:])

    def declare(self, e: Expr) -> None:
        """Note the type of each variable that e binds."""
        if re.search(r"\.\d+$", head(e)) and len(e) == 2 and isinstance(e[1], str):
            self.types[head(e)] = e[1]
        elif isinstance(e, list):
            for part in e:
                self.declare(part)

    def emit(self, *instruction: Expr) -> None:
        """Add to the current block."""
        self.code.append(list(instruction))

    def fresh(self, kind: str = "long") -> str:
        """Declare a new variable."""
        name = self.names.fresh("t")
        self.types[name] = kind
        return name

    def atom(self, e: Expr) -> str:
        """Give a variable that holds e."""
        if word(e) in self.types:
            return word(e)
        kind, bits = literal(word(e))
        name = self.fresh(kind)
        self.emit("movq", f"${bits}", name)
        return name

    def atoms(self, es: list[Expr]) -> list[Expr]:
        """Give a variable for each."""
        return [self.atom(e) for e in es]

    def callee(self, e: list[Expr]) -> list[Expr]:
        """Give the target of a call, and its arguments."""
        if e[0] == "call":
            return [["symbol", "code", e[1], "0"], self.atoms(e[2:])]
        if e[0] == "call-address":
            return [self.atom(e[2]), self.atoms(e[3:])]
        return [["symbol", "external", "fmodf" if e[0] == "flt%" else e[0], "0"], self.atoms(e[1:])]

    def assign(self, targets: list[Expr], value: Expr) -> None:
        """Work out a value, into as many variables as it has parts."""
        e: list[Expr] = ["tuple", value] if isinstance(value, str) else value
        op = head(e)
        if op in ("call", "call-address", "flt%") or op.startswith("albsc_"):
            self.emit("call", *self.callee(e), targets)
            for target in targets:
                if self.types[word(target)] == "int":
                    self.emit("movl", target, target)
        elif op == "store":
            stored = self.atom(e[4])
            self.emit(STORES.get(self.types[stored], "movq"), stored, ["at", e[3], self.atom(e[2])])
        elif op in ("tuple", "unit"):
            for item, target in zip(e[1:], targets):
                self.emit("movq", self.atom(item), target)
        elif targets:
            self.compute(targets[0], op, e[1:])

    def compute(self, target: Expr, op: str, args: list[Expr]) -> None:
        """Work out an operation that has one result and no effect."""
        addresses: dict[str, Expr] = {
            "address-of": ["symbol", "data", *args, "0"],
            "function-ref": ["symbol", "code", *args, "0"],
            "text": ["string", *args],
            "free-lists": ["symbol", "external", "albsc_free_lists", "0"],
        }
        if op in addresses:
            self.emit("leaq", addresses[op], target)
        elif op == "load":
            self.emit(LOADS.get(word(args[1]), "movq"), ["at", args[3], self.atom(args[2])], target)
        else:
            known = dict(zip("abc", self.atoms(args)), d=target, t=self.fresh(), u=self.fresh())
            for line in RECIPES[op].split(";"):
                self.emit(*(known.get(part, part) for part in line.split()))

    def abort(self, e: list[Expr]) -> None:
        """Report a run-time error."""
        has_place = isinstance(e[1], str) and e[1].startswith("@")
        line, column = word(e[1])[1:].split(":") if has_place else ("0", "0")
        text, args = self.fresh(), self.atoms(e[2 + has_place:])
        self.emit("leaq", ["string", e[1 + has_place]], text)
        for n, arg in enumerate(args):
            if self.types[word(arg)] == "flt":
                args[n] = self.fresh("flt")
                self.emit("cvtss2sd", arg, args[n])
        fail: Expr = ["symbol", "external", "albsc_fail", "0"]
        self.emit("call", "variadic", fail, ["$" + line, "$" + column, text, *args], [])
        self.emit("ud2")

    def finish(self, e: Expr) -> None:
        """End a block."""
        if head(e) == "jump":
            params: list[Expr] = [p[0] for p in self.points[word(e[1])][2]]
            self.emit("parallel-move", self.atoms(items(e)[2:]), params)
            self.emit("jump", e[1])
        elif head(e) == "if":
            self.emit("cmpl", "$0", self.atom(e[1]))
            self.emit("jump-if", "ne", e[2][1])
            self.emit("jump", e[3][1])
        elif head(e) == "switch":
            for _, number, jump in map(items, e[2:-1]):
                self.emit("cmpl", "$" + word(number), self.atom(e[1]))
                self.emit("jump-if", "e", jump[1])
            self.emit("jump", e[-1][1][1])
        elif head(e) in ("call", "call-address"):
            self.emit("tail-call", *self.callee(items(e)))
        elif head(e) == "abort":
            self.abort(items(e))
        else:
            results: list[Expr] = [self.fresh(word(kind)) for kind in self.results]
            self.assign(results, e)
            self.emit("return", *results)

    def function(self) -> Expr:
        """Give the whole translation."""
        blocks: list[Expr] = []
        self.emit("receive", *(p[0] for p in self.params))
        for label, point in self.points.items():
            body = point[-1]
            parts: list[Expr] = items(body)[1:] if head(body) == "block" else [body]
            *stmts, last = parts
            for stmt in stmts:
                self.assign([v[0] for v in stmt[1:-1]], stmt[-1])
            self.finish(last)
            blocks.append(["block", label, *self.code])
            self.code = []
        variables: list[Expr] = ["variables"]
        for name, kind in self.types.items():
            variables.append([name, "float" if kind == "flt" else "general"])
        return ["function", self.name, variables, *blocks]


def transform(program: Expr) -> str:
    """Translate each function, and copy the data."""
    return show([Selector(items(e)).function() if head(e) == "function" else e for e in program])


if __name__ == "__main__":
    run(transform)
