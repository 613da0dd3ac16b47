import sys


def extend(weight: int, value: int, above: list[int]) -> list[int]:
    return [
        max(without, above[room - weight] + value) if room >= weight else without
        for room, without in enumerate(above)
    ]


def main(count: int) -> None:
    best = [0] * 5001
    seed = 1
    for _ in range(count):
        best = extend(seed % 300 + 20, seed % 997, best)
        seed = (seed * 1103 + 12345) % 1000003
    print(best[5000])


main(int(sys.argv[1]))
