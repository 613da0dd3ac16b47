import sys


def randoms(count: int, seed: int) -> list[int]:
    numbers = []
    for _ in range(count):
        numbers.append(seed)
        seed = (seed * 1103 + 12345) % 1000003
    return numbers


def merge(xs: list[int], ys: list[int]) -> list[int]:
    merged = []
    i = j = 0
    while i < len(xs) and j < len(ys):
        if xs[i] <= ys[j]:
            merged.append(xs[i])
            i += 1
        else:
            merged.append(ys[j])
            j += 1
    return merged + xs[i:] + ys[j:]


def sort(xs: list[int]) -> list[int]:
    return xs if len(xs) < 2 else merge(sort(xs[::2]), sort(xs[1::2]))


def main(rounds: int) -> None:
    mixed = 0
    for left in range(rounds, 0, -1):
        for n in sort(randoms(10000, left)):
            mixed = (mixed * 31 + n) % 1000003
    print(mixed)


main(int(sys.argv[1]))
