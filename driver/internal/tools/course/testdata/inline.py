"""inline, as the handout describes it."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

from collections import Counter

from sexp import Names, head, run, show, words


def forms(e):
    if isinstance(e, list):
        yield e
        for item in e:
            yield from forms(item)


def callees(e):
    return [form[1] for form in forms(e) if head(form) == "call"]


def bound(e):
    for form in forms(e):
        if head(form) == "let":
            yield from (name for name, _ in form[1:-1])
        elif head(form) == "lambda":
            yield from (name for name, _ in form[1])
        elif head(form) == "point":
            yield from [form[1], *(name for name, _ in form[2])]


def substitute(e, new):
    return new.get(e, e) if isinstance(e, str) else [substitute(item, new) for item in e]


def transform(program):
    names, sites, bodies = Names(program), Counter(callees(program)), {}
    functions = {top[1]: top for top in program if head(top) == "function"}

    def finished(name):
        if name not in bodies:
            bodies[name] = None
            bodies[name] = expand(functions[name][4])
        return bodies[name]

    def expand(e):
        if isinstance(e, str):
            return e
        if head(e) != "call":
            return [expand(item) for item in e]
        name, body = e[1], finished(e[1])
        if body is None or name in callees(body) or sites[name] > 1 and len(list(words(body))) > 300:
            return e
        new = {word: names.fresh("copy") for word in bound(body)}
        new.update((param, argument) for (param, _), argument in zip(functions[name][2], e[2:]))
        return substitute(body, new)

    return show([[*top[:4], finished(top[1])] if head(top) == "function" else top for top in program])


run(transform)
