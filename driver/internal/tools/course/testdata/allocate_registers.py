"""allocate-registers by linear scan, as its handout describes it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from sexp import Expr, head, items, run, show, word, words


@dataclass
class Interval:
    """Where a variable may be live, and what it would like."""

    name: str
    is_float: bool
    start: int = -1
    end: int = -1
    mentions: int = 0
    conflicts: set[str] = field(default_factory=set)
    partners: list[str] = field(default_factory=list)

    def cover(self, position: int, is_mention: bool = False) -> None:
        """Grow to a position. A variable whose life starts at a mention is written there."""
        if self.start < 0:
            self.start = position + is_mention
        self.end = max(self.start, position)
        self.mentions += is_mention

    def density(self) -> float:
        """Say how much use the variable makes of a register."""
        return self.mentions / (self.end - self.start + 1)


def forms(e: Expr, keyword: str) -> list[list[Expr]]:
    """Give the parts of e that start with a keyword."""
    return [items(part) for part in items(e) if head(part) == keyword]


def slots_in(e: Expr) -> Iterator[int]:
    """Give the number of each slot that e names."""
    if head(e) == "slot" and len(e) == 2:
        yield int(word(e[1]))
    elif isinstance(e, list):
        for part in e:
            yield from slots_in(part)


def find_intervals(function: Expr) -> dict[str, Interval]:
    """Number the instructions in twos: each reads, and then writes."""
    declared = forms(function, "variables")[0][1:]
    intervals = {word(v[0]): Interval(word(v[0]), v[1] == "float") for v in declared}

    def variables(e: Expr) -> list[Interval]:
        return [intervals[w] for w in words(e) if w in intervals]

    for _, name, *neighbours in forms(function, "conflicts"):
        intervals[word(name)].conflicts = set(words(neighbours))
    blocks = forms(function, "block")
    live = {word(block[1]): forms(block, "live")[0] for block in blocks}
    position = 0
    for block in blocks:
        for form in (part for part in block if isinstance(part, list)):
            position += 2
            if head(form) in ("jump", "jump-if"):
                form = live[word(form[-1])]
            for interval in variables(form):
                interval.cover(position, is_mention=head(form) != "live")
            if head(form) == "movq" and all(isinstance(end, str) for end in form):
                for here, there in (form[1:], form[:0:-1]):
                    for interval in variables(here):
                        interval.partners.append(word(there))
    return intervals


def scan(intervals: dict[str, Interval], registers: list[str]) -> dict[str, str]:
    """Give the register of each variable that gets one."""
    homes: dict[str, str] = {}
    active: list[Interval] = []
    for this in sorted(intervals.values(), key=lambda i: i.start):
        active = [other for other in active if other.end >= this.start]
        usable = [r for r in registers if r.startswith("%xmm") == this.is_float]
        usable = [r for r in usable if r not in this.conflicts]
        holders = {homes[other.name]: other for other in active}
        preferred = [homes.get(partner, partner) for partner in this.partners]
        free = [r for r in preferred + usable if r in usable and r not in holders]
        if free:
            homes[this.name] = free[0]
        else:
            spilled = min([this] + [holders[r] for r in usable], key=Interval.density)
            if spilled is this:
                continue
            homes[this.name] = homes.pop(spilled.name)
            active.remove(spilled)
        active.append(this)
    return homes


def allocate(function: Expr, registers: list[str]) -> Expr:
    """Put homes in place of a function's conflicts."""
    intervals = find_intervals(function)
    in_registers = scan(intervals, registers)
    first_slot = max(slots_in(function), default=-1) + 1
    homes: list[Expr] = []
    for number, name in enumerate(intervals, first_slot):
        slot: Expr = ["slot", str(number)]
        homes.append(["home", name, in_registers.get(name, slot)])
    return [*items(function)[:3], *homes, *forms(function, "block")]


def transform(program: Expr) -> str:
    """Allocate in each function."""
    registers = list(words(forms(program, "registers")[0][1:]))
    return show([allocate(e, registers) if head(e) == "function" else e for e in items(program)])


if __name__ == "__main__":
    run(transform)
