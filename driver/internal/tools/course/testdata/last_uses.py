"""A textbook answer to insert-refcounts: every variable owns its reference until its last use."""

from insert_refcounts import LENDS, each, handed_over, objects
from sexp import Expr, Names, head, items, run, show, word, words


class Counter:
    """Rewrites one function. `live` holds the words that are needed after the expression at hand."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self.live_at: dict[str, set[str]] = {}

    def needs(self, e: Expr) -> set[str]:
        used = set(words(e))
        return used.union(*(self.live_at.get(label, set()) for label in used))

    def expr(self, e: Expr, parts: list[Expr], owned: list[str], live: set[str]) -> Expr:
        """Give e's value, of the types parts, and give up all of owned that is not live."""
        opens = head(e) == "block" and head(e[1]) == "open-closure"  # which must stay the first statement
        if not opens and (dead := [x for x in owned if x not in live | self.needs(e)]):
            return ["block", *each("release", dead), self.expr(e, parts, [x for x in owned if x not in dead], live)]
        if head(e) == "block":
            return self.block(items(e)[1:], parts, owned, live)
        if head(e) == "if":
            return ["if", e[1], *(self.expr(branch, parts, owned, live) for branch in items(e)[2:])]
        if head(e) == "join":
            _, label, params, rest = items(e[2])
            needed = self.live_at[word(label)] = live | self.needs(rest)
            rest = self.expr(rest, parts, [x for x in owned if x in needed] + objects(items(params)), live)
            return ["join", self.expr(e[1], parts, owned, live), ["point", label, params, rest]]
        if head(e) == "fail":
            return e
        retains, releases = handed_over(e, owned), []
        for x in owned:
            if x not in (self.live_at[word(e[1])] if head(e) == "jump" else live):
                retains.remove(x) if x in retains else releases.append(x)
        if not releases and head(e) not in LENDS:
            return ["block", *each("retain", retains), e]
        results: list[Expr] = [[self.names.fresh("result"), part] for part in parts]
        values = [items(result)[0] for result in results]
        value: Expr = values[0] if len(values) == 1 else ["tuple" if values else "unit", *values]
        kept = each("retain", objects(results)) if head(e) in LENDS else []
        step: Expr = ["let" if results else "do", *results, e]
        return ["block", *each("retain", retains), step, *kept, *each("release", releases), value]

    def block(self, steps: list[Expr], parts: list[Expr], owned: list[str], live: set[str]) -> Expr:
        if len(steps) == 1:
            return self.expr(steps[0], parts, owned, live)
        stmt, later = items(steps[0]), live | self.needs(steps[1:])
        done: list[Expr] = [stmt]
        if head(stmt) == "open-closure":
            done += each("retain", objects(stmt[2:]))
            owned = owned + objects(stmt[2:])
        elif head(stmt) != "check":
            done = [[*stmt[:-1], self.expr(stmt[-1], [items(b)[1] for b in stmt[1:-1]], owned, later)]]
            owned = [x for x in owned if x in later] + objects(stmt[1:-1])
        return ["block", *done, self.expr(["block", *steps[1:]], parts, owned, live)]


def function(f: Expr, names: Names) -> Expr:
    _, name, params, result, body = items(f)
    parts = items(result)[1:] if head(result) in ("tuple", "unit") else [result]
    return ["function", name, params, result, Counter(names).expr(body, parts, objects(items(params)), set())]


def transform(program: Expr) -> Expr:
    names = Names(program)
    return [function(top, names) if head(top) == "function" else top for top in items(program)]


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
