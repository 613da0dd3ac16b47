"""The twin of closures.albs, with a loop for its tail call."""

from collections.abc import Callable

Step = Callable[[int], int]


def adder(step: int) -> Step:
    return lambda n: (n + step) % 1000003


def compose(f: Step, g: Step) -> Step:
    return lambda n: f(g(n))


def repeat(times: int, total: int) -> int:
    for n in range(times, 0, -1):
        total = compose(adder(n), adder(7))(total)
    return total


print(repeat(2000000, 0))
