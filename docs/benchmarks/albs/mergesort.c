#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 10000 };

static void sort(int *xs, int *spare, int count) {
    if (count < 2) return;
    int half = count / 2, i = 0, j = half, k = 0;
    sort(xs, spare, half);
    sort(xs + half, spare, count - half);
    while (i < half && j < count) spare[k++] = xs[i] <= xs[j] ? xs[i++] : xs[j++];
    while (i < half) spare[k++] = xs[i++];
    memcpy(xs, spare, k * sizeof *xs);
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    static int xs[COUNT], spare[COUNT];
    int hash = 0;
    for (int left = atoi(argv[1]); left > 0; left--) {
        for (int i = 0, seed = left; i < COUNT; i++, seed = (seed * 1103 + 12345) % 1000003) xs[i] = seed;
        sort(xs, spare, COUNT);
        for (int i = 0; i < COUNT; i++) hash = (hash * 31 + xs[i]) % 1000003;
    }
    printf("%d\n", hash);
}
