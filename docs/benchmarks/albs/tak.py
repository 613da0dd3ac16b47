import sys


def tak(x: int, y: int, z: int) -> int:
    return z if y >= x else tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))


size = int(sys.argv[1])
print(tak(3 * size, 2 * size, size))
