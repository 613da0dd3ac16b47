"""allocate-registers by linear scan: give each variable a register, or else a slot of the frame."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from sexp import Expr, head, items, run, show, word, words


@dataclass
class Interval:
    """A variable, and the stretch of code in which it may hold a value."""

    name: str
    is_float: bool
    points: list[int] = field(default_factory=list)  # the positions it must cover, in order
    mentions: int = 0
    conflicts: set[str] = field(default_factory=set)
    partners: list[str] = field(default_factory=list)  # locations it is moved to or from

    def density(self) -> float:
        return self.mentions / (self.points[-1] - self.points[0] + 1)


def forms(e: Expr, keyword: str) -> list[list[Expr]]:
    """Give the contents of each child of e that has this keyword."""
    return [items(child)[1:] for child in items(e) if head(child) == keyword]


def locations(operand: Expr) -> Iterator[str]:
    """Give the words of an operand that could be variables. A symbol's name is not one."""
    if isinstance(operand, str):
        yield operand
    elif head(operand) in ("at", "times"):
        for part in operand[1:]:
            yield from locations(part)


def slots(e: Expr) -> Iterator[int]:
    """Give the number of each slot in e."""
    if isinstance(e, list):
        if head(e) == "slot" and word(e[1]).isdigit():
            yield int(word(e[1]))
        for child in e:
            yield from slots(child)


def build_intervals(function: Expr) -> dict[str, Interval]:
    intervals: dict[str, Interval] = {}
    for declaration in forms(function, "variables")[0]:
        name, kind = words(declaration)
        intervals[name] = Interval(name, kind == "float")
    for variable, *others in forms(function, "conflicts"):
        intervals[word(variable)].conflicts.update(words(others))

    blocks = forms(function, "block")
    live = {word(block[0]): list(words(forms(block, "live")[0])) for block in blocks}
    # A block's (live ...) takes a position too, which stands for the start of the block.
    code = [line for block in blocks for line in block if isinstance(line, list)]
    for position, (keyword, *operands) in enumerate(code):
        if keyword in ("jump", "jump-if"):
            names = live[word(operands[-1])]
        else:
            names = [name for operand in operands for name in locations(operand)]
        for name in names:
            if name in intervals:
                intervals[name].points.append(position)
                if keyword not in ("live", "jump", "jump-if"):
                    intervals[name].mentions += 1
        if keyword == "movq":
            for one, other in (operands, operands[::-1]):
                if isinstance(one, str) and isinstance(other, str) and one in intervals:
                    intervals[one].partners.append(other)
    return intervals


def scan(intervals: list[Interval], registers: list[str]) -> dict[str, str]:
    """Give the register of each variable that is not spilled."""
    homes: dict[str, str] = {}
    active: dict[str, Interval] = {}  # the present holder of each register
    for current in sorted((i for i in intervals if i.points), key=lambda i: i.points[0]):
        # An interval that ends where this one starts can hand its register over.
        active = {r: i for r, i in active.items() if i.points[-1] > current.points[0]}
        usable = [r for r in registers if r.startswith("%xmm") == current.is_float and r not in current.conflicts]
        free = [r for r in usable if r not in active]
        if free:
            hints = [homes.get(partner, partner) for partner in current.partners]
            register = next(r for r in hints + free if r in free)
        else:
            # Spill the one with the fewest mentions for its length.
            cheaper = [r for r in usable if active[r].density() < current.density()]
            if not cheaper:
                continue
            register = min(cheaper, key=lambda r: active[r].density())
            del homes[active[register].name]
        homes[current.name] = register
        active[register] = current
    return homes


def allocate(function: Expr, registers: list[str]) -> Expr:
    intervals = build_intervals(function)
    in_register = scan(list(intervals.values()), registers)
    # Each spilled variable has a slot of its own, above those that the code uses.
    fresh = count(max(slots(function), default=-1) + 1)
    homes: list[Expr] = []
    for name in intervals:
        place: Expr = in_register[name] if name in in_register else ["slot", str(next(fresh))]
        homes.append(["home", name, place])
    header = [e for e in items(function) if head(e) not in ("conflicts", "block")]
    return header + homes + [e for e in items(function) if head(e) == "block"]


def transform(program: Expr) -> Expr:
    registers = list(words(forms(program, "registers")[0]))
    return [allocate(e, registers) if head(e) == "function" else e for e in items(program)]


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
