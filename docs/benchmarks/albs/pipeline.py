import sys
from functools import reduce


def one_round(factor: int, numbers: list[int], total: int) -> int:
    scaled = map(lambda n: n * factor + 1, numbers)
    kept = filter(lambda n: (n + factor) % 3 != 0, scaled)
    shifted = map(lambda n: n // 2 + factor, kept)
    return reduce(lambda so_far, n: so_far + n, shifted, total)


def main(rounds: int) -> None:
    numbers = list(range(1, 1001))
    total = 0
    for left in range(rounds, 0, -1):
        total = one_round(left % 100 + 1, numbers, total) % 1000003
    print(total)


main(int(sys.argv[1]))
