"""remove-dead-code, as the handout describes it."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

from sexp import head, run, show

PURE = ["tuple", "unit", "list", "text", "global", "lambda", "make-cell", "cell-get"]


def is_pure(e):
    return isinstance(e, str) or head(e) in PURE or head(e).startswith(("list-", "int", "flt", "byte", "bool"))


def is_dead(stmt, live):
    return head(stmt) == "let" and is_pure(stmt[-1]) and not any(name in live for name, _ in stmt[1:-1])


def sweep(e, live):
    if isinstance(e, str):
        live.add(e)
        return e
    if head(e) != "block":
        return [sweep(item, live) for item in e]
    kept = [sweep(e[-1], live)]
    for stmt in reversed(e[1:-1]):
        if not is_dead(stmt, live):
            kept.insert(0, sweep(stmt, live))
    return ["block", *kept]


run(lambda program: show([sweep(top, set()) for top in program]))
