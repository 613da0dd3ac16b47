import sys


def letters(count: int, seed: int) -> list[int]:
    text = []
    for _ in range(count):
        text.append(seed % 4)
        seed = (seed * 1103 + 12345) % 1000003
    return text


def next_row(x: int, ys: list[int], above: list[int]) -> list[int]:
    row = []
    diagonal = left = 0
    for y, up in zip(ys, above):
        left = diagonal + 1 if x == y else max(left, up)
        diagonal = up
        row.append(left)
    return row


def main(size: int) -> None:
    ys = letters(size, 2)
    row = [0] * size
    for x in letters(size, 1):
        row = next_row(x, ys, row)
    print(row[-1])


main(int(sys.argv[1]))
