"""parse, as the handout describes it."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

import re
import sys
from typing import NamedTuple

from sexp import refuse, show

TOKEN = re.compile(
    r"""(?P<space>\s+|//.*)|(?P<number>\d+\.\d*|\.\d+|\d+\b)|(?P<name>\w+)"""
    r"""|(?P<quoted>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?P<sign>[=!<>]=|[][(){}<>+*/%!&|=,:;-])|(?P<stray>.)""",
    re.ASCII,
)
BASIC = ["int", "flt", "chr", "bln"]
KEYWORDS = BASIC + "void if else rtn true false null".split()
LIBRARY = "print input listLength head tail listGet listAdd leftReduce rightReduce".split()
OPERATORS = ["|", "&", "== !=", "< <= > >=", "+ -", "* / %"]
LEVELS = {op: level for level, ops in enumerate(OPERATORS, 1) for op in ops.split()}
ESCAPES = dict(zip("ntvbr\\'\"", "\n\t\v\b\r\\'\""))


class Token(NamedTuple):
    kind: str  # for a keyword or a sign, its text
    text: str
    place: str
    touches: bool  # the token before


def lex(text):
    end = -1
    for m in TOKEN.finditer(text):
        kind, start = m.lastgroup, m.start()
        if kind == "sign" or m[0] in KEYWORDS:
            kind = m[0]
        elif m[0] in LIBRARY:
            kind = "library"
        if kind != "space":
            line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
            yield Token(kind, m[0], f"@{line}:{column}", start == end)
            end = m.end()
    yield from [Token("end", "the end", "", False)] * 3


def quoted(text):
    data = re.sub(r"\\(.)", lambda m: ESCAPES.get(m[1]) or refuse("unknown escape"), text[1:-1]).encode()
    if text[0] == "'" and len(data) != 1:
        refuse("a character is one byte")
    word = text[0] + "".join(f"\\x{byte:02x}" for byte in data) + text[0]
    return word if text[0] == "'" else ["string", word]


class Parser:
    def __init__(self, text):
        self.tokens, self.at = list(lex(text)), 0

    def peek(self, ahead=0):
        return self.tokens[self.at + ahead]

    def sees(self, *kinds, ahead=0):
        return self.peek(ahead).kind in kinds

    def take(self, *kinds):
        if not self.sees(*kinds):
            refuse(f"{self.peek().place}: did not expect {self.peek().text}")
        self.at += 1
        return self.peek(-1)

    def accept(self, *kinds):
        return self.sees(*kinds) and self.take(*kinds)

    def until(self, closing, rule):
        found = []
        while not self.accept(closing):
            found.append(rule())
        return found

    def sees_block(self, ahead=0):
        depth = 0
        for token in self.tokens[self.at + ahead:]:
            depth += (token.kind == "[") - (token.kind == "]")
            if depth <= 0 or token.kind == ";":
                return depth > 0
        return False

    def sees_cast(self):
        return self.sees("(") and self.sees(*BASIC, "<", ahead=1) and not self.sees_operator_value()

    def type(self):
        if self.accept("<"):
            return ["list", self.type(), self.take(">")][:2]
        if self.accept("{"):
            return ["fn", [t for t in self.until(":", self.type) if t != "void"], self.type(), self.take("}")][:3]
        return self.take(*BASIC, "void").text

    def block(self):
        self.take("[")
        return ["block", *self.until("]", self.statement)]

    def statement(self):
        if self.accept("if"):
            start = ["if", self.expr(), self.block()]
            if not self.accept("else"):
                return [*start, ["block"]]
            return [*start, self.statement() if self.sees("if") else self.block()]
        if self.sees(*BASIC, "<", "{"):
            return self.declaration(self.type(), self.take("name"))
        if self.accept("rtn"):
            return self.ended("rtn", "void" if self.sees(";") else self.expr())
        if self.sees("=", ahead=1):
            return self.ended("set", self.take("name").text, self.take("=") and self.expr())
        return self.ended("do", self.expr())

    def ended(self, *form):
        self.take(";")
        return list(form)

    def declaration(self, t, name):
        if not self.accept("=") or self.accept("null"):
            return self.ended("declare", name.text, t, name.place)
        count = 0
        while self.sees("name", ahead=count):
            count += 1
        if not self.sees_block(count):
            return self.ended("let", name.text, t, name.place, self.expr())
        if t[0] != "fn" or len(t[1]) != count:
            refuse("the parameters do not fit the type")
        params = [["param", self.take("name").text, p] for p in t[1]]
        form = ["define", name.text, params, t[2], name.place, self.block()]
        self.accept(";")
        return form

    def stays_in_argument(self):
        touches = self.peek().touches and self.peek(1).touches
        return self.sees(*"+-*/%") and touches and not self.sees(")", "]", ahead=-1)

    def expr(self, lowest=1, tight=False):
        left = self.prefixed(tight)
        while LEVELS.get(self.peek().kind, 0) >= lowest and (not tight or self.stays_in_argument()):
            op = self.take(*LEVELS)
            left = [op.text, left, self.expr(LEVELS[op.text] + 1, tight)] + [op.place] * (op.text in "/%")
        return left

    def prefixed(self, tight):
        if self.sees_cast():
            place, t, _ = self.take("(").place, self.type(), self.take(")")
            return ["cast", t, self.prefixed(tight), place]
        if self.sees("!") or self.sees("-") and not self.sees("number", ahead=1):
            return ["!" if self.take("!", "-").text == "!" else "negate", self.prefixed(tight)]
        if tight:
            return self.postfix()
        if self.peek().text == "print":
            return ["call", self.atom(), self.expr()]
        callee, arguments = self.postfix(), []
        while self.sees_argument():
            arguments += self.arguments() if self.sees("(") and not self.sees_cast() else [self.expr(tight=True)]
        return ["call", callee, *arguments] if arguments else callee

    def sees_argument(self):
        if self.sees("-"):
            return not self.peek().touches and self.peek(1).touches
        starts = self.sees("number", "quoted", "name", "library", "true", "false", "void", *"([!")
        return starts and not self.sees_block()

    def sees_operator_value(self):
        return self.sees("(") and self.sees(*LEVELS, ahead=1) and self.sees(")", ahead=2)

    def arguments(self):
        return [self.atom()] if self.sees_operator_value() else self.items("(", ")") or ["void"]

    def items(self, opening, closing):
        self.take(opening)
        found = [] if self.sees(closing) else [self.expr()]
        while self.accept(","):
            found.append(self.expr())
        self.take(closing)
        return found

    def postfix(self):
        is_word, e = self.sees("name", "library"), self.atom()
        while is_word and self.sees("(") and self.peek().touches and not self.sees_cast():
            e = ["call", e, *self.arguments()]
        return e

    def atom(self):
        if self.sees("["):
            return ["list", *self.items("[", "]")]
        if self.sees_operator_value():
            _, op, _ = self.take("("), self.take(*LEVELS), self.take(")")
            return ["builtin", op.text, op.place]
        if self.accept("("):
            return [self.expr(), self.take(")")][0]
        if self.sees("-", "number"):
            number = ("-" if self.accept("-") else "") + self.take("number").text
            return number if "." in number or -(2**31) <= int(number) < 2**31 else refuse("too large for an int")
        token = self.take("quoted", "library", "name", "true", "false", "void")
        if token.kind == "library":
            return ["builtin", token.text, token.place]
        return quoted(token.text) if token.kind == "quoted" else token.text


parser = Parser(sys.stdin.buffer.read().decode())
print(show(["program", *parser.until("end", parser.statement)]))
