#include <stdio.h>
#include <stdlib.h>

static int *letters(int count, int seed) {
    int *text = malloc(count * sizeof *text);
    for (int i = 0; i < count; i++, seed = (seed * 1103 + 12345) % 1000003) text[i] = seed % 4;
    return text;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int size = atoi(argv[1]);
    int *xs = letters(size, 1), *ys = letters(size, 2), *row = calloc(size, sizeof *row);
    for (int i = 0; i < size; i++) {
        int diagonal = 0, left = 0;
        for (int j = 0; j < size; j++) {
            int up = row[j];
            left = row[j] = xs[i] == ys[j] ? diagonal + 1 : left > up ? left : up;
            diagonal = up;
        }
    }
    printf("%d\n", row[size - 1]);
}
