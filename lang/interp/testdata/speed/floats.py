"""The twin of floats.albs, with loops for its tail calls, and in double precision."""


def root(x: float, guess: float, steps: int) -> float:
    for _ in range(steps):
        guess = (guess + x / guess) * 0.5
    return guess


def count(times: int) -> int:
    found = 0
    for n in range(times, 0, -1):
        x = float(n % 50000 + 1)
        r = root(x, 1.0, 8)
        if r * r < x * 1.25:
            found += 1
    return found


print(count(2000000))
