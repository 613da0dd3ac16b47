"""An answer to closure-convert, written from the Python starter and its handout.

It differs from the compiler's own: it converts from the outside in, captures in reverse order of
spelling, keeps the lambda's words for its variables, numbers its code, and always opens the closure.
"""

from collections.abc import Iterator

from sexp import Expr, Names, head, items, run, show, word, words


def bindings(e: Expr) -> Iterator[tuple[str, Expr]]:
    """Give each variable that is bound anywhere in e, with its type."""
    if isinstance(e, str):
        return
    binders: list[Expr] = []
    if head(e) == "lambda":
        binders = items(e[1])
    elif head(e) in ("function", "point"):
        binders = items(e[2])
    elif head(e) == "let":
        binders = e[1:-1]
    for binder in binders:
        name, its_type = items(binder)
        yield word(name), its_type
    for item in e:
        yield from bindings(item)


class Converter:
    """Converts the functions of one program."""

    def __init__(self, program: Expr) -> None:
        self.names = Names(program)
        self.code: list[Expr] = []

    def convert(self, e: Expr, types: dict[str, Expr]) -> Expr:
        if isinstance(e, str):
            return e
        if head(e) == "apply":
            return ["call-closure", *e[1:]]
        if head(e) != "lambda":
            return [self.convert(item, types) for item in e]
        # No word is bound twice, so the free variables are those mentioned less those bound.
        free = sorted((set(words(e)) & set(types)) - set(dict(bindings(e))), reverse=True)
        _, params, result, body = e
        name, closure = self.names.fresh("code"), self.names.fresh("closure")
        closure_type: Expr = ["fn", [items(param)[1] for param in items(params)], result]
        opening: Expr = ["open-closure", closure, *([x, types[x]] for x in free)]
        body = ["block", opening, self.convert(body, types)]
        self.code.append(["function", name, [[closure, closure_type], *items(params)], result, body])
        return ["make-closure", name, *free]


def transform(program: Expr) -> Expr:
    converter = Converter(program)
    converted = [converter.convert(top, dict(bindings(top))) for top in items(program)]
    return converted + converter.code


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
