"""The twin of recursion.albs."""


def ways(stairs: int) -> int:
    if stairs < 0:
        return 0
    if stairs == 0:
        return 1
    return ways(stairs - 1) + ways(stairs - 2) + ways(stairs - 3)


print(ways(27))
