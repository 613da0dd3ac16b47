import sys


def stays(cx: float, cy: float) -> bool:
    x = y = 0.0
    for _ in range(200):
        if x * x + y * y > 4.0:
            return False
        x, y = x * x - y * y + cx, 2.0 * x * y + cy
    return True


def main(size: int) -> None:
    count = sum(
        stays(2.5 * column / size - 2.0, 2.5 * row / size - 1.25)
        for row in range(size)
        for column in range(size)
    )
    print(count // (size * size // 100))


main(int(sys.argv[1]))
