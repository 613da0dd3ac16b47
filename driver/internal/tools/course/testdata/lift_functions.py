"""lift-functions, as the handout describes it."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

from sexp import Names, head, run, show, words


def forms(e):
    if isinstance(e, list):
        yield e
        for item in e:
            yield from forms(item)


def bindings(e):
    for form in forms(e):
        where = {"let": slice(1, -1), "define": slice(1, 2)}.get(head(form))
        params = {"lambda": 1, "point": 2, "function": 2}.get(head(form))
        yield from map(tuple, form[where] if where else form[params] if params else [])


def transform(program):
    names, added = Names(program), []

    def lift_in(top):
        types, lifted = dict(bindings(top)), {}
        applied = [form[1] for form in forms(top) if head(form) == "apply"]

        def lift_group(defines):
            own = dict(bindings(defines))
            free = [word for word in words(defines) if word in types and word not in own]
            captured = list(dict.fromkeys(v for word in free for v in (lifted[word][1] if word in lifted else [word])))
            for _, (f, _), _ in defines:
                lifted[f] = names.fresh("lifted"), captured
            for _, (f, _), (_, params, result, body) in defines:
                added.append(["function", lifted[f][0], [[v, types[v]] for v in captured] + params, result, lift(body)])

        def call(f, arguments):
            return ["call", lifted[f][0], *lifted[f][1], *arguments]

        def lift(e):
            if isinstance(e, str):
                if e not in lifted:
                    return e
                params = [[names.fresh("p"), t] for t in types[e][1]]
                return ["lambda", params, types[e][2], call(e, [p for p, _ in params])]
            if head(e) == "apply" and isinstance(e[1], str) and e[1] in lifted:
                return call(e[1], lift(e[2:]))
            kept = []
            for item in e:
                if head(item) == "letrec":
                    lift_group(item[1:])
                elif head(item) == "let" and head(item[-1]) == "lambda" and item[1][0] in applied:
                    lift_group([["define", *item[1:]]])
                else:
                    kept.append(lift(item))
            return kept

        return lift(top)

    return show([lift_in(top) for top in program] + added)


run(transform)
