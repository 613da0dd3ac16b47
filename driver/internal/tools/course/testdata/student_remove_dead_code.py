"""remove-dead-code, written from the handout alone, with no sight of the compiler."""

from sexp import Expr, head, items, run, show, word

PURE_FORMS = {"tuple", "unit", "text", "list", "global", "lambda", "make-cell", "cell-get"}
PURE_PREFIXES = ("list-", "int", "flt", "byte", "bool")

# How many items of a form, its keyword included, come before its first expression.
FIRST_OPERAND = {
    "function": 4,
    "lambda": 3,
    "point": 3,
    "call": 2,
    "global": 2,
    "jump": 2,
    "list": 2,
    "set-global": 2,
    "text": 2,
}


def is_pure(e: Expr) -> bool:
    """Tell whether working e out does nothing but give its value."""
    return isinstance(e, str) or head(e) in PURE_FORMS or head(e).startswith(PURE_PREFIXES)


def is_dead(statement: Expr, live: set[str]) -> bool:
    """Tell whether statement is a let that can go."""
    if head(statement) != "let":
        return False
    _, *variables, value = items(statement)
    return is_pure(value) and not any(word(items(v)[0]) in live for v in variables)


def sweep(e: Expr, live: set[str]) -> Expr:
    """Give e without its dead lets, and add to live the words that the rest uses."""
    if isinstance(e, str):
        live.add(e)
        return e
    if head(e) == "block":
        kept = [sweep(part, live) for part in reversed(e[1:]) if not is_dead(part, live)]
        return ["block", *reversed(kept)]
    first = len(e) - 1 if head(e) == "let" else FIRST_OPERAND.get(head(e), 1)
    return e[:first] + [sweep(operand, live) for operand in e[first:]]


def transform(program: Expr) -> Expr:
    """Sweep each function by itself."""
    return [sweep(top, set()) if head(top) == "function" else top for top in items(program)]


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
