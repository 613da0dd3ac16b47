"""parse, written from the handout alone, with no sight of the compiler."""

import re
from collections.abc import Callable
from typing import NamedTuple, NoReturn

from sexp import Expr, head, items, refuse, run_on_text, show

SCALARS = {"int", "flt", "chr", "bln"}
CONSTANTS = {"true", "false", "void"}
KEYWORDS = SCALARS | CONSTANTS | {"if", "else", "rtn", "null"}
LIBRARY = set("print input listLength head tail listGet listAdd leftReduce rightReduce".split())
ESCAPES = dict(zip("ntvbr\\'\"", "\n\t\v\b\r\\'\""))
LOOSEST_FIRST = ["|", "&", "== !=", "< <= > >=", "+ -", "* / %"]
LEVELS = {op: level for level, ops in enumerate(LOOSEST_FIRST) for op in ops.split()}
ATOM_STARTS = CONSTANTS | {"number", "character", "string", "name", "library", "(", "["}

TOKEN = re.compile(
    r"""(?P<space>\s+|//[^\n]*)
      | (?P<number>\d+\.\d*|\.\d+|\d+\b)
      | (?P<name>\w+)
      | (?P<character>'(?:[^'\\\n]|\\.)*')
      | (?P<string>"(?:[^"\\\n]|\\.)*")
      | (?P<sign>[=!<>]=|[][(){}<>+*/%!&|=,:;-])""",
    re.VERBOSE | re.ASCII,
)


class Token(NamedTuple):
    """A word or a sign. The kind of a keyword or a sign is its text."""

    kind: str
    text: str
    place: str
    touches: bool  # the token before it


def tokenize(source: str) -> list[Token]:
    """Cut source into tokens, of which the last has the kind "end"."""
    tokens = []
    at, line, line_start, touches = 0, 1, 0, False
    while at < len(source):
        place = f"@{line}:{at - line_start + 1}"
        found = TOKEN.match(source, at)
        if not found:
            refuse(f"{place}: stray {source[at]}")
        kind, text = str(found.lastgroup), found[0]
        if kind == "sign" or text in KEYWORDS:
            kind = text
        elif text in LIBRARY:
            kind = "library"
        if kind != "space":
            tokens.append(Token(kind, text, place, touches))
        elif "\n" in text:
            line, line_start = line + text.count("\n"), at + text.rindex("\n") + 1
        at, touches = found.end(), kind != "space"
    return [*tokens, Token("end", "the end", f"@{line}:{at - line_start + 1}", False)]


def quoted(token: Token) -> str:
    """Spell a character or a string as a dump does, with every byte in hexadecimal."""

    def unescape(escape: re.Match[str]) -> str:
        return ESCAPES.get(escape[1]) or refuse(f"{token.place}: unknown escape {escape[0]}")

    data = re.sub(r"\\(.)", unescape, token.text[1:-1]).encode()
    if token.kind == "character" and len(data) != 1:
        refuse(f"{token.place}: a character is one byte")
    return token.text[0] + "".join(f"\\x{byte:02x}" for byte in data) + token.text[0]


