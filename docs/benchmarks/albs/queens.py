import sys


def safe(column: int, placed: list[int]) -> bool:
    for distance, other in enumerate(placed, 1):
        if other in (column, column + distance, column - distance):
            return False
    return True


def solutions(size: int, left: int, placed: list[int]) -> int:
    if left == 0:
        return 1
    return sum(solutions(size, left - 1, [column, *placed]) for column in range(size) if safe(column, placed))


print(solutions(int(sys.argv[1]), int(sys.argv[1]), []))
