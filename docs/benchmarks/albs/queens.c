#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

struct queen {
    int column;
    const struct queen *next;
};

static bool safe(int column, const struct queen *placed) {
    for (int distance = 1; placed; placed = placed->next, distance++) {
        int other = placed->column;
        if (other == column || other == column + distance || other == column - distance) return false;
    }
    return true;
}

static int solutions(int size, int left, const struct queen *placed) {
    if (left == 0) return 1;
    int count = 0;
    for (int column = 0; column < size; column++)
        if (safe(column, placed)) count += solutions(size, left - 1, &(struct queen){column, placed});
    return count;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int size = atoi(argv[1]);
    printf("%d\n", solutions(size, size, NULL));
}