class Parser:
    """A recursive descent over tokens, with one method for each rule of the handout."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.at = 0

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def kind(self, ahead: int = 0) -> str:
        return self.peek(ahead).kind

    def take(self) -> Token:
        self.at += 1
        return self.peek(-1)

    def accept(self, kind: str) -> bool:
        found = self.kind() == kind
        if found:
            self.take()
        return found

    def expect(self, kind: str) -> Token:
        return self.take() if self.kind() == kind else self.fail(kind)

    def fail(self, wanted: str) -> NoReturn:
        refuse(f"{self.peek().place}: expected {wanted}, but found {self.peek().text}")

    def at_block(self, ahead: int = 0) -> bool:
        if self.kind(ahead) != "[":
            return False
        depth = 1
        while depth > 0 and self.kind(ahead) not in (";", "end"):
            ahead += 1
            depth += {"[": 1, "]": -1}.get(self.kind(ahead), 0)
        return self.kind(ahead) == ";"

    def at_operator_value(self) -> bool:
        return self.kind() == "(" and self.kind(1) in LEVELS and self.kind(2) == ")"

    def at_cast(self) -> bool:
        starts_type = self.kind(1) in SCALARS or self.kind(1) == "<"
        return self.kind() == "(" and starts_type and not self.at_operator_value()

    def at_items(self) -> bool:
        return self.kind() == "(" and not self.at_cast() and not self.at_operator_value()

    def at_argument(self) -> bool:
        if self.kind() == "-":
            return self.peek(1).touches and not self.peek().touches
        return self.kind() == "!" or self.kind() in ATOM_STARTS and not self.at_block()

    def at_tight_operator(self) -> bool:
        touches = self.peek().touches and self.peek(1).touches
        return touches and self.kind(-1) not in (")", "]")

    def type(self) -> Expr:
        if self.accept("<"):
            element = self.type()
            self.expect(">")
            return ["list", element]
        if self.accept("{"):
            parameters = []
            while not self.accept(":"):
                parameters.append(self.type())
            result = self.type()
            self.expect("}")
            return ["fn", [] if parameters == ["void"] else parameters, result]
        if self.kind() in SCALARS or self.kind() == "void":
            return self.take().text
        self.fail("a type")

    def statements(self, closer: str) -> list[Expr]:
        found = []
        while not self.accept(closer):
            found.append(self.statement())
        return found

    def block(self) -> Expr:
        self.expect("[")
        return ["block", *self.statements("]")]

    def statement(self) -> Expr:
        if self.kind() in SCALARS or self.kind() in ("<", "{"):
            return self.declaration()
        if self.accept("if"):
            condition, then = self.expression(), self.block()
            if not self.accept("else"):
                return ["if", condition, then, ["block"]]
            return ["if", condition, then, self.statement() if self.kind() == "if" else self.block()]
        tree: Expr
        if self.accept("rtn"):
            tree = ["rtn", "void" if self.kind() == ";" else self.expression()]
        elif self.kind() == "name" and self.kind(1) == "=":
            name, _ = self.take(), self.take()
            tree = ["set", name.text, self.expression()]
        else:
            tree = ["do", self.expression()]
        self.expect(";")
        return tree

    def declaration(self) -> Expr:
        declared, name = self.type(), self.expect("name")
        tree: Expr = ["declare", name.text, declared, name.place]
        if self.accept("=") and not self.accept("null"):
            count = 0
            while self.kind(count) == "name":
                count += 1
            if self.at_block(count):
                return self.definition(declared, name, count)
            tree = ["let", name.text, declared, name.place, self.expression()]
        self.expect(";")
        return tree

    def definition(self, declared: Expr, name: Token, count: int) -> Expr:
        if head(declared) != "fn" or len(items(declared[1])) != count:
            refuse(f"{name.place}: the parameters of {name.text} do not fit its type")
        parameters: Expr = [["param", self.take().text, t] for t in items(declared[1])]
        body = self.block()
        self.accept(";")
        return ["define", name.text, parameters, declared[2], name.place, body]

    def expression(self) -> Expr:
        return self.operators(0, self.prefixed, lambda: True)

    def operators(self, loosest: int, operand: Callable[[], Expr], go: Callable[[], bool]) -> Expr:
        left = operand()
        while LEVELS.get(self.kind(), -1) >= loosest and go():
            op = self.take()
            right = self.operators(LEVELS[op.text] + 1, operand, go)
            left = [op.text, left, right, *([op.place] if op.text in ("/", "%") else [])]
        return left

    def prefix(self, operand: Callable[[], Expr]) -> Expr | None:
        if self.kind(1) != "number" and self.accept("-"):
            return ["negate", operand()]
        if self.accept("!"):
            return ["!", operand()]
        if self.at_cast():
            place, target = self.take().place, self.type()
            self.expect(")")
            return ["cast", target, operand(), place]
        return None

    def prefixed(self) -> Expr:
        if self.peek().text == "print":
            self.take()
            return ["call", ["builtin", "print"], self.expression()]
        return self.prefix(self.prefixed) or self.call()

    def tight(self) -> Expr:
        return self.prefix(self.tight) or self.postfix()

    def call(self) -> Expr:
        callee = self.postfix()
        arguments: list[Expr] = []
        while self.at_argument():
            if self.at_items():
                arguments += self.enclosed(")") or ["void"]
            else:
                arguments.append(self.operators(LEVELS["+"], self.tight, self.at_tight_operator))
        return ["call", callee, *arguments] if arguments else callee

    def postfix(self) -> Expr:
        named = self.kind() in ("name", "library")
        tree = self.atom()
        while named and self.peek().touches and self.at_items():
            tree = ["call", tree, *(self.enclosed(")") or ["void"])]
        return tree

    def enclosed(self, closer: str) -> list[Expr]:
        self.take()
        found = [] if self.kind() == closer else [self.expression()]
        while self.accept(","):
            found.append(self.expression())
        self.expect(closer)
        return found

    def atom(self) -> Expr:
        token = self.peek()
        if token.kind in ("-", "number"):
            number = ("-" if self.accept("-") else "") + self.expect("number").text
            if "." not in number and not -(2**31) <= int(number) < 2**31:
                refuse(f"{token.place}: {number} is not an int")
            return number
        if token.kind == "[":
            return ["list", *self.enclosed("]")]
        if self.at_operator_value():
            _, op, _ = self.take(), self.take(), self.take()
            return ["builtin", op.text, op.place]
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.accept("character"):
            return quoted(token)
        if self.accept("string"):
            return ["string", quoted(token)]
        if self.accept("library"):
            return ["builtin", token.text, token.place]
        if token.kind == "name" or token.kind in CONSTANTS:
            return self.take().text
        self.fail("an expression")


def parse(source: str) -> Expr:
    """Give the tree of a source text."""
    return ["program", *Parser(tokenize(source)).statements("end")]


if __name__ == "__main__":
    run_on_text(lambda source: show(parse(source)))
