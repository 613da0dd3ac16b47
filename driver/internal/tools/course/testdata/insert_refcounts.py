"""An answer to insert-refcounts: the simple plan that its handout promises full marks for.

Every variable owns its reference until its scope ends, so no liveness is needed.
"""

from sexp import Expr, Names, head, items, run, show, word

HANDS_OVER = {
    "call", "call-closure", "make-closure", "buffer", "make-cell", "buffer-push-front",
    "buffer-push-back", "buffer-concat", "tuple", "jump", "set-global",
}
LENDS = {"buffer-get", "cell-get", "global"}


def objects(binders: list[Expr]) -> list[str]:
    return [word(items(b)[0]) for b in binders if head(items(b)[1]) in ("buffer", "fn", "cell")]


def each(keyword: str, variables: list[str]) -> list[Expr]:
    return [[keyword, x] for x in variables]


class Counter:
    """Rewrites one function. The list `owned` has the objects in scope, oldest first."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self.owned_at_join: dict[str, int] = {}

    def expr(self, e: Expr, parts: list[Expr], owned: list[str], outer: int, tail: bool) -> Expr:
        """Give e's value, of the types parts, and release all but the first `outer` of owned."""
        if head(e) == "block":
            steps: list[Expr] = []
            for stmt in items(e)[1:-1]:
                steps += self.stmt(items(stmt), owned)
                if head(stmt) in ("let", "open-closure"):
                    owned = owned + objects(items(stmt)[1:-1] if head(stmt) == "let" else items(stmt)[2:])
            return ["block", *steps, self.expr(e[-1], parts, owned, outer, tail)]
        if head(e) == "if":
            return ["if", e[1], *(self.expr(branch, parts, owned, outer, tail) for branch in items(e)[2:])]
        if head(e) == "join":
            _, label, params, rest = items(e[2])
            self.owned_at_join[word(label)] = len(owned)
            rest = self.expr(rest, parts, owned + objects(items(params)), outer, tail)
            return ["join", self.expr(e[1], parts, owned, outer, tail), ["point", label, params, rest]]
        if head(e) == "fail":
            return e
        if head(e) == "jump":
            outer = self.owned_at_join[word(e[1])]
        retains, releases = each("retain", handed_over(e, owned)), each("release", owned[outer:])
        if head(e) == "jump" or tail and head(e) in ("call", "call-closure"):
            return ["block", *retains, *releases, e]
        results: list[Expr] = [[self.names.fresh("result"), part] for part in parts]
        values = [items(result)[0] for result in results]
        value: Expr = values[0] if len(values) == 1 else ["tuple" if values else "unit", *values]
        kept = each("retain", objects(results)) if head(e) in LENDS else []
        return ["block", *retains, ["let" if results else "do", *results, e], *kept, *releases, value]

    def stmt(self, stmt: list[Expr], owned: list[str]) -> list[Expr]:
        if head(stmt) == "open-closure":
            return [stmt, *each("retain", objects(stmt[2:]))]
        if head(stmt) == "check":
            return [stmt]
        parts = [items(binder)[1] for binder in stmt[1:-1]]
        return [[*stmt[:-1], self.expr(stmt[-1], parts, owned, len(owned), tail=False)]]


def handed_over(e: Expr, owned: list[str]) -> list[str]:
    operands: list[Expr] = []
    if isinstance(e, str):
        operands = [e]
    elif head(e) == "cell-set":
        operands = e[2:]
    elif head(e) in HANDS_OVER:
        operands = e[2:] if head(e) == "jump" else e[1:]
    return [word(x) for x in operands if x in owned]


def function(f: Expr, names: Names) -> Expr:
    _, name, params, result, body = items(f)
    parts = items(result)[1:] if head(result) in ("tuple", "unit") else [result]
    body = Counter(names).expr(body, parts, objects(items(params)), 0, tail=True)
    return ["function", name, params, result, body]


def transform(program: Expr) -> Expr:
    names = Names(program)
    return [function(top, names) if head(top) == "function" else top for top in items(program)]


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
