"""The twin of lists.albs, with loops for its tail calls."""


def numbers(n: int, seed: int) -> list[int]:
    made = []
    for _ in range(n):
        made.append(seed)
        seed = (seed * 75 + 74) % 65537
    return made


def merge(xs: list[int], ys: list[int]) -> list[int]:
    done, i, j = [], 0, 0
    while i < len(xs) and j < len(ys):
        if xs[i] <= ys[j]:
            done.append(xs[i])
            i += 1
        else:
            done.append(ys[j])
            j += 1
    return done + xs[i:] + ys[j:]


def sort(xs: list[int], low: int, high: int) -> list[int]:
    if high - low == 1:
        return [xs[low]]
    middle = (low + high) // 2
    return merge(sort(xs, low, middle), sort(xs, middle, high))


print(sort(numbers(400000, 1), 0, 400000)[123456])
