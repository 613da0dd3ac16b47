import sys


def prose(count: int, seed: int) -> str:
    letters = []
    for _ in range(count):
        letters.append("etaoi "[seed % 6])
        seed = (seed * 1103 + 12345) % 1000003
    return "".join(letters)


def main(rounds: int) -> None:
    mixed = 0
    for left in range(rounds, 0, -1):
        words = prose(10000, left).split()
        mixed += sum(word == word[::-1] for word in words)
        for letter in "".join(word[::-1].upper() + " " for word in words):
            mixed = (mixed * 31 + ord(letter)) % 1000003
    print(mixed)


main(int(sys.argv[1]))
