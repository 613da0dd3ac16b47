"""expand-objects, as the handout describes it."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

from sexp import Names, head, run, show


def is_object(t):
    return head(t) in ("fn", "buffer", "cell")


def erase(e):
    return e if isinstance(e, str) else "address" if is_object(e) else [erase(item) for item in e]


def closure_types(e):
    if isinstance(e, list):
        if len(e) == 2 and head(e) and head(e[1]) == "fn":
            yield e
        for item in e:
            yield from closure_types(item)


def transform(program):
    names = Names(program)
    records = {top[1]: top[2] for top in program if head(top) == "closure-layout"}

    def expand_function(function):
        types, stmts = dict(closure_types(function)), []

        def name(value):
            stmts.append(["let", [names.fresh("word"), "address"], value])
            return stmts[-1][1][0]

        def expand(e):
            if head(e) == "call-closure":
                return ["call-address", types[e[1]][2], name(["load", "field", "address", e[1], "8"]), *e[1:]]
            if head(e) != "make-closure":
                return e
            _, (_, size), *fields = records[e[1]]
            counted = sum(is_object(t) for _, _, t in fields)
            closure = name(["albsc_allocate", str(int(size) // 8), "65000", str(counted)])
            for offset, value in [*zip((f[1] for f in fields), e[2:]), ("8", name(["function-ref", e[1]]))]:
                stmts.append(["do", ["store", "field", closure, offset, value]])
            return closure

        for point in function[4][1:]:
            *before, last = point[3][1:] if head(point[3]) == "block" else [point[3]]
            for stmt in before:
                if head(stmt) == "open-closure":
                    for variable, (_, offset, t) in zip(stmt[2:], records[function[1]][2:]):
                        stmts.append(["let", variable, ["load", "field", t, stmt[1], offset]])
                else:
                    stmts.append([*stmt[:-1], expand(stmt[-1])])
            last = expand(last)
            point[3] = ["block", *stmts, last]
            stmts.clear()
        return function

    kept = [top for top in program if not head(top).endswith("-layout")]
    return show(erase([expand_function(top) if head(top) == "function" else top for top in kept]))


run(transform)
