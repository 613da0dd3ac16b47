"""Reading and printing dumps. You should not need to change this file.

An S-expression is a Python str for a word, such as "x.1" or "42", or a list of S-expressions. A
string literal is a word too, and keeps its quotes and escapes: string_bytes decodes it.
"""

from __future__ import annotations

import re
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from typing import NoReturn, Union

Expr = Union[str, "list[Expr]"]

_TOKEN = re.compile(r';[^\n]*|"(?:[^"\\]|\\.)*"|[()]|[^\s()";]+')
_ESCAPE = re.compile(rb"\\(x..|.)")
_WIDTH = 100


def head(e: Expr) -> str:
    """Give the keyword of a form: "if" for (if a b c). It is "" for a word."""
    return e[0] if isinstance(e, list) and e and isinstance(e[0], str) else ""


def items(e: Expr) -> list[Expr]:
    """Give e, which must be a list."""
    if isinstance(e, str):
        raise TypeError(f"expected a list, but found {e}")
    return e


def word(e: Expr) -> str:
    """Give e, which must be a word."""
    if isinstance(e, list):
        raise TypeError(f"expected a word, but found {flat(e)}")
    return e


def words(e: Expr) -> Iterator[str]:
    """Give every word in e, from left to right."""
    if isinstance(e, str):
        yield e
    else:
        for item in e:
            yield from words(item)


def string_bytes(e: Expr) -> bytes:
    """Decode a string literal, which if it is long is a list of pieces."""
    if isinstance(e, list):
        return b"".join(string_bytes(piece) for piece in e)

    def unescape(escape: re.Match[bytes]) -> bytes:
        code = escape[1]
        if len(code) > 1:
            return bytes([int(code[1:], 16)])
        return {b"n": b"\n", b"t": b"\t"}.get(code, code)

    return _ESCAPE.sub(unescape, e[1:-1].encode())


class Names:
    """A source of names that a program does not use."""

    def __init__(self, program: Expr) -> None:
        self._taken = set(words(program))
        self._last: dict[str, int] = {}

    def fresh(self, stem: str) -> str:
        """Give a name such as stem.1, and never the same one twice."""
        while True:
            self._last[stem] = self._last.get(stem, 0) + 1
            name = f"{stem}.{self._last[stem]}"
            if name not in self._taken:
                return name


def refuse(message: str) -> NoReturn:
    """Report an error in the program that is being compiled, and stop."""
    raise SystemExit(f"error: {message}")


def read(text: str) -> Expr:
    """Read the one S-expression in text."""
    open_lists: list[list[Expr]] = [[]]
    for token in _TOKEN.findall(text):
        if token == "(":
            open_lists.append([])
        elif token == ")" and len(open_lists) > 1:
            finished = open_lists.pop()
            open_lists[-1].append(finished)
        elif not token.startswith(";"):
            open_lists[-1].append(token)
    if len(open_lists) != 1 or len(open_lists[0]) != 1:
        raise ValueError("the input is not one S-expression: give it a .il file from samples")
    return open_lists[0][0]


def flat(e: Expr) -> str:
    """Write e on one line."""
    return e if isinstance(e, str) else "(" + " ".join(map(flat, e)) + ")"


def show(e: Expr, indent: int = 0) -> str:
    """Write e, on several lines if it is long."""
    line = flat(e)
    if isinstance(e, str) or indent + len(line) <= _WIDTH or indent > _WIDTH:
        return line
    first = 1  # how many items share the first line
    while first < len(e) and isinstance(e[first], str):
        first += 1
    lines = [" ".join(show(item, indent + 1) for item in e[:first])]
    lines += [show(item, indent + 2) for item in e[first:]]
    return "(" + ("\n" + " " * (indent + 2)).join(lines) + ")"


def run(transform: Callable[[Expr], str]) -> None:
    """Read a program from standard input, and write what transform makes of it."""
    run_on_text(lambda text: transform(read(text)))


def run_on_text(transform: Callable[[str], str]) -> None:
    """Write what transform makes of the text on standard input."""
    status: list[str | int | None] = [1]

    def work() -> None:
        try:
            output = transform(sys.stdin.buffer.read().decode())
        except SystemExit as stop:
            status[0] = stop.code
        except Exception:
            traceback.print_exc()
        else:
            sys.stdout.buffer.write(output.encode() + b"\n")
            status[0] = 0

    # Passes recurse over trees that are deeper than Python expects.
    sys.setrecursionlimit(20_000)
    threading.stack_size(256 << 20)
    worker = threading.Thread(target=work, daemon=True)
    worker.start()
    worker.join()
    sys.exit(status[0])
